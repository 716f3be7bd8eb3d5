import { type Evaluator, hidePassword, type Server } from '@trunkline/core';
import type { HttpServer, HttpServerOptions } from '@trunkline/http';
import type { TcpServer, TcpServerOptions } from '@trunkline/tcp';
import { resolveUrl } from './schemes.ts';

/** A server's options, and those of the transport that its URL names. */
export type ServeOptions = HttpServerOptions & TcpServerOptions;

/** The server that a URL gives, where its scheme is known to the compiler. */
export type ServerFor<Url> = Url extends `http${string}`
  ? HttpServer
  : Url extends `${'tcp' | 'tls' | 'unix'}:${string}`
    ? TcpServer
    : Server;

/** Serves an evaluator at a URL, and resolves once it is listening. Port 0 picks a free one. */
export function serve<Url extends string | URL>(
  evaluator: Evaluator,
  url: Url,
  options?: ServeOptions,
): Promise<ServerFor<Url>>;
export async function serve(evaluator: Evaluator, address: string | URL, options: ServeOptions = {}): Promise<Server> {
  const { url, transport } = resolveUrl(address);
  const isSecure = ['https:', 'tls:', 'wss:'].includes(url.protocol);
  const refusal = (why: string): TypeError => new TypeError(`Cannot serve ${hidePassword(url.href)}: ${why}`);
  if (isSecure && !options.tls) throw refusal('it needs the tls option, with a key and a cert');
  const settings = { ...options, tls: isSecure ? options.tls : undefined };
  const host = url.hostname.replace(/^\[|\]$/g, '') || undefined;
  const port = Number(url.port || (isSecure ? 443 : 80));
  const path = url.pathname === '/' ? options.path : url.pathname;
  switch (transport) {
    case 'http':
      return new (await import('@trunkline/http')).HttpServer(evaluator, { ...settings, path }).listen({ host, port });
    case 'tcp': {
      const isUnix = url.protocol === 'unix:';
      if (!isUnix && url.port === '') throw refusal('it has no port');
      const server = new (await import('@trunkline/tcp')).TcpServer(evaluator, settings);
      return server.listen(isUnix ? { path: decodeURIComponent(url.host + url.pathname) } : { host, port });
    }
  }
}
