import { Alarm } from '../runtime/alarm.ts';
import { LinkedQueue } from '../runtime/linked-queue.ts';
import { Triage } from '../runtime/triage.ts';
import { type Limits, pastLimit } from '../wire/limits.ts';
import { farewell, type RpcError, refusal } from '../wire/rpc-error.ts';
import type { MemoryBudget, Waiter } from './memory-budget.ts';
import type { Caller, ServerCall } from './server-call.ts';
import { TimeSlices } from './time-slices.ts';

/** How many milliseconds pass, at least, between two searches for calls that have waited too long. */
const SWEEP = 10;

/**
 * The second stage, one for a whole server: decides whether a valid call starts now, waits or is refused. One caller's
 * calls start in order, and callers take turns.
 */
export class Admission implements Waiter {
  /** Handlers that have outlasted their first tick and not ended, whether or not their callers still wait. */
  running = 0;
  waiting = 0;
  /** Set once the server takes no more calls. */
  closing: RpcError | undefined;
  /** Every caller with a call that waits. */
  readonly #callers = new Set<Caller>();
  /** Those of them that wait only for their turn. */
  readonly #turns = new LinkedQueue<Caller>();
  readonly #slices = new TimeSlices(() => this.#resume());
  readonly #triage = new Triage();
  readonly #alarm = new Alarm(() => this.#sweep());
  /** Whether calls are being started. One that arrives meanwhile joins the queue. */
  #starting = false;
  // Each is made once: under overload, a stack for every refusal would cost more than the calls that are served.
  #tooLate: RpcError | undefined;
  #tooLong: RpcError | undefined;

  constructor(
    readonly limits: Limits,
    readonly budget: MemoryBudget,
  ) {}

  admit(call: ServerCall): void {
    const { caller } = call;
    // A notification whose sender cannot be told would be lost.
    if (this.closing && (call.idText !== undefined || caller.failed)) {
      caller.refuse(call, this.closing);
    } else if (caller.waiting.size === 0 && this.#isFree() && caller.hasRoomFor(call) && this.#allows(call)) {
      this.#start(call);
      if (!call.done) this.#resumeSoon();
    } else if (caller.overflowing) {
      caller.refuse(call, refusal('Too many calls are waiting'));
    } else {
      this.#enqueue(call);
    }
  }

  /** A caller may have room for its next call. */
  wake(caller: Caller): void {
    if (caller.queued || caller.waiting.size === 0) return;
    this.#turns.push(caller);
    this.#resumeSoon();
  }

  /** Takes a call out of those that wait. */
  withdraw(call: ServerCall): void {
    const { caller } = call;
    caller.waiting.remove(call);
    caller.waitingBytes -= call.size;
    call.release();
    if (caller.waiting.size === 0) this.#callers.delete(caller);
    if (caller.waiting.size === 0 && caller.queued) this.#turns.remove(caller);
    if (--this.waiting > 0) return;
    this.#triage.relax();
    this.#alarm.clear();
  }

  /** A handler has outlasted its first tick. */
  occupy(): void {
    this.running++;
  }

  /** Such a handler has ended, or has opened its stream. */
  vacate(call: ServerCall): void {
    this.running--;
    this.#observe(call);
    if (this.#turns.size > 0) this.#resumeSoon();
  }

  /** Refuses new calls from now on, subscriptions, and those that wait for others to end: another server can start them sooner. */
  close(): void {
    this.closing = this.farewell;
    this.#sweep();
  }

  get farewell(): RpcError {
    return this.closing ?? farewell('The server is shutting down');
  }

  proceed(): boolean {
    this.#resume();
    return !this.budget.isClogged || this.#turns.size === 0;
  }

  #isFree(): boolean {
    return !this.#starting && this.#turns.size === 0 && this.#hasRoom();
  }

