import type { ClientStub } from '../call/client-stub.ts';
import { captureScope } from '../runtime/async-scope.ts';
import { LinkedQueue } from '../runtime/linked-queue.ts';
import { messageOf } from '../runtime/thrown.ts';
import { DEFAULT_TIMEOUT } from '../runtime/timing.ts';
import type { Origin } from '../seam/transport.ts';
import { excerpt, toText } from '../wire/bytes.ts';
import { exactId, idOfUnparsed, sourceId } from '../wire/ids.ts';
import { readItem } from '../wire/items.ts';
import { memberOf } from '../wire/json-scan.ts';
import { pastLimit } from '../wire/limits.ts';
import { type Body, CANCEL, CHUNK, isRecord, MORE, numberFrom, PULL } from '../wire/messages.ts';
import { cancelled, invalidRequest, type RpcError, refusal } from '../wire/rpc-error.ts';
import { Backlog, type BacklogOwner, type Held } from './backlog.ts';
import type { Closable, Pipeline } from './pipeline.ts';
import type { Incoming } from './request-reader.ts';
import { type Caller, ServerCall } from './server-call.ts';

/** A message this short is parsed even when there is no room, since it may be one that frees some. */
const TINY = 512;
/** More than any chunk of bytes that a client sends. */
const CHUNK_WEIGHT = 512 * 1024;

let withdrawn: RpcError | undefined;

/** The calls of one caller: what it can cancel, what it holds, and what ends when it leaves. */
export abstract class Session implements Caller, Closable, BacklogOwner {
  readonly scope = captureScope();
  readonly waiting = new LinkedQueue<ServerCall>();
  waitingBytes = 0;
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
  /** How many of them are open subscriptions. */
  protected parked = 0;
  /** Those of them that take grants or chunks, by the text of their ids. */
  protected flows: Map<string | undefined, ServerCall> | undefined;
  /** Those of them whose handlers have begun to read an upload. */
  protected uploads: Set<ServerCall> | undefined;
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
  abstract destroy(): void;
  abstract vacated(): void;
  /** Acts on a parsed message that is no request, and returns false for any other. */
  protected abstract steer(incoming: Incoming): boolean;

  get isMemoryShort(): boolean {
    return this.pipeline.load.budget.isShort;
  }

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

  opened(call: ServerCall): void {
    this.#index(call);
    if (!call.subscription) return;
    call.parked = true;
    this.parked++;
    if (this.waiting.size > 0) this.vacated();
  }

  pull(call: ServerCall, count: number): void {
    if (call.done) return;
    this.#index(call);
    this.uploads ??= new Set();
    this.uploads.add(call);
    if (this.hearsGrants) this.askFor(call, count);
    else call.upload?.cut(cancelled('the upload was cut short'));
  }

  protected askFor(call: ServerCall, count: number): void {
    this.sendItem(this.pipeline.writer.codec.aside(PULL, call.idText ?? 'null', { count }));
  }

  /** The server is closing. Subscriptions have no end to wait for, and their readers start again elsewhere. */
  finish(): void {
    const { closing } = this.pipeline.load.admission;
    if (!closing) return;
    for (const call of this.running.filter(({ subscription }) => subscription)) this.#end(call, closing);
  }

  untrack(call: ServerCall): void {
    if (call.parked) this.parked--;
    this.uploads?.delete(call);
    if (this.flows?.get(call.idText) === call) this.flows.delete(call.idText);
    const last = this.running.pop();
    if (last && last !== call) {
      last.slot = call.slot;
      this.running[call.slot] = last;
    }
    this.vacated();
  }

  cancel(call: ServerCall, why: string): void {
    if (!call.done) this.#end(call, cancelled(why));
  }

  drained(): void {
    this.full = false;
    this.wakeStreams();
  }

  replay({ body, arrived }: Held): void {
    const incoming = this.pipeline.reader.scan(body, this);
    if (incoming) this.#read(Object.assign(incoming, { arrived }));
  }

  expire({ body }: Pick<Held, 'body'>): void {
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
    } else if (this.uploads?.size && isChunk(body) && weight < CHUNK_WEIGHT && !this.backlog?.has(isChunk)) {
      // Its handler may hold the very place that the others wait for, and its window bounds it.
      this.#read(incoming);
    } else if (this.uploads?.size && (this.backlog?.bytes ?? 0) > load.budget.limit / 4) {
      // The link is not paused while an upload is read, so nothing else would bound these.
      this.expire({ body });
    } else if (
      body.length > TINY ||
      (reader.parse(incoming, this) && !(isNext ? this.steer(incoming) : this.#overtakes(incoming)))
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

  /** Acts on a cancel, a grant or a chunk of an upload. Returns false for any other message. */
  protected control({ message, text, weight }: Incoming): boolean {
    if (!isRecord(message) || message.id !== undefined) return false;
    const { method, params } = message;
    if (method !== CANCEL && method !== MORE && method !== CHUNK) return false;
    if (!isRecord(params)) return true;
    const idText = exactId(params.id) ?? sourceId(memberOf(text, 'params') ?? '', params.id);
    if (idText === undefined) return true;
    const call = this.flows?.get(idText);
    if (method === CANCEL) {
      if (call) this.cancel(call, 'the caller gave up');
      else this.#abort('the caller gave up', (each) => each.idText === idText);
    } else if (method === MORE) {
      this.#grant(call ?? this.running.find((each) => each.idText === idText), numberFrom(params.count));
    } else if (call) {
      this.#feed(call, params, weight);
    }
    return true;
  }

  /** Ends every call that awaits a reply, and notifications too if `all`. Otherwise those run on: they were handed over for good. */
  protected abort(why: string, all = false): void {
    this.backlog?.discard(({ body }) => all || this.#idOf(body) !== undefined);
    this.#abort(why, (call) => all || expectsReply(call));
    this.vacated();
  }

  /** The caller can send no more, so an upload that is not whole never will be. */
  protected cutUploads(): void {
    this.hearsGrants = false;
    for (const call of this.running) call.upload?.cut(cancelled('the upload was cut short'));
  }

  #end(call: ServerCall, reason: RpcError): void {
    call.abort(reason);
    this.pipeline.writer.fail(call, reason);
    call.abandon();
  }

  #index(call: ServerCall): void {
    this.flows ??= new Map();
    this.flows.set(call.idText, call);
    if (call.slot < 0) this.track(call);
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

  #grant(call: ServerCall | undefined, count: number): void {
    if (!call || !(count > 0)) return;
    call.credit += count;
    call.items?.wake();
  }

  #feed({ upload, rich }: ServerCall, chunk: Record<string, unknown>, weight: number): void {
    try {
      upload?.expectIndex(numberFrom(chunk.index));
      if (chunk.done === true) upload?.finish();
      else upload?.push(readItem(chunk, rich ? this.pipeline.writer.rich : undefined), weight);
    } catch (error) {
      upload?.fail(invalidRequest(messageOf(error)));
    }
  }

  /** Only a cancel or a grant may pass the messages that wait. */
  #overtakes(incoming: Incoming): boolean {
    return Object(incoming.message).method !== CHUNK && this.control(incoming);
  }
}

function isChunk(body: Body): boolean {
  return excerpt(body, 48).includes(`"method":"${CHUNK}"`);
}

export function expectsReply(call: ServerCall): boolean {
  return call.idText !== undefined;
}
