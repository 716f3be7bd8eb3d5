// A board of uploaded files. It is kept in a file, so a cursor means the same to the next server as to this one.
import { createHash } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { ErrorCode, RpcError, router, tracked } from 'trunkline';

interface Entry {
  name: string;
  size: number;
  sha256: string;
}

/** `upload` hashes a file and pins it to the board, and `entries` follows the board. The bytes are not kept. */
export function boardIn(file: string) {
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [];
  const entries: Entry[] = lines.filter(Boolean).map((line) => JSON.parse(line));
  const changes = new EventEmitter().setMaxListeners(0);

  return router({
    async upload({ name }: { name: string }, { upload }): Promise<Entry> {
      if (typeof name !== 'string') throw new RpcError(ErrorCode.InvalidParams, "Give the file's name");
      const hash = createHash('sha256');
      let size = 0;
      // An upload that is cut short throws here, so half a file never reaches the board.
      for await (const bytes of upload) {
        if (!(bytes instanceof Uint8Array)) throw new RpcError(ErrorCode.InvalidParams, 'Upload bytes');
        hash.update(bytes);
        size += bytes.length;
      }
      const entry = { name, size, sha256: hash.digest('hex') };
      appendFileSync(file, `${JSON.stringify(entry)}\n`);
      entries.push(entry);
      changes.emit('added');
      return entry;
    },

    async *entries(_: undefined, { cursor, signal }) {
      for (let seen = Number(cursor ?? 0); ; ) {
        const entry = entries[seen];
        if (entry) yield tracked(++seen, entry);
        else await once(changes, 'added', { signal });
      }
    },
  });
}
