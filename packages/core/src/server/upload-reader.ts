import type { Upload } from '../call/context.ts';
import { MAX_DELAY } from '../runtime/timing.ts';
import { type Limits, pastLimit } from '../wire/limits.ts';
import { ErrorCode, invalidRequest, RpcError } from '../wire/rpc-error.ts';

/** How many items a caller may send ahead of the handler, and how many while memory is short. */
const WINDOW = { usual: 16, short: 2 };
/** A caller's time-out counts silence, so it hears this often, in milliseconds, that a slow handler still reads. */
const SIGN_OF_LIFE = 100;

/** The caller that an upload comes from. */
export interface UploadFeed {
  readonly limits: Limits;
  /** Asks for `count` more items, which may be 0. */
  pull(count: number): void;
  charge(bytes: number): void;
  isShort(): boolean;
}

/** `context.upload` for a call that came without one. */
export const NO_UPLOAD: Upload = {
  present: false,
  [Symbol.asyncIterator]: () => ({
    next: () =>
      Promise.reject(
        new RpcError(ErrorCode.InvalidParams, 'Invalid params: this method takes an upload, and none was sent'),
      ),
  }),
};

/** The reading end of an upload. Nothing is asked for until the handler reads, and then no more than it keeps up with. */
export class UploadReader implements Upload, AsyncIterableIterator<unknown> {
  readonly present = true;
  readonly #feed: UploadFeed;
  readonly #isSelfPaced: boolean;
  readonly #items: { value: unknown; weight: number }[] = [];
  readonly #readers: (() => void)[] = [];
  /** Items that have been asked for and have not come. */
  #expected = 0;
  #index = 0;
  #pulledAt = 0;
  #end: { error: unknown } | 'whole' | undefined;

  constructor(feed: UploadFeed, isSelfPaced: boolean) {
    this.#feed = feed;
    this.#isSelfPaced = isSelfPaced;
  }

  /** Throws unless the chunk with this index is the next, since one that was lost or refused would leave a hole. */
  expectIndex(index: number): void {
    if (index !== this.#index++)
      throw new Error(`item ${this.#index} of the upload is missing. Does it break one of the limits?`);
  }

  /** Whether items have been asked for that have not come. */
  get isAwaited(): boolean {
    return this.#expected > 0 && !this.#end;
  }

  push(value: unknown, weight: number): void {
    const wasAskedFor = this.#expected > 0;
    // Items that are thrown away count too, or a source that the handler has left would be read without end.
    if (wasAskedFor && --this.#expected === 0 && this.#isSelfPaced) this.#feed.pull(0);
    if (this.#end) return;
    if (!wasAskedFor && !this.#isSelfPaced) {
      this.fail(invalidRequest('the upload has more items than were asked for'));
      return;
    }
    this.#items.push({ value, weight });
    this.#feed.charge(weight);
    this.#wake();
  }

  /** Its last item has come. */
  finish(): void {
    this.#end ??= 'whole';
    this.#wake();
  }

  /** No more will come, so unless it is whole its reader gets `error`. */
  cut(error: unknown): void {
    if (this.#end !== 'whole') this.fail(error);
  }

  /** Drops what has not been read. From now on a read throws. */
  fail(error: unknown): void {
    if (typeof this.#end === 'object' || (this.#end && this.#items.length === 0)) return;
    this.#end = { error };
    for (const { weight } of this.#items.splice(0)) this.#feed.charge(-weight);
    this.#wake();
  }

  async next(): Promise<IteratorResult<unknown, undefined>> {
    this.#pull();
    while (this.#items.length === 0 && !this.#end) await this.#arrival();
    const item = this.#items.shift();
    if (typeof this.#end === 'object') throw this.#end.error;
    if (!item) return { done: true, value: undefined };
    this.#feed.charge(-item.weight);
    return { done: false, value: item.value };
  }

  async return(): Promise<IteratorResult<unknown, undefined>> {
    this.fail(new Error('The upload was left before its end, and can be read only once'));
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /** A caller that has stalled must not keep its handler's place for ever. */
  async #arrival(): Promise<void> {
    const { limits } = this.#feed;
    const stalled = (): void => this.fail(invalidRequest(`the upload stalled, which ${pastLimit('maxStall', limits)}`));
    const timer = limits.maxStall > MAX_DELAY ? undefined : setTimeout(stalled, limits.maxStall);
    await new Promise<void>((resolve) => this.#readers.push(resolve));
    clearTimeout(timer);
  }

  #pull(): void {
    if (typeof this.#end === 'object') return;
    const window = this.#feed.isShort() ? WINDOW.short : WINDOW.usual;
    const room = this.#end ? 0 : window - this.#items.length - this.#expected;
    const count = room >= window / 2 ? room : 0;
    const now = performance.now();
    if (count === 0 && now - this.#pulledAt < SIGN_OF_LIFE) return;
    this.#pulledAt = now;
    this.#expected += count;
    this.#feed.pull(count);
  }

  #wake(): void {
    while (this.#readers.length > 0) this.#readers.shift()?.();
  }
}
