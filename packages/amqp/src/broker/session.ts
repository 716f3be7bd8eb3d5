import { setMaxListeners } from 'node:events';
import type { Channel, ChannelModel, ConfirmChannel } from 'amqplib';
import type { Broker } from './address.ts';
import { explain } from './faults.ts';
import { Lease } from './lease.ts';
import type { Role } from './shared-connection.ts';

export type BlockReport = (name: 'blocked' | 'unblocked', cause?: unknown) => void;

/** `spare` is for a channel whose end does not end the session. */
type Weight = 'vital' | 'spare';

/** The channels of one client or server, from one connecting to the next. They end together, and their owner starts anew. */
export class Session {
  /** Resolves once, when it has ended: with the fault, or with nothing after `close`. */
  readonly ended: Promise<unknown>;
  /** False from the moment that nothing more can be sent. */
  usable = true;
  /** Whether the broker has stopped reading what it publishes. */
  blocked = false;
  readonly #broker: Broker;
  readonly #report: BlockReport;
  readonly #leases = new Set<Lease>();
  readonly #ending = new AbortController();
  #markEnded: (cause: unknown) => void = () => {};

  private constructor(broker: Broker, report: BlockReport) {
    this.#broker = broker;
    this.#report = report;
    this.ended = new Promise((resolve) => {
      this.#markEnded = resolve;
    });
    setMaxListeners(0, this.#ending.signal);
  }

  /** Resolves with what `setUp` makes of a new session. If that fails, it rejects with a `BrokerFault` and leaves nothing open. */
  static async start<Made>(
    broker: Broker,
    { signal, report = () => {} }: { signal?: AbortSignal; report?: BlockReport | undefined },
    setUp: (session: Session) => Promise<Made>,
  ): Promise<Made> {
    signal?.throwIfAborted();
    const session = new Session(broker, report);
    const abort = (): void => session.destroy(signal?.reason);
    signal?.addEventListener('abort', abort);
    try {
      return await Promise.race([setUp(session), session.ended.then((cause) => Promise.reject(cause))]);
    } catch (cause) {
      // A step that the connection broke under rejects without saying why, so the session's own cause comes first.
      session.destroy(cause);
      throw explain((await session.ended) ?? cause);
    } finally {
      signal?.removeEventListener('abort', abort);
    }
  }

  /** Aborts when it ends. */
  get signal(): AbortSignal {
    return this.#ending.signal;
  }

  channel(role: Role, weight: Weight = 'vital'): Promise<Lease> {
    return this.#open(role, weight, (model) => model.createChannel());
  }

  confirmChannel(weight: Weight = 'vital'): Promise<Lease<ConfirmChannel>> {
    return this.#open('publishing', weight, (model) => model.createConfirmChannel());
  }

  /** Closes after what was published has reached the broker. It never rejects. */
  async close(): Promise<void> {
    if (this.usable) {
      this.usable = false;
      Promise.all([...this.#leases].map((lease) => lease.close())).then(() => this.destroy());
    }
    await this.ended;
  }

  destroy(cause?: unknown): void {
    if (this.signal.aborted) return;
    this.usable = false;
    this.#markEnded(cause === undefined ? cause : explain(cause));
    this.#ending.abort(cause);
    for (const lease of this.#leases) lease.destroy();
  }

  async #open<Kind extends Channel>(
    role: Role,
    weight: Weight,
    make: (model: ChannelModel) => Promise<Kind>,
  ): Promise<Lease<Kind>> {
    const lease = await Lease.open(this.#broker, role, make, this.signal, {
      blockChanged: () => this.#noteBlock(),
      ended: (cause) => {
        if (cause !== undefined && weight === 'vital') this.destroy(cause);
        else this.#noteBlock();
      },
    });
    this.#leases.add(lease);
    if (!this.usable) lease.destroy();
    return lease;
  }

  #noteBlock(): void {
    if (!this.usable) return;
    for (const lease of this.#leases) if (!lease.usable) this.#leases.delete(lease);
    const reason = [...this.#leases].find(({ blockedBy }) => blockedBy !== undefined)?.blockedBy;
    if (this.blocked === (reason !== undefined)) return;
    this.blocked = !this.blocked;
    if (this.blocked) this.#report('blocked', new Error(`the broker takes no messages for now: ${reason}`));
    else this.#report('unblocked');
  }
}
