import { once } from 'node:events';
import { lstat, rm } from 'node:fs/promises';
import { connect, createServer, type Server, type Socket } from 'node:net';
import type { TlsOptions } from 'node:tls';
import { atLeast, type Evaluator, LinkServer, type ServerOptions } from '@trunkline/core';
import { framerFor } from '@trunkline/lines';
import { Listener, type ListenOptions, remoteOf, StreamLink } from '@trunkline/sockets';
import { type SocketOptions, tune } from './tcp-transport.ts';

/** What a `TcpServer` takes. */
export interface TcpServerOptions extends ServerOptions, SocketOptions {
  /** Serves TLS, with these options for `tls.createServer`, such as `key` and `cert`. */
  tls?: TlsOptions | undefined;
}

/** Serves an evaluator on TCP, TLS or a Unix socket, one JSON message a line. */
export class TcpServer extends LinkServer {
  /** The `net.Server` underneath. */
  readonly socketServer: Server;
  readonly #listener: Listener;
  #scheme: string;

  constructor(evaluator: Evaluator, options: TcpServerOptions = {}) {
    super(evaluator, options);
    const framer = framerFor(options.framing);
    atLeast(0, 'keepAlive', options.keepAlive ?? 0);
    const serve = (socket: Socket): void => {
      // Set only now, or a TLS peer that leaves during the handshake would linger.
      socket.allowHalfOpen = true;
      const link = new StreamLink(tune(socket, options.keepAlive), socket, framer);
      link.attach(
        this.accept(link, { transport: 'tcp', remote: remoteOf(socket) }),
        this.dispatcher.limits.maxMessageBytes,
      );
    };
    this.socketServer = options.tls
      ? process.getBuiltinModule('node:tls').createServer(options.tls, serve)
      : createServer(serve);
    this.#listener = new Listener(this.socketServer);
    this.#scheme = options.tls ? 'tls' : 'tcp';
  }

  get url(): string {
    const { address } = this.#listener;
    return `${this.#scheme}://${this.#scheme === 'unix' ? address.replace(/[^/]+/g, encodeURIComponent) : address}`;
  }

  /** Listens on a port, or on the Unix socket at `path`. A socket file that a dead server left behind is replaced. */
  async listen(options: ListenOptions & { path?: string | undefined } = {}): Promise<this> {
    if (options.path !== undefined) {
      this.#scheme = 'unix';
      await removeIfStale(options.path);
    }
    await this.#listener.listen(options);
    return this;
  }

  protected stopAccepting(): Promise<void> {
    return this.#listener.stop();
  }

  protected release(): void {
    this.#listener.destroy();
  }
}

async function removeIfStale(path: string): Promise<void> {
  const file = await lstat(path).catch(() => undefined);
  if (!file?.isSocket()) return;
  const probe = connect({ path });
  try {
    await once(probe, 'connect');
  } catch (error) {
    if (error instanceof Error && 'code' in error && error.code === 'ECONNREFUSED') await rm(path, { force: true });
  }
  probe.destroy();
}
