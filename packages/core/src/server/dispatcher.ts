import type { Call, Evaluator } from '../call/evaluator.ts';
import { compose, type Middleware } from '../call/middleware.ts';
import { isAsyncIterable, isThenable } from '../runtime/async-values.ts';
import { refuseTypos } from '../runtime/option-typos.ts';
import type { ServerProtocol } from '../seam/protocol.ts';
import type { Origin, Receiver, Responder } from '../seam/transport.ts';
import { excerpt, toText } from '../wire/bytes.ts';
import { applyDialect, exactId, flawOf, idOfUnparsed, sourceId } from '../wire/ids.ts';
import { JsonCodec } from '../wire/json-codec.ts';
import { brokenLimit, childrenOf } from '../wire/json-scan.ts';
import { fits, type Limits, limitError, resolveLimits } from '../wire/limits.ts';
import { type Body, type Id, isRecord, numberFrom, type RpcRequest } from '../wire/messages.ts';
import { ErrorCode, invalidRequest, RpcError } from '../wire/rpc-error.ts';
import { BatchReply } from './batch-reply.ts';
import { discoverable } from './discovery.ts';
import { ExchangeSession } from './exchange-session.ts';
import { deliverItems } from './item-delivery.ts';
import type { Dialect, ServerOptions } from './options.ts';
import { ReplyWriter } from './reply-writer.ts';
import { RunningCall, restoreGetters, ServerContext } from './server-call.ts';
import type { Session } from './session.ts';
import { discardResults, watchResult } from './unread-streams.ts';
import { validating } from './validators.ts';

/** A server's options, and a wire format to use in place of JSON-RPC. */
export interface DispatcherOptions extends ServerOptions {
  /** Default: JSON-RPC 2.0. */
  protocol?: ServerProtocol | undefined;
}

/** The one place where a request becomes a call. A batch entry takes the same path as a lone request. */
export class Dispatcher {
  /** The limits in force. */
  readonly limits: Limits;
  /** @internal */
  readonly codec: JsonCodec;
  /** @internal The sessions that a shutdown must wait for. */
  readonly sessions = new Set<Session>();
  readonly #evaluator: Evaluator;
  readonly #chain: ((call: Call) => Promise<unknown>) | undefined;
  readonly #writer: ReplyWriter;
  readonly #protocol: ServerProtocol | undefined;
  readonly #dialect: Dialect | undefined;
  #closing: { refusal: RpcError; onIdle(): void } | undefined;

  constructor(evaluator: Evaluator, options: DispatcherOptions = {}) {
    if (typeof evaluator?.evaluate !== 'function') {
      throw new TypeError('Expected an Evaluator, which has an evaluate() method. Wrap plain functions in router().');
    }
    refuseTypos(options, 'accessLog middleware validators limits onError exposeErrors json dialect discovery protocol');
    const { protocol, dialect, validators = [], middleware = [] } = options;
    const service = discoverable(protocol?.extend?.(evaluator) ?? evaluator, evaluator, options.discovery);
    const layers = middleware.map(keepingContext);
    if (validators.length > 0) layers.unshift(validating(validators, options.exposeErrors === true));
    this.limits = resolveLimits(options.limits);
    this.codec = new JsonCodec(options.json, dialect?.version === undefined ? undefined : { version: dialect.version });
    this.#evaluator = service;
    this.#chain =
      layers[0] &&
      compose(layers, ({ method, params, context }) => watchResult(service.evaluate(method, params, context), context));
    this.#writer = new ReplyWriter(service, this.codec, this.limits, options);
    this.#protocol = protocol;
    this.#dialect = dialect;
  }

  /** Answers one message with no transport at all. Resolves with `undefined` if there is nothing to reply. */
  process(text: string): Promise<string | undefined> {
    return new Promise((resolve) => {
      const reply = (body?: Body): void => resolve(body === undefined ? body : toText(body));
      this.respond(text, { reply, abort: reply }, { transport: 'memory', remote: undefined });
    });
  }

