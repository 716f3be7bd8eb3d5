// The file that is downloaded and uploaded. Both directions make and check it with the same code.
export const CHUNK_BYTES = 65_536;

/** Each chunk differs from its neighbours in every byte. */
function chunkAt(index: number, length = CHUNK_BYTES): Buffer {
  return Buffer.alloc(length, index % 251);
}

export async function* fileOf(chunks: number): AsyncGenerator<Uint8Array> {
  for (let index = 0; index < chunks; index++) yield chunkAt(index);
}

/** Checks every byte, in whatever pieces they arrive. */
export async function checkFile(pieces: AsyncIterable<unknown>, chunks: number): Promise<void> {
  let read = 0;
  for await (const piece of pieces) {
    if (!(piece instanceof Uint8Array)) throw new Error(`The file has something other than bytes at ${read}`);
    for (let at = 0; at < piece.length; ) {
      const part = piece.subarray(at, at + CHUNK_BYTES - (read % CHUNK_BYTES));
      const wanted = chunkAt(Math.floor(read / CHUNK_BYTES), part.length);
      if (!wanted.equals(part)) throw new Error(`The file is damaged after byte ${read}`);
      at += part.length;
      read += part.length;
    }
  }
  if (read !== chunks * CHUNK_BYTES) throw new Error(`The file had ${read} bytes of ${chunks * CHUNK_BYTES}`);
}
