import type { Body } from '../wire/messages.ts';
import type { MemoryBudget, Waiter } from './memory-budget.ts';

/** A message that there was no room to parse. */
export interface Held {
  readonly body: Body;
  readonly weight: number;
  /** On the `performance.now()` clock. */
  readonly arrived: number;
}

/** Whose messages they are. */
export interface BacklogOwner {
  /** What its parsed requests hold. */
  readonly held: number;
  replay(message: Held): void;
  expire(message: Held): void;
  /** Fewer messages wait. */
  shrunk(): void;
}

/** One caller's messages that wait, in order, for room to be parsed in. */
export class Backlog implements Waiter {
  bytes = 0;
  #messages: Held[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly budget: MemoryBudget,
    readonly owner: BacklogOwner,
    /** How many milliseconds each may wait. */
    readonly patience: number,
  ) {}

  get size(): number {
    return this.#messages.length;
  }

  push(body: Body, weight: number): void {
    this.#messages.push({ body, weight, arrived: performance.now() });
    this.#count(body.length, 1);
    this.budget.wait(this);
    this.#timer ??= setTimeout(() => this.#expire(), this.patience);
  }

  proceed(): boolean {
    const { budget, owner } = this;
    this.#takeWhile(
      ({ weight }) => budget.fits(weight, owner.held),
      (message) => owner.replay(message),
    );
    return this.size === 0;
  }

  has(matches: (body: Body) => boolean): boolean {
    return this.#messages.some(({ body }) => matches(body));
  }

  /** Forgets those that match. */
  discard(matches: (message: Held) => boolean): void {
    this.#messages = this.#messages.filter((message) => {
      const isGone = matches(message);
      if (isGone) this.#count(-message.body.length, -1);
      return !isGone;
    });
    this.#settle();
  }

  #expire(): void {
    const now = performance.now();
    this.#timer = undefined;
    this.#takeWhile(
      ({ arrived }) => now - arrived >= this.patience - 1,
      (message) => this.owner.expire(message),
    );
    const [first] = this.#messages;
    if (first) this.#timer ??= setTimeout(() => this.#expire(), first.arrived + this.patience - now);
  }

  #takeWhile(isDue: (message: Held) => boolean, take: (message: Held) => void): void {
    const { size } = this;
    for (let first = this.#messages[0]; first && isDue(first); first = this.#messages[0]) {
      take(first);
      // Only now, or its owner would look idle while the message is being read.
      if (this.#messages[0] !== first) continue;
      this.#messages.shift();
      this.#count(-first.body.length, -1);
    }
    if (this.size === size) return;
    this.#settle();
    this.owner.shrunk();
  }

  #settle(): void {
    this.budget.wake();
    if (this.size > 0) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #count(bytes: number, messages: number): void {
    this.bytes += bytes;
    this.budget.unparsed += bytes;
    this.budget.backlog += messages;
  }
}
