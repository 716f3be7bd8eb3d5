import { createServer, type Server, type Socket } from 'node:net';
import type { TlsOptions } from 'node:tls';
import {
  type Attributes,
  atLeast,
  type ConnectionCheck,
  checkOptions,
  type Evaluator,
  LinkServer,
  type NewConnection,
  RpcError,
  runCheck,
  SERVER_OPTIONS,
  type ServerOptions,
} from '@trunkline/core';
import { type Framer, framerFor } from '@trunkline/lines';
import { Listener, type ListenOptions, remoteOf, StreamLink } from '@trunkline/sockets';
import { HTTP_REFUSAL, refusingHttp } from './http-guard.ts';
import { SOCKET_OPTIONS, type SocketOptions, tune } from './tcp-transport.ts';

/**
 * How many milliseconds a closing server waits for connections in their TLS handshake or their check. Their calls may be
 * sent already, and can go elsewhere only once they are refused.
 */
const OPENING_WAIT = 1000;

/** What a `TcpServer` takes. */
export interface TcpServerOptions extends ServerOptions, SocketOptions {
  /** Serves TLS, with these options for `tls.createServer`, such as `key` and `cert`. */
  tls?: TlsOptions | undefined;
  /** Decides on each connection, before any of it is read. Default: all are let in. */
  checkConnection?: ConnectionCheck<NewConnection<Socket>> | undefined;
}

/** Serves an evaluator on TCP, TLS or a Unix socket, one JSON message a line. */
export class TcpServer extends LinkServer {
  /** The `net.Server` underneath. */
  readonly socketServer: Server;
  readonly #listener: Listener;
  #scheme: string;

  constructor(evaluator: Evaluator, options: TcpServerOptions = {}) {
    checkOptions('new TcpServer()', options, {
      ...SERVER_OPTIONS,
      ...SOCKET_OPTIONS,
      tls: true,
      checkConnection: 'strict',
    });
    super(evaluator, options);
    const framer = framerFor(options.framing);
    atLeast(0, 'keepAlive', options.keepAlive ?? 0);
    const serve = (socket: Socket, attributes?: Attributes): void => {
      // Set only now, or a TLS peer that leaves during the handshake would linger.
      socket.allowHalfOpen = true;
      const guarded = refusingHttp(framer, () => {
        socket.write(HTTP_REFUSAL);
        link.close(false);
      });
      const link = new StreamLink(tune(socket, options.keepAlive), socket, guarded);
      link.attach(
        this.accept(link, { transport: 'tcp', remote: remoteOf(socket), attributes }),
        this.dispatcher.limits.maxMessageBytes,
      );
    };
    const { checkConnection } = options;
    const onConnection = checkConnection ? checking(checkConnection, framer, serve) : serve;
    this.socketServer = options.tls
      ? process.getBuiltinModule('node:tls').createServer(options.tls, onConnection)
      : createServer(onConnection);
    this.#listener = new Listener(this.socketServer);
    this.#scheme = options.tls ? 'tls' : 'tcp';
  }

  get url(): string {
    const { address } = this.#listener;
    return `${this.#scheme}://${this.#scheme === 'unix' ? address.replace(/[^/]+/g, encodeURIComponent) : address}`;
  }

  /** Listens on a port, or on the Unix socket at `path`. A socket file that a dead server left behind is replaced. */
  async listen(options: ListenOptions & { path?: string | undefined } = {}): Promise<this> {
    checkOptions('listen()', options, { port: true, host: true, path: true });
    if (options.path !== undefined) this.#scheme = 'unix';
    await this.#listener.listen(options);
    return this;
  }

  /** @internal A refused caller connects again at once. A port that closed just then would reset it, with its calls sent. */
  protected override beforeClosing(): Promise<void> {
    this.suspendReading();
    return this.#listener.stop();
  }

  protected stopAccepting(): Promise<void> {
    return this.#listener.emptied(OPENING_WAIT);
  }

  protected release(): void {
    this.#listener.destroy();
  }
}

/** Serves a socket once it has passed the check. One that has not is told why, in an error with no id. */
function checking(
  check: ConnectionCheck<NewConnection<Socket>>,
  framer: Framer,
  serve: (socket: Socket, attributes: Attributes) => void,
): (socket: Socket) => Promise<void> {
  return async (socket) => {
    socket.on('error', () => {});
    const verdict = await runCheck(check, { remote: remoteOf(socket), meta: {}, query: new URLSearchParams(), socket });
    if (verdict instanceof RpcError) {
      const error = { code: verdict.code, message: verdict.message, ran: false };
      const link = new StreamLink(socket, socket, framer);
      link.send(JSON.stringify({ jsonrpc: '2.0', error, id: null }));
      link.close(false);
    } else if (socket.writable) {
      serve(socket, verdict);
    }
  };
}
