import { randomBytes } from 'node:crypto';
import { closeSync, ftruncateSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Makes an image that lasts until this process exits. It is sparse, with random bytes every 256 KiB, so it takes little disk. */
export function makeDiskImage(size: number): string {
  const folder = mkdtempSync(join(tmpdir(), 'snapshot-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  process.once('SIGINT', () => process.exit(130));
  const path = join(folder, 'disk.img');
  const file = openSync(path, 'w');
  for (let at = 0; at < size; at += 256 * 1024) writeSync(file, randomBytes(512), 0, 512, at);
  ftruncateSync(file, size);
  closeSync(file);
  return path;
}
