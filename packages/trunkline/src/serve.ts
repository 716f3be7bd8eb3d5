import type { AmqpServer, AmqpServerOptions } from '@trunkline/amqp';
import { type Evaluator, hidePassword, type Server } from '@trunkline/core';
import type { Endpoint, HttpServer, HttpServerOptions } from '@trunkline/http';
import type { TcpServer, TcpServerOptions } from '@trunkline/tcp';
import type { WebSocketServer, WebSocketServerOptions } from '@trunkline/websocket';
import { resolveUrl } from './schemes.ts';

/** A server's options, and those of the transport that its URL names. */
export type ServeOptions = HttpServerOptions &
  TcpServerOptions &
  Omit<WebSocketServerOptions, 'server'> &
  Omit<AmqpServerOptions, 'url'>;

/** The server that a URL gives, where its scheme is known to the compiler. */
export type ServerFor<Url> = Url extends `http${string}`
  ? HttpServer
  : Url extends `${'tcp' | 'tls' | 'unix'}:${string}`
    ? TcpServer
    : Url extends `ws${string}`
      ? WebSocketServer
      : Url extends `amqp${string}`
        ? AmqpServer
        : Server;

/** Serves an evaluator, or on HTTP several endpoints, at a URL. Resolves once it is listening. Port 0 picks a free one. */
export function serve<Url extends string | URL>(
  service: Evaluator | readonly Endpoint[],
  url: Url,
  options?: ServeOptions,
): Promise<ServerFor<Url>>;
export async function serve(
  service: Evaluator | readonly Endpoint[],
  address: string | URL,
  options: ServeOptions = {},
): Promise<Server> {
  const { url, transport } = resolveUrl(address);
  const isSecure = ['https:', 'tls:', 'wss:', 'amqps:'].includes(url.protocol);
  const refusal = (why: string): TypeError => new TypeError(`Cannot serve ${hidePassword(url.href)}: ${why}`);
  if (isSecure && transport !== 'amqp' && !options.tls) throw refusal('it needs the tls option, with a key and a cert');
  if (!isSecure && options.tls) throw refusal('the tls option needs https:, tls:, wss: or amqps:');
  const path = url.pathname === '/' ? options.path : url.pathname;
  const host = url.hostname.replace(/^\[|\]$/g, '') || undefined;
  const port = Number(url.port || (isSecure ? 443 : 80));
  if (transport === 'http')
    return new (await import('@trunkline/http')).HttpServer(service, { ...options, path }).listen({ host, port });
  if (isEndpoints(service)) throw refusal('endpoints have paths, so they work only over HTTP');
  if (options.protocol) throw refusal('the protocol option works only over HTTP');
  switch (transport) {
    case 'tcp': {
      const isUnix = url.protocol === 'unix:';
      if (!isUnix && url.port === '') throw refusal('it has no port');
      const server = new (await import('@trunkline/tcp')).TcpServer(service, options);
      return server.listen(isUnix ? { path: decodeURIComponent(url.host + url.pathname) } : { host, port });
    }
    case 'websocket':
      return new (await import('@trunkline/websocket')).WebSocketServer(service, { ...options, path }).listen({
        host,
        port,
      });
    case 'amqp':
      return new (await import('@trunkline/amqp')).AmqpServer(service, { ...options, url }).listen();
  }
}

function isEndpoints(service: Evaluator | readonly Endpoint[]): service is readonly Endpoint[] {
  return Array.isArray(service);
}
