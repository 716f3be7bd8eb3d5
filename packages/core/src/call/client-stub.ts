import { Scheduler } from '../client/balancer.ts';
import { gather } from '../client/batch.ts';
import { CallMaker } from '../client/call-maker.ts';
import { forwardedMembers, forwardedMeta } from '../client/meta.ts';
import type { CallOptions, ClientEvents, ProtocolClientOptions, StreamOptions } from '../client/options.ts';
import { PendingCalls, type SettleHook } from '../client/pending-calls.ts';
import { RequestWriter } from '../client/request-writer.ts';
import type { LaneHost } from '../client/subchannel.ts';
import { isAsyncIterable } from '../runtime/async-values.ts';
import { Emitter } from '../runtime/emitter.ts';
import { refuseTypos } from '../runtime/option-typos.ts';
import { DEFAULT_TIMEOUT, MAX_DELAY } from '../runtime/timing.ts';
import type { Origin, Transport } from '../seam/transport.ts';
import { JsonCodec } from '../wire/json-codec.ts';
import { atLeast, resolveLimits } from '../wire/limits.ts';
import { CANCEL, type Id, ITEM, MORE, type Params } from '../wire/messages.ts';
import { ErrorCode, RpcError } from '../wire/rpc-error.ts';
import { apiProxy } from './api-proxy.ts';
import type {
  ApiProxy,
  Arguments,
  BatchEntry,
  BatchOutcome,
  BatchOutcomes,
  ItemOf,
  MethodName,
  MethodOf,
  MethodsOf,
  ResultOf,
  Typed,
  UntypedApi,
} from './api-types.ts';
import type { CallContext, Evaluator } from './evaluator.ts';

const DEFAULT_WINDOW = 32;
const NOTIFICATION = { notification: true };

/**
 * Calls a service over any transport, or over several at once. Each call settles exactly once.
 * A client is itself an `Evaluator`, so serving one makes a gateway.
 */
