import type { ClientStub } from '../call/client-stub.ts';
import { captureScope } from '../runtime/async-scope.ts';
import { LinkedQueue } from '../runtime/linked-queue.ts';
import type { Origin } from '../seam/transport.ts';
import { exactId, sourceId } from '../wire/ids.ts';
import { memberOf } from '../wire/json-scan.ts';
import { type Body, CANCEL, isRecord, MORE, numberFrom } from '../wire/messages.ts';
import { cancelled } from '../wire/rpc-error.ts';
import type { Closable, Pipeline } from './pipeline.ts';
import type { Parsed } from './request-reader.ts';
import type { Caller, ServerCall } from './server-call.ts';

/** The calls of one caller: what it can cancel, and what ends when it leaves. */
export abstract class Session implements Caller, Closable {
  readonly scope = captureScope();
  readonly waiting = new LinkedQueue<ServerCall>();
  waitingBytes = 0;
  askedRich = false;
  full = false;
  canStream = true;
  hearsGrants = true;
  /** Only calls that outlasted their first tick are listed, in no order. */
  protected readonly running: ServerCall[] = [];

  constructor(
    protected readonly pipeline: Pipeline,
    readonly origin: Origin,
  ) {}

  abstract readonly peer: ClientStub | undefined;
  abstract readonly overflowing: boolean;
  abstract hasRoomFor(call: ServerCall): boolean;
  abstract reply(body: Body, crashed: boolean): void;
  abstract sendItem(text: string): void;
  abstract finish(): void;
  abstract destroy(): void;
  /** A call that was listed, or that waited, has ended. */
  protected abstract vacated(): void;

  track(call: ServerCall): void {
    call.slot = this.running.push(call) - 1;
  }

  untrack(call: ServerCall): void {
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
  protected control({ message, text }: Parsed): boolean {
    if (!isRecord(message) || (message.method !== CANCEL && message.method !== MORE) || message.id !== undefined)
      return false;
    const { params } = message;
    if (!isRecord(params)) return true;
    const idText = exactId(params.id) ?? sourceId(memberOf(text, 'params') ?? '', params.id);
    if (idText === undefined) return true;
    if (message.method === CANCEL) this.abort('the caller gave up', (call) => call.idText === idText);
    else this.#grant(idText, numberFrom(params.count));
    return true;
  }

  /** Answers each call that matches with -32800, and aborts its signal. Waiting ones go first, or they would start. */
  protected abort(why: string, matches: (call: ServerCall) => boolean): void {
    const calls: ServerCall[] = [];
    for (let call = this.waiting.first; call; call = call.next) if (matches(call)) calls.push(call);
    for (const call of calls) this.pipeline.admission.withdraw(call);
    for (const call of [...calls, ...this.running.filter(matches)]) {
      const reason = cancelled(why);
      if (!call.done) call.abort(reason);
      this.pipeline.writer.fail(call, reason);
    }
    if (calls.length > 0) this.vacated();
  }

  #grant(idText: string, count: number): void {
    const call = this.running.find((each) => each.idText === idText);
    if (!call || !(count > 0)) return;
    call.credit += count;
    call.items?.wake();
  }
}

export function expectsReply(call: ServerCall): boolean {
  return call.idText !== undefined;
}
