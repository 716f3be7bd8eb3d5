import { nextTurn, TURNS_ARE_QUICK } from '../runtime/timing.ts';

/** How many milliseconds calls may keep the event loop before replies leave and sockets are read. */
const SLICE = 1;
/** How many methods are remembered. Names can hold values, so there may be no end to them. */
const MOST_METHODS = 256;

/** Cuts the starting of calls into short runs, with a turn of the event loop between them. */
export class TimeSlices {
  /** When the last call was let through, or turned back. */
  now = 0;
  /** 0 while no slice is open. */
  #ends = 0;
  #lastMethod: string | undefined;
  /** Whether each method took a whole slice when it last ran. */
  readonly #slow = new Map<string | undefined, boolean>();
  #lastWasSlow: boolean | undefined;
  #measuring = false;

  /** `next` is called after each slice, when another can open. */
  constructor(readonly next: () => void) {}

  /** Whether a call may start now. One that may be slow opens a slice of its own, so that no finished reply waits for it. */
  allow(method: string | undefined, isInBatch: boolean): boolean {
    this.#measure();
    const isSame = method === this.#lastMethod;
    const wasSlow = isSame ? this.#lastWasSlow : this.#slow.get(method);
    if (this.#ends === 0) this.#open();
    else if (this.now >= this.#ends || (!isInBatch && (wasSlow ?? this.#slow.size < MOST_METHODS))) return false;
    this.#lastMethod = method;
    this.#lastWasSlow = wasSlow;
    this.#measuring = true;
    return true;
  }

  #measure(): void {
    const now = performance.now();
    const isSlow = now - this.now > SLICE;
    this.now = now;
    if (!this.#measuring) return;
    this.#measuring = false;
    if (isSlow === this.#lastWasSlow) return;
    if (this.#lastWasSlow !== undefined || this.#slow.size < MOST_METHODS) this.#slow.set(this.#lastMethod, isSlow);
    this.#lastWasSlow = isSlow;
  }

  #open(): void {
    if (!TURNS_ARE_QUICK) return;
    this.#ends = this.now + SLICE;
    nextTurn().then(this.#close);
  }

  readonly #close = (): void => {
    this.#measure();
    // The first turn may come before sockets are read. After a long slice they may hold cancels for the calls that wait.
    if (this.now - this.#ends > 10 * SLICE) nextTurn().then(this.#reopen);
    else this.#reopen();
  };

  readonly #reopen = (): void => {
    this.#ends = 0;
    this.next();
  };
}