export class Client<Api = UntypedApi>
  extends Emitter<ClientEvents>
  implements Evaluator, Typed<MethodsOf<Api>>, AsyncDisposable
{
  /** Only a type: it has no value. */
  declare readonly '~methods'?: MethodsOf<Api>;
  readonly #pending: PendingCalls;
  readonly #scheduler: Scheduler;
  readonly #maker: CallMaker;
  readonly #hasToken: boolean;
  readonly #members: object;
  #closing: Promise<void> | undefined;

  /** With several transports, calls go to the least busy, and round any that is down. Nothing is opened until needed. */
  constructor(transport: Transport | readonly Transport[], options: ProtocolClientOptions = {}) {
    super();
    refuseTypos(
      options,
      'timeout accessLog middleware meta token retry autoBatch limits json members evaluator onError',
    );
    const transports = [transport].flat();
    const [first] = transports;
    if (!first) throw new TypeError('A client needs at least one address');
    const { accessLog, json, evaluator, onError } = options;
    const origin: Origin = {
      transport: first.name,
      remote: [...new Set(transports.map((each) => each.address))].join(', '),
    };
    const log = accessLog?.enabled ? accessLog : undefined;
    const writer = new RequestWriter(
      new JsonCodec(json, options.members),
      options.protocol,
      log,
      first.carriesMeta === true,
    );
    const record: SettleHook = (call, result, error) =>
      writer.record(call, call.parcel?.origin ?? call.channel?.origin ?? origin, { result, error });
    const limits = resolveLimits(options.limits);
    const patience = options.timeout === 0 ? Infinity : Math.max(options.timeout ?? 0, DEFAULT_TIMEOUT);
    const host: LaneHost = {
      pending: new PendingCalls(origin.remote ?? '', log && record),
      writer,
      limits,
      openTimeout: Math.min(patience, MAX_DELAY),
      report: (name, event) => this.emit(name, event),
      loadAnswer:
        evaluator &&
        (async () =>
          (await import('../duplex/answering.ts')).answering(this, evaluator, { accessLog, json, limits, onError })),
    };
    this.#pending = host.pending;
    this.#scheduler = new Scheduler(transports, host);
    this.#maker = new CallMaker(host, this.#scheduler, origin, options);
    this.#members = options.members ?? {};
    this.#hasToken = options.token !== undefined;
  }

  /** The methods as functions: `client.api.math.add([2, 3])`. */
  get api(): ApiProxy<Api> {
    return apiProxy((method, params, options) => this.#maker.make(method, params, options)) as ApiProxy<Api>;
  }

  /** Calls a method. Rejects with an `RpcError` from the server, a `TransportError`, or the signal's reason. */
  call<Name extends MethodName<Api>>(
    method: Name,
    ...args: Arguments<MethodOf<Api, Name>, CallOptions>
  ): Promise<ResultOf<MethodOf<Api, Name>>>;
  call(method: string, params?: Params, options?: CallOptions): Promise<unknown> {
    return this.#maker.make(method, params, options);
  }

  /** Calls a method and asks for no reply. Resolves once the transport has taken the message. */
  notify<Name extends MethodName<Api>>(
    method: Name,
    ...args: Arguments<MethodOf<Api, Name>, CallOptions>
  ): Promise<void>;
  async notify(method: string, params?: Params, options?: CallOptions): Promise<void> {
    await this.#maker.make(method, params, options, NOTIFICATION);
  }

  /** Makes several calls at once, and gives their outcomes in call order. Rejects if none of them was answered. */
  batch<const Entries extends readonly BatchEntry<Api>[]>(
    entries: Entries,
    options?: CallOptions,
  ): Promise<BatchOutcomes<Api, Entries>>;
  async batch(entries: readonly (readonly [string, Params?, Id?])[], options?: CallOptions): Promise<BatchOutcome[]> {
    const pack = {};
    const ids: Id[] = [];
    const calls = entries.map(([method, params, id = this.#pending.nextId()]) => {
      ids.push(id);
      return this.#maker.make(method, params, options, { pack, id });
    });
    return gather(ids, calls, options?.signal);
  }

  /** Reads a method's items as they come. The call starts with the loop, and leaving the loop cancels it. */
  stream<Name extends MethodName<Api>>(
    method: Name,
    ...args: Arguments<MethodOf<Api, Name>, StreamOptions>
  ): AsyncGenerator<ItemOf<MethodOf<Api, Name>>, void>;
  async *stream(method: string, params?: Params, options?: StreamOptions): AsyncGenerator<unknown, void> {
    const window = Math.floor(atLeast(1, 'window', options?.window ?? DEFAULT_WINDOW));
    const result = await this.#maker.make(method, params, options, { window });
    if (isAsyncIterable(result) || Array.isArray(result)) yield* result;
    else if (result !== null) yield result;
  }

  /**
   * Passes a call on, with its metadata, its added members and its cancellation. This client's own win over the caller's.
   * If `context.streaming` is set and the method streams, it resolves with an async iterable.
   */
  evaluate(method: string, params: Params | undefined, context: CallContext): Promise<unknown> {
    // The link is shared by all of a gateway's callers, and these would steer the others' calls.
    if ([CANCEL, MORE, ITEM].includes(method))
      return Promise.reject(new RpcError(ErrorCode.MethodNotFound, `Method not found: ${method}`));
    const isOwn = (name: string): boolean =>
      this.#maker.meta?.[name] !== undefined || (this.#hasToken && name === 'authorization');
    const options = { signal: context.signal, meta: forwardedMeta(context.meta, isOwn) };
    const members = forwardedMembers(context.request, this.#members);
    const notification = context.id === undefined;
    const window = context.streaming && !notification ? DEFAULT_WINDOW : 0;
    return this.#maker.make(method, params, options, { notification, window, members });
  }

  /** Connects now and not at the first call: to any one of several servers, or to all of a pool's workers. */
  async connect(): Promise<void> {
    const { lanes, isPool } = this.#scheduler;
    const ended = new AbortController();
    const connecting = this.#maker.bound(undefined, undefined, async (wait) => {
      const attempts = lanes.map((lane) => lane.verify(ended.signal));
      await (isPool ? Promise.all(attempts) : Promise.any(attempts)).catch((error: unknown) => {
        const cause = !isPool && error instanceof AggregateError ? error.errors[0] : error;
        throw this.#pending.errorFor(wait, 'UNREACHABLE', undefined, { cause });
      });
    });
    await connecting.finally(() => ended.abort());
  }

  /** Rejects what is pending with `CLOSED`, and lets go of every connection and worker. It can be called twice. */
  close(): Promise<void> {
    this.#closing ??= this.#shutDown();
    return this.#closing;
  }

  /** Closes the client at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #shutDown(): Promise<void> {
    this.#maker.closed = true;
    const calls = this.#pending.all();
    // Queued calls go first, or they would be sent in the room that the others leave.
    for (const call of [...calls.filter((each) => each.queued), ...calls]) {
      this.#pending.fail(call, 'CLOSED', 'the client was closed', undefined, 'abandoned');
    }
    this.#pending.dispose();
    await Promise.all(this.#scheduler.lanes.map((lane) => lane.close()));
  }
}
