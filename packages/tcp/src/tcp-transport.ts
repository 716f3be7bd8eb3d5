import { once } from 'node:events';
import { connect, isIP, type Socket } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { atLeast, hidePassword, parseUrl, type Transport } from '@trunkline/core';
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
}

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
      const servername = isIP(host) || !host ? undefined : host;
      const socket = isSecure
        ? (await import('node:tls')).connect({ servername, ...options.tls, ...target })
        : connect(target);
      try {
        await once(socket, isSecure ? 'secureConnect' : 'connect', { signal });
      } catch (error) {
        socket.on('error', () => {}).destroy();
        throw error;
      }
      return new StreamLink(tune(socket, options.keepAlive), socket, framer).attach(receiver, limits.maxMessageBytes);
    },
  };
}
