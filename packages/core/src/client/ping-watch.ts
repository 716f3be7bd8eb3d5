import { DEFAULT_TIMEOUT } from '../runtime/timing.ts';
import type { Link } from '../seam/transport.ts';
import type { Attempt } from './attempt.ts';

const TICK = 250;
/** How many ticks a cancel may go unanswered before the peer is pinged. */
const CANCEL_TICKS = 4;

/** What a watch needs of its connection. */
export interface Pinger {
  readonly busy: number;
  sendPing(): void;
}

/** Finds out whether a peer is stuck, once a call has timed out or its cancel goes unanswered. */
export class PingWatch {
  /** Whether a ping is unanswered. The peer may be stuck, so it gets no new calls. */
  pinging = false;
  readonly #link: Link;
  readonly #connection: Pinger;
  /** Calls that were given up and not yet answered, oldest first, with the tick at which that was. */
  readonly #unanswered = new Map<unknown, { attempt: Attempt; tick: number }>();
  #timer: ReturnType<typeof setInterval> | undefined;
  // Ticks are counted, not time, so that a stall in this process is not held against the peer.
  #tick = 0;
  #silentFor = 0;
  #timedOut = false;

  constructor(link: Link, connection: Pinger) {
    this.#link = link;
    this.#connection = connection;
  }

  gaveUp(attempt: Attempt, timedOut: boolean): void {
    if (!this.#link.unresponsive) return;
    this.#timer ??= setInterval(() => this.#check(), TICK);
    this.#timedOut ||= timedOut;
    if (timedOut) this.#ping();
    else this.#unanswered.set(attempt.id, { attempt, tick: this.#tick });
  }

  /** The peer sent something. */
  heard(): void {
    this.#silentFor = 0;
  }

  /** The peer answered a call that is no longer pending. */
  answeredLate(id: unknown): void {
    this.#unanswered.delete(id);
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#unanswered.clear();
    this.pinging = false;
    this.#timedOut = false;
  }

  #check(): void {
    this.#tick++;
    const [oldest] = this.#unanswered.values();
    if (this.pinging) {
      if (!this.#timedOut && !this.#isOverdue()) return;
      this.#silentFor += TICK;
      this.#link.unresponsive?.(this.#silentFor);
    } else if (!oldest) {
      this.stop();
    } else if (this.#tick - oldest.tick >= CANCEL_TICKS) {
      this.#ping();
    }
  }

  /** An aborted call keeps its deadline. One that had none must not cost the peer the calls that are still wanted. */
  #isOverdue(): boolean {
    const now = performance.now();
    return [...this.#unanswered.values()].some(({ attempt }) =>
      attempt.deadline < Infinity
        ? now >= attempt.deadline
        : this.#connection.busy === 0 && now >= attempt.started + DEFAULT_TIMEOUT,
    );
  }

  #ping(): void {
    if (this.pinging) return;
    this.pinging = true;
    this.#silentFor = 0;
    this.#connection.sendPing();
  }
}
