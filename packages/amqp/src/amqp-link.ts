import { textOf } from '@trunkline/buffers';
import { type Body, type Exchange, type Limits, pastLimit, type RequestLink, type SentRequest } from '@trunkline/core';
import type { Channel, Message, Options } from 'amqplib';
import type { BrokerConnection } from './broker-connection.ts';
import { bytesOf, checkMeta, DEADLINE, EMPTY, MessageType } from './message-format.ts';

/** The longest `expiration` that every RabbitMQ takes. */
const MAX_EXPIRATION = 2 ** 32 - 1;

interface Request extends SentRequest {
  readonly correlationId: string;
  readonly exchange: Exchange;
  sent: boolean;
}

/** A client's work over one connection: it publishes requests, and pairs replies with them by `correlationId`. */
export class AmqpLink implements RequestLink {
  readonly #connection: BrokerConnection;
  readonly #queue: string;
  readonly #limits: Limits;
  readonly #requests = new Map<string, Request>();
  /** For each stream that has begun, the inbox of the server that holds it. */
  readonly #holders = new Map<string, string>();
  /** Requests wait here while a channel is full, as when the broker stops reading, so that a time-out frees them. */
  readonly #unsent = new Map<Request, Body>();
  readonly #full = new Set<Channel>();
  #inbox = '';
  #lastId = 0;

  constructor(connection: BrokerConnection, queue: string, limits: Limits) {
    this.#connection = connection;
    this.#queue = queue;
    this.#limits = limits;
  }

  async start(onClosed: (cause: unknown) => void): Promise<this> {
    const connection = this.#connection;
    this.#inbox = await connection.openInbox((message) => this.#receive(message));
    connection.watchInboxes(
      () => [...this.#holders.values()],
      (vanished) => this.#loseStreams(vanished),
    );
    for (const channel of [connection.channel, connection.confirming]) {
      channel.on('drain', () => this.#drained(channel));
      channel.on('return', ({ properties }) => {
        const why = `the queue "${this.#queue}" does not exist. Has its server been started?`;
        this.#take(properties.correlationId)?.fail('UNREACHABLE', new Error(why));
      });
    }
    connection.ended.then((cause) => {
      for (const { exchange } of this.#unsent.keys()) exchange.fail('UNREACHABLE', cause);
      onClosed(cause);
    });
    return this;
  }

  request(body: Body, exchange: Exchange): SentRequest {
    if (exchange.meta) checkMeta(exchange.meta);
    const correlationId = (++this.#lastId).toString(36);
    const request: Request = { correlationId, exchange, sent: false, abort: () => void this.#take(correlationId) };
    if (exchange.kind === 'stream') {
      // A cancel that comes before the holder is known is made up for when the holder first speaks.
      request.send = (text) => this.#tell(this.#holders.get(correlationId), correlationId, Buffer.from(text));
    }
    this.#requests.set(correlationId, request);
    if (this.#full.size > 0 || !this.#connection.usable) this.#unsent.set(request, body);
    else this.#publish(request, body);
    return request;
  }

  close(force: boolean): void {
    if (force) this.#connection.destroy();
    else this.#connection.close();
  }

  #publish(request: Request, body: Body): void {
    const { correlationId, exchange } = request;
    const { channel, confirming } = this.#connection;
    const properties: Options.Publish = { correlationId, mandatory: true, headers: exchange.meta };
    request.sent = true;
    if (exchange.kind === 'notification') {
      properties.persistent = true;
      const onConfirm = (refusal: unknown): void => this.#confirmed(correlationId, refusal);
      if (!confirming.publish('', this.#queue, bytesOf(body), properties, onConfirm)) this.#full.add(confirming);
      return;
    }
    const timeLeft = Math.max(0, Math.floor(exchange.timeLeft));
    if (timeLeft <= MAX_EXPIRATION) {
      properties.expiration = timeLeft;
      properties.headers = { ...exchange.meta, [DEADLINE]: Date.now() + timeLeft };
    }
    if (exchange.kind === 'stream') properties.type = MessageType.Stream;
    properties.replyTo = this.#inbox;
    if (!channel.publish('', this.#queue, bytesOf(body), properties)) this.#full.add(channel);
  }

  #drained(channel: Channel): void {
    this.#full.delete(channel);
    for (const [request, body] of this.#unsent) {
      if (this.#full.size > 0 || !this.#connection.usable) return;
      this.#unsent.delete(request);
      this.#publish(request, body);
    }
  }

  #confirmed(correlationId: string, refusal: unknown): void {
    // amqplib reports a broken channel as it does a refusal, and before the connection is known to have ended.
    queueMicrotask(() => {
      if (!refusal) this.#take(correlationId)?.reply(undefined);
      else if (this.#connection.usable) {
        const why = `the broker refused the message. Is the queue "${this.#queue}" full?`;
        this.#take(correlationId)?.fail('UNREACHABLE', new Error(why));
      }
    });
  }

  #receive({ content, properties: { correlationId, replyTo, type } }: Message): void {
    const exchange = this.#requests.get(correlationId)?.exchange;
    const holder = this.#holders.get(correlationId);
    const goesOn = type === MessageType.Item || type === MessageType.Probe;
    const lose = (code: 'CONNECTION_LOST' | 'BAD_RESPONSE', why: string): void =>
      this.#take(correlationId)?.fail(code, new Error(why));
    // A second speaker means that the broker has handed the request out again, and the stream would start over.
    if (type === MessageType.Gone || (holder !== undefined && holder !== replyTo)) {
      lose('CONNECTION_LOST', 'the stream was cut short: its server has gone');
    } else if (content.length > this.#limits.maxMessageBytes) {
      lose('BAD_RESPONSE', `the reply ${pastLimit('maxMessageBytes', this.#limits)}`);
    } else if (!goesOn) {
      this.#take(correlationId)?.reply(textOf(content));
    } else if (exchange) {
      if (replyTo) this.#holders.set(correlationId, replyTo);
      if (type === MessageType.Item) exchange.receive(textOf(content));
    }
    if (goesOn && !this.#requests.has(correlationId)) this.#tell(replyTo, correlationId, EMPTY, MessageType.Gone);
  }

  /** The news goes through this client's own inbox, so that it comes after all that the server did send. */
  #loseStreams(vanished: string): void {
    for (const [correlationId, holder] of this.#holders) {
      if (holder === vanished) this.#tell(this.#inbox, correlationId, EMPTY, MessageType.Gone);
    }
  }

  #tell(inbox: string | undefined, correlationId: string, content: Buffer, type?: string): void {
    if (inbox) this.#connection.publish(inbox, content, { correlationId, replyTo: this.#inbox, type });
  }

  /** Forgets a request, and returns its exchange if it was still open. */
  #take(correlationId: string): Exchange | undefined {
    const request = this.#requests.get(correlationId);
    if (!request) return undefined;
    this.#requests.delete(correlationId);
    if (request.send) this.#holders.delete(correlationId);
    if (!request.sent) this.#unsent.delete(request);
    return request.exchange;
  }
}
