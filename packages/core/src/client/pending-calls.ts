import { CallQueue } from '../runtime/linked-queue.ts';
import { timerDelay } from '../runtime/timing.ts';
import type { Id } from '../wire/messages.ts';
import {
  type TransportError,
  type TransportErrorCode,
  type TransportErrorDetails,
  transportError,
} from '../wire/transport-error.ts';
import { unwatch, watch } from './abort-watch.ts';
import type { PendingCall } from './attempt.ts';
import { CallTable } from './call-table.ts';

/** How a call ends: `answered` by its link, one way or another, or given up by this side. */
export type Ending = 'answered' | 'abandoned' | 'timed out';

/** Told of each call as it settles, before its caller is. */
export type SettleHook = (call: PendingCall, result: unknown, error: unknown) => void;

/** How many abandoned ids are remembered. */
const MAX_STALE = 10_000;

/** Calls that await a reply. Each settles once: by its reply, its deadline, its signal or a broken link. */
export class PendingCalls {
  /** Those that have not been sent yet. */
  readonly queue = new CallQueue();
  readonly #table = new CallTable();
  /** Ids that were given up and may yet be answered. A new call must not take such a reply for its own. */
  readonly #stale = new Set<unknown>();
  readonly #address: string;
  readonly #onSettle: SettleHook | undefined;
  #lastId = 0;
  #hasOwnIds = false;
  // One timer serves every call: a timer each costs most of the throughput.
  #timer: ReturnType<typeof setTimeout> | undefined;
  #timerAt = Infinity;

  constructor(address: string, onSettle?: SettleHook) {
    this.#address = address;
    this.#onSettle = onSettle;
  }

  nextId(): number {
    do this.#lastId++;
    while (this.#hasOwnIds && this.#isTaken(this.#lastId));
    return this.#lastId;
  }

  /** `wanted` if it can go on the wire, or else a generated id. Null cannot: it is how servers say "I don't know". */
  claimId(wanted: Id): Id {
    if ((typeof wanted !== 'string' && !Number.isSafeInteger(wanted)) || this.#isTaken(wanted)) return this.nextId();
    if (typeof wanted === 'number' && wanted > this.#lastId) this.#hasOwnIds = true;
    return wanted;
  }

  /** The call with this id. If there is none, the message is a late one, and `final` frees its id. */
  find(id: unknown, final: boolean): PendingCall | undefined {
    const call = this.#table.get(id);
    if (!call && final) this.#stale.delete(id);
    return call;
  }

  all(): PendingCall[] {
    return this.#table.all();
  }

  add(call: PendingCall): void {
    if (this.#table.size === 0) this.#timer?.ref?.();
    this.#table.add(call);
    if (call.deadline < this.#timerAt) this.#arm(call.deadline);
    const { signal } = call;
    if (signal) watch(signal, call, () => this.reject(call, signal.reason, 'abandoned'));
  }

  /** Starts a call's time-out afresh. */
  restart(call: PendingCall): void {
    if (call.settled || call.timeout === 0) return;
    call.deadline = performance.now() + call.timeout;
    if (call.deadline < this.#timerAt) this.#arm(call.deadline);
  }

  resolve(call: PendingCall, result: unknown, ending: Ending = 'answered'): void {
    if (call.settled) return;
    this.#onSettle?.(call, result, undefined);
    call.resolve(result);
    this.#remove(call, ending);
  }

  reject(call: PendingCall, error: unknown, ending: Ending = 'answered'): void {
    if (call.settled) return;
    this.#onSettle?.(call, undefined, error);
    call.reject(error);
    this.#remove(call, ending);
  }

  fail(
    call: PendingCall,
    code: TransportErrorCode,
    why: string | undefined,
    details?: TransportErrorDetails,
    ending?: Ending,
  ): void {
    if (!call.settled) this.reject(call, this.errorFor(call, code, why, details), ending);
  }

  errorFor(
    call: PendingCall,
    code: TransportErrorCode,
    why: string | undefined,
    details?: TransportErrorDetails,
  ): TransportError {
    const address = call.channel?.origin.remote ?? this.#address;
    return transportError(code, { method: call.method, address, sent: call.sent, ...details }, why);
  }

  #isTaken(id: Id): boolean {
    return this.#table.get(id) !== undefined || this.#stale.has(id);
  }

  #remove(call: PendingCall, ending: Ending): void {
    call.settled = true;
    this.#table.delete(call);
    if (this.#table.size === 0) this.#timer?.unref?.();
    if (call.signal) unwatch(call.signal, call);
    if (call.queued) this.queue.remove(call);
    if (ending !== 'answered' && call.channel && !call.parcel) {
      this.#stale.add(call.id);
      if (this.#stale.size > MAX_STALE) this.#stale.delete(this.#stale.values().next().value);
    }
    call.channel?.release(call, ending);
  }

  /** Stops the timer, once nothing is pending. */
  dispose(): void {
    clearTimeout(this.#timer);
  }

  #arm(at: number): void {
    clearTimeout(this.#timer);
    this.#timerAt = at;
    this.#timer = setTimeout(() => this.#expire(), timerDelay(Math.ceil(at - performance.now())));
  }

  #expire(): void {
    const now = performance.now();
    const late: PendingCall[] = [];
    let next = Infinity;
    for (const call of this.#table.all()) {
      if (call.deadline <= now) late.push(call);
      else if (call.deadline < next) next = call.deadline;
    }
    this.#timerAt = Infinity;
    // A sweep visits every call, so a long table is swept less often.
    if (next < Infinity) this.#arm(Math.max(next, now + this.#table.size / 2000));
    // Queued calls go first, or the room that a sent one frees would go to one that is just as late.
    for (const call of [...late.filter((each) => each.queued), ...late]) {
      this.fail(call, 'TIMEOUT', `timed out after ${call.timeout} ms`, undefined, 'timed out');
    }
  }
}
