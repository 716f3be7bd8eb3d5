import { Alarm } from '../runtime/alarm.ts';
import { nextTurn, sleep } from '../runtime/timing.ts';

export type Interruption = 'timed out' | 'aborted' | 'closed' | 'left';

/** Something that a caller waits for. The two slots are the watchdog's own. */
export interface Watched {
  deadline: number;
  readonly signal: AbortSignal | undefined;
  slot: number;
  signalSlot: number;
  interrupt(why: Interruption): void;
}

/** A timer that is this many milliseconds late was held up by this process, and so were the replies. */
const STALL = 20;

/** Interrupts whatever a client's callers wait for: at its deadline, on its signal, or when the client closes. */
export class Watchdog {
  closed = false;
  /** In no order. Not a `Set`, which keeps dead entries alive in its old tables when it is refilled this fast. */
  readonly watched: Watched[] = [];
  readonly #bySignal = new WeakMap<AbortSignal, SignalWatch>();
  // One timer serves every call: a timer each costs most of the throughput.
  readonly #alarm = new Alarm((at) => this.#expire(at));

  add(entry: Watched): void {
    const { signal } = entry;
    entry.slot = this.watched.push(entry) - 1;
    this.#alarm.ringBy(entry.deadline);
    if (!signal) return;
    let watch = this.#bySignal.get(signal);
    if (!watch) {
      watch = new SignalWatch(signal);
      this.#bySignal.set(signal, watch);
    }
    watch.add(entry);
  }

  remove(entry: Watched): void {
    const last = this.watched.pop();
    if (last && last !== entry) {
      last.slot = entry.slot;
      this.watched[last.slot] = last;
    }
    if (this.watched.length === 0) this.#alarm.clear();
    if (entry.signal) this.#bySignal.get(entry.signal)?.remove(entry);
  }

  setDeadline(entry: Watched, deadline: number): void {
    entry.deadline = deadline;
    this.#alarm.ringBy(deadline);
  }

  close(): void {
    this.closed = true;
    for (const entry of [...this.watched]) entry.interrupt('closed');
  }

  async #expire(at: number): Promise<void> {
    // Mocked timers can run ahead of the clock.
    const now = Math.max(performance.now(), at);
    let next = Infinity;
    for (const { deadline } of this.watched) if (deadline > now && deadline < next) next = deadline;
    // A sweep visits every call, so a long list is swept less often.
    this.#alarm.ringBy(Math.max(next, now + this.watched.length / 2000), now);
    // Timers run before sockets are read, and a reply that is in one already came in time.
    if (now - at > STALL) await sleep(STALL);
    await nextTurn();
    for (const entry of this.watched.filter(({ deadline }) => deadline <= now)) entry.interrupt('timed out');
  }
}

/** One listener for all the calls that share a signal: Node warns of a leak at the eleventh. */
class SignalWatch {
  readonly #entries: Watched[] = [];
  readonly #onAbort = (): void => {
    for (const entry of [...this.#entries]) entry.interrupt('aborted');
  };

  constructor(readonly signal: AbortSignal) {}

  add(entry: Watched): void {
    entry.signalSlot = this.#entries.push(entry) - 1;
    if (entry.signalSlot === 0) this.signal.addEventListener('abort', this.#onAbort);
  }

  remove(entry: Watched): void {
    const last = this.#entries.pop();
    if (last && last !== entry) {
      last.signalSlot = entry.signalSlot;
      this.#entries[last.signalSlot] = last;
    }
    if (this.#entries.length === 0) this.signal.removeEventListener('abort', this.#onAbort);
  }
}
