import pTimeout from 'p-timeout';
import type { ClientStub, ConnectionEvent } from '../call/client-stub.ts';
import type { Evaluator } from '../call/evaluator.ts';
import { Emitter } from '../runtime/emitter.ts';
import { checkOptions, pickOptions } from '../runtime/option-typos.ts';
import { MAX_DELAY } from '../runtime/timing.ts';
import { atLeast, pastLimit } from '../wire/limits.ts';
import { farewell, type RpcError } from '../wire/rpc-error.ts';
import { Dispatcher } from './dispatcher.ts';
import { Load, type ServerStats } from './load.ts';
import { type DispatcherOptions, SERVER_OPTIONS } from './options.ts';
import type { Pipeline } from './pipeline.ts';

/** What a server reports. A connection is a caller's, or the one to a broker. */
export interface ServerEvents {
  connected: ConnectionEvent & { readonly peer?: ClientStub };
  disconnected: ConnectionEvent;
  reconnecting: ConnectionEvent;
  /** A broker takes no messages for now, as under a memory alarm. */
  blocked: ConnectionEvent;
  unblocked: ConnectionEvent;
  /** A caller was cut off, since it stalled or had stopped reading. */
  dropped: ConnectionEvent;
  /** `close` was called. */
  closing: { grace: number };
}

/** How a server shuts down. */
export interface CloseOptions {
  /** How many milliseconds running calls get to finish. Default 10 000. */
  grace?: number | undefined;
}

/** What all servers share: events and a graceful shutdown. A transport's server extends it. */
export abstract class Server extends Emitter<ServerEvents> implements AsyncDisposable {
  readonly #pipelines: Pipeline[] = [];
  readonly #load = new Load((address, cause) => this.emit('dropped', { address, cause }));
  #closing: Promise<void> | undefined;

  /** Where it listens, in a form that `connect` accepts. */
  abstract get url(): string;

  /** Takes no more connections or messages. `drained` resolves when the calls have ended; this, when their replies have left. */
  protected abstract stopAccepting(drained: Promise<unknown>): Promise<void> | void;

  /** Lets go of whatever is still open. It runs once, after the calls have ended or been forced. */
  protected abstract release(): Promise<void> | void;

  /** @internal Runs before any caller hears that the server is closing. */
  protected beforeClosing(): Promise<void> | void {}

  /** What it is doing now. */
  get stats(): ServerStats {
    return this.#load.stats;
  }

  /** The refusal of a server that is closing. */
  protected get farewell(): RpcError {
    return this.#load.admission.farewell;
  }

  /** The error to turn a new connection away with, if there are too many `others` for it. */
  protected refusalOfConnection(others: number): RpcError | undefined {
    const { limits } = this.#load;
    if (others < limits.maxConnections) return undefined;
    return farewell(`The server is busy: one more connection ${pastLimit('maxConnections', limits)}`);
  }

  /** Whether `close` has been called. */
  protected get closing(): boolean {
    return this.#closing !== undefined;
  }

  /** Makes a dispatcher whose calls `close` waits for. */
  protected createDispatcher(evaluator: Evaluator, options: DispatcherOptions = {}): Dispatcher {
    const dispatcher = new Dispatcher(evaluator, pickOptions(options, SERVER_OPTIONS), this.#load);
    this.#pipelines.push(dispatcher.pipeline);
    return dispatcher;
  }

  /** Stops accepting, lets running calls finish, and forces the rest after `grace`. It can be called twice. */
  async close(options: CloseOptions = {}): Promise<void> {
    checkOptions('close()', options, { grace: true });
    const { grace = 10_000 } = options;
    atLeast(0, 'grace', grace);
    if (!this.#closing) {
      this.#closing = this.#shutDown(grace);
      this.emit('closing', { grace });
    }
    return this.#closing;
  }

  /** Closes the server at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #shutDown(grace: number): Promise<void> {
    const end = performance.now() + grace;
    const withinGrace = (step: Promise<unknown>): Promise<unknown> => {
      const left = end - performance.now();
      return pTimeout(step, { milliseconds: left > MAX_DELAY ? Infinity : Math.max(left, 1), message: false });
    };
    const preparing = this.beforeClosing();
    // It waits in any case: a handler that calls `close` is not yet listed as running, and must get to send its reply.
    await (preparing && withinGrace(preparing));
    const drained = Promise.all(this.#pipelines.map((pipeline) => pipeline.drain()));
    await withinGrace(Promise.allSettled([drained, this.stopAccepting(drained)]));
    for (const { sessions } of this.#pipelines) for (const session of sessions) session.destroy();
    await this.release();
  }
}
