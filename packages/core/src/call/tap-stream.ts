import { isAsyncIterable } from '../runtime/async-values.ts';
import { openProducer } from './producers.ts';
import { isTracked, tracked, untracked } from './tracked.ts';

/** What to do as a stream passes. */
export interface Tap {
  /** Gives the item to send in place of each, or a promise of it. An item keeps its cursor. */
  item?(item: unknown): unknown;
  /** Gives what the stream is to return in place of its own return value, if it has one. */
  returned?(value: unknown): unknown;
  /** Runs once: when the stream ends, fails or is `stopped`. What it throws is what the reader gets. */
  end?(failure: { error: unknown } | undefined, stopped: boolean): Promise<void> | void;
}

/** How a stream ended: its items ran out, it threw, or its reader left. */
export type StreamEnd =
  | { readonly outcome: 'finished' | 'stopped'; readonly error?: undefined }
  | { readonly outcome: 'failed'; readonly error: unknown };

/**
 * For middleware: calls `onEnd` once, when `result` has ended, and returns what to pass on in its place. A result that is
 * no stream has finished already. What `onEnd` throws is what the caller gets.
 */
export function watchStream<Result>(result: Result, onEnd: (end: StreamEnd) => void): Result;
export function watchStream(result: unknown, onEnd: (end: StreamEnd) => void): unknown {
  if (!isAsyncIterable(result)) {
    onEnd({ outcome: 'finished' });
    return result;
  }
  return tapStream(result, {
    end: (failure, stopped) =>
      onEnd(failure ? { outcome: 'failed', ...failure } : { outcome: stopped ? 'stopped' : 'finished' }),
  });
}

/** Not a generator: that would not pass a stop on to its source before the first item, or while it waits for one. */
export function tapStream(source: AsyncIterable<unknown>, tap: Tap): AsyncIterableIterator<unknown> {
  const producer = openProducer(source);
  let ended: Promise<void> | undefined;
  const end = (failure?: { error: unknown }, stopped = false): Promise<void> => {
    ended ??= (async () => tap.end?.(failure, stopped))();
    return ended;
  };
  const stop = (): void => void producer.stop().catch(() => {});
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      let next: IteratorResult<unknown>;
      try {
        next = await producer.next();
        if (!next.done) {
          if (!tap.item) return next;
          const value = await tap.item(untracked(next.value));
          return { done: false, value: isTracked(next.value) ? tracked(next.value.cursor, value) : value };
        }
        if (tap.returned && next.value !== undefined) next = { done: true, value: tap.returned(next.value) };
      } catch (error) {
        stop();
        await end({ error });
        throw error;
      }
      await end();
      return next;
    },
    async return() {
      stop();
      await end(undefined, true);
      return { done: true, value: undefined };
    },
  };
}
