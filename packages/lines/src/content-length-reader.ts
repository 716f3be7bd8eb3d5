import { ByteStore } from '@trunkline/buffers';
import type { Body } from '@trunkline/core';
import type { FrameReader } from './frame-reader.ts';

const NEWLINE = 0x0a;
const HEADER = /^[\w-]+:/;
const LENGTH = /content-length:\s*(\d+)\s*$/i;

/**
 * Reads messages that each follow a `Content-Length` header and a blank line. A line that is not a header is handed
 * on as a message, so that the core refuses it as it does a bad line, and the stream stays in step.
 */
export class ContentLengthReader implements FrameReader {
  readonly #maxBytes: number;
  readonly #onMessage: (body: Body) => void;
  readonly #partial = new ByteStore();
  #length: number | undefined;
  #inBody = false;

  constructor(maxBytes: number, onMessage: (body: Body) => void) {
    this.#maxBytes = maxBytes;
    this.#onMessage = onMessage;
  }

  push(chunk: Buffer): boolean {
    for (let at = 0; at < chunk.length; ) {
      const wanted = this.#inBody
        ? at + (this.#length ?? 0) - this.#partial.length
        : chunk.indexOf(NEWLINE, at) + 1 || Infinity;
      this.#partial.add(chunk.subarray(at, wanted));
      if (!this.#inBody && this.#partial.length > Math.max(this.#maxBytes, 1024)) return false;
      if (wanted > chunk.length) break;
      at = wanted;
      if (this.#inBody) this.#emitBody();
      else if (!this.#readHeader(this.#partial.take().toString().trim())) return false;
    }
    return true;
  }

  end(): void {
    if (this.#inBody) this.#emitBody();
  }

  #readHeader(line: string): boolean {
    const length = LENGTH.exec(line)?.[1];
    if (length !== undefined) {
      this.#length = Number(length);
      return this.#length <= this.#maxBytes;
    }
    if (line === '' && this.#length === 0) this.#emitBody();
    else if (line === '') this.#inBody = this.#length !== undefined;
    else if (!HEADER.test(line) || /^content-length:/i.test(line)) this.#onMessage(line);
    return true;
  }

  #emitBody(): void {
    this.#inBody = false;
    this.#length = undefined;
    this.#onMessage(this.#partial.takeText());
  }
}
