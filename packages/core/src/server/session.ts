import type { Client } from '../call/client-stub.ts';
import type { Origin } from '../seam/transport.ts';
import { exactId, sourceId } from '../wire/ids.ts';
import { memberOf } from '../wire/json-scan.ts';
import { type Body, CANCEL, isRecord, MORE, numberFrom } from '../wire/messages.ts';
import { ErrorCode, RpcError } from '../wire/rpc-error.ts';
import type { Dispatcher } from './dispatcher.ts';
import type { RunningCall } from './server-call.ts';

/** The calls that one caller has running: what it can cancel, and what ends when it leaves. */
export abstract class Session {
  /** Only calls that had to wait are listed, in no order. */
  protected readonly running: RunningCall[] = [];
  /** Whether the transport wants no more for now. */
  full = false;
  /** Whether items can be sent ahead of a reply. */
  canStream = true;

  constructor(
    protected readonly dispatcher: Dispatcher,
    readonly origin: Origin,
  ) {}

  /** Sends a message's whole reply. */
  abstract reply(body: Body, crashed: boolean): void;
  /** Sends one item of a stream. */
  abstract sendItem(text: string): void;
  /** The server is closing: end once the running calls have. */
  abstract finish(): void;
  /** The grace period is over. */
  abstract destroy(): void;
  /** A call that had to wait has ended. */
  protected abstract vacated(): void;

  get peer(): Client | undefined {
    return undefined;
  }

  /** Whether a stream that has used up its window could ever be granted more. */
  get hearsGrants(): boolean {
    return true;
  }

  track(call: RunningCall): void {
    call.slot = this.running.push(call) - 1;
  }

  untrack(call: RunningCall): void {
    const last = this.running.pop();
    if (last && last !== call) {
      last.slot = call.slot;
      this.running[call.slot] = last;
    }
    this.vacated();
  }

  drained(): void {
    this.full = false;
    this.wakeStreams();
  }

  protected wakeStreams(): void {
    for (const call of this.running) call.items?.wake();
  }

  /** Acts on a cancel or a grant. Returns false for any other message. */
  protected control(message: Record<string, unknown>, text: string): boolean {
    const { method, params } = message;
    if ((method !== CANCEL && method !== MORE) || message.id !== undefined) return false;
    if (!isRecord(params)) return true;
    const idText = exactId(params.id) ?? sourceId(memberOf(text, 'params') ?? '', params.id);
    if (idText === undefined) return true;
    if (method === CANCEL) this.cancel(idText);
    else this.#grant(idText, numberFrom(params.count));
    return true;
  }

  protected cancel(idText: string): void {
    this.abort('the caller gave up', (call) => call.idText === idText);
  }

  /** Aborts the signals of the calls that match, and answers each with -32800. */
  protected abort(why: string, matches: (call: RunningCall) => boolean): void {
    for (const call of this.running.filter(matches)) this.dispatcher.abort(call, cancelled(why));
  }

  #grant(idText: string, count: number): void {
    const call = this.running.find((each) => each.idText === idText);
    if (!call || !(count > 0)) return;
    call.credit += count;
    call.items?.wake();
  }
}

export function cancelled(why: string): RpcError {
  return new RpcError(ErrorCode.Cancelled, `Request cancelled: ${why}`);
}

export function expectsReply(call: RunningCall): boolean {
  return call.idText !== undefined;
}
