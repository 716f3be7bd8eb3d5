import { isUtf8 } from 'node:buffer';
import { encodingOf } from '@trunkline/files';

const LONE_SURROGATE = /\p{Cs}/u;

/**
 * Turns a file's bytes into strings with one character for each code unit, losing nothing. They can be cut at ASCII
 * marks and each piece decoded alone, so that a bad byte spoils one call and not the file.
 */
export class CodeUnits {
  #encoding: ReturnType<typeof encodingOf> | undefined;

  get bytesPerUnit(): number {
    return this.#encoding === 'utf-8' ? 1 : 2;
  }

  async *read(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
    let held: Buffer = Buffer.alloc(0);
    for await (const chunk of chunks) {
      const bytes = Buffer.concat([held, chunk]);
      // The longest byte-order mark has three bytes.
      held = this.#encoding || bytes.length >= 3 ? yield* this.#convert(bytes) : bytes;
    }
    if ((yield* this.#convert(held)).length > 0) yield '\uD800';
  }

  /** The text of a piece of what `read` gave. Throws if it is not valid. */
  decode(units: string): string {
    if (units.includes('\0'))
      throw new Error('it holds NUL bytes, so it is not UTF-8 or UTF-16 text. Save the file as UTF-8.');
    const bytes = this.#encoding === 'utf-8' ? Buffer.from(units, 'latin1') : undefined;
    if (bytes ? isUtf8(bytes) : !LONE_SURROGATE.test(units)) return bytes?.toString() ?? units;
    throw new Error(`the bytes are not valid ${this.#encoding?.toUpperCase()}. Save the file as UTF-8.`);
  }

  /** Returns the half of a UTF-16 unit that is left over, if there is one. */
  *#convert(bytes: Buffer): Generator<string, Buffer> {
    const isStart = this.#encoding === undefined;
    this.#encoding ??= encodingOf(bytes);
    const isWide = this.bytesPerUnit === 2;
    const whole = bytes.subarray(0, bytes.length - (bytes.length % this.bytesPerUnit));
    if (this.#encoding === 'utf-16be') whole.swap16();
    const units = whole.toString(isWide ? 'utf16le' : 'latin1');
    yield isStart ? units.replace(isWide ? /^\uFEFF+/ : /^(\xEF\xBB\xBF)+/, '') : units;
    return bytes.subarray(whole.length);
  }
}
