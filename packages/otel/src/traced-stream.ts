import { type Context, context } from '@opentelemetry/api';
import { openProducer } from '@trunkline/core';

/** How a call ended, if it failed. Anything can be thrown, `undefined` included. */
export type Failure = { error: unknown } | undefined;

/**
 * The same items, produced within `active`. `end` is called when they run out, fail or are given up, perhaps more than once.
 * It is not a generator, whose `return` would wait for a pending `next`, and skip the clean-up if it had never started.
 */
export function tracedStream(
  source: AsyncIterable<unknown>,
  active: Context,
  end: (failure?: Failure) => void,
): AsyncIterableIterator<unknown> {
  const producer = context.with(active, () => openProducer(source));
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      try {
        const step = await context.with(active, () => producer.next());
        if (step.done) end();
        return step;
      } catch (error) {
        end({ error });
        throw error;
      }
    },
    async return(value) {
      end();
      await context.with(active, () => producer.stop());
      return { done: true, value };
    },
  };
}
