import { createServer, type IncomingMessage, type Server as NodeServer } from 'node:http';
import type { ServerOptions as TlsOptions } from 'node:https';
import type { Socket } from 'node:net';
import {
  checkOptions,
  type DispatcherOptions,
  ErrorCode,
  type Evaluator,
  type Origin,
  pastLimit,
  RpcError,
  Server,
} from '@trunkline/core';
import { Listener, type ListenOptions } from '@trunkline/sockets';
import { Connection } from './connections.ts';
import { originOf } from './http-origin.ts';
import {
  type MountedRequest,
  type MountedResponse,
  metaOf,
  type NodeResponse,
  parsedBody,
  takeOver,
} from './mounting.ts';
import { NodeExchange } from './node-exchange.ts';
import { type Endpoint, type HeaderMap, normalPath, SITE_OPTIONS, Site, type SiteOptions } from './site.ts';
import { OfferingRequest } from './upgrade-offers.ts';

/** Longer than the 60 s for which common load balancers keep an idle connection, so that they are the ones to close it. */
const KEEP_ALIVE = 65_000;

/** Clients open connections all the time, so a closing server gives them this many milliseconds to hear its refusals first. */
const LAME_DUCK = 30;
/** How many milliseconds a connection that is one too many has to send the request that is refused. */
const SURPLUS_KEPT = 1000;

/** What an `HttpServer` takes. */
export interface HttpServerOptions extends SiteOptions {
  /** Serves HTTPS, with these options for `https.createServer`, such as `key` and `cert`. */
  tls?: TlsOptions | undefined;
}

/** Where an HTTP or WebSocket server listens. */
export interface HttpListenOptions extends ListenOptions {
  /** A Unix socket, in place of a port. A socket file that a dead server left behind is replaced. */
  socketPath?: string | undefined;
}

/** Takes over a connection that asks for another protocol. `caller` has its address and its headers. */
export type UpgradeHandler = (
  request: IncomingMessage,
  socket: Socket,
  head: Buffer,
  caller: Pick<Origin, 'remote' | 'meta'>,
) => void;

/** Serves an evaluator, or several endpoints, over HTTP or HTTPS. */
export class HttpServer extends Server {
  /** The `http.Server` underneath. */
  readonly socketServer: NodeServer;
  readonly #site: Site;
  readonly #listener: Listener;
  readonly #options: HttpServerOptions;
  readonly #connections = new WeakMap<Socket, Connection>();
  /** This server's own sockets, as opposed to those of an application that it is mounted in. */
  readonly #sockets = new Set<Socket>();
  /** Those past `limits.maxConnections`, which are kept only until they have been told so. */
  readonly #surplus = new WeakSet<Socket>();
  readonly #upgrades = new Map<string | undefined, UpgradeHandler>();
  #onUnixSocket = false;

