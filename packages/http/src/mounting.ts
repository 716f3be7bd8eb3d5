import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Body, isRecord } from '@trunkline/core';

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
export function parsedBody(request: MountedRequest, contentType = ''): Body {
  const raw = 'rawBody' in request ? request.rawBody : undefined;
  const body = raw ?? ('body' in request ? request.body : undefined) ?? '';
  if (typeof body === 'string' || body instanceof Uint8Array) return body;
  // A bare `curl -d` says that it is a form, so a form parser has made the JSON into a field's name.
  if (isRecord(body) && contentType.includes('x-www-form-urlencoded')) {
    return Object.entries(body)
      .map(([name, value]) => (value === '' ? name : `${name}=${value}`))
      .join('&');
  }
  try {
    return JSON.stringify(body);
  } catch {
    return '';
  }
}
