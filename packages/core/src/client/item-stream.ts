import type { PendingCall } from './attempt.ts';
import type { PendingCalls } from './pending-calls.ts';

/** The reading end of a stream. It takes over its call's outcome at the first item, and paces the server by its reader. */
export class ItemStream implements AsyncIterableIterator<unknown> {
  readonly #call: PendingCall;
  readonly #pending: PendingCalls;
  readonly #items: unknown[] = [];
  readonly #readers: (() => void)[] = [];
  #failure: { error: unknown } | undefined;
  /** Items that were read and not yet granted again. */
  #owed = 0;

  constructor(call: PendingCall, pending: PendingCalls) {
    this.#call = call;
    this.#pending = pending;
    call.resolve(this);
    call.resolve = () => this.#wake();
    call.reject = (error) => {
      this.#failure = { error };
      this.#wake();
    };
  }

  /** How many items wait to be read. */
  get length(): number {
    return this.#items.length;
  }

  push(item: unknown): void {
    // Silence counts only while the reader waits: a slow reader is not a slow server.
    this.#call.deadline = Infinity;
    this.#items.push(item);
    this.#wake();
  }

  async next(): Promise<IteratorResult<unknown, undefined>> {
    const call = this.#call;
    while (this.#items.length === 0 && !call.settled) {
      this.#pending.restart(call);
      await new Promise<void>((resolve) => this.#readers.push(resolve));
    }
    call.signal?.throwIfAborted();
    if (this.#items.length === 0) {
      if (this.#failure) throw this.#failure.error;
      return { done: true, value: undefined };
    }
    const value = this.#items.shift();
    if (++this.#owed >= call.window / 2 && !call.settled) {
      const count = this.#owed;
      this.#owed = 0;
      call.channel?.grant(call, count);
    }
    return { done: false, value };
  }

  async return(): Promise<IteratorResult<unknown, undefined>> {
    this.#items.length = 0;
    this.#pending.resolve(this.#call, null, 'abandoned');
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  #wake(): void {
    while (this.#readers.length > 0) this.#readers.shift()?.();
  }
}
