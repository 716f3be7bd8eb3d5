import { messageOf } from '@trunkline/core';
import type { ConfirmChannel, Options } from 'amqplib';
import type { Lease } from './lease.ts';
import type { Session } from './session.ts';

/** amqplib reads properties that it cannot write, such as headers over 64 KiB. */
export class UnwritableError extends Error {}

interface Outlet {
  readonly lease: Lease<ConfirmChannel>;
  /** How many messages the broker has returned, by routing key. */
  readonly returns: Map<string, number>;
  unconfirmed: number;
  refused: boolean;
  fault?: unknown;
}

/**
 * Publishes what must not be lost, such as the copy that replaces a message. Each exchange has a channel of its own, so
 * that a refusal of one fails nothing that goes to another.
 */
export class Forwarder {
  readonly #session: Session;
  readonly #outlets = new Map<string, Promise<Outlet>>();

  constructor(session: Session) {
    this.#session = session;
  }

  /** Resolves once a queue has the message. If it rejects, one may have it all the same. */
  async send(exchange: string, routingKey: string, content: Buffer, properties: Options.Publish): Promise<void> {
    const outlet = await this.#outletFor(exchange);
    const { lease, returns } = outlet;
    const returnsBefore = returns.get(routingKey);
    const refusal = await new Promise<unknown>((resolve) => {
      lease.channel.publish(exchange, routingKey, content, { ...properties, mandatory: true }, resolve);
      outlet.unconfirmed++;
    }).catch((cause) => {
      throw lease.usable ? new UnwritableError(`its properties cannot be written: ${messageOf(cause)}`) : cause;
    });
    const place = exchange ? `the exchange "${exchange}"` : `the queue "${routingKey}"`;
    const wasOpen = lease.usable;
    // After a node has failed, a channel may be refused for good where a new one is not.
    if (refusal) outlet.refused = true;
    if (--outlet.unconfirmed === 0 && outlet.refused) lease.close();
    if (refusal) throw wasOpen ? new Error(`${place} refused the message. Is it full?`) : (outlet.fault ?? refusal);
    // A return comes before its confirm and does not say whose it is, so any that came meanwhile may be this one's.
    if (returns.get(routingKey) === returnsBefore) return;
    throw new Error(exchange ? `${place} routes "${routingKey}" nowhere` : `${place} does not exist`);
  }

  async #outletFor(exchange: string): Promise<Outlet> {
    const known = this.#outlets.get(exchange);
    const outlet = await known?.catch(() => undefined);
    if (outlet?.lease.usable && !outlet.refused) return outlet;
    let opening = this.#outlets.get(exchange);
    if (!opening || opening === known) {
      opening = this.#open();
      this.#outlets.set(exchange, opening);
    }
    return opening;
  }

  async #open(): Promise<Outlet> {
    const lease = await this.#session.confirmChannel('spare');
    const outlet: Outlet = { lease, returns: new Map(), unconfirmed: 0, refused: false };
    lease.channel.on('return', ({ fields: { routingKey } }) => {
      outlet.returns.set(routingKey, (outlet.returns.get(routingKey) ?? 0) + 1);
    });
    lease.channel.on('error', (cause) => {
      outlet.fault = cause;
    });
    return outlet;
  }
}
