import type { Body } from '@trunkline/core';
import { borrow, giveBack, LARGE } from './spare-buffer.ts';
import { textOf } from './text.ts';

const EMPTY = Buffer.alloc(0);
/** A chunk under this size is copied, since the object that would hold it outweighs its bytes. */
const SMALL = 4096;

/** Gathers the chunks of one message, in time and memory that are linear however finely it arrives. */
export class ByteStore {
  length = 0;
  #chunks: Buffer[] = [];
  /** Small chunks since the last large one. */
  #crumbs = 0;

  get lastByte(): number | undefined {
    return this.#chunks.at(-1)?.at(-1);
  }

  add(chunk: Buffer): void {
    if (chunk.length === 0) return;
    this.length += chunk.length;
    this.#chunks.push(chunk);
    this.#crumbs = chunk.length < SMALL ? this.#crumbs + 1 : 0;
    if (this.#crumbs < 256) return;
    this.#chunks.push(Buffer.concat(this.#chunks.splice(-this.#crumbs)));
    this.#crumbs = 0;
  }

  /** Returns all that was added, and empties the store. */
  take(): Buffer {
    const whole = this.#chunks.length > 1 ? Buffer.concat(this.#chunks, this.length) : (this.#chunks[0] ?? EMPTY);
    this.clear();
    return whole;
  }

  /** The same as text, or as bytes if they are not UTF-8. */
  takeText(): Body {
    if (this.length < LARGE) return textOf(this.take());
    const buffer = borrow(this.length);
    let end = 0;
    for (const chunk of this.#chunks) end += chunk.copy(buffer, end);
    this.clear();
    const text = textOf(buffer.subarray(0, end));
    if (typeof text === 'string') giveBack(buffer);
    return text;
  }

  clear(): void {
    this.#chunks = [];
    this.length = 0;
    this.#crumbs = 0;
  }
}
