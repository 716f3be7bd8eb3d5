import type { ClientStub } from '../call/client-stub.ts';
import type { CallContext } from '../call/evaluator.ts';
import { discardProducer, guardProducer } from '../call/producers.ts';
import type { AsyncScope } from '../runtime/async-scope.ts';
import { isAsyncIterable } from '../runtime/async-values.ts';
import type { Linked, LinkedQueue } from '../runtime/linked-queue.ts';
import { bindDeadline } from '../runtime/signal-deadline.ts';
import { MAX_DELAY } from '../runtime/timing.ts';
import type { Origin } from '../seam/transport.ts';
import { type Body, isRecord } from '../wire/messages.ts';
import type { RpcError } from '../wire/rpc-error.ts';
import type { BatchReply } from './batch-reply.ts';
import type { ItemSource } from './item-source.ts';
import type { UploadReader } from './upload-reader.ts';

/** A caller times out by itself, and cancels. Its call is ended here only if that has not come this long after. */
const OVERDUE = 100;

/** Whoever sent a call, as the stages see it. */
export interface Caller extends Linked<Caller> {
  readonly origin: Origin;
  /** When it gives up on all its calls, on the `performance.now()` clock. */
  readonly deadline: number;
  /** The async context that each of its calls starts from. */
  readonly scope: AsyncScope;
  readonly peer: ClientStub | undefined;
  /** Whether the transport wants no more for now. */
  readonly full: boolean;
  /** Whether items can be sent ahead of a reply. */
  readonly canStream: boolean;
  /** Whether a stream that has used up its window could ever be granted more. */
  readonly hearsGrants: boolean;
  /** Its calls that may not start yet, oldest first, and their sizes. */
  readonly waiting: LinkedQueue<ServerCall>;
  waitingBytes: number;
  /** Whether others wait for the server's memory. */
  readonly isMemoryShort: boolean;
  /** Whether it has shown that it reads rich values. */
  askedRich: boolean;
  /** Whether it can neither be held back nor be given more room to wait in. */
  readonly overflowing: boolean;
  hasRoomFor(call: ServerCall): boolean;
  /** Hands a call to the stage that runs it. */
  run(call: ServerCall): void;
  /** Answers a call that will not be started. */
  refuse(call: ServerCall, error: RpcError): void;
  /** Counts memory that its calls have taken up, or let go of. */
  charge(bytes: number): void;
  /** Answers a running call with -32800, and aborts its signal. */
  cancel(call: ServerCall, why: string): void;
  /** A call that was listed, or that waited, has moved on. */
  vacated(): void;
  /** Sends a message's whole reply. */
  reply(body: Body, crashed: boolean): void;
  sendItem(text: string): void;
  /** A call's handler has given a stream. */
  opened(call: ServerCall): void;
  /** Asks for more of a call's upload. */
  pull(call: ServerCall, count: number): void;
  /** Whether its transport acts on a notification's failure. */
  readonly accountsForNotifications?: boolean;
  /** A notification failed. */
  failed?(call: ServerCall, error: RpcError, cause: unknown): void;
  /** Lists a call as running, which only one that outlasts its first tick needs. */
  track(call: ServerCall): void;
  /** A call that was listed has ended. */
  untrack(call: ServerCall): void;
}

const abandoned = new FinalizationRegistry<{ caller: Caller; size: number }>(({ caller, size }) =>
  caller.charge(-size),
);

