import {
  atLeast,
  backoff,
  checkOptions,
  type Dispatcher,
  type Evaluator,
  hidePassword,
  messageOf,
  SERVER_OPTIONS,
  Server,
  type ServerEvents,
  type ServerOptions,
  sleep,
} from '@trunkline/core';
import type { Options } from 'amqplib';
import pTimeout from 'p-timeout';
import { AMQP_OPTIONS, type AmqpTransportOptions, queueAddressOf, urlOf } from '../broker/address.ts';
import { BrokerFault } from '../broker/faults.ts';
import { type BlockReport, Session } from '../broker/session.ts';
import { Consumer, type ConsumerSettings } from './consumer.ts';
import { type AmqpRetryOptions, RetrySchedule } from './retry-schedule.ts';
import { topicsOf } from './topics.ts';

/** What an `AmqpServer` takes. */
export interface AmqpServerOptions extends ServerOptions, AmqpTransportOptions {
  /** How many messages this server works on at once. Default 256, or `limits.maxInFlight` if that is lower. */
  prefetch?: number | undefined;
  /** How the queue is declared, as for amqplib's `assertQueue`. Default: as it exists, or else durable. */
  queueOptions?: Options.AssertQueue | undefined;
  /** How often a request whose server was lost runs again, before it is given up. Default 3. */
  maxRedeliveries?: number | undefined;
  /** The routing keys of the events that it hears, such as `order.*`. Default: its router's method names. */
  topics?: readonly string[] | undefined;
  /** Runs a failed notification again, after a wait in the broker. Off by default. */
  retry?: AmqpRetryOptions | undefined;
  /** Whether a message that is given up is kept in `<queue>.dead`. Default true. Turn it off if a policy dead-letters the queue. */
  park?: boolean | undefined;
}

/** A connection that breaks sooner than this counts as a failed attempt, so that a flapping broker is not hammered. */
const STEADY = 1000;
/** How long the broker gets to say goodbye once the grace period is over. */
const CLOSE_TIMEOUT = 1000;
/** How long a warning is not repeated. */
const QUIET = 60_000;

/** Serves an evaluator from a RabbitMQ queue. Servers on one queue share its requests, and each reconnects by itself. */
export class AmqpServer extends Server {
  readonly #dispatcher: Dispatcher;
  readonly #settings: ConsumerSettings;
  readonly #stop = new AbortController();
  /** When each recent warning was given. */
  readonly #warned = new Map<string, number>();
  #listening: Promise<this> | undefined;
  #consumer: Consumer | undefined;

  constructor(evaluator: Evaluator, options: AmqpServerOptions) {
    super();
    checkOptions('new AmqpServer()', options, {
      ...SERVER_OPTIONS,
      ...AMQP_OPTIONS,
      prefetch: 'strict',
      queueOptions: 'strict',
      maxRedeliveries: 'strict',
      topics: true,
      retry: true,
      park: true,
    });
    const address = queueAddressOf(options);
    const { queueOptions } = options;
    this.#dispatcher = this.createDispatcher(evaluator, options);
    const { prefetch = Math.min(256, Math.floor(this.#dispatcher.limits.maxInFlight)), maxRedeliveries = 3 } = options;
    if (!Number.isInteger(prefetch) || prefetch < 1 || prefetch > 65_535) {
      throw new TypeError(`prefetch must be a whole number from 1 to 65535, but is ${String(prefetch)}`);
    }
    this.#settings = {
      ...address,
      // An exclusive queue ends with its connection, so that must end with this server.
      broker: queueOptions?.exclusive ? { ...address.broker, owner: this } : address.broker,
      queueOptions,
      topics: topicsOf(evaluator, address, options.topics),
      retry: new RetrySchedule(address.queue, options.retry),
      park: options.park !== false,
      warn: (text) => this.#warn(text),
      prefetch,
      maxRedeliveries: atLeast(1, 'maxRedeliveries', maxRedeliveries),
    };
  }

  /** The broker in use, the queue and the exchange. It holds the password, if the given URL did. */
  get url(): string {
    return urlOf(this.#settings, this.#consumer?.incoming.url).href;
  }

  /** Declares the queue and starts to consume it. Rejects if no broker can be used now. */
  listen(): Promise<this> {
    this.#listening ??= this.#connect().then(
      (consumer) => {
        this.#stayConnected(consumer);
        return this;
      },
      (cause) => {
        this.#listening = undefined;
        throw new Error(`Cannot serve ${hidePassword(this.url)}: ${messageOf(cause)}`, { cause });
      },
    );
    return this.#listening;
  }

  protected async stopAccepting(drained: Promise<unknown>): Promise<void> {
    this.#stop.abort(new Error('the server was closed'));
    this.#consumer?.stop();
    await drained;
    await this.#consumer?.close();
  }

  protected async release(): Promise<void> {
    if (!this.#consumer) return;
    const { session } = this.#consumer;
    await pTimeout(this.#consumer.close(), { milliseconds: CLOSE_TIMEOUT, message: false });
    session.destroy();
    await session.ended;
  }

  async #connect(): Promise<Consumer> {
    const { signal } = this.#stop;
    const report: BlockReport = (name, cause) => this.#report(name, cause);
    const consumer = await Session.start(this.#settings.broker, { signal, report }, async (session) => {
      const incoming = await session.channel('consuming');
      const outgoing = await session.channel('publishing');
      this.#consumer = new Consumer(session, incoming, outgoing, this.#dispatcher, this.#settings);
      return this.#consumer.start();
    });
    this.#report('connected');
    return consumer;
  }

  /** The one reconnect loop. It ends when the server closes, and never rejects. */
  async #stayConnected(first: Consumer): Promise<void> {
    const { signal } = this.#stop;
    let consumer: Consumer | undefined = first;
    let cause: unknown;
    let failures = 0;
    while (true) {
      if (consumer) {
        const since = performance.now();
        cause = await consumer.session.ended;
        if (performance.now() - since > STEADY) failures = 0;
        this.#report('disconnected', cause);
      }
      if (cause instanceof BrokerFault && cause.refused) this.#warn(`was refused, and tries again: ${cause.message}`);
      if (!signal.aborted) await sleep(backoff(++failures), signal);
      if (signal.aborted) return;
      this.#report('reconnecting', cause);
      try {
        consumer = await this.#connect();
      } catch (fault) {
        consumer = undefined;
        cause = fault;
      }
    }
  }

  #warn(text: string): void {
    const now = performance.now();
    for (const [each, at] of this.#warned) if (now - at > QUIET) this.#warned.delete(each);
    if (this.#warned.has(text)) return;
    this.#warned.set(text, now);
    console.error('Trunkline: the server of %s %s', hidePassword(this.url), text);
  }

  #report(name: Exclude<keyof ServerEvents, 'closing'>, cause?: unknown): void {
    this.emit(name, { address: hidePassword(this.url), cause });
  }
}
