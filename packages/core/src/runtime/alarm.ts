import { timerDelay } from './timing.ts';

/** One timer for the earliest of many deadlines, which are on the `performance.now()` clock. */
export class Alarm {
  #at = Infinity;
  #cancel: (() => void) | undefined;
  /** A test may swap the timers, and one that was set on mocked ones never fires once they are gone. */
  #setWith: unknown = setTimeout;

  /** `ring` is told the time that it was set for. */
  constructor(readonly ring: (at: number) => unknown) {}

  /** Makes sure that it rings no later than `deadline`. */
  ringBy(deadline: number, now?: number): void {
    if (deadline >= this.#at && (this.#setWith === setTimeout || this.#at === Infinity)) return;
    const from = now ?? performance.now();
    const delay = timerDelay(Math.ceil(Math.min(deadline, this.#at) - from));
    const timer = setTimeout(() => {
      this.clear();
      this.ring(from + delay);
    }, delay);
    const at = Math.min(deadline, this.#at);
    this.clear();
    this.#at = at;
    this.#cancel = clearTimeout.bind(globalThis, timer);
    this.#setWith = setTimeout;
  }

  clear(): void {
    this.#cancel?.();
    this.#cancel = undefined;
    this.#at = Infinity;
  }
}
