import type { ClientStub } from '../call/client-stub.ts';
import { captureScope } from '../runtime/async-scope.ts';
import { LinkedQueue } from '../runtime/linked-queue.ts';
import { DEFAULT_TIMEOUT } from '../runtime/timing.ts';
import type { Origin } from '../seam/transport.ts';
import { toText } from '../wire/bytes.ts';
import { exactId, idOfUnparsed, sourceId } from '../wire/ids.ts';
import { memberOf } from '../wire/json-scan.ts';
import { pastLimit } from '../wire/limits.ts';
import { type Body, CANCEL, isRecord, MORE, numberFrom } from '../wire/messages.ts';
import { cancelled, type RpcError, refusal } from '../wire/rpc-error.ts';
import { Backlog, type BacklogOwner, type Held } from './backlog.ts';
import type { Closable, Pipeline } from './pipeline.ts';
import type { Incoming } from './request-reader.ts';
import { type Caller, ServerCall } from './server-call.ts';

/** A message this short is parsed even when there is no room, since it may be one that frees some. */
const TINY = 512;

let withdrawn: RpcError | undefined;

/** The calls of one caller: what it can cancel, what it holds, and what ends when it leaves. */
export abstract class Session implements Caller, Closable, BacklogOwner {
  readonly scope = captureScope();
  readonly waiting = new LinkedQueue<ServerCall>();
  deadline = Infinity;
  /** The memory that its waiting and running calls hold. */
  held = 0;
  askedRich = false;
  full = false;
  canStream = true;
  hearsGrants = true;
  queued = false;
  previous: Caller | undefined;
  next: Caller | undefined;
  /** Only calls that outlasted their first tick are listed, in no order. */
  protected readonly running: ServerCall[] = [];
  protected backlog: Backlog | undefined;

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
  abstract vacated(): void;
  /** Acts on a parsed message that is no request, and returns false for any other. */
  protected abstract steer(incoming: Incoming): boolean;

  protected get idle(): boolean {
    return this.running.length === 0 && this.waiting.size === 0 && !this.backlog?.size;
  }

  run(call: ServerCall): void {
    this.pipeline.runner.run(call);
  }

  refuse(call: ServerCall, error: RpcError): void {
    this.pipeline.load.refused++;
    this.pipeline.writer.fail(call, error);
  }

  charge(bytes: number): void {
    const { budget } = this.pipeline.load;
    this.held += bytes;
    budget.requests += bytes;
    if (bytes < 0) budget.wake();
  }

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

  cancel(call: ServerCall, why: string): void {
    if (call.done) return;
    const reason = cancelled(why);
    call.abort(reason);
    this.pipeline.writer.fail(call, reason);
    call.abandon();
  }

  drained(): void {
    this.full = false;
    this.wakeStreams();
  }

  replay({ body, arrived }: Held): void {
    const incoming = this.pipeline.reader.scan(body, this);
    if (incoming) this.#read(Object.assign(incoming, { arrived }));
  }

  expire({ body }: Held): void {
    const { limits } = this.pipeline.load;
    this.refuseUnparsed(body, `The server is busy: the memory that calls hold ${pastLimit('maxHeldBytes', limits)}`);
  }

  shrunk(): void {
    this.vacated();
  }

  /** Reads a message now, or keeps it until there is room to. */
  protected take(body: Body): void {
    const { reader, load } = this.pipeline;
    const incoming = reader.scan(body, this);
    if (!incoming) return;
    const { weight } = incoming;
    const isNext = !this.backlog?.size;
    if (weight > load.budget.limit) {
      this.refuseUnparsed(body, `Once parsed, the message alone ${pastLimit('maxHeldBytes', load.limits)}`);
    } else if (isNext && load.budget.fits(weight, this.held)) {
      this.#read(incoming);
    } else if (
      body.length > TINY ||
      (reader.parse(incoming, this) && !(isNext ? this.steer(incoming) : this.control(incoming)))
    ) {
      this.backlog ??= new Backlog(load.budget, this, Math.min(load.limits.maxWait, DEFAULT_TIMEOUT));
      this.backlog.push(body, weight);
    }
  }

  protected refuseUnparsed(body: Body, why: string): void {
    this.refuse(new ServerCall(this, undefined, this.#idOf(body)), refusal(why));
  }

  protected wakeStreams(): void {
    for (const call of this.running) call.items?.wake();
  }

  /** Acts on a cancel or a grant. Returns false for any other message. */
  protected control({ message, text }: Incoming): boolean {
    if (!isRecord(message) || (message.method !== CANCEL && message.method !== MORE) || message.id !== undefined)
      return false;
    const { params } = message;
    if (!isRecord(params)) return true;
    const idText = exactId(params.id) ?? sourceId(memberOf(text, 'params') ?? '', params.id);
    if (idText === undefined) return true;
    if (message.method === CANCEL) this.#abort('the caller gave up', (call) => call.idText === idText);
    else this.#grant(idText, numberFrom(params.count));
    return true;
  }

  /** Ends every call that awaits a reply, and notifications too if `all`. Otherwise those run on: they were handed over for good. */
  protected abort(why: string, all = false): void {
    this.backlog?.discard(({ body }) => all || this.#idOf(body) !== undefined);
    this.#abort(why, (call) => all || expectsReply(call));
    this.vacated();
  }

  #read(incoming: Incoming): void {
    const { reader } = this.pipeline;
    if (reader.parse(incoming, this) && !this.steer(incoming)) reader.accept(incoming, this);
  }

  #idOf(body: Body): string | undefined {
    return this.pipeline.reader.protocol ? 'null' : idOfUnparsed(toText(body));
  }

  /** Waiting calls go first, or they would start. */
  #abort(why: string, matches: (call: ServerCall) => boolean): void {
    const waiting = this.waiting.filter(matches);
    for (const call of waiting) this.pipeline.load.admission.withdraw(call);
    withdrawn ??= Object.assign(cancelled('it had not started'), { ran: false });
    for (const call of waiting) this.pipeline.writer.fail(call, withdrawn);
    for (const call of this.running.filter(matches)) this.cancel(call, why);
    if (waiting.length > 0) this.vacated();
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
