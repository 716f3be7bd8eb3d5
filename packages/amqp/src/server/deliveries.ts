import { textOf } from '@trunkline/buffers';
import { type Dispatcher, ErrorCode, type Origin, type Receiver, type Responder, RpcError } from '@trunkline/core';
import type { Message } from 'amqplib';
import type { Lease } from '../broker/lease.ts';
import { countOf } from '../message-copies.ts';
import { bytesOf, EMPTY, Header, MessageType, metaOf, numberHeader } from '../message-format.ts';
import type { Acknowledger } from './acknowledger.ts';
import { failedNotification, isAllRefused, unheardError } from './casualties.ts';
import type { Casualty, Failures } from './failures.ts';
import type { HeldStreams } from './held-streams.ts';
import type { Replies } from './replies.ts';

/** The parts of a consumer that its deliveries work with. */
export interface DeliveryHost {
  readonly queue: string;
  readonly dispatcher: Dispatcher;
  readonly outgoing: Lease;
  readonly acks: Acknowledger;
  readonly replies: Replies;
  readonly failures: Failures;
  readonly streams: HeldStreams;
  /** Aborts when the server starts no more. */
  readonly stopped: AbortSignal;
  /** Leaves a message that has not run to another server. */
  giveBack(message: Message): void;
  /** A handler has ended, or has become a stream. */
  finished(): void;
}

/** Takes each message through the dispatcher, publishes what that answers, and has the message settled. */
export class Deliveries {
  readonly #host: DeliveryHost;
  readonly #running = new Set<Receiver>();

  constructor(host: DeliveryHost) {
    this.#host = host;
  }

  run(message: Message, deadline: number | undefined): void {
    const host = this.#host;
    const { dispatcher, streams, replies } = host;
    const { limits } = dispatcher;
    const { content, properties } = message;
    const { replyTo, correlationId } = properties;
    let receiver: Receiver | undefined;
    let ended = false;
    let isStream = properties.type === MessageType.Stream;
    /** The inbox for its grants, once it is known to be a stream. */
    let inbox: string | undefined;
    let casualties: Casualty[] | undefined;
    const publish = (bytes: Buffer, type?: string): boolean =>
      host.outgoing.tell(replyTo, bytes, { correlationId, replyTo: inbox, type });
    const holdStream = (): void => {
      if (inbox || !receiver) return;
      inbox = streams.inbox;
      streams.add(message, receiver);
      publish(EMPTY, MessageType.Probe);
      // A stream cannot be resumed elsewhere, so it frees its place in the prefetch. Past the limit that is what bounds them.
      if (streams.size <= limits.maxInFlight) replies.ackOnceSent(message);
      host.finished();
    };
    const end = (): void => {
      ended = true;
      if (receiver) this.#running.delete(receiver);
      if (inbox) streams.delete(message);
      else host.finished();
    };
    const responder: Responder = {
      reply: (body) => {
        if (body !== undefined && host.stopped.aborted && !inbox && isAllRefused(body)) {
          host.giveBack(message);
        } else if (body !== undefined && replyTo) {
          publish(bytesOf(body));
          if (casualties) this.#fail(message, casualties);
          else replies.ackOnceSent(message);
        } else {
          const unheard = body && unheardError(message, body);
          if (unheard) casualties = [unheard];
          if (casualties) this.#fail(message, casualties);
          else host.acks.ack(message);
        }
        end();
      },
      failed: (_request, error, cause, entry) => {
        casualties ??= [];
        casualties.push(
          failedNotification(entry === undefined ? content : Buffer.from(entry), error, cause, host.stopped.aborted),
        );
      },
      abort: () => {
        // A plain call stays unacknowledged, for another server to take.
        if (inbox) {
          publish(EMPTY, MessageType.Gone);
          replies.ackOnceSent(message);
        }
        end();
      },
    };
    if (replyTo && streams.inbox) {
      responder.send = (text) => {
        holdStream();
        return publish(Buffer.from(text), MessageType.Item);
      };
      responder.opened = (isSubscription) => {
        isStream = true;
        holdStream();
        // It may last for ever, and its reader starts it again if it is lost.
        if (!isSubscription || ended) return;
        streams.subscribed(message);
        replies.ackOnceSent(message);
      };
    }
    const body = content.length > limits.maxMessageBytes ? content : textOf(content);
    receiver = dispatcher.respond(body, responder, this.#originOf(message, deadline));
    if (ended) return;
    this.#running.add(receiver);
    if (responder.send && isStream) holdStream();
  }

  /** Tells the caller, if there is one, and makes a dead letter of the message. */
  giveUp(message: Message): void {
    const { queue, dispatcher, outgoing, failures } = this.#host;
    const { content, properties } = message;
    const { replyTo, correlationId } = properties;
    const code = ErrorCode.InternalError;
    const why = `Gave up on a request in queue "${queue}": each server that took it was lost before answering (maxRedeliveries)`;
    const responder: Responder = {
      reply: (body) => {
        if (body !== undefined && replyTo) outgoing.tell(replyTo, bytesOf(body), { correlationId });
      },
      abort() {},
    };
    dispatcher.respond(new RpcError(code, why), responder, { transport: 'amqp', remote: replyTo, queue });
    failures.settle(message, [{ content, code, why, remedy: 'none' }]);
  }

  /** The session has ended: replies have nowhere to go, and the broker hands the requests out again. */
  abandon(): void {
    for (const receiver of this.#running) receiver.closed();
  }

  #fail(message: Message, casualties: Casualty[]): void {
    const isUnstarted = casualties.some(({ content, remedy }) => content === message.content && remedy === 'requeue');
    if (isUnstarted) this.#host.giveBack(message);
    else this.#host.failures.settle(message, casualties);
  }

  #originOf(message: Message, deadline: number | undefined): Origin {
    const { replyTo, headers } = message.properties;
    const { queue } = this.#host;
    const attempt = countOf(message, Header.Attempt, queue);
    const isCopy = attempt !== undefined || numberHeader(message, Header.Redeliveries) !== undefined;
    const redelivered = message.fields.redelivered || isCopy || headers?.[Header.Resent] === true;
    return { transport: 'amqp', remote: replyTo, queue, meta: metaOf(message), deadline, redelivered, attempt };
  }
}
