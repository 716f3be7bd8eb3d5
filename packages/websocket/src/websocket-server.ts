import { atLeast, type Evaluator, LinkServer, type ServerOptions } from '@trunkline/core';
import { HttpServer, type HttpServerOptions, type ListenOptions } from '@trunkline/http';
import { WebSocketServer as Upgrader } from 'ws';
import { linkOver, PatientWebSocket, settingsFor } from './websocket-link.ts';

/** What a `WebSocketServer` takes. */
export interface WebSocketServerOptions extends ServerOptions, Pick<HttpServerOptions, 'tls' | 'cors' | 'path'> {
  /** An HTTP server whose port, `tls` and `cors` to share. Closing it closes this server too. */
  server?: HttpServer | undefined;
  /** Milliseconds between pings; 0 for none. A peer that stays silent through three is dropped. Default 10 000. */
  keepAlive?: number | undefined;
}

/** Serves an evaluator over WebSocket, on a port of its own or on an `HttpServer`'s. */
export class WebSocketServer extends LinkServer {
  readonly #http: HttpServer;
  readonly #options: WebSocketServerOptions;
  readonly #upgrader: { close(): void };

  constructor(evaluator: Evaluator, options: WebSocketServerOptions = {}) {
    super(evaluator, options);
    const { server, tls, cors, path } = options;
    if (server && (tls || cors)) throw new TypeError('Give tls and cors to the HttpServer whose port is shared');
    const keepAlive = atLeast(0, 'keepAlive', options.keepAlive ?? 10_000);
    const http = server ?? new HttpServer([], { tls, cors });
    const settings = settingsFor(this.dispatcher.limits);
    const upgrader = new Upgrader({ noServer: true, clientTracking: false, WebSocket: PatientWebSocket, ...settings });
    http.onUpgrade(path, (request, socket, head, caller) => {
      const origin = { transport: 'websocket', ...caller };
      upgrader.handleUpgrade(request, socket, head, (ws) =>
        linkOver(ws, socket, keepAlive, (link) => this.accept(link, origin)),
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
    return url.pathname === '/' ? url.origin : url.href;
  }

  /** Starts listening. A server that shares a port has no need of this. */
  async listen(options?: ListenOptions): Promise<this> {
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