/** The server's record of one request, from its arrival to its reply. */
export class ServerCall implements Linked<ServerCall> {
  /** Where it stands in its caller's list of running calls; -1 if it is not listed. */
  slot = -1;
  /** How far it has come: whether its handler was called, and whether that gave a result or an item. */
  progress: 'arrived' | 'entered' | 'produced' = 'arrived';
  /** Set once it is answered or given up. Whatever its handler does afterwards is ignored. */
  done = false;
  /** When it arrived, if that matters. This and the other times are on the `performance.now()` clock. */
  arrived = 0;
  /** When its caller gives up. */
  deadline = Infinity;
  /** When it left the queue, if it had waited and has a deadline. */
  resumed = 0;
  /** When it started, for the log. */
  started = 0;
  /** Whether it asked for rich values. */
  rich = false;
  /** Its place in its batch's reply. */
  position = 0;
  /** Its place in its batch. */
  entry = 0;
  /** About how much memory its request holds. */
  size = 0;
  context: CallContext | undefined;
  /** Its own async context, as its innermost middleware left it. */
  scope: AsyncScope;
  items: ItemSource | undefined;
  /** What its stream's generator returned. */
  returned: unknown;
  /** Set for a subscription. Its heartbeat is in milliseconds. */
  subscription: { readonly cursor: string | undefined; readonly heartbeat: number } | undefined;
  /** Whether it is an open subscription, which takes up no place among its caller's calls. */
  parked = false;
  upload: UploadReader | undefined;
  /** How many items the caller has granted and not yet been sent. */
  credit = 0;
  queued = false;
  previous: ServerCall | undefined;
  next: ServerCall | undefined;
  #isHeld = false;
  #controller: AbortController | undefined;
  #expiry: ReturnType<typeof setTimeout> | undefined;
  /** The streams that its handler gave to middleware. */
  #streams: unknown[] | undefined;

  constructor(
    readonly caller: Caller,
    /** As it arrived, valid or not. */
    readonly request: unknown,
    /** `undefined` for a notification. */
    readonly idText: string | undefined,
    readonly batch?: BatchReply | undefined,
  ) {
    this.scope = caller.scope;
    if (batch) this.entry = batch.entered++;
    if (batch && idText !== undefined) this.position = batch.expect();
  }

  get method(): string | undefined {
    return isRecord(this.request) && typeof this.request.method === 'string' ? this.request.method : undefined;
  }

  /** Whether anything would notice an abort. */
  get watched(): boolean {
    return this.#controller !== undefined || this.items !== undefined || this.upload !== undefined;
  }

  // Made on first read: an AbortController costs more than the rest of a small call.
  get signal(): AbortSignal {
    if (this.#controller) return this.#controller.signal;
    this.#controller = new AbortController();
    const left = this.deadline - performance.now();
    if (left < MAX_DELAY - OVERDUE && !this.done && this.context?.deadline !== undefined) {
      bindDeadline(this.#controller.signal, this.deadline);
      this.#expiry = setTimeout(() => this.caller.cancel(this, 'its deadline passed'), Math.max(left, 0) + OVERDUE);
    }
    return this.#controller.signal;
  }

  /** Counts its request as held, for as long as it waits or runs. */
  hold(): void {
    if (!this.#isHeld) this.caller.charge(this.size);
    this.#isHeld = true;
  }

  release(): void {
    if (this.#isHeld) this.caller.charge(-this.size);
    if (this.#isHeld && this.done) abandoned.unregister(this);
    this.#isHeld = false;
  }

  /** Its handler may never end. Its request then stops counting once nothing is left that could resume it. */
  abandon(): void {
    if (this.#isHeld) abandoned.register(this, { caller: this.caller, size: this.size }, this);
  }

  abort(reason: RpcError): void {
    if (!this.context) return;
    this.#controller ??= new AbortController();
    this.scope.runInAsyncScope(() => {
      this.#controller?.abort(reason);
      this.items?.stop();
      this.upload?.fail(reason);
    });
  }

  /** Looks after its handler's result while middleware has that, which may take long and may never pass it on. */
  keep(result: unknown): void {
    if (!isAsyncIterable(result)) {
      this.progress = 'produced';
      return;
    }
    guardProducer(result);
    this.#streams = [...(this.#streams ?? []), result];
    if (this.done) this.end();
  }

  end(): void {
    this.done = true;
    this.upload?.fail(new Error('The call has ended, and its upload with it'));
    if (this.#expiry) clearTimeout(this.#expiry);
    if (!this.#streams) return;
    for (const stream of this.#streams.splice(0))
      if (stream !== this.items?.iterable) this.scope.runInAsyncScope(discardProducer, undefined, stream);
  }
}
