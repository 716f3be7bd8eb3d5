import {
  atLeast,
  backoff,
  type Dispatcher,
  type Evaluator,
  hidePassword,
  isRecord,
  messageOf,
  refuseTypos,
  Server,
  type ServerOptions,
  sleep,
} from '@trunkline/core';
import type { Options } from 'amqplib';
import pTimeout from 'p-timeout';
import { BrokerConnection } from './broker-connection.ts';
import { Consumer, type ConsumerSettings } from './consumer.ts';
import { type AmqpTransportOptions, type QueueAddress, queueAddress } from './queue-address.ts';

/** What an `AmqpServer` takes. */
export interface AmqpServerOptions extends ServerOptions, AmqpTransportOptions {
  /** How many messages this server works on at once. Default 256, or `limits.maxInFlight` if that is lower. */
  prefetch?: number | undefined;
  /** How the queue is declared, as for amqplib's `assertQueue`. Default: durable, of the broker's default type. */
  queueOptions?: Options.AssertQueue | undefined;
  /** How often a request whose server was lost runs again, before it is given up. Default 3. */
  maxRedeliveries?: number | undefined;
}

/** A connection that breaks sooner than this counts as a failed attempt, so that a flapping broker is not hammered. */
const STEADY = 1000;
/** How long the broker gets to say goodbye once the grace period is over. */
const CLOSE_TIMEOUT = 1000;

/** Serves an evaluator from a RabbitMQ queue. Servers on one queue share its requests, and each reconnects by itself. */
export class AmqpServer extends Server {
  readonly #address: QueueAddress;
  readonly #dispatcher: Dispatcher;
  readonly #settings: ConsumerSettings;
  readonly #stop = new AbortController();
  #listening: Promise<this> | undefined;
  #consumer: Consumer | undefined;

  constructor(evaluator: Evaluator, options: AmqpServerOptions) {
    super();
    refuseTypos(options, 'url queue prefetch queueOptions maxRedeliveries');
    this.#address = queueAddress(options);
    this.#dispatcher = this.createDispatcher(evaluator, options);
    const { prefetch = Math.min(256, Math.floor(this.#dispatcher.limits.maxInFlight)), maxRedeliveries = 3 } = options;
    if (!Number.isInteger(prefetch) || prefetch < 1 || prefetch > 65_535) {
      throw new TypeError(`prefetch must be a whole number from 1 to 65535, but is ${String(prefetch)}`);
    }
    this.#settings = {
      queue: this.#address.queue,
      queueOptions: options.queueOptions ?? {},
      prefetch,
      maxRedeliveries: atLeast(1, 'maxRedeliveries', maxRedeliveries),
    };
  }

  /** The broker in use and the queue. It holds the password, if the given URL did. */
  get url(): string {
    return (this.#consumer?.connection.url ?? this.#address.urls[0]).href;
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
        throw this.#failure(cause);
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
    const { connection } = this.#consumer;
    await pTimeout(this.#consumer.close(), { milliseconds: CLOSE_TIMEOUT, message: false });
    connection.destroy();
    await connection.ended;
  }

  async #connect(): Promise<Consumer> {
    const { signal } = this.#stop;
    const consumer = await BrokerConnection.open(this.#address, signal, async (connection) => {
      this.#consumer = new Consumer(connection, this.#dispatcher, this.#settings);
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
        cause = await consumer.connection.ended;
        if (performance.now() - since > STEADY) failures = 0;
        this.#report('disconnected', cause);
      }
      if (!signal.aborted) await sleep(backoff(++failures), signal);
      if (signal.aborted) return;
      this.#report('reconnecting', cause);
      try {
        consumer = await this.#connect();
      } catch (fault) {
        consumer = undefined;
        cause = fault;
      }
      if (isRecord(cause) && cause.permanent === true) {
        console.error(this.#failure(cause));
        return this.close();
      }
    }
  }

  #failure(cause: unknown): Error {
    return new Error(`Cannot serve ${hidePassword(this.url)}: ${messageOf(cause)}`, { cause });
  }

  #report(name: 'connected' | 'disconnected' | 'reconnecting', cause?: unknown): void {
    this.emit(name, { address: hidePassword(this.url), cause });
  }
}
