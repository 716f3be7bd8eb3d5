import { type CallKind, type CallOptions, DEFAULT_WINDOW } from '../call/call-options.ts';
import type { Channel, Report } from '../call/client-stub.ts';
import type { BaseContext } from '../call/context.ts';
import { tapStream, watchStream } from '../call/tap-stream.ts';
import { captureScope } from '../runtime/async-scope.ts';
import { isAsyncIterable } from '../runtime/async-values.ts';
import { refuseTypos } from '../runtime/option-typos.ts';
import { deadlineOf } from '../runtime/signal-deadline.ts';
import { DEFAULT_TIMEOUT, MAX_DELAY, sleep } from '../runtime/timing.ts';
import { Triage } from '../runtime/triage.ts';
import type { Transport } from '../seam/transport.ts';
import { JsonCodec } from '../wire/json-codec.ts';
import { atLeast, fits, pastLimit, resolveLimits } from '../wire/limits.ts';
import {
  CANCEL,
  CHUNK,
  checkCall,
  isAboutCall,
  type Meta,
  MORE,
  type Params,
  PING,
  SUBSCRIBE,
  VALUES,
  WITH_UPLOAD,
} from '../wire/messages.ts';
import { copyMeta } from '../wire/meta.ts';
import { ErrorCode, RpcError } from '../wire/rpc-error.ts';
import { TRACE_PARENT } from '../wire/trace-parents.ts';
import { mayPass, transportError } from '../wire/transport-error.ts';
import { Attempt } from './attempt.ts';
import { Balancer } from './balancer.ts';
import { CallQueue } from './call-queue.ts';
import { ClientCall, type Send } from './client-call.ts';
import { forwardedMembers, metaForwarder } from './forwarding.ts';
import { intercepting } from './middleware-stage.ts';
import { CLIENT_OPTIONS, type ProtocolClientOptions } from './options.ts';
import { PendingCalls } from './pending-calls.ts';
import { RequestWriter } from './request-writer.ts';
import { retrying } from './retry.ts';
import type { SubchannelHost } from './subchannel.ts';
import { TokenSource } from './token.ts';
import { Upload } from './upload.ts';
import { UploadWriter } from './upload-writer.ts';
import { waitFor } from './wait.ts';
import { Watchdog } from './watchdog.ts';

const PLAIN: CallKind = {};

/** The one path of a client's calls: middleware, token, retry, and then an attempt that the balancer places. */
export class ClientChannel implements Channel {
  readonly #options: ProtocolClientOptions;
  readonly #host: SubchannelHost;
  readonly #balancer: Balancer;
  readonly #path: Send;
  readonly #meta: Meta | undefined;
  readonly #forwardedMeta: (caller: BaseContext) => Meta;
  readonly #timeout: number;
  readonly #knowsExtensions: boolean;

