import type { Client } from '../call/client-stub.ts';
import type { Attributes, CallContext } from '../call/evaluator.ts';
import { type Id, isRecord, type Meta, type RpcRequest } from '../wire/messages.ts';
import type { RpcError } from '../wire/rpc-error.ts';
import type { BatchReply } from './batch-reply.ts';
import type { ItemSource } from './item-source.ts';
import type { Session } from './session.ts';

/** The server's record of one request, from its arrival to its reply. */
export class RunningCall {
  /** Where it stands in its session's list of running calls; -1 if it has not had to wait. */
  slot = -1;
  /** Set once it is answered or given up. Whatever its handler does afterwards is ignored. */
  done = false;
  started = 0;
  position = 0;
  context: CallContext | undefined;
  items: ItemSource | undefined;
  /** How many items the caller has granted and not yet been sent. */
  credit = 0;
  #controller: AbortController | undefined;

  constructor(
    readonly session: Session,
    /** As it arrived, valid or not. */
    readonly request: unknown,
    /** `undefined` for a notification. */
    readonly idText: string | undefined,
    readonly batch: BatchReply | undefined,
  ) {}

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
    this.#controller ??= new AbortController();
    this.#controller.abort(reason);
    this.items?.stop();
  }
}

export class ServerContext implements CallContext {
  readonly #call: RunningCall;
  id: Id | undefined;
  transport: string;
  remote: string | undefined;
  meta: Meta;
  attributes: Attributes = {};
  request: RpcRequest;
  streaming: boolean;
  redelivered: boolean;

  constructor(call: RunningCall, request: RpcRequest, id: Id | undefined) {
    const { origin } = call.session;
    this.#call = call;
    this.id = id;
    this.transport = origin.transport;
    this.remote = origin.remote;
    this.meta = request.meta === undefined || origin.http ? {} : metaFrom(request.meta);
    if (origin.meta) this.meta = origin.http && !call.batch ? origin.meta : { ...this.meta, ...origin.meta };
    this.request = request;
    this.streaming = call.credit > 0;
    this.redelivered = origin.redelivered === true;
  }

  get signal(): AbortSignal {
    return this.#call.signal;
  }

  get peer(): Client | undefined {
    return this.#call.session.peer;
  }
}

/** Gives a copy such as `{ ...context, meta }` the getters that spreading leaves behind. */
export function restoreGetters(copy: CallContext, original: CallContext): void {
  for (const name of ['signal', 'peer'] as const) {
    if (!(name in copy)) Object.defineProperty(copy, name, { get: () => original[name] });
  }
}

function metaFrom(member: unknown): Meta {
  const entries = isRecord(member) ? Object.entries(member) : [];
  return Object.fromEntries(
    entries.flatMap(([name, value]) => (typeof value === 'string' ? [[name.toLowerCase(), value]] : [])),
  );
}
