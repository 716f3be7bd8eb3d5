import { Emitter } from '../runtime/emitter.ts';
import { checkClientOptions } from '../runtime/option-typos.ts';
import { atLeast } from '../wire/limits.ts';
import type { Id, Params } from '../wire/messages.ts';
import { GAPS } from '../wire/meta.ts';
import { RpcError } from '../wire/rpc-error.ts';
import { apiProxy } from './api-proxy.ts';
import type {
  ApiProxy,
  Arguments,
  Attempted,
  BatchEntry,
  BatchOutcome,
  BatchOutcomes,
  EndOf,
  ItemOf,
  MethodName,
  MethodOf,
  MethodsOf,
  ResultOf,
  SentArguments,
  Typed,
  UntypedApi,
} from './api-types.ts';
import {
  CALL_OPTIONS,
  type CallKind,
  type CallOptions,
  DEFAULT_WINDOW,
  type Reader,
  type StreamOptions,
  type SubscribeOptions,
} from './call-options.ts';
import type { BaseContext } from './context.ts';
import { fitsName } from './method-name.ts';
import { itemsOf, leavable } from './stream-reader.ts';
import { type Subscription, subscription } from './subscription.ts';

/** Which connection an event is about. */
export interface ConnectionEvent {
  /** The other side, without its password. */
  address: string | undefined;
  /** Why the connection ended or the last attempt failed, if that is known. */
  cause?: unknown;
}

/** What a client reports, for each of its servers or workers. */
export interface ClientEvents {
  connected: ConnectionEvent;
  disconnected: ConnectionEvent;
  reconnecting: ConnectionEvent;
  /** A broker takes no messages for now, as under a memory alarm. */
  blocked: ConnectionEvent;
  unblocked: ConnectionEvent;
}

export type Report = (name: keyof ClientEvents, event: ConnectionEvent) => void;

/** What carries a client's calls. No method throws: each rejects. */
export interface Channel {
  /** A stream's promise resolves at its first item, with an async iterable. */
  invoke(method: string, params: Params | undefined, options?: CallOptions, kind?: CallKind): Promise<unknown>;
  forward(method: string, params: Params | undefined, context: BaseContext): Promise<unknown>;
  nextId(): number;
  connect(): Promise<void>;
  close(): Promise<void>;
}

/** What a stub needs of its client's options. */
interface StubOptions {
  values?: string | undefined;
  json?: object | undefined;
  token?: unknown;
  declaredErrors?: Readonly<Record<string, readonly number[]>> | undefined;
}

const NOTIFICATION: CallKind = { notification: true };
/** Asks the server to say whether an error is one that the method declares. */
const ATTEMPT: CallKind = { members: { declared: true } };

