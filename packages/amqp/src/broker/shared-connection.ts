import type { ChannelModel } from 'amqplib';
import type { Broker } from './address.ts';
import { type Dialled, dial } from './dial.ts';

/**
 * Under an alarm the broker stops reading a connection that publishes. Servers acknowledge on one that never does, so
 * that they go on draining their queues, which is what ends the alarm.
 */
export type Role = 'publishing' | 'consuming';

/** One who holds a channel on a shared connection. */
export interface Tenant {
  lost(cause: unknown): void;
  /** The broker has stopped reading, or with no reason, has resumed. */
  blocked(reason: string | undefined): void;
}

/** The connections of this process that take new tenants. */
const available = new Set<SharedConnection>();

/** A connection that is open for as long as it has tenants. It never recovers: they open another. */
export class SharedConnection {
  readonly opened: Promise<Dialled>;
  readonly #broker: Broker;
  readonly #role: Role;
  readonly #tenants = new Set<Tenant>();
  readonly #socket = new AbortController();
  #model: ChannelModel | undefined;
  #blocked = false;
  /** Half of `channel_max`, which leaves each tenant a second channel for a moment's work. */
  #capacity = Infinity;

  private constructor(broker: Broker, role: Role) {
    this.#broker = broker;
    this.#role = role;
    const name = role === 'consuming' ? `${broker.name} (consuming)` : broker.name;
    this.opened = dial(broker, name, this.#socket.signal).then((dialled) => this.#adopt(dialled));
    this.opened.catch((cause) => this.#destroy(cause));
    available.add(this);
  }

  /** Puts `tenant` on a connection that has room and is being read, which may still be opening. */
  static join(broker: Broker, role: Role, tenant: Tenant): SharedConnection {
    const suits = (each: SharedConnection): boolean =>
      each.#role === role && !each.#blocked && each.#tenants.size < each.#capacity && isSame(each.#broker, broker);
    const connection = [...available].find(suits) ?? new SharedConnection(broker, role);
    connection.#tenants.add(tenant);
    return connection;
  }

  /** Whether more joined while it was opening than the broker allows it. */
  get crowded(): boolean {
    return this.#tenants.size > this.#capacity;
  }

  /** Takes no more tenants. Those that it has may stay. */
  retire(): void {
    available.delete(this);
  }

  /** The last tenant closes the connection, with a goodbye if `politely`. It never rejects. */
  async leave(tenant: Tenant, politely: boolean): Promise<void> {
    this.#tenants.delete(tenant);
    if (this.#tenants.size > 0) return;
    this.retire();
    if (politely) await this.#model?.close().catch(() => {});
    this.#destroy(undefined);
  }

  #adopt(dialled: Dialled): Dialled {
    const { model } = dialled;
    const { connection } = model;
    this.#model = model;
    if ('channelMax' in connection) this.#capacity = Math.max(1, Math.floor(Number(connection.channelMax) / 2));
    model.on('error', (cause) => this.#destroy(cause));
    model.on('close', (cause) => this.#destroy(cause));
    model.on('blocked', (reason) => this.#block(reason));
    model.on('unblocked', () => this.#block(undefined));
    return dialled;
  }

  #block(reason: string | undefined): void {
    this.#blocked = reason !== undefined;
    for (const tenant of [...this.#tenants]) tenant.blocked(reason);
  }

  #destroy(cause: unknown): void {
    const tenants = [...this.#tenants];
    this.retire();
    this.#tenants.clear();
    for (const tenant of tenants) tenant.lost(cause);
    this.#socket.abort();
  }
}

function isSame(one: Broker, other: Broker): boolean {
  return (
    one.name === other.name &&
    one.owner === other.owner &&
    one.urls.join(' ') === other.urls.join(' ') &&
    isSameSetting(one.credentials, other.credentials) &&
    isSameSetting(one.tls, other.tls)
  );
}

/** Plain data is compared by value. Anything else, such as a secure context, may hide an identity and must be the same object. */
function isSameSetting(one: unknown, other: unknown): boolean {
  if (Buffer.isBuffer(one) && Buffer.isBuffer(other)) return one.equals(other);
  if (!isPlain(one) || !isPlain(other)) return one === other;
  return Object.keys({ ...one, ...other }).every((key) =>
    isSameSetting(Reflect.get(one, key), Reflect.get(other, key)),
  );
}

function isPlain(value: unknown): value is object {
  return Array.isArray(value) || (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype);
}
