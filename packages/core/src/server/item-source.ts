import { openProducer, type Producer } from '../call/producers.ts';
import { nextTurn } from '../runtime/timing.ts';

/** How long a producer that never waits may keep the event loop to itself. */
const TURN = 5;

/** Pulls the items out of a handler's async iterable, and makes sure that it is cleaned up. */
export class ItemSource {
  readonly #producer: Producer;
  #stopped = false;
  #wake: (() => void) | undefined;
  #abandon: ((end: IteratorResult<unknown>) => void) | undefined;

  constructor(readonly iterable: AsyncIterable<unknown>) {
    this.#producer = openProducer(iterable);
  }

  /** Hands each item to `take` once `ready()`. It pulls one ahead, so that the end is seen without a further grant. Resolves with what the producer returns. */
  async pump(ready: () => boolean, take: (item: unknown) => void): Promise<unknown> {
    let turnEnds = performance.now() + TURN;
    try {
      while (!this.#stopped) {
        // A producer that is stopped while it waits may never answer.
        const next = await new Promise<IteratorResult<unknown>>((resolve, reject) => {
          this.#abandon = resolve;
          this.#producer.next().then(resolve, reject);
        });
        if (next.done) return next.value;
        while (!this.#stopped && !ready()) {
          await new Promise<void>((resolve) => {
            this.#wake = resolve;
          });
          turnEnds = performance.now() + TURN;
        }
        if (!this.#stopped) take(next.value);
        if (performance.now() > turnEnds) {
          await nextTurn();
          turnEnds = performance.now() + TURN;
        }
      }
      return undefined;
    } catch (error) {
      this.stop();
      throw error;
    }
  }

  /** Has `pump` ask `ready` again. */
  wake(): void {
    this.#wake?.();
  }

  /** Runs the producer's `finally`. Nobody is left to hear if that fails. */
  stop(): void {
    if (this.#stopped) return;
    this.#stopped = true;
    this.wake();
    this.#abandon?.({ done: true, value: undefined });
    this.#producer.stop().catch(() => {});
  }
}
