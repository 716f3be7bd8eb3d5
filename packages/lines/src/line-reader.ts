import type { Body } from '@trunkline/core';
import { ByteStore } from './byte-store.ts';
import type { FrameReader } from './framing.ts';
import { textOf } from './text.ts';

const NEWLINE = 0x0a;
const RETURN = 0x0d;

/** Reads one message a line. Only byte 0x0A ends a line; blank lines are skipped, and the last needs no newline. */
export class LineReader implements FrameReader {
  readonly #maxBytes: number;
  readonly #onLine: (line: Body) => void;
  /** The start of a line that has not ended yet. */
  readonly #partial = new ByteStore();

  constructor(maxBytes: number, onLine: (line: Body) => void) {
    this.#maxBytes = maxBytes;
    this.#onLine = onLine;
  }

  push(chunk: Buffer): boolean {
    const end = chunk.lastIndexOf(NEWLINE) + 1;
    let start = 0;
    if (end > 0 && this.#partial.length > 0) {
      start = chunk.indexOf(NEWLINE) + 1;
      this.#partial.add(chunk.subarray(0, start - 1));
      if (!this.#emitBytes(this.#partial.take())) return false;
    }
    if (start < end && !this.#emitLines(end - start === chunk.length ? chunk : chunk.subarray(start, end)))
      return false;
    if (end === chunk.length) return true;
    this.#partial.add(chunk.subarray(end));
    // One byte over may yet prove to be the CR of a CRLF.
    if (this.#partial.length <= this.#maxBytes + (chunk.at(-1) === RETURN ? 1 : 0)) return true;
    this.#partial.clear();
    return false;
  }

  end(): void {
    this.#emitBytes(this.#partial.take());
  }

  #emitLines(lines: Buffer): boolean {
    // Decoding the whole chunk at once is much faster than a line at a time.
    const text = lines.length <= this.#maxBytes ? textOf(lines) : lines;
    for (let start = 0; start < text.length; ) {
      const end = typeof text === 'string' ? text.indexOf('\n', start) : lines.indexOf(NEWLINE, start);
      if (typeof text === 'string') this.#emit(text.slice(start, end));
      else if (!this.#emitBytes(lines.subarray(start, end))) return false;
      start = end + 1;
    }
    return true;
  }

  #emitBytes(line: Buffer): boolean {
    if (line.length - (line.at(-1) === RETURN ? 1 : 0) > this.#maxBytes) return false;
    this.#emit(textOf(line));
    return true;
  }

  #emit(line: Body): void {
    if (typeof line !== 'string' || line[0] === '{' || line.trim() !== '') this.#onLine(line);
  }
}