  #hasRoom(): boolean {
    return this.running < this.limits.maxConcurrent && !this.budget.isClogged;
  }

  #allows(call: ServerCall): boolean {
    return call.deadline > call.arrived && this.#slices.allow(call.method, call.batch !== undefined);
  }

  #enqueue(call: ServerCall): void {
    const { caller } = call;
    call.arrived ||= performance.now();
    call.hold();
    caller.waiting.push(call);
    caller.waitingBytes += call.size;
    this.waiting++;
    if (caller.waiting.size === 1) this.#callers.add(caller);
    const lastChance = this.#lastChance(call);
    if (lastChance < Infinity) this.#alarm.ringBy(lastChance);
    this.wake(caller);
  }

  #start(call: ServerCall): void {
    if (call.batch) call.batch.unstarted = 0;
    call.caller.run(call);
  }

  #resumeSoon(): void {
    if (this.#starting) return;
    this.#starting = true;
    Promise.resolve().then(this.#startWaiting);
  }

  #resume(): void {
    if (this.#turns.size > 0) this.#resumeSoon();
  }

  /** After an async handler it lets promise callbacks run, so that work behind an `await` counts against the slice too. */
  readonly #startWaiting = (): void => {
    for (let caller = this.#turns.first; caller && this.#hasRoom(); caller = this.#turns.first) {
      const call = caller.waiting.first;
      const isReady = call !== undefined && caller.hasRoomFor(call);
      if (isReady && !this.#slices.allow(call.method, call.batch !== undefined)) break;
      if (!isReady || caller.next) this.#turns.remove(caller);
      if (!isReady) continue;
      if (!caller.queued) this.#turns.push(caller);
      if (this.#refusesLate(call, this.#slices.now)) continue;
      this.withdraw(call);
      if (call.deadline < Infinity) call.resumed = this.#slices.now;
      this.#start(call);
      if (call.done) this.#observe(call);
      caller.vacated();
      if (call.done) continue;
      Promise.resolve().then(this.#startWaiting);
      return;
    }
    this.#starting = false;
    if (this.#turns.size > 0 && this.budget.isClogged) this.budget.wait(this);
  };

  #observe({ resumed, method }: ServerCall): void {
    if (resumed > 0) this.#triage.observe(method, performance.now() - resumed);
  }

  /** A notification has none: nobody waits for it, and to refuse it would lose it. */
  #lastChance(call: ServerCall): number {
    if (call.idText === undefined) return Infinity;
    const { arrived, deadline } = call;
    return Math.min(arrived + this.limits.maxWait, this.#triage.lastChance(call.method, arrived, deadline));
  }

  #refusesLate(call: ServerCall, now: number): boolean {
    if (now < this.#lastChance(call)) return false;
    if (now >= call.arrived + this.limits.maxWait) {
      this.#tooLong ??= refusal(`The server is busy: the call's wait ${pastLimit('maxWait', this.limits)}`);
      this.#refuse(call, this.#tooLong);
    } else {
      this.#triage.missed();
      this.#tooLate ??= refusal('The server is busy: the call could not finish by its deadline');
      this.#refuse(call, this.#tooLate);
    }
    return true;
  }

  #refuse(call: ServerCall, error: RpcError): void {
    this.withdraw(call);
    call.caller.refuse(call, error);
    call.caller.vacated();
  }

  #sweep(): void {
    const now = performance.now();
    let next = Infinity;
    for (const caller of [...this.#callers]) {
      const { first } = caller.waiting;
      const closing = this.#hasRoom() && first && caller.hasRoomFor(first) ? undefined : this.closing;
      for (const call of caller.waiting.filter(({ idText }) => idText !== undefined)) {
        if (!call.queued) continue;
        const error = call.subscription ? this.closing : closing;
        if (error) this.#refuse(call, error);
        else if (!this.#refusesLate(call, now)) next = Math.min(next, this.#lastChance(call));
      }
    }
    if (this.closing && this.waiting > 0) next = now;
    // A sweep visits every call, so a long queue is swept less often.
    if (next < Infinity) this.#alarm.ringBy(Math.max(next, now + SWEEP + this.waiting / 1000), now);
  }
}
