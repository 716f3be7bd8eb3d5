import type { Message } from 'amqplib';
import type { Lease } from '../broker/lease.ts';
import type { Acknowledger } from './acknowledger.ts';

/**
 * Acknowledges requests once the broker has their replies, which travel on another connection. One round trip vouches
 * for every reply before it, and costs the broker less than a confirm for each.
 */
export class Replies {
  readonly #lease: Lease;
  readonly #acks: Acknowledger;
  #answered: Message[] = [];
  #vouching: Promise<void> | undefined;

  constructor(lease: Lease, acks: Acknowledger) {
    this.#lease = lease;
    this.#acks = acks;
  }

  /** All that `request` needs has been published. */
  ackOnceSent(request: Message): void {
    this.#answered.push(request);
    this.#vouching ??= this.#vouch();
  }

  /** Resolves once no answered request waits to be acknowledged, or none can be. */
  async settled(): Promise<void> {
    await this.#vouching;
  }

  async #vouch(): Promise<void> {
    try {
      // The other replies of this tick share the round trip.
      await new Promise(process.nextTick);
      while (this.#answered.length > 0) {
        const answered = this.#answered;
        this.#answered = [];
        await this.#lease.roundTrip();
        for (const request of answered) this.#acks.ack(request);
      }
    } catch {
      // The session has ended, and the broker hands the requests out again.
    }
    this.#vouching = undefined;
  }
}
