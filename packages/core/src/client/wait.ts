import { sourceOf } from '../wire/received-error.ts';
import { cancelled } from '../wire/rpc-error.ts';
import {
  TransportError,
  type TransportErrorCode,
  type TransportErrorDetails,
  transportError,
} from '../wire/transport-error.ts';
import type { ClientCall } from './client-call.ts';
import type { Interruption, Watchdog, Watched } from './watchdog.ts';

/** What every wait of one client shares. */
export interface WaitHost {
  readonly watchdog: Watchdog;
  /** The client's servers, for errors. */
  readonly address: string;
}

/** A promise that a call waits for, and that cannot outlast the call's time-out, its signal or its client. */
export class Wait<Host extends WaitHost = WaitHost> implements Watched {
  settled = false;
  deadline: number;
  readonly signal: AbortSignal | undefined;
  slot = -1;
  signalSlot = -1;
  readonly #resolve: (result: unknown) => void;

  /** Throws if the call is over already. */
  constructor(
    readonly call: ClientCall,
    protected readonly host: Host,
    resolve: (result: unknown) => void,
  ) {
    this.#resolve = resolve;
    this.deadline = call.deadline;
    this.signal = call.signal;
    call.signal?.throwIfAborted();
    if (host.watchdog.closed) throw failure(call, host, 'CLOSED', 'the client is closed');
    if (call.kind.reader?.left) throw cancelled('the reader left');
  }

  /** Settles as `work` does, unless it is interrupted first. */
  follow(work: () => Promise<unknown>): void {
    this.watch();
    work().then(
      (result) => this.end() && this.fulfil(result),
      (error) => this.end() && this.throw(error),
    );
  }

  interrupt(why: Interruption): void {
    if (this.end()) this.throw(this.reasonFor(why));
  }

  errorFor(code: TransportErrorCode, why: string | undefined, details?: TransportErrorDetails): TransportError {
    return failure(this.call, this.host, code, why, details);
  }

  /** From now on it can be interrupted. */
  protected watch(): void {
    this.host.watchdog.add(this);
    this.call.kind.reader?.waits.add(this);
  }

  protected reasonFor(why: Interruption): unknown {
    if (why === 'left') return cancelled('the reader left');
    if (why === 'aborted') return this.signal?.reason;
    if (why === 'closed') return this.errorFor('CLOSED', 'the client was closed');
    return this.errorFor('TIMEOUT', `timed out after ${this.call.timeout} ms`);
  }

  /** Returns false if it had ended already. */
  protected end(): boolean {
    if (this.settled) return false;
    this.settled = true;
    this.host.watchdog.remove(this);
    this.call.kind.reader?.waits.delete(this);
    return true;
  }

  protected fulfil(result: unknown): void {
    this.#resolve(result);
  }

  protected throw(error: unknown): void {
    this.#resolve(throwAtCaller(error));
  }
}

function failure(
  { method, original }: ClientCall,
  { address }: WaitHost,
  code: TransportErrorCode,
  why: string | undefined,
  details?: TransportErrorDetails,
): TransportError {
  return transportError(code, { method, address, sent: original.latest?.sent, ...details }, why);
}

/** Waits for `work` as for a call. */
export function waitFor<Result>(call: ClientCall, host: WaitHost, work: () => Promise<Result>): Promise<Result> {
  return new Promise<unknown>((resolve) => new Wait(call, host, resolve).follow(work)) as Promise<Result>;
}

/**
 * Gives our errors the stack of the functions that await the call, at no cost to a call that succeeds. V8 finds those
 * by following promises, and this one is linked to the caller's only after a tick.
 */
async function throwAtCaller(error: unknown): Promise<never> {
  await undefined;
  await undefined;
  if (error instanceof TransportError || sourceOf(error)) Error.captureStackTrace?.(Object(error), throwAtCaller);
  throw error;
}
