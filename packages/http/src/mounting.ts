// What a host application may have done to a request before it hands it over.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2';
import type { Socket } from 'node:net';
import type { Readable, Writable } from 'node:stream';
import { type Body, ErrorCode, isRecord, type Meta, RpcError } from '@trunkline/core';

export type NodeRequest = IncomingMessage | Http2ServerRequest;

/** What the responses of node:http and node:http2 share. */
export interface NodeResponse extends Writable {
  readonly headersSent: boolean;
  readonly socket: Socket | null;
  setHeader(name: string, value: number | string | string[]): unknown;
  writeHead(status: number, headers: Meta): unknown;
  writeProcessing?(): void;
}

/** A request as node:http, node:http2, Express or Fastify hands it over. */
export type MountedRequest = NodeRequest | { raw: NodeRequest };

/** A response as node:http, node:http2, Express or Fastify hands it over. */
export type MountedResponse =
  | ServerResponse
  | Http2ServerResponse
  | {
      raw: ServerResponse | Http2ServerResponse;
      hijack(): unknown;
      getHeaders(): Record<string, number | string | string[] | undefined>;
    };

/** The encodings from which a stream's text can be turned back into its bytes. */
const REVERSIBLE = /^(utf-?8|latin1|binary|hex|base64(url)?)$/;

/** Takes a Fastify reply over, with the headers that its hooks have set. */
export function takeOver(response: MountedResponse): NodeResponse {
  if (!('raw' in response)) return response;
  response.hijack();
  for (const [name, value] of Object.entries(response.getHeaders()))
    if (value !== undefined) response.raw.setHeader(name, value);
  return response.raw;
}

/** A request's headers, each as one string. `set-cookie` has no place in a request, and HTTP/2's pseudo-headers are none. */
export function metaOf({ headers }: NodeRequest): Meta {
  const authority = headers[':authority'];
  if (headers['set-cookie'] === undefined && headers[':method'] === undefined) return headers as Meta;
  const meta: Meta = typeof authority === 'string' ? { host: authority } : {};
  for (const [name, value] of Object.entries(headers))
    if (typeof value === 'string' && name[0] !== ':') meta[name] = value;
  return meta;
}

/** Makes a request's `data` events come, though the host has paused it or listens for `readable`. */
export function makeFlow(request: Readable): void {
  const pull = (): void => {
    while (request.read() !== null);
  };
  request.on('readable', pull);
  pull();
}

/** Whether the host, by reading from a request or by setting its encoding, has left other `bytes` than were sent. */
export function isSpoilt(request: NodeRequest, bytes: Buffer): boolean {
  const encoding = request.readableEncoding;
  if (encoding && !REVERSIBLE.test(encoding)) return true;
  const length = request.headers['content-length'];
  return length === undefined ? encoding !== null && bytes.includes('\ufffd') : bytes.length !== Number(length);
}

export function spoiltBody(): RpcError {
  const why = 'the host application has read or decoded the body, and not kept it. Mount the handler ahead of that';
  return new RpcError(ErrorCode.ParseError, `Parse error: ${why}`);
}

/** The body of a request that a body parser has read already, as near to what was sent as can be had. */
export function parsedBody(request: MountedRequest, headers: Meta): Body | RpcError {
  const raw = 'rawBody' in request ? request.rawBody : undefined;
  const body = raw ?? ('body' in request ? request.body : undefined);
  if (body === undefined) return headers['content-length'] === '0' ? '' : spoiltBody();
  if (typeof body === 'string' || body instanceof Uint8Array) return body;
  if (isRecord(body) && headers['content-type']?.includes('x-www-form-urlencoded')) return fromForm(body, headers);
  try {
    return JSON.stringify(body);
  } catch {
    return '';
  }
}

/**
 * A bare `curl -d` says that it is a form, so a form parser has made the JSON into a field's name. That is undone only
 * where it is sure to be exact: a space may have been a plus sign, and an escape makes the text shorter.
 */
function fromForm(form: Record<string, unknown>, headers: Meta): string | RpcError {
  const [[name, value] = ['', '']] = Object.entries(form);
  const text = value === '' ? name : `${name}=${typeof value === 'string' ? value : ''}`;
  if (!/[ \ufffd]/.test(text) && Buffer.byteLength(text) === Number(headers['content-length'])) return text;
  const why = 'a form parser has altered the body. Send it with "content-type: application/json"';
  return new RpcError(ErrorCode.ParseError, `Parse error: ${why}`);
}
