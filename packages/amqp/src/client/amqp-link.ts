import { randomBytes } from 'node:crypto';
import { textOf } from '@trunkline/buffers';
import { type Body, type Exchange, type Limits, pastLimit, type RequestLink, type SentRequest } from '@trunkline/core';
import type { Message } from 'amqplib';
import type { Address } from '../broker/address.ts';
import { ensureExchange } from '../broker/declare.ts';
import { openInbox, readInbox, watchInboxes } from '../broker/inbox.ts';
import type { Lease } from '../broker/lease.ts';
import type { Session } from '../broker/session.ts';
import { bytesOf, EMPTY, MessageType } from '../message-format.ts';
import { type Outlet, RequestChannel } from './request-channel.ts';
import { checkRequest, checkShortText, propertiesOf } from './request-properties.ts';

/** RabbitMQ's stand-in for a reply queue. It needs no permission, but a server cannot probe it, as a stream must. */
const DIRECT_REPLY_TO = 'amq.rabbitmq.reply-to';

interface Request extends SentRequest {
  readonly correlationId: string;
  readonly exchange: Exchange;
  /** An event's routing key. */
  readonly topic: string | undefined;
  sent: boolean;
  outlet: Outlet | undefined;
}

/** A client's work over one session: it publishes requests, and pairs replies with them by `correlationId`. */
export class AmqpLink implements RequestLink {
  /** Each event has a routing key of its own, and each notification is retried or given up by itself. */
  readonly loneNotifications = true;
  readonly #session: Session;
  readonly #address: Address;
  readonly #limits: Limits;
  readonly #requests = new Map<string, Request>();
  /** For each stream that has begun, the inbox of the server that holds it. */
  readonly #holders = new Map<string, string>();
  /** Requests wait here while the broker does not read, so that a time-out frees them. */
  readonly #unsent = new Map<Request, Body>();
  /** With this a notification's `correlationId` tells it from every other, as a call's `replyTo` does. */
  readonly #notificationPrefix = randomBytes(9).toString('base64url');
  /** Where replies arrive and a stream's grants leave. */
  readonly #control: Lease;
  #channel: RequestChannel | undefined;
  #inbox: string | undefined;
  #lastId = 0;

  constructor(session: Session, control: Lease, address: Address, limits: Limits) {
    this.#session = session;
    this.#control = control;
    this.#address = address;
    this.#limits = limits;
  }

  async start(onClosed: (cause: unknown) => void): Promise<this> {
    const session = this.#session;
    const { queue, exchange, declare } = this.#address;
    const receive = (message: Message): void => this.#receive(message);
    if (exchange && declare) await ensureExchange(this.#control, exchange);
    if (queue) this.#inbox = (await openInbox(this.#control, !declare, receive)) ?? DIRECT_REPLY_TO;
    this.#channel = await RequestChannel.open(session, {
      prepare: async (outlet) => {
        outlet.channel.on('return', ({ properties }) => {
          const why = `the queue "${queue}" does not exist. Has its server been started?`;
          this.#take(properties.correlationId)?.fail('UNREACHABLE', new Error(why));
        });
        if (this.#inbox === DIRECT_REPLY_TO) await readInbox(outlet, DIRECT_REPLY_TO, receive);
      },
      needs: (outlet) => [...this.#requests.values()].some((request) => request.outlet === outlet),
      ready: () => this.resume(),
    });
    watchInboxes(
      session,
      this.#control,
      () => [...this.#holders.values()],
      (vanished) => this.#loseStreams(vanished),
    );
    session.ended.then((cause) => {
      for (const { exchange } of this.#unsent.keys()) exchange.fail('UNREACHABLE', cause);
      onClosed(cause);
    });
    return this;
  }

  request(body: Body, exchange: Exchange): SentRequest {
    const isNotification = exchange.kind === 'notification';
    const topic = isNotification && this.#address.exchange ? exchange.methods?.[0] : undefined;
    this.#check(exchange, topic);
    const serial = (++this.#lastId).toString(36);
    const correlationId = isNotification ? this.#notificationPrefix + serial : serial;
    const abort = (): void => void this.#take(correlationId);
    const request: Request = { correlationId, exchange, topic, sent: false, outlet: undefined, abort };
    if (exchange.kind === 'stream') {
      // A cancel that comes before the holder is known is made up for when the holder first speaks.
      request.send = (text) => this.#tell(this.#holders.get(correlationId), correlationId, Buffer.from(text));
    }
    this.#requests.set(correlationId, request);
    const channel = this.#writable;
    if (channel && this.#unsent.size === 0) this.#publish(channel, request, body);
    else this.#unsent.set(request, body);
    return request;
  }

  /** Publishes the requests that had to wait, for as long as the broker takes them. */
  resume(): void {
    for (const [request, body] of this.#unsent) {
      const channel = this.#writable;
      if (!channel) return;
      this.#unsent.delete(request);
      this.#publish(channel, request, body);
    }
  }

  close(force: boolean): void {
    if (force) this.#session.destroy();
    else this.#session.close();
  }

  get #writable(): RequestChannel | undefined {
    const { usable, blocked } = this.#session;
    return usable && !blocked && !this.#channel?.full ? this.#channel : undefined;
  }

  #check(exchange: Exchange, topic: string | undefined): void {
    checkRequest(exchange);
    if (topic !== undefined) {
      checkShortText("An event's name", topic);
    } else if (!this.#address.queue) {
      const [method] = exchange.methods ?? [];
      throw new TypeError(
        `Cannot call "${method}": the URL names no queue. Add ?queue=name, or send an event with notify()`,
      );
    } else if (exchange.kind === 'stream' && this.#inbox === DIRECT_REPLY_TO) {
      throw new TypeError(
        'A stream needs a reply queue, and this user may not make one. Let it configure and read amq.gen-*',
      );
    }
  }

  #publish(channel: RequestChannel, request: Request, body: Body): void {
    const { topic } = request;
    const { queue = '', exchange = '' } = this.#address;
    const outlet = channel.current;
    const properties = propertiesOf(request.exchange, request.correlationId, this.#inbox);
    // An event that nobody hears is no error.
    if (topic !== undefined) properties.mandatory = false;
    request.sent = true;
    request.outlet = outlet;
    const onConfirm = (refusal: unknown): void => {
      // amqplib reports a broken channel as it does a refusal, and before the session is known to have ended.
      if (refusal) queueMicrotask(() => this.#refused(request, outlet));
      else if (request.exchange.kind === 'notification') this.#take(request.correlationId)?.reply(undefined);
    };
    channel.full = !outlet.channel.publish(
      topic === undefined ? '' : exchange,
      topic ?? queue,
      bytesOf(body),
      properties,
      onConfirm,
    );
  }

  #refused({ correlationId, topic }: Request, outlet: Outlet): void {
    if (!outlet.usable) return;
    this.#channel?.refused(outlet);
    if (topic === undefined) {
      const why = `the broker refused the message. Is the queue "${this.#address.queue}" full?`;
      this.#take(correlationId)?.fail('UNREACHABLE', new Error(why));
    } else {
      const why = 'one of the queues that hear this event refused it, and others may have it. Is one full?';
      this.#take(correlationId)?.fail('CONNECTION_LOST', new Error(why));
    }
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
    if (inbox) this.#control.tell(inbox, content, { correlationId, replyTo: this.#inbox, type });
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
