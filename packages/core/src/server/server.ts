import pTimeout from 'p-timeout';
import type { Client } from '../call/client-stub.ts';
import type { Evaluator } from '../call/evaluator.ts';
import type { ConnectionEvent } from '../client/options.ts';
import { Peer } from '../duplex/peer.ts';
import { Emitter } from '../runtime/emitter.ts';
import { MAX_DELAY } from '../runtime/timing.ts';
import type { Link, Origin, Receiver } from '../seam/transport.ts';
import { atLeast } from '../wire/limits.ts';
import type { Params } from '../wire/messages.ts';
import { TransportError } from '../wire/transport-error.ts';
import { Dispatcher, type DispatcherOptions } from './dispatcher.ts';
import type { ServerOptions } from './options.ts';

/** What a server reports. On AMQP the connection is the one to the broker; elsewhere it is a caller's. */
export interface ServerEvents {
  connected: ConnectionEvent & { readonly peer?: Client };
  disconnected: ConnectionEvent;
  reconnecting: ConnectionEvent;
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
  readonly #dispatchers: Dispatcher[] = [];
  #closing: Promise<void> | undefined;

  /** Where it listens, in a form that `connect` accepts. */
  abstract get url(): string;

  /** Takes no more connections or messages. `drained` resolves when the calls have ended; this, when their replies have left. */
  protected abstract stopAccepting(drained: Promise<unknown>): Promise<void> | void;

  /** Lets go of whatever is still open. It runs once, after the calls have ended or been forced. */
  protected abstract release(): Promise<void> | void;

  /** Whether `close` has been called. */
  protected get closing(): boolean {
    return this.#closing !== undefined;
  }

  /** Makes a dispatcher whose calls `close` waits for. */
  protected createDispatcher(evaluator: Evaluator, options?: DispatcherOptions): Dispatcher {
    const dispatcher = new Dispatcher(evaluator, options);
    this.#dispatchers.push(dispatcher);
    return dispatcher;
  }

  /** Stops accepting, lets running calls finish, and forces the rest after `grace`. It can be called twice. */
  async close({ grace = 10_000 }: CloseOptions = {}): Promise<void> {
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
    // A handler that calls `close` is not yet listed as running, and must get to send its reply.
    await Promise.resolve();
    const drained = Promise.all(this.#dispatchers.map((dispatcher) => dispatcher.drain()));
    const ended = Promise.allSettled([drained, this.stopAccepting(drained)]);
    await pTimeout(ended, { milliseconds: grace > MAX_DELAY ? Infinity : Math.max(grace, 1), message: false });
    for (const { sessions } of this.#dispatchers) for (const session of sessions) session.destroy();
    await this.release();
  }
}

/** A server whose connections carry calls both ways: TCP, stdio and WebSocket. */
export abstract class LinkServer extends Server {
  /** It has the `limits` that the transport must read by. */
  protected readonly dispatcher: Dispatcher;
  readonly #options: ServerOptions;
  readonly #peers = new Set<Peer>();

  constructor(evaluator: Evaluator, options: ServerOptions = {}) {
    super();
    this.dispatcher = this.createDispatcher(evaluator, options);
    this.#options = options;
  }

  /** A client for each caller that is connected now. */
  get peers(): Client[] {
    return Array.from(this.#peers, (peer) => peer.client);
  }

  /** Sends a notification to every connected caller. One that has left, or has stopped reading, is passed over. */
  async notify(method: string, params?: Params): Promise<void> {
    const passOver = (error: unknown): void => {
      if (!(error instanceof TransportError) || error.code === 'TOO_LARGE') throw error;
    };
    await Promise.all(this.peers.map((peer) => peer.notify(method, params).catch(passOver)));
  }

  /** Serves a new connection, which must report to the receiver that this returns. */
  protected accept(link: Link, origin: Origin): Receiver {
    const peer = new Peer(this.dispatcher, link, origin, this.#options);
    const { session } = peer;
    const address = origin.remote;
    this.#peers.add(peer);
    // The transport must have the receiver in hand before a listener can use the link.
    queueMicrotask(() => {
      this.emit('connected', {
        address,
        get peer() {
          return peer.client;
        },
      });
      if (this.closing) session.finish();
    });
    return {
      receive: (body) => session.receive(body),
      drained: () => session.drained(),
      ended: (tooLarge) => session.ended(tooLarge),
      closed: (cause) => {
        if (!this.#peers.delete(peer)) return;
        session.closed(cause);
        this.emit('disconnected', { address, cause });
      },
    };
  }
}
