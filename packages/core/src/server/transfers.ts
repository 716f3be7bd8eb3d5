// Bytes on their way in or out, which a transport holds. They count against the server's memory, and must keep moving.
import type { Inflow, InflowControls, Outflow, OutflowControls } from '../seam/transport.ts';
import { type Limits, pastLimit } from '../wire/limits.ts';
import type { MemoryBudget, Waiter } from './memory-budget.ts';

/** A message is read this far whatever the server holds, so that small ones never wait behind large ones. */
export const ALWAYS_READ = 64 * 1024;
/** Stalls are counted in ticks, not by the clock, so that one in this process is not held against a peer. */
const TICK = 250;
/** While others wait for its memory, a transfer is dropped after this long with next to no progress. */
const PATIENCE = 3000;
/** How many times `limits.maxStall` a message may take in all, however steadily it trickles. */
const MOST_STALLS = 10;

/** All of one server's transfers. */
export class Transfers {
  /** Those past `ALWAYS_READ`, oldest first. */
  readonly large = new Set<Arrival>();
  readonly #watched = new Set<{ tick(): void }>();
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(readonly budget: MemoryBudget) {}

  watch(transfer: { tick(): void }): void {
    this.#watched.add(transfer);
    if (this.#timer) return;
    this.#timer = setInterval(() => {
      for (const each of this.#watched) each.tick();
      if (this.#watched.size > 0) return;
      clearInterval(this.#timer);
      this.#timer = undefined;
    }, TICK);
    this.#timer.unref?.();
  }

  forget(transfer: { tick(): void }): void {
    this.#watched.delete(transfer);
    this.budget.wake();
  }
}

/** A message that has begun to arrive. */
export class Arrival implements Inflow, Waiter {
  paused = false;
  #bytes = 0;
  #ended = false;
  #age = 0;
  #silentFor = 0;
  /** How long it has taken to get `ALWAYS_READ` further than `#mark`. */
  #slowFor = 0;
  #mark = 0;

  constructor(
    readonly transfers: Transfers,
    readonly limits: Limits,
    readonly controls: InflowControls,
  ) {
    transfers.watch(this);
  }

  grown(bytes: number): void {
    if (this.#ended) return;
    const { budget, large } = this.transfers;
    budget.unparsed += bytes - this.#bytes;
    this.#bytes = bytes;
    this.#silentFor = 0;
    if (bytes <= ALWAYS_READ) return;
    if (bytes - this.#mark >= ALWAYS_READ) [this.#mark, this.#slowFor] = [bytes, 0];
    large.add(this);
    if (this.paused || this.#mayRead()) return;
    this.#pause(true);
    budget.wait(this);
  }

  end(): void {
    if (this.#ended) return;
    this.#ended = true;
    this.transfers.budget.unparsed -= this.#bytes;
    this.transfers.large.delete(this);
    this.transfers.forget(this);
    if (this.paused) this.#pause(false);
  }

  proceed(): boolean {
    if (this.paused && this.#mayRead()) this.#pause(false);
    return !this.paused;
  }

  tick(): void {
    if (this.paused || this.controls.heldBack?.()) return;
    this.#age += TICK;
    this.#silentFor += TICK;
    this.#slowFor += TICK;
    const { maxStall } = this.limits;
    const isInTheWay = this.#bytes > ALWAYS_READ && this.#slowFor > PATIENCE && this.transfers.budget.isShort;
    if (!isInTheWay && this.#silentFor <= maxStall && this.#age <= maxStall * MOST_STALLS) return;
    this.end();
    this.controls.drop(
      isInTheWay
        ? 'The request stalled while others waited for its memory'
        : `The request stalled, which ${pastLimit('maxStall', this.limits)}`,
    );
  }

  /** The oldest may finish once those before it are parsed, or half-read messages could fill the room for good. */
  #mayRead(): boolean {
    const { budget, large } = this.transfers;
    return (
      budget.held - budget.excused < budget.limit / 2 || (budget.backlog === 0 && large.values().next().value === this)
    );
  }

  #pause(paused: boolean): void {
    this.paused = paused;
    this.controls.pause(paused);
  }
}

/** Replies that one caller has yet to read. */
export class Departure implements Outflow {
  bytes = 0;
  #excused = 0;
  #progress: number | undefined;
  #stuckFor = 0;

  constructor(
    readonly transfers: Transfers,
    readonly controls: OutflowControls,
  ) {
    transfers.watch(this);
  }

  add(bytes: number): void {
    const { budget } = this.transfers;
    this.bytes += bytes;
    const excused = Math.max(0, this.bytes - budget.limit / 4);
    budget.unsent += bytes;
    budget.excused += excused - this.#excused;
    this.#excused = excused;
  }

  end(): void {
    this.add(-this.bytes);
    this.transfers.forget(this);
  }

  tick(): void {
    const progress = this.controls.progress?.();
    this.#stuckFor = progress === this.#progress ? this.#stuckFor + TICK : 0;
    this.#progress = progress;
    if (this.#stuckFor <= PATIENCE || !this.transfers.budget.isShort) return;
    this.end();
    this.controls.drop('The caller left its replies unread while others waited for their memory');
  }
}
