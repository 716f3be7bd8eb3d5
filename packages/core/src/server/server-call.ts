import type { ClientStub } from '../call/client-stub.ts';
import type { CallContext } from '../call/evaluator.ts';
import { discardProducer, guardProducer } from '../call/producers.ts';
import type { AsyncScope } from '../runtime/async-scope.ts';
import { isAsyncIterable } from '../runtime/async-values.ts';
import type { Linked, LinkedQueue } from '../runtime/linked-queue.ts';
import type { Origin } from '../seam/transport.ts';
import { type Body, isRecord } from '../wire/messages.ts';
import type { RpcError } from '../wire/rpc-error.ts';
import type { BatchReply } from './batch-reply.ts';
import type { ItemSource } from './item-source.ts';

/** Whoever sent a call, as the stages see it. */
export interface Caller {
  readonly origin: Origin;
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
  /** Whether it has shown that it reads rich values. */
  askedRich: boolean;
  /** Whether it can neither be held back nor be given more room to wait in. */
  readonly overflowing: boolean;
  hasRoomFor(call: ServerCall): boolean;
  /** Sends a message's whole reply. */
  reply(body: Body, crashed: boolean): void;
  sendItem(text: string): void;
  /** A notification failed. */
  failed?(call: ServerCall, error: RpcError, cause: unknown): void;
  /** Lists a call as running, which only one that outlasts its first tick needs. */
  track(call: ServerCall): void;
  /** A call that was listed, or that waited, has ended. */
  untrack(call: ServerCall): void;
}

/** The server's record of one request, from its arrival to its reply. */
export class ServerCall implements Linked<ServerCall> {
  /** Where it stands in its caller's list of running calls; -1 if it is not listed. */
  slot = -1;
  /** How far it has come: whether its handler was called, and whether that gave a result or an item. */
  progress: 'arrived' | 'entered' | 'produced' = 'arrived';
  /** Set once it is answered or given up. Whatever its handler does afterwards is ignored. */
  done = false;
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
  /** How many items the caller has granted and not yet been sent. */
  credit = 0;
  queued = false;
  previous: ServerCall | undefined;
  next: ServerCall | undefined;
  #controller: AbortController | undefined;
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
    return this.#controller !== undefined || this.items !== undefined;
  }

  // Made on first read: an AbortController costs more than the rest of a small call.
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    return this.#controller.signal;
  }

  abort(reason: RpcError): void {
    if (!this.context) return;
    this.#controller ??= new AbortController();
    this.scope.runInAsyncScope(() => {
      this.#controller?.abort(reason);
      this.items?.stop();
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
    if (!this.#streams) return;
    for (const stream of this.#streams.splice(0))
      if (stream !== this.items?.iterable) this.scope.runInAsyncScope(discardProducer, undefined, stream);
  }
}
