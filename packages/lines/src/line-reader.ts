import { ByteStore, textOf } from '@trunkline/buffers';
import type { Body } from '@trunkline/core';
import type { FrameReader } from './frame-reader.ts';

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
      if (!this.#emitPartial()) return false;
    }
    if (start < end && !this.#emitLines(end - start === chunk.length ? chunk : chunk.subarray(start, end)))
      return false;
    if (end === chunk.length) return true;
    this.#partial.add(chunk.subarray(end));
    if (this.#fits(this.#partial.length, this.#partial.lastByte)) return true;
    this.#partial.clear();
    return false;
  }

  end(): void {
    this.#emitPartial();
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
    if (!this.#fits(line.length, line.at(-1))) return false;
    this.#emit(textOf(line));
    return true;
  }

  #emitPartial(): boolean {
    if (!this.#fits(this.#partial.length, this.#partial.lastByte)) return false;
    this.#emit(this.#partial.takeText());
    return true;
  }

  /** The CR of a CRLF does not count. */
  #fits(length: number, lastByte: number | undefined): boolean {
    return length - (lastByte === RETURN ? 1 : 0) <= this.#maxBytes;
  }

  #emit(line: Body): void {
    if (typeof line !== 'string' || line[0] === '{' || line.trim() !== '') this.#onLine(line);
  }
}
