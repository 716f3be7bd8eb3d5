import type { Message } from 'amqplib';
import type { Lease } from '../broker/lease.ts';

/** Settles one channel's deliveries, each at most once. The acknowledgements of a tick share a frame where they can. */
export class Acknowledger {
  readonly #lease: Lease;
  readonly #onGone: (message: Message) => void;
  /** Delivery tags that are not settled, oldest first. */
  readonly #open = new Set<number>();
  #done: Message[] = [];

  /** `onGone` hears of each message that leaves the queue for good. */
  constructor(lease: Lease, onGone: (message: Message) => void) {
    this.#lease = lease;
    this.#onGone = onGone;
  }

  /** Must be told of every delivery as it arrives, or a later acknowledgement could cover it. */
  delivered(message: Message): void {
    this.#open.add(message.fields.deliveryTag);
  }

  ack(message: Message): void {
    if (!this.#settles(message)) return;
    if (this.#done.push(message) === 1) process.nextTick(() => this.flush());
    this.#onGone(message);
  }

  /** The broker drops it, or routes it to the queue's dead-letter exchange. */
  reject(message: Message): void {
    if (!this.#settles(message)) return;
    this.#lease.channel.reject(message, false);
    this.#onGone(message);
  }

  /** With `nack`, which RabbitMQ 4.3 does not count against a delivery limit as it does `reject`. */
  requeue(message: Message): void {
    if (this.#settles(message)) this.#lease.channel.nack(message, false, true);
  }

  flush(): void {
    const { usable, channel } = this.#lease;
    const done = this.#done;
    this.#done = [];
    if (!usable) return;
    const [oldestOpen = Infinity] = this.#open;
    let upTo: Message | undefined;
    for (const message of done) {
      const tag = message.fields.deliveryTag;
      if (tag > oldestOpen) channel.ack(message);
      else if (!upTo || tag > upTo.fields.deliveryTag) upTo = message;
    }
    if (upTo) channel.ack(upTo, true);
  }

  #settles(message: Message): boolean {
    return this.#open.delete(message.fields.deliveryTag) && this.#lease.usable;
  }
}
