import { openProducer } from './producers.ts';

/** What to do as a stream passes. */
export interface Tap {
  /** Gives the item to send in place of each, or a promise of it. */
  item?(item: unknown): unknown;
  /** Runs once: when the stream ends, fails or is stopped. What it throws is what the reader gets. */
  end?(failure?: { error: unknown }): Promise<void> | void;
}

/** Not a generator: that would not pass a stop on to its source before the first item, or while it waits for one. */
export function tapStream(source: AsyncIterable<unknown>, tap: Tap): AsyncIterableIterator<unknown> {
  const producer = openProducer(source);
  let ended: Promise<void> | undefined;
  const end = (failure?: { error: unknown }): Promise<void> => {
    ended ??= Promise.resolve(tap.end?.(failure));
    return ended;
  };
  const stop = (): void => void producer.stop().catch(() => {});
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      try {
        const next = await producer.next();
        if (!next.done) return tap.item ? { done: false, value: await tap.item(next.value) } : next;
      } catch (error) {
        stop();
        await end({ error });
        throw error;
      }
      await end();
      return { done: true, value: undefined };
    },
    async return() {
      stop();
      await end();
      return { done: true, value: undefined };
    },
  };
}