  /**
   * For transports: answers one message through `responder`, perhaps before it returns. An `RpcError` in place of the
   * body is logged and sent as the reply. The receiver takes a stream's grants and cancels, and news that the caller left.
   */
  respond(body: Body | RpcError, responder: Responder, origin: Origin): Receiver {
    const session = new ExchangeSession(this, responder, origin);
    session.canStream = responder.send !== undefined && !this.#protocol;
    if (typeof body === 'string' || body instanceof Uint8Array) session.start(body);
    else this.refuse(session, body);
    return session;
  }

  /** @internal Starts no more calls, and resolves once the running ones have ended. */
  drain(): Promise<void> {
    return new Promise((resolve) => {
      this.#closing = { refusal: new RpcError(ErrorCode.Busy, 'The server is shutting down'), onIdle: resolve };
      for (const session of this.sessions) session.finish();
      if (this.sessions.size === 0) resolve();
    });
  }

  /** @internal */
  forget(session: Session): void {
    if (this.sessions.delete(session) && this.sessions.size === 0) this.#closing?.onIdle();
  }

  /** @internal Reads a JSON message. If it cannot, it answers with the reason and returns nothing. */
  parse(body: Body, session: Session): { message: unknown; text: string } | undefined {
    let text: string | undefined;
    try {
      text = toText(body);
      const limit = brokenLimit(text, this.limits);
      if (!limit) return { message: this.codec.parse(text), text };
      const call = new RunningCall(session, undefined, idOfUnparsed(text), undefined);
      this.#reject(call, limitError(limit, this.limits));
    } catch {
      const why = text === undefined ? 'UTF-8' : 'JSON';
      this.refuse(
        session,
        new RpcError(ErrorCode.ParseError, `Parse error: the message is not valid ${why}`),
        excerpt(body),
      );
    }
    return undefined;
  }

  /** @internal */
  dispatchBody(body: Body, session: Session): void {
    if (!fits(body, this.limits.maxMessageBytes)) {
      this.refuse(session, limitError('maxMessageBytes', this.limits));
    } else if (this.#protocol) {
      this.#dispatchForeign(this.#protocol, body, session);
    } else {
      const parsed = this.parse(body, session);
      if (parsed) this.dispatch(parsed.message, parsed.text, session);
    }
  }

  /** @internal Runs a parsed message, or answers its calls with `busy`. `text` is for ids that a number cannot hold. */
  dispatch(message: unknown, text: string, session: Session, busy = this.#closing?.refusal): void {
    if (!Array.isArray(message)) {
      this.#start(message, this.#idOf(message, text), session, undefined, busy);
    } else if (message.length > this.limits.maxBatch) {
      this.refuse(session, limitError('maxBatch', this.limits));
    } else if (message.length === 0 && !this.#protocol) {
      this.refuse(session, invalidRequest('the batch is empty'), message);
    } else {
      const batch = new BatchReply(this.limits.maxMessageBytes, message.length);
      const sources = message.some(hasInexactId) ? [...childrenOf(text)] : [];
      for (const [at, entry] of message.entries())
        this.#start(entry, this.#idOf(entry, sources[at] ?? ''), session, batch, busy);
      this.#writer.advance(batch, session);
    }
  }

  /** @internal Answers with `error` and runs nothing. */
  refuse(session: Session, error: RpcError, request?: unknown, idText = 'null'): void {
    this.#reject(new RunningCall(session, request, idText, undefined), error);
  }

  /** @internal Tells a call's handler to stop, and answers in its place. */
  abort(call: RunningCall, reason: RpcError): void {
    if (call.done) return;
    call.abort(reason);
    this.#writer.fail(call, reason);
  }