/** A client's typed methods, each of which is a call on its channel. `Client` adds only the way to make one. */
export class ClientStub<Api = UntypedApi>
  extends Emitter<ClientEvents>
  implements Typed<MethodsOf<Api>>, AsyncDisposable
{
  /** Only a type: it has no value. */
  declare readonly '~methods'?: MethodsOf<Api>;
  readonly #channel: Channel;
  readonly #carriesUndefined: boolean;
  readonly #renewsToken: boolean;
  readonly #declaredErrors: StubOptions['declaredErrors'];
  #closing: Promise<void> | undefined;

  /** @internal */
  constructor(createChannel: (report: Report) => Channel, options: StubOptions = {}) {
    super();
    this.#carriesUndefined = options.values === 'rich' || options.json !== undefined;
    this.#renewsToken = typeof options.token === 'function';
    this.#declaredErrors = options.declaredErrors;
    this.#channel = createChannel((name, event) => this.emit(name, event));
  }

  /** @internal For a relay, which passes every kind of call on as it is. */
  static channelOf(stub: ClientStub): Channel {
    return stub.#channel;
  }

  /** The methods as functions: `client.api.math.add([2, 3])`. */
  get api(): ApiProxy<Api> {
    return apiProxy((method, params, options) => this.#invoke(method, params, options)) as ApiProxy<Api>;
  }

  /** Calls a method. Rejects with an `RpcError` from the server, a `TransportError`, or the signal's reason. */
  call<Name extends MethodName<Api>>(
    method: Name,
    ...args: Arguments<Api, MethodOf<Api, Name>, CallOptions>
  ): Promise<ResultOf<Api, MethodOf<Api, Name>>>;
  call(method: string, params?: Params, options?: CallOptions): Promise<unknown> {
    return this.#invoke(method, params, options);
  }

  /** Calls a method, and resolves with its result or with an error that it declares. Any other error rejects. */
  attempt<Name extends MethodName<Api>>(
    method: Name,
    ...args: Arguments<Api, MethodOf<Api, Name>, CallOptions>
  ): Promise<Attempted<Api, MethodOf<Api, Name>>>;
  async attempt(method: string, params?: Params, options?: CallOptions): Promise<unknown> {
    const listed = this.#declaredErrors;
    try {
      return { result: await this.#invoke(method, params, options, listed ? undefined : ATTEMPT) };
    } catch (error) {
      if (!(error instanceof RpcError)) throw error;
      if (listed ? codesOf(listed, method)?.includes(error.code) : error.declared) return { error };
      throw error;
    }
  }

  /** Calls a method and asks for no reply. Resolves once the transport has taken the message. */
  notify<Name extends MethodName<Api>>(
    method: Name,
    ...args: SentArguments<Api, MethodOf<Api, Name>, CallOptions>
  ): Promise<void>;
  async notify(method: string, params?: Params, options?: CallOptions): Promise<void> {
    await this.#invoke(method, params, options, NOTIFICATION);
  }

  /** Makes several calls at once, and gives their outcomes in call order. Rejects if none of them was answered. */
  batch<const Entries extends readonly BatchEntry<Api>[]>(
    entries: Entries,
    options?: CallOptions,
  ): Promise<BatchOutcomes<Api, Entries>>;
  async batch(entries: readonly (readonly [string, Params?, Id?])[], options?: CallOptions): Promise<unknown> {
    const batch = {};
    const outcomes = await Promise.all(
      entries.map(([method, params, id = this.#channel.nextId()]) =>
        this.#invoke(method, params, options, { batch, id }).then(
          (result): BatchOutcome => ({ id, result }),
          (error): BatchOutcome => ({ id, error }),
        ),
      ),
    );
    const unanswered = outcomes.filter((outcome) => 'error' in outcome && !(outcome.error instanceof RpcError));
    if (unanswered[0]) options?.signal?.throwIfAborted();
    // If any of them left, the caller must not be told that nothing was sent.
    const worst = unanswered.find(({ error }) => Object(error).sent) ?? unanswered[0];
    if (worst && unanswered.length === outcomes.length) throw worst.error;
    return outcomes;
  }

  /** Reads a method's items as they come. The call starts with the loop, and leaving the loop cancels it. */
  stream<Name extends MethodName<Api>>(
    method: Name,
    ...args: Arguments<Api, MethodOf<Api, Name>, StreamOptions>
  ): AsyncGenerator<ItemOf<Api, MethodOf<Api, Name>>, EndOf<Api, MethodOf<Api, Name>>>;
  stream(method: string, params?: Params, options?: StreamOptions): AsyncGenerator<unknown, unknown> {
    const open = (reader: Reader): Promise<unknown> =>
      this.#invoke(method, params, options, { window: windowOf(options), reader });
    return leavable(async function* (reader) {
      const result = await open(reader).catch((error) => (reader.left ? null : Promise.reject(error)));
      return yield* itemsOf(result);
    });
  }

  /** A stream that may stay quiet for ever, and starts again from its cursor when its link breaks or its server closes. */
  subscribe<Name extends MethodName<Api>>(
    method: Name,
    ...args: Arguments<Api, MethodOf<Api, Name>, SubscribeOptions>
  ): Subscription<ItemOf<Api, MethodOf<Api, Name>>>;
  subscribe(method: string, params?: Params, options: SubscribeOptions = {}): Subscription {
    const { cursor, onState, ...rest } = options;
    const open = async (kind: CallKind): Promise<unknown> => {
      if ('upload' in rest && rest.upload)
        throw new TypeError('A subscription cannot have an upload, which is sent only once');
      return this.#invoke(method, params, rest, { ...kind, window: windowOf(rest) });
    };
    return subscription(open, { cursor, onState }, this.#renewsToken);
  }

  /**
   * Hands a call over, with its metadata, its added members and its cancellation. This client's own win over the caller's.
   * If `context.streaming` is set and the method streams, it resolves with an async iterable.
   */
  evaluate(method: string, params: Params | undefined, context: BaseContext): Promise<unknown> {
    return this.#channel.forward(method, params, context);
  }

  /** Connects now and not at the first call: to any one of several servers, or to all of a pool's workers. */
  connect(): Promise<void> {
    return this.#channel.connect();
  }

  /** Rejects what is pending with `CLOSED`, and lets go of every connection and worker. It can be called twice. */
  close(): Promise<void> {
    this.#closing ??= this.#channel.close();
    return this.#closing;
  }

  /** Closes the client at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #invoke(method: string, params: Params | undefined, options?: CallOptions, kind?: CallKind): Promise<unknown> {
    try {
      if (options) checkCallOptions(options, kind);
    } catch (error) {
      return Promise.reject(error);
    }
    if (this.#carriesUndefined || !Array.isArray(params) || !params.includes(undefined))
      return this.#channel.invoke(method, params, options, kind);
    // JSON would turn `undefined` into null. Left off the end, or else named as a gap, it lets the parameter take its default.
    const list = params.slice(0, params.findLastIndex((value) => value !== undefined) + 1);
    const gaps = [...list.slice(0, 64).keys()].filter((at) => list[at] === undefined).join();
    return this.#channel.invoke(
      method,
      list,
      gaps ? { ...options, meta: { ...options?.meta, [GAPS]: gaps } } : options,
      kind,
    );
  }
}

function windowOf(options: StreamOptions | undefined): number {
  return Math.floor(atLeast(1, 'window', options?.window ?? DEFAULT_WINDOW));
}

function checkCallOptions(options: object, kind: CallKind | undefined): void {
  for (const given in options) {
    if (CALL_OPTIONS.includes(given) || (given === 'window' && kind?.window)) continue;
    const names = kind?.window ? [...CALL_OPTIONS, 'window'] : CALL_OPTIONS;
    checkClientOptions('A call', options, Object.fromEntries(names.map((name) => [name, true])));
    return;
  }
}

/** As in a router, an exact name wins over one with placeholders. */
function codesOf(listed: Readonly<Record<string, readonly number[]>>, method: string): readonly number[] | undefined {
  if (Object.hasOwn(listed, method)) return listed[method];
  return Object.entries(listed).find(([name]) => fitsName(name, method))?.[1];
}
