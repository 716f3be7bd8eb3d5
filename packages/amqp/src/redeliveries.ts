import type { Message } from 'amqplib';
import type { Acknowledger } from './acknowledger.ts';
import type { BrokerConnection } from './broker-connection.ts';
import { numberHeader, REDELIVERIES } from './message-format.ts';

/** The queue that each server reads one request at a time, so that a crash is blamed on the right one. */
export function suspectsOf(queue: string): string {
  return `${queue}.suspects`;
}

/** What becomes of a delivery. */
export interface Verdicts {
  run(message: Message, redelivered: boolean): void;
  giveUp(message: Message): void;
}

/**
 * Stops a request that kills servers from circling. A classic queue does not count deliveries, so a redelivered request
 * is replaced by a copy that bears the count. A crash brings back every request that the server held, so the first copy
 * simply rejoins the queue. Later ones go to the suspects' queue, and only from there is a request given up.
 */
export class Redeliveries {
  readonly #connection: BrokerConnection;
  readonly #acks: Acknowledger;
  readonly #queue: string;
  readonly #most: number;
  readonly #verdicts: Verdicts;
  /** Copies that were published, that were confirmed, and whose originals the broker is known to have dropped. */
  #published = 0;
  #confirmed = 0;
  #replaced = 0;
  /** Copies wait for those three to agree: one that crashed the server sooner would come back beside its original. */
  readonly #waiting: Message[] = [];

  constructor(connection: BrokerConnection, acks: Acknowledger, queue: string, most: number, verdicts: Verdicts) {
    this.#connection = connection;
    this.#acks = acks;
    this.#queue = queue;
    this.#most = most;
    this.#verdicts = verdicts;
  }

  judge(message: Message): void {
    const count = numberHeader(message, REDELIVERIES) ?? 0;
    const { redelivered } = message.fields;
    if (redelivered && this.#most < Infinity) {
      if (count >= this.#most) this.#verdicts.giveUp(message);
      else this.#replace(message, count + 1);
    } else if (count > 0 && this.#replaced < this.#published) {
      this.#waiting.push(message);
    } else {
      this.#verdicts.run(message, redelivered || count > 0);
    }
  }

  #replace(message: Message, count: number): void {
    const queue = count === 1 && this.#most > 1 ? this.#queue : suspectsOf(this.#queue);
    // The broker would route by `CC` again, and would refuse another user's id.
    const headers = { ...message.properties.headers, CC: undefined, [REDELIVERIES]: count };
    const properties = { ...message.properties, userId: undefined, headers };
    const onConfirm = (refusal: unknown): void => {
      if (refusal) this.#verdicts.run(message, true);
      else this.#acks.ack(message);
      if (++this.#confirmed === this.#published) this.#runWaiting().catch((cause) => this.#connection.destroy(cause));
    };
    this.#published++;
    try {
      this.#connection.confirming.publish('', queue, message.content, properties, onConfirm);
    } catch {
      // Its headers are more than amqplib can write, so it could never be counted.
      this.#published--;
      this.#verdicts.giveUp(message);
    }
  }

  async #runWaiting(): Promise<void> {
    if (!this.#connection.usable) return;
    const confirmed = this.#confirmed;
    this.#acks.flush();
    // Any round trip on the channel shows that the broker has read the acknowledgements.
    await this.#connection.channel.checkQueue(this.#queue);
    this.#replaced = confirmed;
    for (const message of this.#waiting.splice(0)) this.judge(message);
  }
}