  #dispatchForeign(protocol: ServerProtocol, body: Body, session: Session): void {
    let message: unknown;
    try {
      const label = session.origin.meta?.['content-type'];
      // Text has been decoded by the host application, so its charset is no longer the one that it came in.
      const isText = typeof body === 'string';
      const contentType = isText ? `${label?.split(';')[0] ?? protocol.contentType}; charset=utf-8` : label;
      message = protocol.decodeRequest(isText ? new TextEncoder().encode(body) : body, {
        contentType,
        limits: this.limits,
      });
    } catch (error) {
      this.refuse(session, error instanceof RpcError ? error : new RpcError(ErrorCode.ParseError, 'Parse error'));
      return;
    }
    this.dispatch(message, '', session);
  }

  /** The JSON text of a request's id: `undefined` if it has none, and empty if it cannot be one. */
  #idOf(request: unknown, source: string): string | undefined {
    if (this.#dialect) applyDialect(request, this.#dialect);
    if (!isRecord(request) || request.id === undefined) return undefined;
    return exactId(request.id) ?? sourceId(source, request.id) ?? '';
  }

  #start(
    request: unknown,
    idText: string | undefined,
    session: Session,
    batch: BatchReply | undefined,
    busy?: RpcError,
  ): void {
    const refusal = this.#refusalOf(request, idText);
    const call = new RunningCall(session, request, refusal ? idText || 'null' : idText, batch);
    if (batch && call.idText !== undefined) call.position = batch.expect();
    if (refusal) this.#reject(call, refusal);
    else if (busy) this.#reject(call, busy);
    // `#refusalOf` has checked its shape.
    else this.#run(call, request as RpcRequest);
  }

  #refusalOf(request: unknown, idText: string | undefined): RpcError | undefined {
    if (this.#protocol && request instanceof RpcError) return request;
    if (!isRecord(request)) return invalidRequest('expected an object');
    const flaw = idText === '' ? '"id" must be a string, a number or null' : flawOf(request, !this.#protocol);
    return flaw === undefined ? undefined : invalidRequest(flaw);
  }

  #reject(call: RunningCall, error: RpcError): void {
    if (this.#writer.log) call.started = performance.now();
    this.#writer.fail(call, error);
  }

  #run(call: RunningCall, request: RpcRequest): void {
    const { method, stream } = request;
    const { session, idText } = call;
    const params = request.params ?? undefined;
    if (stream !== undefined && idText !== undefined && !call.batch && session.canStream && numberFrom(stream) >= 1) {
      call.credit = session.origin.http ? Infinity : Math.floor(numberFrom(stream));
    }
    const id: Id | undefined = typeof request.id === 'bigint' || isRecord(request.id) ? Number(idText) : request.id;
    const context = new ServerContext(call, request, id);
    call.context = context;
    if (this.#writer.log) {
      call.started = performance.now();
      this.#writer.record(call, idText === undefined ? 'NOTIFICATION' : 'REQUEST');
    }
    try {
      // No promise is made for a handler that returns a value: that is most of a small call's cost.
      const result = this.#chain
        ? this.#chain({ method, params, context })
        : this.#evaluator.evaluate(method, params, context);
      if (isThenable(result)) {
        session.track(call);
        Promise.resolve(result).then(
          (value) => this.#settle(call, value),
          (error) => {
            if (this.#chain) discardResults(request);
            this.#writer.fail(call, error);
          },
        );
      } else {
        this.#settle(call, result);
      }
    } catch (error) {
      this.#writer.fail(call, error);
    }
  }

  #settle(call: RunningCall, result: unknown): void {
    if (!isAsyncIterable(result)) {
      this.#writer.succeed(call, result);
      return;
    }
    if (call.slot < 0) call.session.track(call);
    deliverItems(call, result, this.#writer).then(
      (value) => this.#writer.succeed(call, value),
      (error) => this.#writer.fail(call, error),
    );
  }
}

function hasInexactId(entry: unknown): boolean {
  return isRecord(entry) && entry.id !== undefined && typeof entry.id !== 'string' && !Number.isSafeInteger(entry.id);
}

function keepingContext(layer: Middleware): Middleware {
  return (call, next) => {
    const { context } = call;
    return layer(call, (passed = call) => {
      if (passed.context !== context) restoreGetters(passed.context, context);
      return next(passed);
    });
  };
}
