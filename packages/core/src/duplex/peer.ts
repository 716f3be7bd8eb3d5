import { Client } from '../call/client-stub.ts';
import { Inlet } from '../client/buffered-receiver.ts';
import { LinkChannel } from '../client/link-connection.ts';
import type { Link, Origin, Receiver } from '../seam/transport.ts';
import type { Dispatcher } from '../server/dispatcher.ts';
import { type Caller, LinkSession } from '../server/link-session.ts';
import type { ServerOptions } from '../server/options.ts';

/** A server's side of one two-way connection. Its client is made on first use, since most connections need none. */
export class Peer implements Caller {
  readonly session: LinkSession;
  readonly #link: Link;
  readonly #options: ServerOptions;
  #client: Client | undefined;
  #receiver: Receiver | undefined;
  #gone = false;

  constructor(dispatcher: Dispatcher, link: Link, origin: Origin, options: ServerOptions) {
    this.#link = link;
    this.#options = options;
    this.session = new LinkSession(dispatcher, link, origin, this);
  }

  get client(): Client {
    const { transport, remote } = this.session.origin;
    const { accessLog, json, limits } = this.#options;
    this.#client ??= new Client(
      { name: transport, address: remote ?? 'the peer', open: (receiver) => this.#open(receiver) },
      { accessLog, json, limits },
    );
    return this.#client;
  }

  get waiting(): number {
    return this.#channel?.busy ?? 0;
  }

  accept(message: unknown): boolean {
    return this.#channel?.accept(message) === true;
  }

  drained(): void {
    this.#receiver?.drained();
  }

  closed(cause?: unknown): void {
    this.#gone = true;
    this.#receiver?.closed(cause);
  }

  get #channel(): LinkChannel | undefined {
    const channel = this.#receiver instanceof Inlet ? this.#receiver.channel : undefined;
    return channel instanceof LinkChannel ? channel : undefined;
  }

  #open(receiver: Receiver): Link {
    if (this.#gone) throw new Error('it has disconnected');
    this.#receiver = receiver;
    return {
      send: (text) => {
        // The answer must be read even if requests are being held back.
        queueMicrotask(() => this.session.regulate());
        return this.#link.send(text);
      },
      flush: () => this.#link.flush?.(),
      pause: () => {},
      close: (force) => this.#link.close(force),
    };
  }
}
