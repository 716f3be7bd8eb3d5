import type { Evaluator } from '../call/evaluator.ts';
import type { Link, Origin, Receiver } from '../seam/transport.ts';
import type { Dispatcher } from '../server/dispatcher.ts';
import type { ServerOptions } from '../server/options.ts';
import { Server } from '../server/server.ts';
import type { Params } from '../wire/messages.ts';
import { TransportError } from '../wire/transport-error.ts';
import type { Client } from './client.ts';
import { Peer } from './peer.ts';

/** A server whose connections carry calls both ways. */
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

  /** Serves a new connection, which must report to the receiver that this returns. Its calls start from the current async context. */
  protected accept(link: Link, origin: Origin): Receiver {
    const peer = new Peer(this.dispatcher.pipeline, link, origin, this.#options);
    const { session } = peer;
    const address = origin.remote;
    this.#peers.add(peer);
    // The transport must have the receiver in hand before a listener can use the link.
    Promise.resolve().then(() => {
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
