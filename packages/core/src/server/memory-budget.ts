import { nextTurn } from '../runtime/timing.ts';

/** A caller that holds more than this is heavy, and must leave some room for those that are not. */
const HEAVY = 256 * 1024;

/** Something that waits for room. */
export interface Waiter {
  /** Goes on if there is room now, and says whether it has no more need to wait. */
  proceed(): boolean;
}

/** The default for `limits.maxHeldBytes`. Parsing, and writing a reply, take as much again for a moment. */
export function shareOfHeap(): number {
  const heap = globalThis.process?.getBuiltinModule?.('v8')?.getHeapStatistics().heap_size_limit;
  return Math.floor((heap || 2 ** 30) / 4);
}

/** Counts what a server holds for its callers, and says who may add to it. */
export class MemoryBudget {
  /** Parsed requests, waiting or running. */
  requests = 0;
  /** Messages that are still arriving, or wait to be parsed. */
  unparsed = 0;
  /** Replies that their callers have yet to read. */
  unsent = 0;
  /** The part of `unsent` that holds up nobody, so that one caller's unread replies cannot stop the server. */
  excused = 0;
  /** How many whole messages wait to be parsed. */
  backlog = 0;
  readonly #waiters = new Set<Waiter>();
  #waking = false;

  constructor(public limit: number) {}

  get held(): number {
    return this.requests + this.unparsed + this.unsent;
  }

  /** Whether bytes that are going nowhere should be let go of. */
  get isShort(): boolean {
    return this.#waiters.size > 0 || this.held >= this.limit;
  }

  /** Whether so many replies are unread that no more should be made. */
  get isClogged(): boolean {
    return this.unsent - this.excused > this.limit * 0.75;
  }

  /** Whether a message may be parsed, for a caller that holds `own` already. */
  fits(weight: number, own: number): boolean {
    const { limit } = this;
    const live = this.requests + this.unsent - this.excused;
    if (own + weight <= HEAVY) return live + weight <= limit;
    // Unparsed messages shrink only by being parsed, so they must never take all the room.
    return live + weight <= Math.max(limit * 0.875 - this.unparsed, limit / 2) || live < limit / 8;
  }

  wait(waiter: Waiter): void {
    this.#waiters.add(waiter);
  }

  /** Some room has come free. */
  wake(): void {
    if (this.#waiters.size === 0 || this.#waking) return;
    this.#waking = true;
    nextTurn().then(() => {
      this.#waking = false;
      for (const waiter of [...this.#waiters]) if (waiter.proceed()) this.#waiters.delete(waiter);
    });
  }
}
