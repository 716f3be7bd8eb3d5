import type { Options } from 'amqplib';
import type { QueueAddress } from '../broker/address.ts';
import { ensureExchange, ensureQueue, queueExists } from '../broker/declare.ts';
import { isReply, Reply } from '../broker/faults.ts';
import type { Forwarder } from '../broker/forwarder.ts';
import type { Lease } from '../broker/lease.ts';
import { SideQueue } from '../message-format.ts';
import { argumentsIn, learnArguments, type QueueArguments } from './queue-arguments.ts';

export interface TopologySettings extends QueueAddress {
  readonly queueOptions: Options.AssertQueue | undefined;
  /** The routing keys that the queue is bound to the exchange by. */
  readonly topics: readonly string[];
}

/** A queue beside the server's own, and how to make it. */
export interface Side {
  readonly name: string;
  arguments(): QueueArguments | Promise<QueueArguments>;
}

/** A server's queue, its bindings, and the queues beside it, which are made when they are first needed. */
export class Topology {
  readonly queue: string;
  readonly #lease: Lease;
  readonly #forwarder: Forwarder;
  readonly #settings: TopologySettings;
  readonly #ensured = new Map<string, Promise<void>>();
  #arguments: Promise<QueueArguments> | undefined;

  constructor(lease: Lease, forwarder: Forwarder, settings: TopologySettings) {
    this.queue = settings.queue;
    this.#lease = lease;
    this.#forwarder = forwarder;
    this.#settings = settings;
  }

  async declare(): Promise<void> {
    const { queue, exchange, topics, queueOptions, declare } = this.#settings;
    this.#arguments = queueOptions && Promise.resolve(argumentsIn(queueOptions));
    if (!declare) return;
    if (queueOptions) await this.#lease.aside((channel) => channel.assertQueue(queue, queueOptions));
    else await ensureQueue(this.#lease, queue, {});
    if (!exchange) return;
    await ensureExchange(this.#lease, exchange);
    await this.#lease.aside(async (channel) => {
      for (const topic of topics) await channel.bindQueue(queue, exchange, topic);
    });
  }

  /**
   * Resolves with whether there is a queue of suspects to read. A server of release 0.1 may start beside this one at any
   * time and leave requests there, so it is made as that would make it.
   */
  async declareSuspects(): Promise<boolean> {
    const { queue, queueOptions = {}, declare } = this.#settings;
    const name = SideQueue.suspects(queue);
    try {
      if (!declare) return await queueExists(this.#lease, name);
      await ensureQueue(this.#lease, name, queueOptions);
      return true;
    } catch (cause) {
      if (isReply(cause, Reply.AccessRefused)) return false;
      throw cause;
    }
  }

  /** It never rejects. */
  arguments(): Promise<QueueArguments> {
    this.#arguments ??= learnArguments(this.#lease, this.queue);
    return this.#arguments;
  }

  /** As safe as the server's queue. Listing it returns every message, which must not wear out a delivery limit. */
  get dead(): Side {
    const replicated = { 'x-queue-type': 'quorum', 'x-delivery-limit': 2 ** 31 - 1 };
    return {
      name: SideQueue.dead(this.queue),
      arguments: async () =>
        (await this.arguments())['x-queue-type'] === 'quorum' ? replicated : { 'x-queue-type': 'classic' },
    };
  }

  /** Its marks expire into nothing, and not into a dead-letter exchange that a policy gives every queue. */
  get crashes(): Side {
    return {
      name: SideQueue.crashes(this.queue),
      arguments: () => ({
        'x-queue-type': 'classic',
        'x-single-active-consumer': true,
        'x-dead-letter-exchange': '',
        'x-dead-letter-routing-key': 'amq.nowhere',
      }),
    };
  }

  /**
   * One for each delay, since only a queue's first message can expire. A quorum queue, since only that keeps an expired
   * message until the server's queue has taken it.
   */
  retry(delay: number): Side {
    return {
      name: SideQueue.retry(this.queue, delay),
      arguments: () => ({
        'x-queue-type': 'quorum',
        'x-message-ttl': delay,
        'x-dead-letter-exchange': '',
        'x-dead-letter-routing-key': this.queue,
        'x-dead-letter-strategy': 'at-least-once',
        'x-overflow': 'reject-publish',
      }),
    };
  }

  /** Resolves once the queue has the message. */
  async send(side: Side, content: Buffer, properties: Options.Publish): Promise<void> {
    try {
      if (!this.#ensured.has(side.name)) this.#ensured.set(side.name, this.ensure(side));
      await this.#ensured.get(side.name);
      await this.#forwarder.send('', side.name, content, properties);
    } catch (cause) {
      // It may have been deleted since.
      this.#ensured.delete(side.name);
      throw cause;
    }
  }

  async ensure(side: Side): Promise<void> {
    if (this.#settings.declare) await ensureQueue(this.#lease, side.name, { arguments: await side.arguments() });
  }
}
