// Serves the disk image whose path is in IMAGE.
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { router } from 'trunkline';

const path = process.env.IMAGE;
if (!path) throw new Error('Set IMAGE to the path of the file to serve');

const snapshots = router({
  // A read stream is an async iterable, so it is sent as a stream, and read only as fast as the caller takes it.
  download: (): AsyncIterable<Uint8Array> => createReadStream(path),
  sha256: async (): Promise<string> => {
    const hash = createHash('sha256');
    for await (const chunk of createReadStream(path)) hash.update(chunk);
    return hash.digest('hex');
  },
  peakMemory: (): number => process.resourceUsage().maxRSS * 1024,
});

export type SnapshotApi = typeof snapshots;
export default snapshots;
