import type { Channel, ChannelModel, Options } from 'amqplib';
import type { Broker } from './address.ts';
import type { Dialled } from './dial.ts';
import { type Role, SharedConnection, type Tenant } from './shared-connection.ts';

/** What a lease tells its session. */
export interface LeaseWatcher {
  blockChanged(): void;
  /** It has ended: by a fault, or with no cause because it was closed. */
  ended(cause: unknown): void;
}

/** One channel on a shared connection. It never recovers, so nothing that it delivered can be settled on a successor. */
export class Lease<Kind extends Channel = Channel> {
  /** False from the moment that nothing more can be sent. */
  usable = true;
  /** Why the broker has stopped reading the connection, while it has. */
  blockedBy: string | undefined;
  readonly #connection: SharedConnection;
  readonly #tenant: Tenant;
  readonly #dialled: Dialled;
  #watcher: LeaseWatcher | undefined;

  private constructor(
    readonly channel: Kind,
    connection: SharedConnection,
    dialled: Dialled,
    tenant: Tenant,
    watcher: LeaseWatcher,
  ) {
    this.#connection = connection;
    this.#dialled = dialled;
    this.#tenant = tenant;
    this.#watcher = watcher;
    tenant.lost = (cause) => this.destroy(cause);
    tenant.blocked = (reason) => {
      this.blockedBy = reason;
      watcher.blockChanged();
    };
    channel.on('error', tenant.lost);
  }

  static async open<Kind extends Channel>(
    broker: Broker,
    role: Role,
    make: (model: ChannelModel) => Promise<Kind>,
    signal: AbortSignal,
    watcher: LeaseWatcher,
  ): Promise<Lease<Kind>> {
    while (true) {
      signal.throwIfAborted();
      const tenant: Tenant = { lost() {}, blocked() {} };
      const connection = SharedConnection.join(broker, role, tenant);
      let abort = (): void => {};
      /** Resolves with nothing if this connection will not do. */
      const opening = new Promise<Lease<Kind> | undefined>((resolve, reject) => {
        let wanted = true;
        const unless = (settle: () => void): void => {
          wanted = false;
          connection.leave(tenant, false);
          settle();
        };
        abort = () => {
          // It may have taken so long because the connection is dead and nothing has noticed yet.
          connection.retire();
          unless(() => reject(signal.reason));
        };
        tenant.lost = (cause) => unless(() => reject(cause));
        tenant.blocked = () => unless(() => resolve(undefined));
        connection.opened
          .then(async (dialled) => {
            if (!wanted || connection.crowded) return unless(() => resolve(undefined));
            const channel = await make(dialled.model);
            if (wanted) resolve(new Lease(channel, connection, dialled, tenant, watcher));
            else await closeQuietly(channel);
          })
          .catch(tenant.lost);
      });
      signal.addEventListener('abort', abort);
      const lease = await opening.finally(() => signal.removeEventListener('abort', abort));
      if (lease) return lease;
    }
  }

  /** The node that it is connected to. */
  get url(): URL {
    return this.#dialled.url;
  }

  /**
   * Publishes to one queue, for messages that nobody would miss if the lease has ended. Returns false if the write
   * buffer is full; the channel's `drain` follows.
   */
  tell(queue: string, content: Buffer, properties: Options.Publish): boolean {
    try {
      return this.usable && this.channel.publish('', queue, content, properties);
    } catch {
      // A peer's `replyTo` or `correlationId` that was not UTF-8 may be too long to write back. It cannot be answered.
      return true;
    }
  }

  /** Resolves once the broker has acted on all that this channel sent before. Any round trip shows that. */
  async roundTrip(): Promise<void> {
    await this.channel.prefetch(0);
  }

  /** Runs `work` on a channel of its own, since the broker closes a channel to refuse anything. */
  async aside<Result>(work: (channel: Channel) => Promise<Result>): Promise<Result> {
    const channel = await this.#dialled.model.createChannel();
    channel.on('error', () => {});
    return work(channel).finally(() => closeQuietly(channel));
  }

  /** Has later leases use another connection. */
  shunConnection(): void {
    this.#connection.retire();
  }

  /** Closes after what was published has reached the broker, unless that has stopped reading. It never rejects. */
  async close(): Promise<void> {
    if (this.blockedBy !== undefined) this.destroy();
    if (!this.usable) return;
    this.usable = false;
    // The connection's own goodbye would overtake what the channel still holds.
    await closeQuietly(this.channel);
    await this.#connection.leave(this.#tenant, true);
    this.destroy();
  }

  destroy(cause?: unknown): void {
    const watcher = this.#watcher;
    if (!watcher) return;
    this.#watcher = undefined;
    this.usable = false;
    // amqplib may be about to close the channel itself, in this very call.
    queueMicrotask(() => closeQuietly(this.channel));
    this.#connection.leave(this.#tenant, false);
    watcher.ended(cause);
  }
}

async function closeQuietly(channel: Channel): Promise<void> {
  await channel
    .on('error', () => {})
    .close()
    .catch(() => {});
}
