import type { ConnectionOptions } from 'node:tls';
import { hidePassword, parseUrl } from '@trunkline/core';

/** Where the requests' queue is. Servers and clients take the same. */
export interface AmqpTransportOptions {
  /** `amqp://user:password@host:port/vhost` or `amqps://…`. Several are nodes of one cluster, tried in order. */
  url: string | URL | readonly (string | URL)[];
  /** The queue's name. Default: the URL's `?queue=`. */
  queue?: string | undefined;
  /** For `amqps:`: options for `tls.connect`, such as `ca`, `cert` and `key`. */
  tls?: ConnectionOptions | undefined;
}

/** The options, checked. Each URL names the queue. */
export interface QueueAddress {
  readonly urls: readonly [URL, ...URL[]];
  readonly queue: string;
  readonly tls: ConnectionOptions | undefined;
}

/** AMQP allows 255 bytes, and a server adds a suffix for its second queue. */
const MAX_NAME_BYTES = 240;

export function queueAddress({ url, queue: given, tls }: AmqpTransportOptions): QueueAddress {
  const urls = [url ?? []].flat().map((each) => parseUrl(each, ['amqp:', 'amqps:']));
  const [first, ...others] = urls;
  if (!first) throw new TypeError('The url option is missing: give the broker, such as amqp://127.0.0.1');
  const refusal = (why: string): TypeError => new TypeError(`Cannot use "${hidePassword(first.href)}": ${why}`);
  const named = new Set(urls.flatMap((each) => each.searchParams.getAll('queue')));
  const [queue, rival] = given === undefined ? named : [given];
  if (!queue) throw refusal('it names no queue. Add ?queue=name, or give the queue option');
  if (rival !== undefined) throw refusal(`the URLs name different queues, "${queue}" and "${rival}"`);
  if (Buffer.byteLength(queue) > MAX_NAME_BYTES) throw refusal(`the queue's name is over ${MAX_NAME_BYTES} bytes`);
  if (tls && urls.some((each) => each.protocol === 'amqp:')) throw refusal('the tls option needs amqps://');
  for (const each of urls) each.searchParams.set('queue', queue);
  return { urls: [first, ...others], queue, tls };
}
