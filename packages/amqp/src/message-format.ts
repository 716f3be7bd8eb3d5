// Messages outlive processes in a queue, so what is here must stay readable by every later version.
import type { Body, Meta } from '@trunkline/core';
import type { Message } from 'amqplib';

/** Header: when the caller gives up, in milliseconds since 1970. */
export const DEADLINE = 'x-deadline';
/** Header: how many times the request came back unanswered. */
export const REDELIVERIES = 'x-redeliveries';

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

export const EMPTY = Buffer.alloc(0);

/** amqplib encodes headers into 64 KiB, and cuts what does not fit. The rest is room for the headers above. */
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

/** The headers whose values are strings. */
export function metaOf({ properties: { headers } }: Message): Meta | undefined {
  let meta: Meta | undefined;
  for (const name in headers) {
    const value: unknown = headers[name];
    if (typeof value !== 'string') continue;
    meta ??= {};
    meta[name.toLowerCase()] = value;
  }
  return meta;
}

/** Throws if `meta` cannot be headers. The broker would close the connection on a frame that was cut. */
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
