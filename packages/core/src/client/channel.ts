import type { CallKind, CallOptions } from '../call/call-options.ts';
import type { Channel, Report } from '../call/client-stub.ts';
import type { BaseContext } from '../call/context.ts';
import { captureScope } from '../runtime/async-scope.ts';
import { refuseTypos } from '../runtime/option-typos.ts';
import { deadlineOf } from '../runtime/signal-deadline.ts';
import { DEFAULT_TIMEOUT, MAX_DELAY, sleep } from '../runtime/timing.ts';
import { Triage } from '../runtime/triage.ts';
import type { Transport } from '../seam/transport.ts';
import { type Json, JsonCodec } from '../wire/json-codec.ts';
import { atLeast, fits, pastLimit, resolveLimits } from '../wire/limits.ts';
import { checkCall, type Meta, type Params, PING, VALUES } from '../wire/messages.ts';
import { copyMeta } from '../wire/meta.ts';
import type { RichValues } from '../wire/rich-values.ts';
import { TRACE_PARENT } from '../wire/trace-parents.ts';
import { transportError } from '../wire/transport-error.ts';
import { Attempt } from './attempt.ts';
import { Balancer } from './balancer.ts';
import { CallQueue } from './call-queue.ts';
import { ClientCall, type Send } from './client-call.ts';
import { intercepting } from './middleware-stage.ts';
import { CLIENT_OPTIONS, type ProtocolClientOptions } from './options.ts';
import { type Modules, Parts } from './parts.ts';
import { PendingCalls } from './pending-calls.ts';
import { RequestWriter } from './request-writer.ts';
import { retrying } from './retry.ts';
import type { SubchannelHost } from './subchannel.ts';
import { TokenSource } from './token.ts';
import { waitFor } from './wait.ts';
import { Watchdog } from './watchdog.ts';

/** What sets a client on Node apart from one in a page. */
export interface Platform {
  /** Those that are there from the start. */
  readonly modules: Partial<Modules>;
  createJson(): Json;
}

const PLAIN: CallKind = {};

/** The one path of a client's calls: middleware, token, retry, and then an attempt that the balancer places. */
export class ClientChannel implements Channel {
  readonly #options: ProtocolClientOptions;
  readonly #host: SubchannelHost;
  readonly #balancer: Balancer;
  readonly #path: Send;
  readonly #meta: Meta | undefined;
  readonly #timeout: number;
  readonly #transports: readonly Transport[];
  readonly #parts: Parts;
  #forward: Channel['forward'] | undefined;
  #rich: RichValues | undefined;

  constructor(
    transports: readonly Transport[],
    options: ProtocolClientOptions,
    report: Report,
    loadAnswer: SubchannelHost['loadAnswer'],
    platform: Platform,
  ) {
    refuseTypos(options, CLIENT_OPTIONS);
    if (![undefined, 'json', 'rich'].includes(options.values))
      throw new TypeError(`values must be 'json' or 'rich', but is ${String(options.values)}`);
    const [first] = transports;
    if (!first) throw new TypeError('A client needs at least one address');
    const { accessLog, middleware = [], token, retry } = options;
    const address = [...new Set(transports.map((each) => each.address))].join(', ');
    const codec = new JsonCodec(platform.createJson(), options.json, options.members);
    const log = accessLog?.enabled ? accessLog : undefined;
    this.#options = options;
    this.#transports = transports;
    this.#parts = new Parts(platform.modules);
    this.#timeout = atLeast(0, 'timeout', options.timeout ?? DEFAULT_TIMEOUT);
    const tokens = token ? new TokenSource(token) : undefined;
    const tokenOnLinks = transports.every((each) => each.opensWithToken);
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
      loadLinks: async () => (await this.#parts.load('links')).LinkConnection,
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
      (call) => this.#send(call),
    );
  }

  invoke(method: string, params: Params | undefined, options?: CallOptions, kind = PLAIN): Promise<unknown> {
    try {
      if (kind.subscription?.delay) return this.#invokeLater(method, params, options, kind);
      const call = this.#createCall(method, params, options, kind);
      const source = options?.upload;
      if (source === undefined) return this.#path(call);
      return this.#parts.use('uploads', call, this.#host, ({ sendWithUpload }) =>
        sendWithUpload(source, call, this.#path, this.#host),
      );
    } catch (error) {
      return Promise.reject(error);
    }
  }

  forward(method: string, params: Params | undefined, context: BaseContext): Promise<unknown> {
    if (this.#forward) return this.#forward(method, params, context);
    return this.#parts.use(
      'forwarding',
      this.#createCall(method, params, undefined, PLAIN),
      this.#host,
      ({ forwarder }) => {
        this.#forward ??= forwarder(this, this.#transports, this.#options);
        return this.#forward(method, params, context);
      },
    );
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

  /** The end of the path. */
  #send(call: ClientCall): Promise<unknown> {
    const { writer, limits } = this.#host;
    if (!(call.kind.rich ?? this.#options.values === 'rich') || writer.protocol) return this.#attempt(call, undefined);
    return this.#parts.use('rich', call, this.#host, ({ RichValues }) => {
      this.#rich ??= new RichValues(limits);
      return this.#attempt(call, this.#rich);
    });
  }

  #attempt(call: ClientCall, rich: RichValues | undefined): Promise<unknown> {
    return new Promise((resolve) => {
      const { pending, writer, limits } = this.#host;
      const { method, params, kind } = call;
      const attempt = new Attempt(call, this.#host, resolve);
      checkCall(method, params);
      if (!kind.notification) attempt.id = pending.claimId(call.id);
      attempt.upload = call.upload?.writerFor(attempt);
      if (kind.window && !writer.protocol) attempt.window = kind.window;
      else if (!call.upload)
        attempt.batch = kind.batch ?? (this.#options.autoBatch === true && !call.delivery ? 'auto' : undefined);
      attempt.rich = rich;
      if (writer.log || call.meta?.[TRACE_PARENT]) attempt.scope = captureScope();
      attempt.body = writer.encode(attempt);
      attempt.begin();
      if (fits(attempt.body, limits.maxMessageBytes)) this.#balancer.submit(attempt);
      else attempt.fail('TOO_LARGE', `the request ${pastLimit('maxMessageBytes', limits)}`);
    });
  }
}