  constructor(service: Evaluator | readonly Endpoint[], options: HttpServerOptions = {}) {
    super();
    checkOptions('new HttpServer()', options, { ...SITE_OPTIONS, tls: true });
    this.#options = options;
    this.#site = new Site(service, options, (evaluator, settings) => this.createDispatcher(evaluator, settings));
    const { tls } = options;
    this.socketServer = tls
      ? process.getBuiltinModule('node:https').createServer({ IncomingMessage: OfferingRequest, ...tls }, this.handler)
      : createServer({ IncomingMessage: OfferingRequest }, this.handler);
    this.socketServer.keepAliveTimeout = KEEP_ALIVE;
    // It would cut a long upload short. `limits.maxStall` bounds a request in its place.
    this.socketServer.requestTimeout = 0;
    this.socketServer.on(tls ? 'secureConnection' : 'connection', (socket: Socket) => this.#adopt(socket));
    this.#listener = new Listener(this.socketServer);
  }

  get url(): string {
    const { tls, path } = this.#options;
    const { address } = this.#listener;
    const origin = this.#onUnixSocket
      ? `http+unix://${encodeURIComponent(address)}`
      : `${tls ? 'https' : 'http'}://${address}`;
    return `${origin}${path === undefined ? '' : encodeURI(normalPath(path))}`;
  }

  /** A request handler for node:http, node:http2, Express or Fastify, whether or not a body parser ran first. It needs no `listen`. */
  readonly handler = (mounted: MountedRequest, answer: MountedResponse): void => {
    const request = 'raw' in mounted ? mounted.raw : mounted;
    const response = takeOver(answer);
    const { method = '', url: uri = '/' } = request;
    // A host that gives up reading a request takes its socket from it.
    const socket: Socket | null = request.socket ?? response.socket;
    if (!socket) return;
    const connection = this.#connectionOf(socket);
    const headers = metaOf(request);
    const verdict = this.#site.judge({ method, uri, headers, peer: connection });
    if (!verdict.route) {
      void sendPage(response, verdict.status, verdict.headers, verdict.body);
      return;
    }
    const origin = originOf(method, uri, headers, this.#site.remoteOf(connection, headers));
    const exchange = new NodeExchange(request, response, verdict.route, verdict.headers, connection, origin);
    const { limits } = verdict.route.dispatcher;
    if (verdict.refusal) exchange.refuse(verdict.refusal);
    else if (connection.closing && this.#surplus.has(socket))
      exchange.refuse({ status: 503, error: connection.closing });
    else if (connection.active > limits.maxInFlight)
      exchange.refuse({
        status: 503,
        error: new RpcError(ErrorCode.Busy, `The pipeline ${pastLimit('maxInFlight', limits)}`),
      });
    else if (request.readableEnded || request.destroyed) exchange.take(parsedBody(mounted, headers));
    else exchange.read();
  };

  /** Starts listening. */
  async listen(options: HttpListenOptions = {}): Promise<this> {
    checkOptions('listen()', options, { port: true, host: true, socketPath: true });
    const { port, host, socketPath } = options;
    this.#onUnixSocket = socketPath !== undefined;
    if (this.#onUnixSocket && this.#options.tls) throw new TypeError('Cannot serve HTTPS on a Unix socket: drop tls');
    await this.#listener.listen({ port, host, path: socketPath });
    return this;
  }

  /** @internal For a transport that shares this port: the settings that `evaluator` is served under here. */
  settingsFor(evaluator: Evaluator, path: string | undefined): DispatcherOptions {
    return this.#site.settingsFor(evaluator, path);
  }

  /** For transports that share this port: hands over the upgrade requests for `path`, or for any, that pass the `Origin` rule. */
  onUpgrade(path: string | undefined, handler: UpgradeHandler): void {
    const key = path === undefined ? path : normalPath(path);
    if (this.#upgrades.has(key))
      throw new Error(`Upgrades of ${key ?? 'any path'} are taken already: give this one its own path`);
    if (this.#upgrades.size === 0) this.socketServer.on('upgrade', (request, _, head) => this.#upgrade(request, head));
    this.#upgrades.set(key, handler);
  }

  protected async stopAccepting(): Promise<void> {
    this.#site.closing = true;
    await this.#listener.stop(this.#sockets.size > 0 ? LAME_DUCK : 0);
    const closed = Array.from(this.#sockets, (socket) => new Promise((resolve) => socket.once('close', resolve)));
    for (const socket of this.#sockets) this.#connections.get(socket)?.close(this.farewell);
    await Promise.all(closed);
  }

  protected release(): void {
    this.#listener.destroy();
  }

  #connectionOf(socket: Socket): Connection {
    let connection = this.#connections.get(socket);
    if (!connection) {
      connection = new Connection(socket);
      this.#connections.set(socket, connection);
    }
    return connection;
  }

  #adopt(socket: Socket): void {
    const connection = this.#connectionOf(socket);
    const address = connection.remote;
    connection.own = true;
    const refusal = this.refusalOfConnection(this.#sockets.size);
    if (refusal) {
      connection.closing = refusal;
      this.#surplus.add(socket);
      setTimeout(() => connection.close(refusal), SURPLUS_KEPT).unref();
      return;
    }
    this.#sockets.add(socket);
    socket.once('close', () => {
      this.#sockets.delete(socket);
      this.emit('disconnected', { address });
    });
    this.emit('connected', { address });
  }

  #upgrade(request: IncomingMessage, head: Buffer): void {
    const { socket } = request;
    const meta = metaOf(request);
    const connection = this.#connectionOf(socket);
    const handler = this.#upgrades.get(normalPath(request.url ?? '/')) ?? this.#upgrades.get(undefined);
    const admitted = meta.origin === undefined || this.#site.origins.admit(meta.origin, meta, connection);
    socket.on('error', () => {});
    if (this.#surplus.has(socket) && connection.closing) {
      connection.close(connection.closing);
    } else if (admitted && handler) {
      // Closing it is now the other transport's job.
      this.#connections.delete(socket);
      handler(request, socket, head, { remote: this.#site.remoteOf(connection, meta), meta });
    } else {
      socket.write(
        `HTTP/1.1 ${admitted ? '404 Not Found' : '403 Forbidden'}\r\nconnection: close\r\ncontent-length: 0\r\n\r\n`,
      );
      socket.destroySoon();
    }
  }
}

async function sendPage(
  response: NodeResponse,
  status: number,
  headers: HeaderMap,
  body: string | Promise<string>,
): Promise<void> {
  try {
    const text = await body;
    response.writeHead(status, headers);
    response.end(text);
  } catch (error) {
    console.error('Trunkline: cannot send a page:', error);
    response.destroy();
  }
}
