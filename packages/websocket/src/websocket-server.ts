import type { Socket } from 'node:net';
import {
  type Attributes,
  atLeast,
  type ConnectionCheck,
  checkOptions,
  type Evaluator,
  LinkServer,
  type Meta,
  type NewConnection,
  type OptionNames,
  RpcError,
  runCheck,
  SERVER_OPTIONS,
  type ServerOptions,
  warnOnce,
} from '@trunkline/core';
import { type HttpListenOptions, HttpServer, type HttpServerOptions } from '@trunkline/http';
import { WebSocketServer as Upgrader, WebSocket } from 'ws';
import { guardCount, inheriting, refuseUpgrade } from './guards.ts';
import { linkOver, patient, settingsFor } from './websocket-link.ts';

/** What a `WebSocketServer` takes. */
export interface WebSocketServerOptions
  extends ServerOptions,
    Pick<HttpServerOptions, 'tls' | 'cors' | 'path' | 'trustProxy'> {
  /** An HTTP server whose port, `tls`, `cors` and `trustProxy` to share. Closing it closes this server too. */
  server?: HttpServer | undefined;
  /** Whether to take that server's middleware, validators and other server options too. Default false. */
  inherit?: boolean | undefined;
  /** Milliseconds between pings; 0 for none. A peer that stays silent through three is dropped. Default 10 000. */
  keepAlive?: number | undefined;
  /** The subprotocols that it speaks, the best first. Default: whichever a caller offers first. */
  subprotocols?: readonly string[] | undefined;
  /** Decides on each opening request. Default: all are let in. */
  checkConnection?: ConnectionCheck<NewConnection<Socket>> | undefined;
}

const OPTIONS: OptionNames<WebSocketServerOptions> = {
  ...SERVER_OPTIONS,
  tls: true,
  cors: true,
  path: true,
  trustProxy: true,
  server: true,
  inherit: 'strict',
  keepAlive: true,
  subprotocols: true,
  checkConnection: 'strict',
};

/** These name the span of the opening request, and would put every later call in its trace. */
const TRACE_HEADER = /^(traceparent|tracestate|baggage|b3|x-b3-.*|uber-trace-id|x-amzn-trace-id)$/;

const ServerSocket = patient(WebSocket);

/** Serves an evaluator over WebSocket, on a port of its own or on an `HttpServer`'s. */
export class WebSocketServer extends LinkServer {
  readonly #http: HttpServer;
  readonly #options: WebSocketServerOptions;
  readonly #upgrader: { close(): void };

  constructor(evaluator: Evaluator, options: WebSocketServerOptions = {}) {
    checkOptions('new WebSocketServer()', options, OPTIONS);
    super(evaluator, settingsOf(evaluator, options));
    const { server, tls, cors, trustProxy, path, subprotocols, checkConnection } = options;
    if (server && (tls || cors)) throw new TypeError('Give tls and cors to the HttpServer whose port is shared');
    if (server && trustProxy) throw new TypeError('Give trustProxy to the HttpServer whose port is shared');
    const keepAlive = atLeast(0, 'keepAlive', options.keepAlive ?? 10_000);
    const http = server ?? new HttpServer([], { tls, cors, trustProxy });
    const upgrader = new Upgrader({
      noServer: true,
      clientTracking: false,
      WebSocket: ServerSocket,
      handleProtocols: subprotocols && ((offered) => [subprotocols].flat().find((each) => offered.has(each)) ?? false),
      ...settingsFor(this.dispatcher.limits),
    });
    http.onUpgrade(path, (request, socket, head, { remote, meta = {} }) => {
      const open = (attributes?: Attributes): void => {
        const origin = { transport: 'websocket', remote, meta: untraced(meta), attributes };
        upgrader.handleUpgrade(request, socket, head, (ws) =>
          linkOver(ws, socket, keepAlive, (link) => this.accept(link, origin)),
        );
      };
      if (!checkConnection) return open();
      const query = new URLSearchParams(/\?.*/s.exec(request.url ?? '')?.[0]);
      void runCheck(checkConnection, { remote, meta, query, socket }).then((verdict) =>
        verdict instanceof RpcError ? refuseUpgrade(socket, verdict) : open(verdict),
      );
    });
    if (server) server.once('closing', (how) => this.close(how));
    else this.once('closing', (how) => http.close(how));
    this.#http = http;
    this.#options = options;
    this.#upgrader = upgrader;
  }

  get url(): string {
    const url = new URL(this.#http.url.replace('http', 'ws'));
    url.pathname = this.#options.path ?? url.pathname;
    return url.pathname === '/' ? url.href.slice(0, -1) : url.href;
  }

  /** Starts listening. A server that shares a port has no need of this. */
  async listen(options?: HttpListenOptions): Promise<this> {
    if (this.#options.server) throw new Error('This server shares a port: call listen() on its HttpServer');
    await this.#http.listen(options);
    return this;
  }

  protected stopAccepting(): void {
    this.#upgrader.close();
  }

  protected async release(): Promise<void> {
    if (!this.#options.server) await this.#http.close();
  }
}

function settingsOf(evaluator: Evaluator, options: WebSocketServerOptions): ServerOptions {
  const { server, inherit, path, checkConnection } = options;
  if (inherit && !server) throw new TypeError('The inherit option needs server: the HttpServer to inherit from');
  const http = server?.settingsFor(evaluator, path) ?? {};
  if (inherit === undefined && !checkConnection && guardCount(options) < guardCount(http)) {
    warnOnce(
      `The WebSocket server on ${path ?? 'every path'} does not run the middleware and validators of the HTTP server whose port it shares, so its methods may be open to anyone. Give it inherit: true to run them, or inherit: false if that is meant.`,
    );
  }
  return inherit ? inheriting(http, options) : options;
}

function untraced(meta: Meta): Meta {
  return Object.fromEntries(Object.entries(meta).filter(([name]) => !TRACE_HEADER.test(name)));
}
