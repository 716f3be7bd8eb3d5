import type { Attributes } from '../call/context.ts';
import { BufferedReceiver } from '../client/buffered-receiver.ts';
import { LinkConnection } from '../client/link-connection.ts';
import { nextTurn, sleep } from '../runtime/timing.ts';
import type { Link, Origin, Receiver } from '../seam/transport.ts';
import { type CallingHalf, LinkSession } from '../server/link-session.ts';
import type { ServerOptions } from '../server/options.ts';
import type { Pipeline } from '../server/pipeline.ts';
import type { Meta } from '../wire/messages.ts';
import type { Broadcast } from './broadcast.ts';
import { Client } from './client.ts';

/** How many milliseconds broadcasts wait for a peer that is behind, so that a fast sender is paced by its readers. */
const PATIENCE = 100;
/** How much more is then held for it. */
const MAX_BEHIND = 16 * 1024 * 1024;

/** The time from a broadcast that finds a link full until it drains. */
interface Lag {
  readonly caughtUp: AbortController;
  /** Set for as long as broadcasts wait for that. */
  waiting: Promise<void> | undefined;
  /** What has been broadcast since they stopped waiting. */
  bytes: number;
}

/** One connected caller. */
export interface PeerDescription {
  /** The client that is its calls' `context.peer`. */
  readonly peer: Client;
  readonly remote: string | undefined;
  /** The headers that it connected with. */
  readonly meta: Meta;
  /** What the check of its connection returned. */
  readonly attributes: Attributes;
}

/** A server's side of one two-way connection. Its client is made on first use, since most connections need none. */
export class Peer implements CallingHalf {
  readonly session: LinkSession;
  readonly #link: Link;
  readonly #options: ServerOptions;
  #client: Client | undefined;
  #receiver: Receiver | undefined;
  #gone = false;
  #behind: Lag | undefined;

  constructor(pipeline: Pipeline, link: Link, origin: Origin, options: ServerOptions) {
    this.#link = link;
    this.#options = options;
    this.session = new LinkSession(pipeline, link, origin, this);
  }

  get client(): Client {
    const { transport, remote } = this.session.origin;
    const { accessLog, json, limits } = this.#options;
    const isRich = (): boolean => this.#isRich;
    if (this.#client) return this.#client;
    this.#client = new Client(
      {
        name: transport,
        address: remote ?? 'the peer',
        pool: { min: 1, max: 1, idleTimeout: Infinity },
        open: (receiver) => this.#open(receiver),
      },
      {
        accessLog,
        json,
        limits,
        get values() {
          return isRich() ? 'rich' : 'json';
        },
      },
    );
    // At once, so that closing it closes the link even if it never calls.
    this.#client.connect().catch(() => {});
    return this.#client;
  }

  get description(): PeerDescription {
    const { remote, meta = {}, attributes = {} } = this.session.origin;
    const client = (): Client => this.client;
    return {
      remote,
      meta,
      attributes,
      get peer() {
        return client();
      },
    };
  }

  /** Sends it a broadcast. What it has no room for waits in the transport, off the heap. */
  async tell(broadcast: Broadcast): Promise<void> {
    const { session } = this;
    // Notifications for it alone may be waiting for its client to open, and must not be overtaken.
    if (this.#client && !this.#connection && !this.#gone) {
      this.#client.notify(broadcast.method, broadcast.params).catch(() => {});
      await nextTurn();
      return;
    }
    const text = broadcast.textFor(session.origin, this.#isRich);
    session.reply(text);
    if (!session.full) {
      await undefined;
      this.#link.flush?.();
      return;
    }
    const behind = this.#behind ?? this.#fallBehind();
    if (!behind.waiting) behind.bytes += text.length;
    if (behind.bytes > MAX_BEHIND) session.drop('The caller stopped reading, and fell too far behind the broadcasts');
    await behind.waiting;
  }

  get unanswered(): number {
    return this.#connection?.busy ?? 0;
  }

  accept(message: unknown): boolean {
    return this.#connection?.accept(message) === true;
  }

  drained(): void {
    this.#catchUp();
    this.#receiver?.drained();
  }

  closed(cause?: unknown): void {
    this.#gone = true;
    this.#catchUp();
    this.#receiver?.closed(cause);
  }

  get #isRich(): boolean {
    return (this.#options.values ?? (this.session.askedRich ? 'rich' : 'json')) === 'rich';
  }

  #fallBehind(): Lag {
    const behind: Lag = { caughtUp: new AbortController(), waiting: undefined, bytes: 0 };
    behind.waiting = sleep(PATIENCE, behind.caughtUp.signal).then(() => {
      behind.waiting = undefined;
    });
    this.#behind = behind;
    return behind;
  }

  #catchUp(): void {
    this.#behind?.caughtUp.abort();
    this.#behind = undefined;
  }

  get #connection(): LinkConnection | undefined {
    const connection = this.#receiver instanceof BufferedReceiver ? this.#receiver.target : undefined;
    return connection instanceof LinkConnection ? connection : undefined;
  }

  #open(receiver: Receiver): Link {
    if (this.#gone) throw Object.assign(new Error('it has disconnected'), { permanent: true });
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
