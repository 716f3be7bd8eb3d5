import { textOf } from '@trunkline/buffers';
import { type Dispatcher, ErrorCode, type Receiver, type Responder, RpcError } from '@trunkline/core';
import type { Message, Options } from 'amqplib';
import { Acknowledger } from './acknowledger.ts';
import type { BrokerConnection } from './broker-connection.ts';
import { HeldStreams } from './held-streams.ts';
import { bytesOf, DEADLINE, EMPTY, MessageType, metaOf, numberHeader } from './message-format.ts';
import { Redeliveries, suspectsOf } from './redeliveries.ts';

export interface ConsumerSettings {
  readonly queue: string;
  readonly queueOptions: Options.AssertQueue;
  readonly prefetch: number;
  readonly maxRedeliveries: number;
}

/** A server's work over one connection: it hands requests to the dispatcher, publishes replies and acknowledges. */
export class Consumer {
  readonly #dispatcher: Dispatcher;
  readonly #settings: ConsumerSettings;
  readonly #acks: Acknowledger;
  readonly #streams: HeldStreams;
  readonly #redeliveries: Redeliveries;
  readonly #running = new Set<Receiver>();
  /** Resolves when the broker has agreed to deliver no more. */
  #stopped: Promise<unknown> | undefined;

  constructor(
    readonly connection: BrokerConnection,
    dispatcher: Dispatcher,
    settings: ConsumerSettings,
  ) {
    this.#dispatcher = dispatcher;
    this.#settings = settings;
    this.#acks = new Acknowledger(connection);
    this.#streams = new HeldStreams(connection);
    this.#redeliveries = new Redeliveries(connection, this.#acks, settings.queue, settings.maxRedeliveries, {
      run: (message, redelivered) => this.#run(message, redelivered),
      giveUp: (message) => this.#giveUp(message),
    });
    // Their replies have nowhere to go, and the broker hands the requests out again.
    connection.ended.then(() => {
      for (const receiver of this.#running) receiver.closed();
    });
  }

  async start(): Promise<this> {
    const { queue, queueOptions, prefetch, maxRedeliveries } = this.#settings;
    await this.#streams.open();
    // First, so that a clash of options is reported of this queue and leaves no other behind.
    await this.connection.channel.assertQueue(queue, queueOptions);
    if (maxRedeliveries < Infinity) await this.#consume(suspectsOf(queue), 1);
    await this.#consume(queue, prefetch);
    return this;
  }

  /** Starts no more requests. Those that still arrive go back to the queue. */
  stop(): void {
    const { queue } = this.#settings;
    this.#stopped ??= Promise.allSettled([queue, suspectsOf(queue)].map((tag) => this.connection.channel.cancel(tag)));
  }

  async close(): Promise<void> {
    await Promise.allSettled([this.#stopped, this.connection.confirming.waitForConfirms()]);
    this.#acks.flush();
    await this.connection.close();
  }

  async #consume(queue: string, prefetch: number): Promise<void> {
    if (this.#stopped) return;
    const { channel } = this.connection;
    const take = (message: Message | null): void => {
      if (message) {
        this.#acks.delivered(message);
        if (this.#mayStart(message)) this.#redeliveries.judge(message);
      } else {
        // The broker cancelled the consumer, as when the queue is deleted. Running calls can still be answered.
        this.#consume(queue, prefetch).catch((cause) => this.connection.destroy(cause));
      }
    };
    // Sent together, since a prefetch holds for whichever consumer comes next.
    await Promise.all([
      channel.assertQueue(queue, this.#settings.queueOptions),
      channel.prefetch(prefetch),
      channel.consume(queue, take, { consumerTag: queue }),
    ]);
  }

  #mayStart(message: Message): boolean {
    this.#stopped?.then(() => this.#acks.reject(message, true));
    return !this.#stopped && this.connection.usable;
  }

  #run(message: Message, redelivered: boolean): void {
    if (!this.#mayStart(message)) return;
    const { content, properties } = message;
    const { replyTo, correlationId } = properties;
    const { limits } = this.#dispatcher;
    let receiver: Receiver | undefined;
    let ended = false;
    /** The inbox for its grants, once it is known to be a stream. */
    let inbox: string | undefined;
    const publish = (bytes: Buffer, type?: string): boolean =>
      this.connection.publish(replyTo, bytes, { correlationId, replyTo: inbox, type });
    const holdStream = (): void => {
      if (inbox || !receiver) return;
      inbox = this.#streams.inbox;
      this.#streams.add(message, receiver);
      publish(EMPTY, MessageType.Probe);
      // A stream cannot be resumed elsewhere, so it frees its place in the prefetch. Past the limit that is what bounds them.
      if (this.#streams.size <= limits.maxInFlight) this.#acks.ack(message);
    };
    const end = (): void => {
      ended = true;
      if (receiver) this.#running.delete(receiver);
      if (inbox) this.#streams.delete(message);
    };
    const responder: Responder = {
      reply: (body) => {
        if (body !== undefined && replyTo) publish(bytesOf(body));
        this.#acks.ack(message);
        end();
      },
      abort: () => {
        // A plain call stays unacknowledged, for another server to take.
        if (inbox) {
          publish(EMPTY, MessageType.Gone);
          this.#acks.ack(message);
        }
        end();
      },
    };
    if (replyTo) {
      responder.send = (text) => {
        holdStream();
        return publish(Buffer.from(text), MessageType.Item);
      };
    }
    const deadline = numberHeader(message, DEADLINE);
    const origin = { transport: 'amqp', remote: replyTo, meta: metaOf(message), deadline, redelivered };
    const body = content.length > limits.maxMessageBytes ? content : textOf(content);
    receiver = this.#dispatcher.respond(body, responder, origin);
    if (ended) return;
    this.#running.add(receiver);
    if (replyTo && properties.type === MessageType.Stream) holdStream();
  }

  #giveUp(message: Message): void {
    const { replyTo, correlationId } = message.properties;
    const why = `Gave up on a request in queue "${this.#settings.queue}": each server that took it was lost before answering (maxRedeliveries)`;
    const responder: Responder = {
      reply: (body) => {
        if (body !== undefined && replyTo) this.connection.publish(replyTo, bytesOf(body), { correlationId });
      },
      abort() {},
    };
    // A notification has no caller to tell.
    console.error(why);
    this.#dispatcher.respond(new RpcError(ErrorCode.InternalError, why), responder, {
      transport: 'amqp',
      remote: replyTo,
    });
    this.#acks.reject(message, false);
  }
}
