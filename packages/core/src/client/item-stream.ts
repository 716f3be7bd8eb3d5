/** The call that a stream's items come from. */
export interface ItemFeed {
  readonly window: number;
  readonly signal: AbortSignal | undefined;
  awaitItem(): void;
  grant(count: number): void;
  cancel(): void;
}

/** The reading end of a stream. It paces the server by its reader. */
export class ItemStream implements AsyncIterableIterator<unknown> {
  /** What its generator returned. */
  returned: unknown;
  readonly #feed: ItemFeed;
  readonly #items: unknown[] = [];
  readonly #readers: (() => void)[] = [];
  #ended = false;
  #failure: { error: unknown } | undefined;
  /** Items that were read and not yet granted again. */
  #owed = 0;

  constructor(feed: ItemFeed) {
    this.#feed = feed;
  }

  /** How many items wait to be read. */
  get length(): number {
    return this.#items.length;
  }

  push(item: unknown): void {
    this.#items.push(item);
    this.#wake();
  }

  /** No more items will come. A failure reaches the reader after those that did. */
  end(failure?: { error: unknown }): void {
    this.#ended = true;
    this.#failure = failure;
    this.#wake();
  }

  async next(): Promise<IteratorResult<unknown>> {
    while (this.#items.length === 0 && !this.#ended) {
      this.#feed.awaitItem();
      await new Promise<void>((resolve) => this.#readers.push(resolve));
    }
    this.#feed.signal?.throwIfAborted();
    if (this.#items.length === 0) {
      if (this.#failure) throw this.#failure.error;
      return { done: true, value: this.returned };
    }
    const value = this.#items.shift();
    const count = ++this.#owed;
    if (count >= this.#feed.window / 2) {
      this.#owed = 0;
      this.#feed.grant(count);
    }
    return { done: false, value };
  }

  async return(): Promise<IteratorResult<unknown, undefined>> {
    this.#items.length = 0;
    this.#feed.cancel();
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  #wake(): void {
    while (this.#readers.length > 0) this.#readers.shift()?.();
  }
}
