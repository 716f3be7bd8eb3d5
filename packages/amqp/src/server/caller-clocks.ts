import type { Message } from 'amqplib';
import { Header, numberHeader } from '../message-format.ts';

/** A caller's clock may be set, so what is known of it is forgotten after one or two of these. */
const GENERATION = 30_000;
const MAX_CALLERS = 10_000;

/**
 * Turns callers' deadlines into this machine's time, whatever their clocks say. A call tells when it was sent, by its
 * caller's clock. The difference from its arrival is that clock's offset plus its wait in the queue, so a caller's
 * quickest recent call gives the offset. Any error is on the long side, and the broker drops calls that have expired.
 */
export class CallerClocks {
  /** The least difference, by `replyTo`. */
  #recent = new Map<string, number>();
  #older = new Map<string, number>();
  #rotated = performance.now();

  /** For a message that has just arrived. */
  deadlineOf(message: Message): number | undefined {
    const deadline = numberHeader(message, Header.Deadline);
    if (deadline === undefined) return undefined;
    const { replyTo, expiration } = message.properties;
    const allowed = numberHeader(message, Header.TimeLeft) ?? Number(expiration);
    if (!Number.isFinite(deadline - allowed)) return deadline;
    if (!replyTo) return Date.now() + allowed;
    const now = performance.now();
    if (now - this.#rotated > GENERATION || this.#recent.size >= MAX_CALLERS) this.#rotate(now);
    const difference = now - (deadline - allowed);
    const recent = this.#recent.get(replyTo) ?? Infinity;
    if (difference < recent) this.#recent.set(replyTo, difference);
    const waited = difference - Math.min(difference, recent, this.#older.get(replyTo) ?? Infinity);
    return Date.now() + Math.floor(allowed - waited);
  }

  #rotate(now: number): void {
    this.#older = now - this.#rotated > 2 * GENERATION ? new Map() : this.#recent;
    this.#recent = new Map();
    this.#rotated = now;
  }
}
