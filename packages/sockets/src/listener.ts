import { once } from 'node:events';
import { lstat, rm } from 'node:fs/promises';
import { connect, Server, type Socket } from 'node:net';
import { scheduler } from 'node:timers/promises';
import { isError } from '@trunkline/core';
import pTimeout from 'p-timeout';

/** Where a server listens. */
export interface ListenOptions {
  /** Default 0, which picks a free one. */
  port?: number | undefined;
  /** Default 127.0.0.1. Use `0.0.0.0` or `::` to take calls from other machines. */
  host?: string | undefined;
}

/** The life of a listening socket: starting, its address, and stopping with every connection that it accepted. */
export class Listener {
  readonly #server: Server;
  readonly #sockets = new Set<Socket>();
  #starting: Promise<unknown> | undefined;
  #emptied: Promise<unknown> | undefined;
  #address: string | undefined;
  #stopped = false;
  #accepted = 0;

  constructor(server: Server) {
    const sockets = this.#sockets;
    function forget(this: Socket): void {
      sockets.delete(this);
    }
    this.#server = server;
    server.on('connection', (socket) => {
      this.#accepted++;
      sockets.add(socket.on('close', forget));
    });
    // A failed accept, for example with no file descriptors left, must not end the process.
    server.on('error', (error) => server.listening && console.error('Trunkline: cannot accept a connection:', error));
  }

  /** `host:port`, or the path of a Unix socket. */
  get address(): string {
    const bound = this.#server.address();
    if (bound !== null)
      this.#address = typeof bound === 'string' ? bound : hostAndPort(reachable(bound.address), bound.port);
    if (this.#address === undefined) throw new Error('The server has no URL yet: await its listen() first');
    return this.#address;
  }

  async listen({ port = 0, host = '127.0.0.1', path }: ListenOptions & { path?: string | undefined }): Promise<void> {
    if (path !== undefined) await removeIfStale(path);
    if (this.#stopped) throw new Error('The server is closed, and cannot listen again');
    this.#server.listen(path === undefined ? { port, host, backlog: 4096 } : { path });
    this.#starting = once(this.#server, 'listening');
    try {
      await this.#starting;
    } catch (error) {
      if (isError(error) && 'code' in error && error.code === 'EADDRINUSE') {
        error.message = `Cannot listen on ${path ?? hostAndPort(host, port)}: it is in use (EADDRINUSE). Stop the other server, or choose another address.`;
      }
      throw error;
    }
    this.#address = this.address;
  }

  /** Accepts no more connections once none has come for `quiet` milliseconds, and leaves the open ones alone. */
  async stop(quiet = 0): Promise<void> {
    this.#stopped = true;
    if (!this.#server.listening) await this.#starting?.catch(() => {});
    // Closing would reset the connections that the system has taken and this process has not, and they may hold requests.
    for (let seen = -1, turns = 0; seen !== this.#accepted && turns < 1000; turns++) {
      seen = this.#accepted;
      if (quiet > 0 && turns < 10) await scheduler.wait(quiet);
      await scheduler.yield();
      await scheduler.yield();
    }
    // Not the HTTP server's own `close`, which also cuts connections whose reply is still being written.
    if (this.#server.listening)
      this.#emptied = new Promise((resolve) => Server.prototype.close.call(this.#server, resolve));
  }

  /** After `stop`, waits for the last connection to end, but for no more than `most` milliseconds. */
  async emptied(most: number): Promise<void> {
    if (this.#emptied) await pTimeout(this.#emptied, { milliseconds: most, message: false });
  }

  destroy(): void {
    for (const socket of this.#sockets) socket.destroy();
    this.#server.close();
  }
}

/** The peer's `host:port`. A Unix socket's peer has none. */
export function remoteOf({ remoteAddress, remotePort }: Socket): string | undefined {
  return remoteAddress === undefined
    ? undefined
    : hostAndPort(remoteAddress.replace(/^::ffff:(?=\d+\.)/, ''), remotePort ?? 0);
}

/** A URL's host as sockets take it: an IPv6 address loses its brackets. */
export function hostOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

/** Removes a socket file that a dead server left behind. */
async function removeIfStale(path: string): Promise<void> {
  const file = await lstat(path).catch(() => undefined);
  if (!file?.isSocket()) return;
  const probe = connect({ path });
  try {
    await once(probe, 'connect');
  } catch (error) {
    if (isError(error) && 'code' in error && error.code === 'ECONNREFUSED') await rm(path, { force: true });
  }
  probe.destroy();
}

function hostAndPort(host: string, port: number): string {
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}

function reachable(host: string): string {
  return host === '0.0.0.0' ? '127.0.0.1' : host === '::' ? '::1' : host;
}
