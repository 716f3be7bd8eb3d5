import { once } from 'node:events';
import { connect, isIP, Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import type { ConnectionOptions } from 'node:tls';
import { atLeast, hidePassword, type OptionNames, parseUrl, type Transport } from '@trunkline/core';
import { type Framing, framerFor } from '@trunkline/lines';
import { hostOf, StreamLink } from '@trunkline/sockets';

/** What both ends of a TCP connection take. */
export interface SocketOptions {
  /** Default `'ndjson'`. */
  framing?: Framing | undefined;
  /** How many milliseconds of silence start the TCP keep-alive probes that find a dead peer; 0 for none. Default 10 000. */
  keepAlive?: number | undefined;
}

/** How a client reaches a TCP server. */
export interface TcpTransportOptions extends SocketOptions {
  /** For `tls:`: options for `tls.connect`, such as `ca`, `cert` and `key`. */
  tls?: ConnectionOptions | undefined;
  /**
   * Makes the socket for each connection, such as a tunnel through a proxy. It may be any duplex stream of bytes, and may
   * still be connecting. For `tls:`, TLS is started over one that has none. Default: a direct connection.
   */
  createSocket?: ((target: SocketTarget) => Duplex | PromiseLike<Duplex>) | undefined;
}

/** Where a client wants a socket to: a host and a port, or the `path` of a Unix socket. It suits `net.connect`. */
export type SocketTarget = (
  | { host: string; port: number; path?: undefined }
  | { path: string; host?: undefined; port?: undefined }
) & {
  /** Aborts if the client gives up before the connection is open. */
  signal: AbortSignal;
};

export const SOCKET_OPTIONS: OptionNames<SocketOptions> = { framing: true, keepAlive: true };
export const TCP_OPTIONS: OptionNames<TcpTransportOptions> = { ...SOCKET_OPTIONS, tls: true, createSocket: true };

export function tune(socket: Socket, keepAlive = 10_000): Socket {
  // The system counts whole seconds, and takes less than one as "use the default", which is two hours.
  return socket.setNoDelay(true).setKeepAlive(keepAlive > 0, Math.max(keepAlive, 1000));
}

/** The path in `unix:/run/api.sock` or `unix:///run/api.sock`. */
export function socketPath(url: URL): string {
  return decodeURIComponent(url.host + url.pathname);
}

/** Reaches `tcp://host:port`, `tls://host:port`, `unix:///path`, or a bare `host:port`. */
export function tcpTransport(address: string | URL, options: TcpTransportOptions = {}): Transport {
  const isBare = /^(?!unix:)(\[.*\]|[^:/]+):\d+$/.test(String(address));
  const url = parseUrl(isBare ? `${options.tls ? 'tls' : 'tcp'}://${address}` : address, ['tcp:', 'tls:', 'unix:']);
  const shown = hidePassword(url.href);
  if (url.protocol !== 'unix:' && url.port === '') throw new TypeError(`Cannot use "${shown}": it has no port`);
  if (options.tls && url.protocol === 'tcp:')
    throw new TypeError(`Cannot use "${shown}" with the tls option: write it as tls://`);
  const framer = framerFor(options.framing);
  atLeast(0, 'keepAlive', options.keepAlive ?? 0);
  const isSecure = url.protocol === 'tls:' || options.tls !== undefined;
  const host = hostOf(url);
  const target = url.protocol === 'unix:' ? { path: socketPath(url) } : { host, port: Number(url.port) };
  return {
    name: 'tcp',
    address: shown,
    async open(receiver, { signal, limits }) {
      const given = options.createSocket && checked(await options.createSocket({ ...target, signal }));
      const servername = isIP(host) || !host ? undefined : host;
      const socket =
        isSecure && !(given && 'encrypted' in given)
          ? process.getBuiltinModule('node:tls').connect({ servername, ...options.tls, ...target, socket: given })
          : (given ?? connect(target));
      try {
        signal.throwIfAborted();
        const event = awaitedBy(socket);
        if (event) await once(socket, event, { signal });
      } catch (error) {
        socket.on('error', () => {}).destroy();
        throw error;
      }
      if (socket instanceof Socket) tune(socket, options.keepAlive);
      const link = new StreamLink(socket, socket, framer).attach(receiver, limits.maxMessageBytes);
      // A proxy's client leaves its socket paused.
      link.pause(false);
      return link;
    },
  };
}

function checked(made: Duplex): Duplex {
  // Not `instanceof`, which a stream from another copy of the stream library would fail.
  if (typeof made?.pipe !== 'function' || typeof made.write !== 'function')
    throw new TypeError('createSocket must return a socket or a duplex stream');
  if (made.destroyed) throw made.errored ?? new Error('createSocket returned a socket that is closed');
  return made;
}

/** The event that says that a socket is open, unless it is already. */
function awaitedBy(socket: Duplex): string | undefined {
  if ('secureConnecting' in socket && socket.secureConnecting) return 'secureConnect';
  return 'connecting' in socket && socket.connecting ? 'connect' : undefined;
}
