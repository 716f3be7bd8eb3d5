import type { Call, CallContext } from '../call/evaluator.ts';
import { compose, type Middleware } from '../call/middleware.ts';
import { DEFAULT_TIMEOUT } from '../runtime/timing.ts';
import type { Origin } from '../seam/transport.ts';
import { atLeast, fits, pastLimit } from '../wire/limits.ts';
import type { Id, Meta, Params } from '../wire/messages.ts';
import { TransportError } from '../wire/transport-error.ts';
import { PendingCall } from './attempt.ts';
import type { Scheduler } from './balancer.ts';
import type { ClientParts } from './connection.ts';
import { mergeMeta } from './meta.ts';
import type { CallOptions, ClientOptions } from './options.ts';
import { retrying } from './retry.ts';
import { refreshingToken } from './token.ts';

/** What sets one sort of call apart from a plain one. */
export interface Shape {
  notification?: boolean;
  window?: number;
  /** The batch that it belongs to. */
  pack?: object;
  /** The id that its caller would like on the wire. */
  id?: Id;
  members?: object | undefined;
}

/** Makes a client's calls: through its middleware, if it has any, and into the pending table. */
export class CallMaker {
  closed = false;
  /** Metadata that every call carries. */
  readonly meta: Meta | undefined;
  readonly timeout: number;
  readonly #parts: ClientParts;
  readonly #scheduler: Scheduler;
  readonly #origin: Origin;
  readonly #autoBatch: boolean;
  readonly #middleware: readonly Middleware[];
  readonly #retry: ReturnType<typeof retrying> | undefined;

  constructor(parts: ClientParts, scheduler: Scheduler, origin: Origin, options: ClientOptions) {
    const { token, middleware = [] } = options;
    this.meta = mergeMeta(
      mergeMeta(undefined, options.meta),
      typeof token === 'string' ? { authorization: `Bearer ${token}` } : {},
    );
    this.timeout = atLeast(0, 'timeout', options.timeout ?? DEFAULT_TIMEOUT);
    this.#parts = parts;
    this.#scheduler = scheduler;
    this.#origin = origin;
    this.#autoBatch = options.autoBatch === true;
    this.#middleware = typeof token === 'function' ? [...middleware, refreshingToken(token)] : middleware;
    this.#retry = options.retry && retrying(options.retry);
  }

  /** Never throws: it rejects. A stream's promise resolves at its first item, with an async iterable. */
  make(method: string, params: Params | undefined, options?: CallOptions, shape?: Shape): Promise<unknown> {
    if (this.#retry || this.#middleware.length > 0) return this.#intercept(method, params, options, shape);
    return new Promise((resolve, reject) => {
      const call = new PendingCall(method, params, this.#idFor(shape), resolve, reject);
      this.#time(call, options);
      call.meta = options?.meta ? mergeMeta(this.meta, options.meta) : this.meta;
      this.#send(call, options, shape);
    });
  }

  /** Waits for `work` as for a call: no longer than the time-out, the signal and the client allow. */
  bound(
    method: string | undefined,
    options: CallOptions | undefined,
    work: (wait: PendingCall) => Promise<unknown>,
  ): Promise<unknown> {
    const { pending } = this.#parts;
    return new Promise((resolve, reject) => {
      const wait = new PendingCall(method, undefined, undefined, resolve, reject);
      this.#time(wait, options);
      this.#admit(wait);
      pending.add(wait);
      work(wait).then(
        (result) => {
          resolve(result);
          pending.resolve(wait, result);
        },
        (error) => {
          reject(error);
          pending.reject(wait, error);
        },
      );
    });
  }

  #intercept(method: string, params: Params | undefined, options?: CallOptions, shape?: Shape): Promise<unknown> {
    return this.bound(method, options, (whole) => {
      let controller: AbortController | undefined;
      let ended: { error: unknown } | undefined;
      let last: PendingCall | undefined;
      const { reject } = whole;
      whole.reject = (error) => {
        if (error instanceof TransportError && last?.sent) Object.assign(error, { sent: true });
        ended = { error };
        controller?.abort(error);
        // The attempt in flight fails at the same moment. Its error goes first, so that middleware sees it.
        setTimeout(reject, 0, error);
      };
      const context: CallContext = {
        id: shape?.notification ? undefined : (shape?.id ?? this.#parts.pending.nextId()),
        transport: this.#origin.transport,
        remote: this.#origin.remote,
        meta: { ...mergeMeta(this.meta, options?.meta) },
        attributes: {},
        streaming: Boolean(shape?.window),
        get signal() {
          controller ??= new AbortController();
          if (ended) controller.abort(ended.error);
          return controller.signal;
        },
      };
      const attempt = (call: Call): Promise<unknown> =>
        new Promise((resolve, reject) => {
          if (ended) throw ended.error;
          const id = context.id === undefined ? undefined : this.#parts.pending.claimId(context.id);
          const given =
            call.context === context ? undefined : Object.getOwnPropertyDescriptor(call.context, 'signal')?.value;
          last = new PendingCall(call.method, call.params, id, resolve, reject);
          last.started = performance.now();
          last.timeout = whole.timeout;
          last.deadline = whole.deadline;
          last.signal = given instanceof AbortSignal && given !== controller?.signal ? given : whole.signal;
          last.meta = mergeMeta(undefined, call.context.meta);
          this.#send(last, options, shape);
        });
      const retry = this.#retry?.(whole.deadline, options?.idempotent === true);
      return compose(
        retry ? [...this.#middleware, retry] : this.#middleware,
        attempt,
      )({ method, params, context }).finally(() => {
        whole.reject = reject;
      });
    });
  }

  #idFor(shape: Shape | undefined): Id | undefined {
    if (shape?.notification) return undefined;
    return shape?.id === undefined ? this.#parts.pending.nextId() : this.#parts.pending.claimId(shape.id);
  }

  #time(call: PendingCall, options: CallOptions | undefined): void {
    call.timeout = options?.timeout === undefined ? this.timeout : atLeast(0, 'timeout', options.timeout);
    call.started = performance.now();
    if (call.timeout > 0) call.deadline = call.started + call.timeout;
    call.signal = options?.signal;
  }

  #admit(call: PendingCall): void {
    call.signal?.throwIfAborted();
    if (this.closed) throw this.#parts.pending.errorFor(call, 'CLOSED', 'the client is closed');
  }

  #send(call: PendingCall, options: CallOptions | undefined, shape: Shape | undefined): void {
    const { pending, writer, limits } = this.#parts;
    this.#admit(call);
    if (typeof call.method !== 'string') throw new TypeError('A method name must be a string');
    if (call.params !== undefined && typeof call.params !== 'object') {
      throw new TypeError(`The params of "${call.method}" must be an array or an object, not a ${typeof call.params}`);
    }
    call.members = shape?.members;
    call.sensitive = options?.sensitive === true;
    if (shape?.window && !writer.protocol) call.window = shape.window;
    else call.pack = shape?.pack ?? (this.#autoBatch ? 'auto' : undefined);
    call.body = writer.encode(call);
    pending.add(call);
    if (fits(call.body, limits.maxMessageBytes)) this.#scheduler.submit(call);
    else pending.fail(call, 'TOO_LARGE', `the request ${pastLimit('maxMessageBytes', limits)}`);
  }
}
