import type { Message } from 'amqplib';
import pTimeout from 'p-timeout';
import { countOf } from '../message-copies.ts';
import { Header, numberHeader } from '../message-format.ts';
import { type CrashLedger, PATIENCE } from './crash-ledger.ts';
import type { Topology } from './topology.ts';

/** What RabbitMQ 4 gives a quorum queue that names no limit. */
const DEFAULT_DELIVERY_LIMIT = 20;

/** What becomes of a delivery. */
export interface Verdicts {
  /** Whether it may still be started here. If not, it has gone back to the queue. */
  mayStart(message: Message): boolean;
  /** Starts it. `Redeliveries.finished` must follow. */
  run(message: Message, deadline: number | undefined): void;
  giveUp(message: Message): void;
  /** Replaces it with a copy that the broker has not counted. Resolves with whether it could. */
  renew(message: Message, redeliveries: number): Promise<boolean>;
  /** Resolves once the broker knows of every message that has been dealt with. */
  settled(): Promise<unknown>;
}

interface Waiting {
  readonly message: Message;
  readonly deadline: number | undefined;
  /** How many of its reruns were lost. It is -1 for a first delivery, and unknown until any other has been looked up. */
  lost: number | undefined;
}

/**
 * Starts deliveries in their order, and stops a request that kills servers from circling. A crash brings back every
 * request that the server held, so their first rerun is side by side. One that comes back again runs alone, and only
 * runs that were alone can have it given up.
 */
export class Redeliveries {
  readonly #topology: Topology;
  readonly #ledger: CrashLedger;
  readonly #most: number;
  readonly #verdicts: Verdicts;
  #waiting: Waiting[] = [];
  #working = false;
  #running = 0;
  #onIdle: (() => void) | undefined;

  constructor(topology: Topology, ledger: CrashLedger, most: number, verdicts: Verdicts) {
    this.#topology = topology;
    this.#ledger = ledger;
    this.#most = most;
    this.#verdicts = verdicts;
  }

  admit(message: Message, deadline: number | undefined): void {
    const isSuspect = message.fields.redelivered || numberHeader(message, Header.Redeliveries) !== undefined;
    if (isSuspect || this.#working) {
      this.#waiting.push({ message, deadline, lost: isSuspect ? undefined : -1 });
      if (!this.#working) this.#work();
    } else {
      this.#run(message, deadline);
    }
  }

  /** A handler has ended, or has become a stream, which may never end. */
  finished(): void {
    if (--this.#running === 0) this.#onIdle?.();
  }

  /** Gives up the wait of those that can no longer start. */
  release(): void {
    this.#waiting = this.#waiting.filter(({ message }) => this.#verdicts.mayStart(message));
  }

  #run(message: Message, deadline: number | undefined): void {
    if (!this.#verdicts.mayStart(message)) return;
    this.#running++;
    this.#verdicts.run(message, deadline);
  }

  async #work(): Promise<void> {
    this.#working = true;
    for (let first = this.#waiting[0]; first; first = this.#waiting[0]) {
      const { message, deadline, lost = 0 } = first;
      // All are looked up before any runs, since a run may end this process.
      if (this.#waiting.some((each) => each.lost === undefined)) {
        await this.#lookUp();
      } else if (!this.#runsAlone(lost)) {
        this.#waiting.shift();
        this.#run(message, deadline);
      } else if (this.#running > 0) {
        await this.#idle();
      } else {
        await this.#runAlone(first, lost);
      }
    }
    this.#working = false;
  }

  #runsAlone(lost: number): boolean {
    return lost > 0 || lost === this.#most - 1;
  }

  async #runAlone(first: Waiting, lost: number): Promise<void> {
    // Before and after, the broker must know what has ended, or a crash would bring that back and blame it.
    await this.#settled();
    if (this.#most < Infinity) await this.#ledger.update([first.message], () => lost + 1);
    if (this.#waiting[0] !== first) return;
    this.#waiting.shift();
    this.#run(first.message, first.deadline);
    await this.#idle();
    await this.#settled();
  }

  async #lookUp(): Promise<void> {
    const { queue } = this.#topology;
    const limit = await this.#deliveryLimit();
    const suspects = this.#waiting.filter(({ lost }) => lost === undefined);
    const messages = suspects.map(({ message }) => message);
    const lostOf = (message: Message, marked = 0): number =>
      Math.max(marked, (countOf(message, Header.Redeliveries, queue) ?? 1) - 1);
    const markIfTogether = (message: Message, marked: number): number | undefined =>
      this.#runsAlone(lostOf(message, marked)) ? undefined : 1;
    const counts =
      this.#most < Infinity ? await this.#ledger.update(messages, markIfTogether) : new Map<Message, number>();
    const gone = new Set<Waiting>();
    const verdicts = suspects.map(async (suspect) => {
      const { message } = suspect;
      const lost = lostOf(message, counts?.get(message));
      const deliveries = numberHeader(message, 'x-delivery-count') ?? 0;
      suspect.lost = lost;
      if (lost >= this.#most) {
        gone.add(suspect);
        this.#verdicts.giveUp(message);
      } else if (deliveries > 0 && deliveries >= limit / 2) {
        // The broker counts a neighbour's crashes too, and drops the message at its limit. With no ledger, its count is all there is.
        gone.add(suspect);
        if (await this.#verdicts.renew(message, lost + 1 + (counts ? 0 : deliveries))) return;
        this.#waiting.push(suspect);
        if (!this.#working) this.#work();
      }
    });
    if (gone.size === 0) return;
    this.#waiting = this.#waiting.filter((each) => !gone.has(each));
    await pTimeout(Promise.all(verdicts), { milliseconds: PATIENCE, message: false });
    await this.#settled();
  }

  /** The delivery count at which the broker would drop a message that Trunkline means to keep. */
  async #deliveryLimit(): Promise<number> {
    if (!this.#waiting.some(({ message }) => numberHeader(message, 'x-delivery-count'))) return Infinity;
    const { 'x-delivery-limit': limit } = await this.#topology.arguments();
    if (typeof limit !== 'number') return DEFAULT_DELIVERY_LIMIT;
    return limit < 0 || this.#most === Infinity ? Infinity : limit;
  }

  async #idle(): Promise<void> {
    if (this.#running === 0) return;
    await new Promise<void>((resolve) => {
      this.#onIdle = resolve;
    });
  }

  async #settled(): Promise<void> {
    await pTimeout(this.#verdicts.settled(), { milliseconds: PATIENCE, message: false });
  }
}
