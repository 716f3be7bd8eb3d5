import type { Attributes } from '../call/context.ts';
import type { Call, CallContext } from '../call/evaluator.ts';
import { intercept, type Middleware } from '../call/middleware.ts';
import { discardProducer } from '../call/producers.ts';
import { tapStream } from '../call/tap-stream.ts';
import { isAsyncIterable } from '../runtime/async-values.ts';
import { nextTurn } from '../runtime/timing.ts';
import type { Origin } from '../seam/transport.ts';
import type { Id, Meta } from '../wire/messages.ts';
import { copyMeta } from '../wire/meta.ts';
import type { AttemptHost } from './attempt.ts';
import { ClientCall, type Send, type Stage } from './client-call.ts';
import { Wait } from './wait.ts';
import type { Interruption } from './watchdog.ts';

/** The stage that runs a user's middleware. */
export function intercepting(layers: readonly Middleware[], host: AttemptHost): Stage {
  return (next) => (call) => new Promise((resolve) => new Interception(call, host, resolve).run(layers, next));
}

/** What a client's middleware is told of its call. */
class ClientContext implements CallContext {
  readonly #interception: { lazySignal(): AbortSignal };
  id: Id | undefined;
  transport: string;
  remote: string | undefined;
  meta: Meta;
  attributes: Attributes = {};
  streaming: boolean;

  constructor(interception: { lazySignal(): AbortSignal }, call: ClientCall, origin: Origin) {
    this.#interception = interception;
    this.id = call.id;
    this.transport = origin.transport;
    this.remote = origin.remote;
    this.meta = { ...call.meta };
    this.streaming = Boolean(call.kind.window);
  }

  get signal(): AbortSignal {
    return this.#interception.lazySignal();
  }
}

/** One call's time in middleware, which may send it on any number of times and may never return. */
class Interception extends Wait<AttemptHost> {
  #controller: AbortController | undefined;
  #interrupted: { error: unknown } | undefined;
  /** What each of a stream's attempts gave to middleware. */
  #streams: Promise<unknown>[] | undefined;

  run(layers: readonly Middleware[], send: Send): void {
    const { call, host } = this;
    const { method = '', params, kind } = call;
    if (!kind.notification) call.id ??= host.pending.nextId();
    const first = { method, params, context: new ClientContext(this, call, host.origin) };
    this.follow(() =>
      intercept(
        layers,
        (layer, passed, next) => (layer ? layer(passed, next) : this.#send(passed, first, send)),
        first,
      ),
    );
  }

  override interrupt(why: Interruption): void {
    // An upload is timed by its attempt, which counts silence.
    if (why === 'timed out' && this.call.upload?.begun) this.deadline = Infinity;
    if (this.#interrupted || (this.deadline === Infinity && why === 'timed out')) return;
    const error = this.reasonFor(why);
    this.#interrupted = { error };
    this.#controller?.abort(error);
    // The attempt in flight fails at the same moment. Its error goes first, so that middleware sees it.
    nextTurn().then(() => this.end() && this.throw(error));
  }

  /** Middleware may have wrapped a stream or dropped it. Either way it must not outlive what the caller got. */
  protected override fulfil(result: unknown): void {
    if (this.#streams && isAsyncIterable(result)) {
      super.fulfil(tapStream(result, { end: () => this.#discardStreams() }));
    } else {
      this.#discardStreams();
      super.fulfil(result);
    }
  }

  protected override throw(error: unknown): void {
    this.#discardStreams();
    super.throw(error);
  }

  #send({ method, params, context }: Call, first: Call, send: Send): Promise<unknown> {
    if (this.#interrupted) throw this.#interrupted.error;
    const { call } = this;
    const given = context === first.context ? undefined : Object.getOwnPropertyDescriptor(context, 'signal')?.value;
    const copy = new ClientCall(method, params, call.kind, call.id);
    copy.original = call.original;
    copy.meta = copyMeta(context.meta);
    copy.signal = given instanceof AbortSignal && given !== this.#controller?.signal ? given : call.signal;
    copy.delivery = call.delivery;
    copy.upload = call.upload;
    copy.idempotent = call.idempotent;
    copy.sensitive = call.sensitive;
    copy.timeout = call.timeout;
    copy.started = call.started;
    copy.deadline = call.deadline;
    copy.due = call.due;
    const sent = send(copy);
    if (call.kind.window) this.#streams = [...(this.#streams ?? []), sent];
    return sent;
  }

  /** Made on first read: that costs more than a small call. */
  lazySignal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#interrupted) this.#controller.abort(this.#interrupted.error);
    return this.#controller.signal;
  }

  #discardStreams(): void {
    for (const stream of this.#streams ?? []) stream.then(discardProducer, () => {});
  }
}
