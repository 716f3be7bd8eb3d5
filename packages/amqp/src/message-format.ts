// Messages outlive processes in a queue, so what is here must stay readable by every later version.
import type { Body, Meta } from '@trunkline/core';
import type { Message } from 'amqplib';

/** Only a header whose value is a string is metadata, so those that a running request bears are of other types. */
export const Header = {
  /** When the caller gives up, in milliseconds since 1970 on its own clock. */
  Deadline: 'x-deadline',
  /** How many milliseconds the caller had left when it published, if `expiration` is less. */
  TimeLeft: 'x-time-left',
  /** True if an earlier message with this request may have run. */
  Resent: 'x-resent',
  /** On a copy: how many times the request came back unanswered. */
  Redeliveries: 'x-redeliveries',
  /** On a retry: which run this is to be, counted from 1. */
  Attempt: 'x-attempt',
  /** On a copy: `{ exchange, routingKey }`, as the message was first published. */
  Route: 'x-route',
  /** On a dead letter: why it was given up, as text. */
  Error: 'x-error',
  /** On a dead letter: `{ code, attempts, time }`. */
  Failure: 'x-failure',
} as const;

/** The queues beside a server's own. */
export const SideQueue = {
  dead: (queue: string): string => `${queue}.dead`,
  crashes: (queue: string): string => `${queue}.crashes`,
  retry: (queue: string, delay: number | ''): string => `${queue}.retry.${delay}`,
  /** Release 0.1 moved redelivered requests here. */
  suspects: (queue: string): string => `${queue}.suspects`,
};

/** Values of the `type` property, which only streams use. Any other message is a request, a reply, a grant or a cancel. */
export const MessageType = {
  /** A request whose caller reads a stream. */
  Stream: 'trunkline.stream',
  Item: 'trunkline.item',
  /** Empty. The broker returns it if the other side's queue is gone. A stream's first one says who holds the stream. */
  Probe: 'trunkline.probe',
  /** Empty. The sender has dropped the stream. */
  Gone: 'trunkline.gone',
} as const;

/** What the broker writes on a retry as it leaves its wait. The caller did not send it. */
const OF_A_DEATH = /^x-(first|last)-death-/;

export const EMPTY = Buffer.alloc(0);

/** amqplib encodes headers into 64 KiB, and no more. The rest is room for the headers above. */
const MAX_META_BYTES = 65_000;
/** A header's two lengths and its type. */
const HEADER_OVERHEAD = 6;

export function bytesOf(body: Body): Buffer {
  return typeof body === 'string' ? Buffer.from(body) : Buffer.from(body.buffer, body.byteOffset, body.length);
}

export function numberHeader({ properties }: Message, name: string): number | undefined {
  const value: unknown = properties.headers?.[name];
  return typeof value === 'number' ? value : undefined;
}

/** The headers whose values are strings, and the message's id. */
export function metaOf({ properties: { headers, messageId } }: Message): Meta | undefined {
  let meta: Meta | undefined = messageId === undefined ? undefined : { 'message-id': messageId };
  for (const name in headers) {
    const value: unknown = headers[name];
    if (typeof value !== 'string' || (headers[Header.Attempt] !== undefined && OF_A_DEATH.test(name))) continue;
    meta ??= {};
    meta[name.toLowerCase()] = value;
  }
  return meta;
}

/** Throws if `meta` cannot be headers. */
export function checkMeta(meta: Meta): void {
  let size = 0;
  for (const [name, value] of Object.entries(meta)) {
    const nameBytes = Buffer.byteLength(name);
    size += nameBytes + Buffer.byteLength(value) + HEADER_OVERHEAD;
    if (nameBytes > 255 || size > MAX_META_BYTES) {
      throw new TypeError(
        `Cannot send meta "${name.slice(0, 40)}": AMQP headers take 255 bytes a name and ${MAX_META_BYTES} in all`,
      );
    }
  }
}
