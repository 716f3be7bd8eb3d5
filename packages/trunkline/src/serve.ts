import type { AmqpServer } from '@trunkline/amqp';
import { checkOptions, type Evaluator, SERVER_OPTIONS, type Server } from '@trunkline/core';
import type { Endpoint, HttpServer } from '@trunkline/http';
import type { TcpServer } from '@trunkline/tcp';
import type { WebSocketServer } from '@trunkline/websocket';
import { resolveUrl } from './registry.ts';
import { cannotServe, http, type ServeOptions } from './schemes.ts';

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
  const { url, factory } = resolveUrl(address);
  if (!factory.serve) throw cannotServe(url, 'its transport only connects');
  if (factory !== http) {
    if (Array.isArray(service)) throw cannotServe(url, 'endpoints have paths, so they work only over HTTP');
    if (options.protocol) throw cannotServe(url, 'the protocol option works only over HTTP');
  }
  if (factory.serveOptions) {
    const own = Object.fromEntries(factory.serveOptions.map((name) => [name, true]));
    checkOptions<object>('serve()', options, { ...own, ...SERVER_OPTIONS });
  }
  // Only HTTP is given endpoints, and its server takes them in place of an evaluator.
  return factory.serve(service as Evaluator, url, options);
}
