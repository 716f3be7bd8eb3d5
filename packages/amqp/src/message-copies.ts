// A message cannot be changed in its queue, so a retry, a dead letter and a replay are copies with other headers.
import { isRecord } from '@trunkline/core';
import type { Message, Options } from 'amqplib';
import { Header, numberHeader, SideQueue } from './message-format.ts';

export interface Route {
  readonly exchange: string;
  readonly routingKey: string;
}

/** What tells of one message's past, and is false of its copy. The broker would also route by `CC` again. */
const HISTORY = /^(CC|x-(death|(first|last)-death-.*|(delivery|acquired)-count|redeliveries|attempt|error|failure))$/;

/** The properties for a copy of `message`, with `added` in place of its history. */
export function copyOf({ properties }: Message, added: Record<string, unknown>): Options.Publish {
  const kept = Object.entries(properties.headers ?? {}).filter(([name]) => !HISTORY.test(name));
  // The broker would refuse another user's id.
  return { ...properties, userId: undefined, headers: { ...Object.fromEntries(kept), ...added } };
}

/** How the message was first published to `queue`. */
export function routeOf({ fields, properties }: Message, queue: string): Route {
  const route: unknown = properties.headers?.[Header.Route];
  if (isRecord(route) && typeof route.exchange === 'string' && typeof route.routingKey === 'string') {
    return { exchange: route.exchange, routingKey: route.routingKey };
  }
  return { exchange: fields.exchange, routingKey: fields.exchange === '' ? queue : fields.routingKey };
}

/** The broker's record of each time that the message was dead-lettered, the latest first. */
export function deathsOf({ properties }: Message): Record<string, unknown>[] {
  const deaths: unknown = properties.headers?.['x-death'];
  return Array.isArray(deaths) ? deaths.filter(isRecord) : [];
}

/** A count that a server wrote on the message. It starts afresh once someone has sent a dead letter back. */
export function countOf(message: Message, header: string, queue: string): number | undefined {
  const count = numberHeader(message, header);
  if (count === undefined || !(count >= 1)) return undefined;
  const retries = SideQueue.retry(queue, '');
  return deathsOf(message).every((death) => String(death.queue).startsWith(retries)) ? Math.floor(count) : undefined;
}
