// Trunkline's own URL schemes. Each loads its package on first use.
import type { AmqpServerOptions, AmqpTransportOptions } from '@trunkline/amqp';
import { type ClientOptions, hidePassword, type OptionNames, type Transport } from '@trunkline/core';
import type { HttpListenOptions, HttpServerOptions, HttpTransportOptions } from '@trunkline/http';
import { ownHeaders, targetOf } from '@trunkline/statuses';
import type { TcpServerOptions, TcpTransportOptions } from '@trunkline/tcp';
import type { WebSocketServerOptions, WebSocketTransportOptions } from '@trunkline/websocket';
import type { TransportFactory, TransportOptions } from './transport-factory.ts';

/** A server's options, and those of the transport that its URL names. */
export type ServeOptions = HttpServerOptions &
  TcpServerOptions &
  Omit<WebSocketServerOptions, 'server' | 'inherit'> &
  Omit<AmqpServerOptions, 'url'> &
  TransportOptions;

/** A client's options, and those of the transport that its URL names. */
export type ConnectOptions = ClientOptions &
  HttpTransportOptions &
  TcpTransportOptions &
  WebSocketTransportOptions &
  Omit<AmqpTransportOptions, 'url'> &
  TransportOptions;

type Factory = TransportFactory<ServeOptions, ConnectOptions>;

const NOT_SECURE = 'the tls option needs https:, tls:, wss: or amqps:';

export const http: Factory = {
  async serve(service, url, options) {
    const { path, ...place } = sitePlaceOf(url, options);
    return new (await import('@trunkline/http')).HttpServer(service, { ...options, path }).listen(place);
  },
  connect: (url, options) =>
    lazy(url, { name: 'http', carriesMeta: true, ownMeta: ownMetaOf(url, options) }, async () =>
      (await import('@trunkline/http')).httpTransport(url, options),
    ),
  connectOptions: namesOf<HttpTransportOptions>({
    headers: true,
    tls: true,
    dispatcher: true,
    protocol: true,
    cookies: true,
  }),
};

const tcp: Factory = {
  async serve(service, url, options) {
    const { host, port } = placeOf(url, options);
    const isUnix = url.protocol === 'unix:';
    if (!isUnix && url.port === '') throw cannotServe(url, 'it has no port');
    const server = new (await import('@trunkline/tcp')).TcpServer(service, options);
    return server.listen(isUnix ? { path: decodeURIComponent(url.host + url.pathname) } : { host, port });
  },
  connect: (url, options) =>
    lazy(url, { name: 'tcp' }, async () => (await import('@trunkline/tcp')).tcpTransport(url, options)),
  connectOptions: namesOf<TcpTransportOptions>({ framing: true, keepAlive: true, tls: true, createSocket: true }),
};

const webSocket: Factory = {
  async serve(service, url, options) {
    const { path, ...place } = sitePlaceOf(url, options);
    return new (await import('@trunkline/websocket')).WebSocketServer(service, { ...options, path }).listen(place);
  },
  connect: (url, options) =>
    lazy(
      url,
      { name: 'websocket', ownMeta: ownMetaOf(url, options), opensWithToken: options.handshakeToken === true },
      async () => (await import('@trunkline/websocket')).webSocketTransport(url, options),
    ),
  connectOptions: namesOf<WebSocketTransportOptions>({
    headers: true,
    tls: true,
    keepAlive: true,
    dispatcher: true,
    subprotocols: true,
    handshakeToken: true,
  }),
};

const amqp: Factory = {
  async serve(service, url, options) {
    if (url.protocol === 'amqp:' && options.tls) throw cannotServe(url, NOT_SECURE);
    return new (await import('@trunkline/amqp')).AmqpServer(service, { ...options, url }).listen();
  },
  connect: (url, options) =>
    lazy(url, { name: 'amqp', carriesMeta: true, persistent: true }, async () =>
      (await import('@trunkline/amqp')).amqpTransport({ ...options, url }),
    ),
  connectOptions: namesOf<Omit<AmqpTransportOptions, 'url'>>({
    queue: true,
    exchange: true,
    tls: true,
    credentials: true,
    connectionName: true,
    declare: true,
  }),
};

export const OWN_SCHEMES = {
  http,
  https: http,
  tcp,
  tls: tcp,
  unix: tcp,
  ws: webSocket,
  wss: webSocket,
  amqp,
  amqps: amqp,
  'http+unix': http,
  'ws+unix': webSocket,
};

export function cannotServe(url: URL, why: string): TypeError {
  return new TypeError(`Cannot serve ${hidePassword(url.href)}: ${why}`);
}

function placeOf(url: URL, options: ServeOptions): { host: string | undefined; port: number } {
  const isSecure = ['https:', 'tls:', 'wss:'].includes(url.protocol);
  if (isSecure && !options.tls) throw cannotServe(url, 'it needs the tls option, with a key and a cert');
  if (!isSecure && options.tls) throw cannotServe(url, NOT_SECURE);
  return {
    host: url.hostname.replace(/^\[|\]$/g, '') || undefined,
    port: Number(url.port || (isSecure ? 443 : 80)),
  };
}

/** Where an HTTP or WebSocket server listens, and the one path that it answers on. */
function sitePlaceOf(url: URL, options: ServeOptions): HttpListenOptions & { path: string | undefined } {
  const place = placeOf(url, options);
  const { socketPath } = targetOf(url);
  return { ...(socketPath ? { socketPath } : place), path: /^\/?$/.test(url.pathname) ? options.path : url.pathname };
}

function ownMetaOf(url: URL, { headers, cookies }: ConnectOptions): string[] {
  return [...Object.keys(ownHeaders(url, headers)), ...(cookies ? ['cookie'] : [])];
}

/** The compiler refuses a list that lacks one. */
function namesOf<Options>(names: OptionNames<Options>): string[] {
  return Object.keys(names);
}

/** A transport whose `traits` are known before its package is loaded. */
function lazy(url: URL, traits: Omit<Transport, 'address' | 'open'>, load: () => Promise<Transport>): Transport {
  let loaded: Promise<Transport> | undefined;
  return {
    ...traits,
    address: hidePassword(url.href),
    async open(receiver, settings) {
      loaded ??= load();
      return (await loaded).open(receiver, settings);
    },
  };
}
