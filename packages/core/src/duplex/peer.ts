import { BufferedReceiver } from '../client/buffered-receiver.ts';
import { LinkConnection } from '../client/link-connection.ts';
import type { Link, Origin, Receiver } from '../seam/transport.ts';
import { type CallingHalf, LinkSession } from '../server/link-session.ts';
import type { ServerOptions } from '../server/options.ts';
import type { Pipeline } from '../server/pipeline.ts';
import { Client } from './client.ts';

/** A server's side of one two-way connection. Its client is made on first use, since most connections need none. */
export class Peer implements CallingHalf {
  readonly session: LinkSession;
  readonly #link: Link;
  readonly #options: ServerOptions;
  #client: Client | undefined;
  #receiver: Receiver | undefined;
  #gone = false;

  constructor(pipeline: Pipeline, link: Link, origin: Origin, options: ServerOptions) {
    this.#link = link;
    this.#options = options;
    this.session = new LinkSession(pipeline, link, origin, this);
  }

  get client(): Client {
    const { transport, remote } = this.session.origin;
    const { accessLog, json, limits, values } = this.#options;
    const { session } = this;
    this.#client ??= new Client(
      { name: transport, address: remote ?? 'the peer', open: (receiver) => this.#open(receiver) },
      {
        accessLog,
        json,
        limits,
        get values() {
          return values ?? (session.askedRich ? 'rich' : 'json');
        },
      },
    );
    return this.#client;
  }

  get unanswered(): number {
    return this.#connection?.busy ?? 0;
  }

  accept(message: unknown): boolean {
    return this.#connection?.accept(message) === true;
  }

  drained(): void {
    this.#receiver?.drained();
  }

  closed(cause?: unknown): void {
    this.#gone = true;
    this.#receiver?.closed(cause);
  }

  get #connection(): LinkConnection | undefined {
    const connection = this.#receiver instanceof BufferedReceiver ? this.#receiver.target : undefined;
    return connection instanceof LinkConnection ? connection : undefined;
  }

  #open(receiver: Receiver): Link {
    if (this.#gone) throw new Error('it has disconnected');
    this.#receiver = receiver;
    return {
      send: (text) => {
        // The answer must be read even if requests are being held back.
        Promise.resolve().then(() => this.session.regulate());
        return this.#link.send(text);
      },
      flush: () => this.#link.flush?.(),
      pause: () => {},
      close: (force) => this.#link.close(force),
    };
  }
}
