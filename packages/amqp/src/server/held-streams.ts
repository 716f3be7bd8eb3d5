import { textOf } from '@trunkline/buffers';
import type { Receiver } from '@trunkline/core';
import type { Message } from 'amqplib';
import { openInbox, watchInboxes } from '../broker/inbox.ts';
import type { Lease } from '../broker/lease.ts';
import type { Session } from '../broker/session.ts';
import { MessageType } from '../message-format.ts';

/** The streams that one server session is sending, and the inbox where their grants and cancels arrive. */
export class HeldStreams {
  /** The inbox's name, once `open` has resolved. Without one, a stream's items are sent as one array. */
  inbox: string | undefined;
  readonly #streams = new Map<string, { caller: string; receiver: Receiver }>();
  readonly #subscriptions = new Set<string>();

  /** How many are open, without subscriptions, which the server's memory bounds instead. */
  get size(): number {
    return this.#streams.size - this.#subscriptions.size;
  }

  async open(session: Session, incoming: Lease, outgoing: Lease, optional: boolean): Promise<void> {
    const all = (): { caller: string; receiver: Receiver }[] => [...this.#streams.values()];
    this.inbox = await openInbox(incoming, optional, (message) => this.#control(message));
    watchInboxes(
      session,
      outgoing,
      () => all().map(({ caller }) => caller),
      (vanished) => {
        for (const { caller, receiver } of all()) if (caller === vanished) receiver.closed();
      },
    );
    outgoing.channel.on('drain', () => {
      for (const { receiver } of all()) receiver.drained();
    });
  }

  add(request: Message, receiver: Receiver): void {
    const key = keyOf(request);
    // Two streams under one name could not be told apart, and the older would never end.
    this.#streams.get(key)?.receiver.closed();
    this.#streams.set(key, { caller: request.properties.replyTo, receiver });
  }

  /** A request has turned out to be a subscription. */
  subscribed(request: Message): void {
    this.#subscriptions.add(keyOf(request));
  }

  delete(request: Message): void {
    const key = keyOf(request);
    this.#streams.delete(key);
    this.#subscriptions.delete(key);
  }

  #control(message: Message): void {
    const key = keyOf(message);
    const receiver = this.#streams.get(key)?.receiver;
    const gone = message.properties.type === MessageType.Gone;
    if (!gone && message.content.length > 0) receiver?.receive(textOf(message.content));
    // A message that is not JSON is answered with an error, which ends the exchange but not the producer.
    if (gone || !this.#streams.has(key)) receiver?.closed();
  }
}

function keyOf({ properties }: Message): string {
  return `${properties.replyTo} ${properties.correlationId}`;
}
