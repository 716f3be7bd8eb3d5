import { Socket } from 'node:net';
import { unescape as decode } from 'node:querystring';
import { hidePassword, messageOf } from '@trunkline/core';
import {
  type Channel,
  type ChannelModel,
  type ConfirmChannel,
  connect,
  credentials,
  type Message,
  type Options,
} from 'amqplib';
import { EMPTY, MessageType } from './message-format.ts';
import type { QueueAddress } from './queue-address.ts';

/** How long one broker may stay silent while connecting, before the next is tried. */
const CONNECT_TIMEOUT = 10_000;
const PROBE_INTERVAL = 1000;

/**
 * One connection and its two channels. It never recovers: a fault in any part ends the whole, and its owner opens
 * another. So nothing that was delivered on one channel can be acknowledged on its successor.
 */
export class BrokerConnection {
  /** Resolves once, when the connection has ended: with the fault, or with nothing after `close`. */
  readonly ended: Promise<unknown>;
  /** False from the moment that nothing more can be sent. */
  usable = true;
  readonly #model: ChannelModel;
  readonly #socket: AbortController;
  #markEnded: (cause: unknown) => void = () => {};
  #probing: ReturnType<typeof setInterval> | undefined;

  private constructor(
    readonly url: URL,
    readonly channel: Channel,
    /** For what must not be lost. Calls and replies do not pay for confirms. */
    readonly confirming: ConfirmChannel,
    model: ChannelModel,
    socket: AbortController,
  ) {
    this.#model = model;
    this.#socket = socket;
    this.ended = new Promise((resolve) => {
      this.#markEnded = resolve;
    });
    for (const part of [model, channel, confirming]) part.on('error', (cause: unknown) => this.destroy(cause));
    model.on('close', (cause) => this.destroy(cause));
  }

  /** Connects to the first broker that answers, and resolves with what `setUp` makes of the connection. */
  static async open<Made>(
    { urls, tls }: QueueAddress,
    signal: AbortSignal,
    setUp: (connection: BrokerConnection) => Promise<Made>,
  ): Promise<Made> {
    const faults: Error[] = [];
    for (const url of urls) {
      signal.throwIfAborted();
      const socket = new AbortController();
      const abort = (): void => socket.abort();
      let breakage: unknown;
      const noteBreakage = (cause: unknown): void => {
        if (!socket.signal.aborted) breakage ??= cause;
      };
      signal.addEventListener('abort', abort);
      try {
        const settings = { ...tls, ...loginFor(url), noDelay: true, timeout: CONNECT_TIMEOUT, signal: socket.signal };
        const model = await connect(url.href, settings);
        // If the connection breaks now, the step under way rejects without saying why.
        model.on('error', noteBreakage).on('close', noteBreakage);
        coalesceWrites(model);
        const [channel, confirming] = await Promise.all([model.createChannel(), model.createConfirmChannel()]);
        return await setUp(new BrokerConnection(url, channel, confirming, model, socket));
      } catch (cause) {
        const fault = explain(signal.aborted ? signal.reason : (breakage ?? cause));
        abort();
        if (fault.permanent || urls.length === 1) throw fault;
        faults.push(new Error(`${hidePassword(url.href)}: ${fault.message}`, { cause: fault }));
      } finally {
        signal.removeEventListener('abort', abort);
      }
    }
    throw new AggregateError(faults, `no broker answered. ${faults.map((fault) => fault.message).join('; ')}`);
  }

  /** Returns false if the write buffer is full; the channel's `drain` follows. Does nothing once the connection has ended. */
  publish(queue: string, content: Buffer, properties: Options.Publish): boolean {
    try {
      return this.usable && this.channel.publish('', queue, content, properties);
    } catch {
      // A peer's `replyTo` or `correlationId` that was not UTF-8 may be too long to write back. It cannot be answered.
      return true;
    }
  }

  /** Makes a queue that only this connection reads and that ends with it, and returns its name. */
  async openInbox(onMessage: (message: Message) => void): Promise<string> {
    const { queue } = await this.channel.assertQueue('', { exclusive: true, durable: false });
    const take = (message: Message | null): void => {
      if (message) onMessage(message);
      else this.destroy(new Error(`the broker cancelled the consumer of ${queue}`));
    };
    await this.channel.consume(queue, take, { noAck: true });
    return queue;
  }

  /** Probes `queues()` once a second, and reports any that has vanished: so has the process that read it. */
  watchInboxes(queues: () => string[], onVanished: (queue: string) => void): void {
    const probe = { type: MessageType.Probe, mandatory: true };
    this.#probing = setInterval(() => {
      for (const queue of new Set(queues())) this.publish(queue, EMPTY, probe);
    }, PROBE_INTERVAL).unref();
    this.channel.on('return', ({ fields, properties }) => {
      if (properties.type === MessageType.Probe) onVanished(fields.routingKey);
    });
  }

  /** Closes after what was published has reached the broker. It never rejects. */
  async close(): Promise<void> {
    if (this.usable) {
      this.usable = false;
      // The connection's own goodbye would overtake what the channels still hold.
      Promise.all([this.channel.close(), this.confirming.close()])
        .then(() => this.#model.close())
        .catch((cause) => this.destroy(cause));
    }
    await this.ended;
  }

  destroy(cause?: unknown): void {
    this.usable = false;
    clearInterval(this.#probing);
    this.#markEnded(cause);
    this.#socket.abort();
  }
}

/** amqplib reads a URL's escapes as Latin-1, which spoils a password that is not ASCII. */
function loginFor({ username, password }: URL): object {
  return username || password ? { credentials: credentials.plain(decode(username), decode(password)) } : {};
}

/** amqplib makes a system call for each message. This makes one for all the messages of a tick. */
function coalesceWrites({ connection }: ChannelModel): void {
  if (!('stream' in connection && connection.stream instanceof Socket)) return;
  const socket = connection.stream;
  const write = socket.write.bind(socket);
  const uncork = (): void => socket.uncork();
  socket.write = (frames: Uint8Array | string): boolean => {
    if (socket.writableCorked === 0) {
      socket.cork();
      process.nextTick(uncork);
    }
    return write(frames);
  };
}

/** What amqplib's words mean, and whether trying again is pointless. */
const FAULTS: [pattern: RegExp, advice: string, permanent: boolean][] = [
  [/ECONNREFUSED/, 'connection refused. Is RabbitMQ running?', false],
  [/Handshake terminated.*403/, 'the broker refused the login. Check the user name and password in the URL', true],
  [
    /Expected ConnectionOpenOk/,
    'the broker refused the virtual host. Check that it exists and is open to this user',
    false,
  ],
  [/ACCESS.REFUSED/, "the broker refused access. Check the user's permissions", true],
  [
    /PRECONDITION.FAILED/,
    'the broker refused the queue options. A queue that exists must be given the same ones',
    true,
  ],
];

function explain(cause: unknown): Error & { permanent: boolean } {
  const error: unknown = cause instanceof AggregateError ? cause.errors[0] : cause;
  const words = messageOf(error);
  const [, advice, permanent = false] = FAULTS.find(([pattern]) => pattern.test(words)) ?? [];
  return Object.assign(new Error(advice ? `${advice} (${words})` : words, { cause }), { permanent });
}
