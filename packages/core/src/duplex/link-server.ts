import type { Evaluator } from '../call/evaluator.ts';
import { checkOptions } from '../runtime/option-typos.ts';
import type { Link, Origin, Receiver } from '../seam/transport.ts';
import type { Dispatcher } from '../server/dispatcher.ts';
import type { ServerOptions } from '../server/options.ts';
import { Server } from '../server/server.ts';
import type { Params } from '../wire/messages.ts';
import { Broadcast } from './broadcast.ts';
import type { Client } from './client.ts';
import { Peer, type PeerDescription } from './peer.ts';

/** What `notify` takes. */
export interface BroadcastOptions {
  /** Picks the peers that get it, by returning true. Default: all. */
  to?: ((peer: PeerDescription) => boolean) | undefined;
}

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

  /**
   * Sends a notification to every connected caller, or to those that `to` picks. It waits a moment for one that is behind,
   * but never for one that has stopped reading: that is held for up to 16 MiB, and then dropped.
   */
  async notify(method: string, params?: Params, options: BroadcastOptions = {}): Promise<void> {
    checkOptions('notify()', options, { to: 'strict' });
    const { to } = options;
    const broadcast = new Broadcast(method, params, this.dispatcher.pipeline.writer);
    const chosen = [...this.#peers].filter((peer) => !to || to(peer.description) === true);
    await Promise.all(chosen.map((peer) => peer.tell(broadcast)));
  }

  /** @internal Leaves what callers send unread for as long as `beforeClosing` takes, so that it is neither run nor refused. */
  protected suspendReading(): void {
    for (const { session } of this.#peers) session.suspend();
  }

  /** Serves a new connection, which must report to the receiver that this returns. Its calls start from the current async context. */
  protected accept(link: Link, origin: Origin): Receiver {
    const { pipeline } = this.dispatcher;
    const peer = new Peer(pipeline, link, origin, this.#options);
    const { session } = peer;
    const address = origin.remote;
    const refusal = this.refusalOfConnection(this.#peers.size);
    if (refusal) {
      // The transport must have the receiver in hand before the link can be used.
      Promise.resolve().then(() => session.turnAway(refusal));
      return { receive() {}, drained() {}, ended() {}, closed() {} };
    }
    this.#peers.add(peer);
    // The transport must have the receiver in hand before a listener can use the link.
    Promise.resolve().then(() => {
      this.emit('connected', {
        address,
        get peer() {
          return peer.client;
        },
      });
      if (pipeline.load.admission.closing) session.finish();
      else if (this.closing) session.suspend();
    });
    return {
      receive: (body) => session.receive(body),
      gathering: (bytes) => session.gathering(bytes),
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
