import { createHash, randomUUID } from 'node:crypto';
import { messageOf } from '@trunkline/core';
import type { Message } from 'amqplib';
import pTimeout from 'p-timeout';
import type { Lease } from '../broker/lease.ts';
import type { Session } from '../broker/session.ts';
import { EMPTY, Header, numberHeader } from '../message-format.ts';
import type { Topology } from './topology.ts';

/** How long messages wait for the broker to take a publish. Under an alarm it takes none, and they must run all the same. */
export const PATIENCE = 2000;
/** How long a whole turn may take, declaring the queue included. */
const TURN_TIMEOUT = 5000;
/** How long the ledger is left alone after it has failed. */
const REST = 5000;
/** Longer than one run and one restart. It clears away the marks of messages that expired or were purged. */
const MARK_TTL = 2 * 60 * 60 * 1000;

type Counts = Map<Message, number>;

/**
 * Counts the runs of a message that were lost with their server, while the message keeps its place in its queue. Before
 * a run, the server puts a mark in `<queue>.crashes` and holds it unacknowledged. It drops the mark with the message, so
 * only a lost run leaves one behind. The queue has a single active consumer, so servers take turns at it.
 */
export class CrashLedger {
  readonly #session: Session;
  readonly #topology: Topology;
  readonly #warn: (text: string) => void;
  readonly #held = new Map<Message, Message[]>();
  #lease: Lease | undefined;
  #restsUntil = 0;

  constructor(session: Session, topology: Topology, warn: (text: string) => void) {
    this.#session = session;
    this.#topology = topology;
    this.#warn = warn;
  }

  /**
   * Reads the counts of `suspects`, then marks each with the count that `next` gives, if any. It resolves with those that
   * it read, or with nothing if the ledger cannot be used now. One call must end before the next.
   */
  async update(
    suspects: Message[],
    next: (suspect: Message, count: number) => number | undefined,
  ): Promise<Counts | undefined> {
    if (this.#session.blocked || performance.now() < this.#restsUntil) return undefined;
    try {
      return await pTimeout(this.#takeTurn(suspects, next), {
        milliseconds: TURN_TIMEOUT,
        message: 'it does not answer. Is its node down?',
      });
    } catch (cause) {
      this.#restsUntil = performance.now() + REST;
      this.#lease?.destroy();
      if (this.#session.usable)
        this.#warn(`cannot count redeliveries in "${this.#topology.crashes.name}": ${messageOf(cause)}`);
      return undefined;
    }
  }

  /** The message has left its queue. */
  clear(message: Message): void {
    if (this.#held.size === 0) return;
    if (this.#lease?.usable) for (const mark of this.#held.get(message) ?? []) this.#lease.channel.ack(mark);
    this.#held.delete(message);
  }

  async #takeTurn(suspects: Message[], next: Parameters<CrashLedger['update']>[1]): Promise<Counts> {
    const side = this.#topology.crashes;
    const { channel } = await this.#open();
    const prints = new Map(suspects.map((suspect) => [suspect, fingerprintOf(suspect)]));
    const owners = new Map([...prints].map(([suspect, print]) => [print, suspect]));
    const highest = new Map<string, number>();
    const others: Message[] = [];
    const token = randomUUID();
    let onToken = (): void => {};
    const { consumerTag } = await channel.consume(side.name, (mark) => {
      if (!mark || channel !== this.#lease?.channel || !this.#lease.usable) return;
      const id: string = mark.properties.messageId;
      const owner = owners.get(id);
      if (id === token) {
        channel.ack(mark);
        onToken();
      } else if (owner) {
        this.#held.set(owner, [...(this.#held.get(owner) ?? []), mark]);
        highest.set(id, Math.max(highest.get(id) ?? 0, numberHeader(mark, Header.Redeliveries) ?? 0));
      } else {
        others.push(mark);
      }
    });
    /** When a token comes back, it is this server's turn, and all that was in the queue before has arrived. */
    const catchUp = (marks: Promise<void>[]): Promise<unknown> => {
      const arrived = new Promise<void>((resolve) => {
        onToken = resolve;
      });
      const sent = this.#topology.send(side, EMPTY, { messageId: token, expiration: TURN_TIMEOUT });
      return pTimeout(Promise.all([...marks, sent, arrived]), {
        milliseconds: PATIENCE,
        message: 'the broker takes no messages',
      });
    };

    await catchUp([]);
    const counts = new Map([...prints].map(([suspect, print]) => [suspect, highest.get(print) ?? 0]));
    const marks = [...owners].flatMap(([messageId, suspect]) => {
      const count = next(suspect, counts.get(suspect) ?? 0);
      if (count === undefined) return [];
      return this.#topology.send(side, EMPTY, {
        messageId,
        expiration: MARK_TTL,
        headers: { [Header.Redeliveries]: count },
      });
    });
    if (marks.length > 0) await catchUp(marks);

    // They go back right behind the cancel, to be there for the next server. A few more may arrive until it is answered.
    const giveBack = (): void => {
      for (const mark of others.splice(0)) channel.nack(mark, false, true);
    };
    const cancelled = channel.cancel(consumerTag);
    giveBack();
    await cancelled;
    giveBack();
    return counts;
  }

  async #open(): Promise<Lease> {
    await this.#topology.ensure(this.#topology.crashes);
    if (this.#lease?.usable) return this.#lease;
    this.#held.clear();
    this.#lease = await this.#session.channel('consuming', 'spare');
    return this.#lease;
  }
}

/** Messages that agree in all of this are the same request, and as likely to end a server. */
function fingerprintOf({ content, properties: { correlationId, replyTo, messageId, headers } }: Message): string {
  const envelope = JSON.stringify([correlationId, replyTo, messageId, headers?.[Header.Attempt]]);
  return createHash('sha256').update(envelope).update(content).digest('base64url');
}
