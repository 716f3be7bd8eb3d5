import { backoff, messageOf, sleep } from '@trunkline/core';
import type { Message, Options } from 'amqplib';
import { explain, isReply, Reply } from '../broker/faults.ts';
import { type Forwarder, UnwritableError } from '../broker/forwarder.ts';
import { copyOf, countOf, type Route, routeOf } from '../message-copies.ts';
import { Header } from '../message-format.ts';
import type { Acknowledger } from './acknowledger.ts';
import { deadLetterOf, type Failure, trimmed } from './dead-letter-headers.ts';
import type { RetrySchedule } from './retry-schedule.ts';
import type { Topology } from './topology.ts';

export interface FailureSettings {
  readonly retry: RetrySchedule;
  readonly park: boolean;
  /** Tells the operator, unless it has just been told the same. */
  warn(text: string): void;
}

/** A message, or one entry of a batch, that was not handled. */
export interface Casualty extends Failure {
  readonly content: Buffer;
  /** `retry` if another run might succeed; `requeue` if it was only refused by a server that is closing. */
  readonly remedy: 'retry' | 'requeue' | 'none';
}

/** What is still to be done with the original once its copy is safe. */
type Settlement = 'ack' | 'reject';

/** How often the broker may fail to take a retry, before the message becomes a dead letter instead. */
const RETRY_TRIES = 6;

/** Sends what failed on to a retry or to the dead letters. The original stays unacknowledged until the broker has the copy. */
export class Failures {
  readonly #topology: Topology;
  readonly #forwarder: Forwarder;
  readonly #acks: Acknowledger;
  readonly #settings: FailureSettings;
  readonly #stopped: AbortSignal;
  readonly #underWay = new Set<Promise<unknown>>();

  /** Once `stopped` has aborted, a copy that the broker does not take is not tried again, and its original is left. */
  constructor(
    topology: Topology,
    forwarder: Forwarder,
    acks: Acknowledger,
    settings: FailureSettings,
    stopped: AbortSignal,
  ) {
    this.#topology = topology;
    this.#forwarder = forwarder;
    this.#acks = acks;
    this.#settings = settings;
    this.#stopped = stopped;
  }

  /** Settles `message`, once each of its casualties is safe. It never rejects. */
  settle(message: Message, casualties: readonly Casualty[]): Promise<void> {
    const settling = Promise.all(casualties.map((casualty) => this.#keep(message, casualty))).then((outcomes) => {
      this.#underWay.delete(settling);
      if (outcomes.includes(undefined)) return;
      if (outcomes.includes('reject')) this.#acks.reject(message);
      else this.#acks.ack(message);
    });
    this.#underWay.add(settling);
    return settling;
  }

  /** Resolves when those that are being settled now have been. */
  async settled(): Promise<void> {
    await Promise.all(this.#underWay);
  }

  /** Puts a copy at the back of the queue. Resolves once the queue has it. */
  sendBack(message: Message, content: Buffer, added: Record<string, unknown>): Promise<void> {
    return this.#forwarder.send('', this.#topology.queue, content, this.#copy(message, added));
  }

  async #keep(message: Message, casualty: Casualty): Promise<Settlement | undefined> {
    const { queue } = this.#topology;
    const { content, remedy } = casualty;
    const attempt = countOf(message, Header.Attempt, queue) ?? 1;
    const delay = remedy === 'retry' ? this.#settings.retry.delayAfter(attempt) : undefined;
    for (let tries = 1; ; tries++) {
      try {
        if (remedy === 'requeue') {
          await this.sendBack(message, content, {});
        } else if (delay !== undefined && tries <= RETRY_TRIES) {
          // With a time to live of its own it would come back early.
          const properties = { ...this.#copy(message, { [Header.Attempt]: attempt + 1 }), expiration: undefined };
          await this.#topology.send(this.#topology.retry(delay), content, properties);
        } else {
          return await this.#giveUp(message, casualty, attempt);
        }
        return 'ack';
      } catch (cause) {
        if (this.#stopped.aborted) return undefined;
        // One failure is usual, as after a side queue was deleted.
        if (tries > 1)
          this.#settings.warn(`cannot pass on a failed message, and holds it meanwhile: ${explain(cause).message}`);
        await sleep(backoff(tries), this.#stopped);
      }
    }
  }

  #copy(message: Message, added: Record<string, unknown>): Options.Publish {
    const { queue } = this.#topology;
    const route = message.fields.exchange === '' ? {} : { [Header.Route]: routeOf(message, queue) };
    return copyOf(message, { [Header.Attempt]: countOf(message, Header.Attempt, queue), ...route, ...added });
  }

  async #giveUp(message: Message, casualty: Casualty, attempts: number): Promise<Settlement> {
    const { queue, dead } = this.#topology;
    const { content, why } = casualty;
    const letter = deadLetterOf(message, queue, casualty, attempts);
    const origin = routeOf(message, queue);
    const route = await this.#deadLetterRoute(origin);
    const done = (place: string, settlement: Settlement): Settlement => {
      console.error('Trunkline: gave up on a message in queue %j, and %s: %j', queue, place, why.slice(0, 200));
      return settlement;
    };
    const leadsBack = [origin, { exchange: '', routingKey: queue }].some(
      ({ exchange, routingKey }) => exchange === route?.exchange && routingKey === route.routingKey,
    );
    if (route && !leadsBack) {
      // Published and not rejected: so it bears its error, and an exchange that routes it nowhere is found out.
      try {
        await whole(letter, (properties) =>
          this.#forwarder.send(route.exchange, route.routingKey, content, properties),
        );
        return done('sent it to the dead-letter exchange', 'ack');
      } catch (cause) {
        if (isReply(cause, Reply.AccessRefused)) return done('rejected it', 'reject');
        if (!this.#stopped.aborted) this.#settings.warn(`cannot use its dead-letter exchange: ${messageOf(cause)}`);
      }
    }
    if (!this.#settings.park && !route) return done('rejected it', 'reject');
    await whole(letter, (properties) => this.#topology.send(dead, content, properties));
    // A policy may have set a dead-letter exchange, which only a rejection reaches.
    return done(`parked it in ${JSON.stringify(dead.name)}`, leadsBack ? 'ack' : 'reject');
  }

  async #deadLetterRoute({ routingKey }: Route): Promise<Route | undefined> {
    const { 'x-dead-letter-exchange': exchange, 'x-dead-letter-routing-key': key } = await this.#topology.arguments();
    return typeof exchange === 'string'
      ? { exchange, routingKey: typeof key === 'string' ? key : routingKey }
      : undefined;
  }
}

/** Sends a dead letter with as many of its headers as can be written. */
async function whole(letter: Options.Publish, send: (properties: Options.Publish) => Promise<void>): Promise<void> {
  try {
    await send(letter);
  } catch (cause) {
    if (!(cause instanceof UnwritableError)) throw cause;
    const less = trimmed(letter);
    await (less ? whole(less, send) : send({ persistent: true, headers: letter.headers }));
  }
}
