import { backoff } from '@trunkline/core';
import type { ConfirmChannel } from 'amqplib';
import type { Lease } from '../broker/lease.ts';
import type { Session } from '../broker/session.ts';

export type Outlet = Lease<ConfirmChannel>;

/** A refusal that comes this long after the last one is a new matter. */
const CALM = 30_000;
/** The replacement that goes to another connection, since new channels on this one did not help. */
const NEW_CONNECTION_AT = 3;
const SWEEP_INTERVAL = 1000;

export interface RequestChannelOwner {
  /** Readies a channel before it is used. */
  prepare(outlet: Outlet): Promise<void>;
  /** Whether a request that went out on it is still open. */
  needs(outlet: Outlet): boolean;
  /** The channel can take requests again. */
  ready(): void;
}

/**
 * The channel that a client publishes on. After a node has failed, the broker may refuse all that one channel sends to a
 * quorum queue, and take it from a new one. A full queue looks the same, so refusals replace it, less and less often.
 */
export class RequestChannel {
  current: Outlet;
  /** Whether its write buffer is full. */
  full = false;
  readonly #session: Session;
  readonly #owner: RequestChannelOwner;
  #replacements = 0;
  #refusedAt = -Infinity;
  #nextReplacement = 0;

  private constructor(session: Session, owner: RequestChannelOwner, first: Outlet) {
    this.#session = session;
    this.#owner = owner;
    this.current = first;
    this.#watch(first);
  }

  static async open(session: Session, owner: RequestChannelOwner): Promise<RequestChannel> {
    const first = await session.confirmChannel();
    await owner.prepare(first);
    return new RequestChannel(session, owner, first);
  }

  /** The broker has refused a message that went out on `outlet`. */
  refused(outlet: Outlet): void {
    const now = performance.now();
    if (now - this.#refusedAt > CALM) this.#replacements = 0;
    this.#refusedAt = now;
    if (outlet !== this.current || now < this.#nextReplacement) return;
    this.#nextReplacement = Infinity;
    this.#replace(outlet).catch((cause) => this.#session.destroy(cause));
  }

  async #replace(old: Outlet): Promise<void> {
    if (++this.#replacements === NEW_CONNECTION_AT) old.shunConnection();
    const fresh = await this.#session.confirmChannel();
    await this.#owner.prepare(fresh);
    this.current = fresh;
    this.#nextReplacement = performance.now() + backoff(this.#replacements);
    this.#watch(fresh);
    this.#drained(fresh);
    const sweeping = setInterval(() => {
      if (old.usable && this.#owner.needs(old)) return;
      clearInterval(sweeping);
      old.close();
    }, SWEEP_INTERVAL).unref();
  }

  #watch(outlet: Outlet): void {
    outlet.channel.on('drain', () => this.#drained(outlet));
  }

  #drained(outlet: Outlet): void {
    if (outlet !== this.current) return;
    this.full = false;
    this.#owner.ready();
  }
}