  constructor(
    transports: readonly Transport[],
    options: ProtocolClientOptions,
    report: Report,
    loadAnswer: SubchannelHost['loadAnswer'],
  ) {
    refuseTypos(options, CLIENT_OPTIONS);
    if (![undefined, 'json', 'rich'].includes(options.values))
      throw new TypeError(`values must be 'json' or 'rich', but is ${String(options.values)}`);
    const [first] = transports;
    if (!first) throw new TypeError('A client needs at least one address');
    const { accessLog, middleware = [], token, retry } = options;
    const address = [...new Set(transports.map((each) => each.address))].join(', ');
    const codec = new JsonCodec(options.json, options.members);
    const log = accessLog?.enabled ? accessLog : undefined;
    this.#options = options;
    this.#knowsExtensions = transports.every((each) => each.knowsExtensions);
    this.#timeout = atLeast(0, 'timeout', options.timeout ?? DEFAULT_TIMEOUT);
    const tokens = token ? new TokenSource(token) : undefined;
    const tokenOnLinks = transports.every((each) => each.opensWithToken);
    this.#forwardedMeta = metaForwarder(transports, options);
    this.#meta = copyMeta(
      typeof token === 'string' && !tokenOnLinks ? { authorization: `Bearer ${token}` } : {},
      copyMeta(options.meta),
    );
    this.#host = {
      address,
      origin: { transport: first.name, remote: address },
      limits: resolveLimits(options.limits),
      watchdog: new Watchdog(),
      queue: new CallQueue(),
      triage: new Triage(),
      deadlines: options.deadlines,
      pending: new PendingCalls(),
      writer: new RequestWriter(codec, options.protocol, log, first.carriesMeta === true),
      scope: captureScope(),
      openTimeout: Math.min(Math.max(this.#timeout || Infinity, DEFAULT_TIMEOUT), MAX_DELAY),
      report,
      hasFallback: transports.length > 1,
      tokens,
      loadAnswer,
      greeting:
        loadAnswer && options.values === 'rich'
          ? codec.value({ jsonrpc: '2.0', method: PING, [VALUES]: {} })
          : undefined,
    };
    this.#balancer = new Balancer(transports, this.#host);
    const stages = [
      middleware.length > 0 && intercepting([...middleware], this.#host),
      typeof token === 'function' && tokens?.stage(this.#host, tokenOnLinks),
      retry && retrying(retry, this.#host),
    ];
    this.#path = stages.reduceRight<Send>(
      (next, stage) => (stage ? stage(next) : next),
      (call) => this.#attempt(call),
    );
  }

  invoke(method: string, params: Params | undefined, options?: CallOptions, kind = PLAIN): Promise<unknown> {
    try {
      if (kind.subscription?.delay) return this.#invokeLater(method, params, options, kind);
      const call = this.#createCall(method, params, options, kind);
      return options?.upload === undefined ? this.#path(call) : this.#sendWith(new Upload(options.upload), call);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  forward(method: string, params: Params | undefined, context: BaseContext): Promise<unknown> {
    // The link is shared by all of a gateway's callers, and these would steer the others' calls.
    if ([CANCEL, MORE, CHUNK].includes(method) || isAboutCall(method) || method.startsWith(WITH_UPLOAD))
      return Promise.reject(new RpcError(ErrorCode.MethodNotFound, `Method not found: ${method}`));
    const { members = {} } = this.#options;
    const { request, signal } = context;
    // A worker is asked for the outcome of a queued notification, which must not count as handled before it is.
    const isAwaited = context.accounted === true && this.#knowsExtensions;
    const notification = context.id === undefined && !isAwaited;
    const kind: CallKind = {
      notification,
      window: context.streaming && !notification ? DEFAULT_WINDOW : 0,
      members: forwardedMembers(request, members),
      rich: request?.[VALUES] === undefined ? undefined : true,
      subscription: context.streaming && request?.[SUBSCRIBE] ? { cursor: context.cursor } : undefined,
      caller: context.remote ?? '',
      // A gateway may strip a prefix. Under any other name it is a handler's nested call.
      forwarded: request?.method.endsWith(method) ? request : undefined,
    };
    const upload = context.upload?.present ? context.upload : undefined;
    const result = this.invoke(
      method,
      params,
      { signal, meta: this.#forwardedMeta(context), upload, timeout: isAwaited ? 0 : undefined },
      kind,
    );
    return kind.subscription ? resumable(result) : result;
  }

  nextId(): number {
    return this.#host.pending.nextId();
  }

  async connect(): Promise<void> {
    const { address } = this.#host;
    const ended = new AbortController();
    const connect = (): Promise<unknown> =>
      this.#balancer.connect(ended.signal).catch((cause: unknown) => {
        throw transportError('UNREACHABLE', { address, cause });
      });
    await waitFor(this.#createCall(undefined, undefined, undefined, PLAIN), this.#host, connect).finally(() =>
      ended.abort(),
    );
  }

  async close(): Promise<void> {
    this.#host.watchdog.close();
    await this.#balancer.close();
  }

  async #invokeLater(
    method: string,
    params: Params | undefined,
    options: CallOptions | undefined,
    kind: CallKind,
  ): Promise<unknown> {
    const { delay = 0, cursor, unauthorised } = kind.subscription ?? {};
    const waiting = new AbortController();
    const pause = this.#createCall(method, params, { signal: options?.signal, timeout: 0 }, kind);
    await waitFor(pause, this.#host, () => sleep(delay, waiting.signal)).finally(() => waiting.abort());
    return this.invoke(method, params, options, { ...kind, subscription: { cursor, unauthorised } });
  }

  /** However the call ends, its source is released. */
  async #sendWith(upload: Upload, call: ClientCall): Promise<unknown> {
    call.upload = upload;
    try {
      if (call.kind.notification || call.kind.batch || this.#host.writer.protocol)
        throw new TypeError(
          'An upload needs a JSON-RPC call or stream of its own, and cannot go with a notification or a batch',
        );
      return watchStream(await this.#path(call), () => upload.stop());
    } catch (error) {
      upload.stop();
      throw error;
    }
  }

  #createCall(
    method: string | undefined,
    params: Params | undefined,
    options: CallOptions | undefined,
    kind: CallKind,
  ): ClientCall {
    const call = new ClientCall(method, params, kind);
    call.timeout = options?.timeout === undefined ? this.#timeout : atLeast(0, 'timeout', options.timeout);
    call.started = performance.now();
    if (call.timeout > 0) call.deadline = call.started + call.timeout;
    call.due = Math.min(call.deadline, deadlineOf(options?.signal));
    call.meta = options?.meta ? copyMeta(options.meta, this.#meta && { ...this.#meta }) : this.#meta;
    if (!options) return call;
    const { priority, messageId, ttl } = options;
    if ((priority ?? messageId ?? ttl) !== undefined) call.delivery = { priority, messageId, ttl };
    call.signal = options.signal;
    call.idempotent = options.idempotent === true;
    call.sensitive = options.sensitive === true;
    return call;
  }

  #attempt(call: ClientCall): Promise<unknown> {
    return new Promise((resolve) => {
      const { pending, writer, limits } = this.#host;
      const { method, params, kind } = call;
      const attempt = new Attempt(call, this.#host, resolve);
      checkCall(method, params);
      if (!kind.notification) attempt.id = pending.claimId(call.id);
      if (call.upload?.begun) throw call.upload.failure ?? new TypeError('An upload can be sent only once');
      if (call.upload) attempt.upload = new UploadWriter(call.upload, attempt, writer.codec, limits);
      if (kind.window && !writer.protocol) attempt.window = kind.window;
      else if (!call.upload)
        attempt.batch = kind.batch ?? (this.#options.autoBatch === true && !call.delivery ? 'auto' : undefined);
      if ((kind.rich ?? this.#options.values === 'rich') && !writer.protocol) attempt.rich = limits;
      if (writer.log || call.meta?.[TRACE_PARENT]) attempt.scope = captureScope();
      attempt.body = writer.encode(attempt);
      attempt.begin();
      if (fits(attempt.body, limits.maxMessageBytes)) this.#balancer.submit(attempt);
      else attempt.fail('TOO_LARGE', `the request ${pastLimit('maxMessageBytes', limits)}`);
    });
  }
}

/** A gateway's subscriber must start again when the link behind the gateway breaks, as it does when its own does. */
async function resumable(opening: Promise<unknown>): Promise<unknown> {
  const asBusy = (error: unknown): never => {
    throw mayPass(error) ? new RpcError(ErrorCode.Busy, 'The server behind this one cannot be reached') : error;
  };
  const result = await opening.catch(asBusy);
  return isAsyncIterable(result) ? tapStream(result, { end: (failure) => failure && asBusy(failure.error) }) : result;
}
