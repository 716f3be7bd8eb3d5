import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import { type Body, ErrorCode, isRecord, RpcError } from '@trunkline/core';

/** A request as node:http, Express or Fastify hands it over. */
export type MountedRequest = IncomingMessage | { raw: IncomingMessage };

/** A response as node:http, Express or Fastify hands it over. */
export type MountedResponse =
  | ServerResponse
  | { raw: ServerResponse; hijack(): unknown; getHeaders(): Record<string, number | string | string[] | undefined> };

/** Takes a Fastify reply over, with the headers that its hooks have set. */
export function takeOver(response: MountedResponse): ServerResponse {
  if (!('raw' in response)) return response;
  response.hijack();
  for (const [name, value] of Object.entries(response.getHeaders()))
    if (value !== undefined) response.raw.setHeader(name, value);
  return response.raw;
}

/** The body of a request that a body parser has read already, as near to what was sent as can be had. */
export function parsedBody(request: MountedRequest, headers: IncomingHttpHeaders): Body | RpcError {
  const raw = 'rawBody' in request ? request.rawBody : undefined;
  const body = raw ?? ('body' in request ? request.body : undefined) ?? '';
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
function fromForm(form: Record<string, unknown>, headers: IncomingHttpHeaders): string | RpcError {
  const [[name, value] = ['', '']] = Object.entries(form);
  const text = value === '' ? name : `${name}=${typeof value === 'string' ? value : ''}`;
  if (!/[ \ufffd]/.test(text) && Buffer.byteLength(text) === Number(headers['content-length'])) return text;
  const why = 'a form parser has altered the body. Send it with "content-type: application/json"';
  return new RpcError(ErrorCode.ParseError, `Parse error: ${why}`);
}
