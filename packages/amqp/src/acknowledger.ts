import type { Message } from 'amqplib';
import type { BrokerConnection } from './broker-connection.ts';

/** Settles one channel's deliveries, each at most once. The acknowledgements of a tick share a frame where they can. */
export class Acknowledger {
  readonly #connection: BrokerConnection;
  /** Delivery tags that are not settled, oldest first. */
  readonly #open = new Set<number>();
  #done: Message[] = [];

  constructor(connection: BrokerConnection) {
    this.#connection = connection;
  }

  /** Must be told of every delivery as it arrives, or a later acknowledgement could cover it. */
  delivered(message: Message): void {
    this.#open.add(message.fields.deliveryTag);
  }

  /** The broker reads this after whatever has been published on the channel. */
  ack(message: Message): void {
    if (!this.#open.delete(message.fields.deliveryTag)) return;
    if (this.#done.push(message) === 1) process.nextTick(() => this.flush());
  }

  reject(message: Message, requeue: boolean): void {
    const { usable, channel } = this.#connection;
    if (this.#open.delete(message.fields.deliveryTag) && usable) channel.reject(message, requeue);
  }

  flush(): void {
    const { usable, channel } = this.#connection;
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
}
