// Who may use a WebSocket server: the guards that it takes from an HTTP server, and its refusal of an opening request.
import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import { type DispatcherOptions, ErrorCode, type RpcError, type ServerOptions } from '@trunkline/core';

const STATUSES = new Map<number, number>([
  [ErrorCode.Unauthorised, 401],
  [ErrorCode.Busy, 429],
  [ErrorCode.InternalError, 500],
]);

/** The HTTP server's settings, under a WebSocket server's own. Its middleware and validators run first. */
export function inheriting({ protocol: _, ...http }: DispatcherOptions, own: ServerOptions): ServerOptions {
  return {
    ...http,
    ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)),
    limits: { ...http.limits, ...own.limits },
    validators: [...(http.validators ?? []), ...(own.validators ?? [])],
    middleware: [...(http.middleware ?? []), ...(own.middleware ?? [])],
  };
}

/** Nothing tells a guard from other middleware, so this counts them all. */
export function guardCount({ middleware = [], validators = [] }: ServerOptions): number {
  return middleware.length + validators.length;
}

/** Answers an opening request with the status that fits `error`, and its message. */
export function refuseUpgrade(socket: Socket, { code, message, data }: RpcError): void {
  const status = STATUSES.get(code) ?? 403;
  const retryAfter: unknown = Object(data).retryAfter;
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'connection: close',
    'content-type: text/plain; charset=utf-8',
    `content-length: ${Buffer.byteLength(message)}`,
    ...(typeof retryAfter === 'number' ? [`retry-after: ${Math.ceil(retryAfter / 1000)}`] : []),
  ];
  socket.write(`${head.join('\r\n')}\r\n\r\n${message}`);
  socket.destroySoon();
}
