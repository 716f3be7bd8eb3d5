// Fresh memory for a large message costs many times more than filling it, so one buffer is used again and again.

/** From this size on, a message goes through the spare buffer. */
export const LARGE = 256 * 1024;

/** Held weakly, so that an idle process gives it up. */
let spare: WeakRef<Buffer> | undefined;

/** A buffer of `size` bytes or more, with old contents. Nobody else gets it until it is given back. */
export function borrow(size: number): Buffer {
  const buffer = spare?.deref();
  if (!buffer || buffer.length < size) return Buffer.allocUnsafeSlow(size + LARGE);
  spare = undefined;
  return buffer;
}

export function giveBack(buffer: Buffer): void {
  spare = new WeakRef(buffer);
}

/** Hands `write` the text as UTF-8. Once it calls `done`, those bytes will be written over. */
export function writeLarge(text: string, write: (bytes: Buffer, done: () => void) => void): void {
  const buffer = borrow(Buffer.byteLength(text));
  write(buffer.subarray(0, buffer.write(text)), () => giveBack(buffer));
}
