import { hostname } from 'node:os';
import { basename } from 'node:path';
import type { ConnectionOptions } from 'node:tls';
import { hidePassword, messageOf, type OptionNames, parseUrl } from '@trunkline/core';
import { uriParameters } from './uri-parameters.ts';

/** A login for the broker. */
export interface AmqpCredentials {
  username: string;
  password: string;
}

/** Where the broker, the queue and the exchange are. Servers and clients take the same. */
export interface AmqpTransportOptions {
  /** `amqp://user:password@host:port/vhost` or `amqps://…`. Several are nodes of one cluster, tried in order. */
  url: string | URL | readonly (string | URL)[];
  /** The queue's name. Default: the URL's `?queue=`. */
  queue?: string | undefined;
  /** The topic exchange of events. Default: the URL's `?exchange=`. */
  exchange?: string | undefined;
  /** For `amqps:`: options for `tls.connect`, such as `ca`, `cert` and `key`. */
  tls?: ConnectionOptions | undefined;
  /** In place of the URL's login. A function is asked for each new connection. */
  credentials?: AmqpCredentials | (() => AmqpCredentials | Promise<AmqpCredentials>) | undefined;
  /** What the broker shows the connection as. Default: the program, the host and the process id. */
  connectionName?: string | undefined;
  /** Whether missing queues, exchanges and bindings are made. Default true. */
  declare?: boolean | undefined;
}

export const AMQP_OPTIONS: OptionNames<AmqpTransportOptions> = {
  url: 'strict',
  queue: 'strict',
  exchange: true,
  tls: true,
  credentials: true,
  connectionName: true,
  declare: true,
};

/** How to connect. Those who have the same share their connections. */
export interface Broker {
  /** Without `?queue=` and `?exchange=`. */
  readonly urls: readonly [URL, ...URL[]];
  readonly tls: ConnectionOptions | undefined;
  readonly credentials: AmqpTransportOptions['credentials'];
  readonly name: string;
  /** If present, only sessions with the same owner share a connection. */
  readonly owner?: object | undefined;
}

/** The options, checked. It has a queue, an exchange or both. */
export interface Address {
  readonly broker: Broker;
  readonly queue: string | undefined;
  readonly exchange: string | undefined;
  readonly declare: boolean;
}

export interface QueueAddress extends Address {
  readonly queue: string;
}

/** AMQP allows 255 bytes, and a server adds suffixes for the queues beside its own. */
const MAX_NAME_BYTES = 240;
const NO_QUEUE = 'it names no queue. Add ?queue=name, or give the queue option';

export function addressOf(options: AmqpTransportOptions): Address {
  const { tls, credentials, connectionName = defaultName(), declare = true } = options;
  const urls = [options.url ?? []].flat().map((each) => parseUrl(each, ['amqp:', 'amqps:']));
  const [first, ...others] = urls;
  if (!first) throw new TypeError('The url option is missing: give the broker, such as amqp://127.0.0.1');
  try {
    for (const url of urls) uriParameters(url);
    const queue = nameOf('queue', options.queue, urls);
    const exchange = nameOf('exchange', options.exchange, urls);
    if (!queue && !exchange) throw new TypeError(NO_QUEUE);
    if (tls && urls.some((each) => each.protocol === 'amqp:')) throw new TypeError('the tls option needs amqps://');
    if (typeof declare !== 'boolean') throw new TypeError(`declare must be true or false, but is ${String(declare)}`);
    for (const url of urls) for (const name of ['queue', 'exchange']) url.searchParams.delete(name);
    return { broker: { urls: [first, ...others], tls, credentials, name: connectionName }, queue, exchange, declare };
  } catch (cause) {
    throw refusal(first, messageOf(cause));
  }
}

export function queueAddressOf(options: AmqpTransportOptions): QueueAddress {
  const address = addressOf(options);
  const { queue } = address;
  if (queue === undefined) throw refusal(urlOf(address), NO_QUEUE);
  return { ...address, queue };
}

/** A URL that `connect` accepts. It holds the password, if the given one did. */
export function urlOf({ broker, queue, exchange }: Address, node = broker.urls[0]): URL {
  const url = new URL(node);
  if (queue) url.searchParams.set('queue', queue);
  if (exchange) url.searchParams.set('exchange', exchange);
  return url;
}

function nameOf(kind: 'queue' | 'exchange', given: string | undefined, urls: URL[]): string | undefined {
  const [name, rival] = given === undefined ? new Set(urls.flatMap((each) => each.searchParams.getAll(kind))) : [given];
  if (rival !== undefined) throw new TypeError(`the URLs name different ${kind}s, "${name}" and "${rival}"`);
  if (name && Buffer.byteLength(name) > MAX_NAME_BYTES) {
    throw new TypeError(`the ${kind}'s name is over ${MAX_NAME_BYTES} bytes`);
  }
  return name || undefined;
}

function defaultName(): string {
  return `trunkline ${basename(process.argv[1] ?? process.argv0)} on ${hostname()}, pid ${process.pid}`;
}

function refusal(url: URL, why: string): TypeError {
  return new TypeError(`Cannot use "${hidePassword(url.href)}": ${why}`);
}
