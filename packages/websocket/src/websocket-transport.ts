import type { ConnectionOptions } from 'node:tls';
import { atLeast, hidePassword, type Meta, parseUrl, type Transport } from '@trunkline/core';
import type { ClientOptions } from 'ws';
import { linkOver, PatientWebSocket, settingsFor } from './websocket-link.ts';

/** How a client reaches a WebSocket server. */
export interface WebSocketTransportOptions {
  /** Headers for the opening request. The server adds them to the metadata of every call. */
  headers?: Meta | undefined;
  /** For `wss:`: options for `tls.connect`, such as `ca`, `cert` and `key`. */
  tls?: ConnectionOptions | undefined;
  /** Milliseconds between pings; 0 for none. A peer that stays silent through three is dropped. Default 10 000. */
  keepAlive?: number | undefined;
}

/** Reaches a `ws:` or `wss:` URL. A user and password in it become basic authentication. */
export function webSocketTransport(address: string | URL, options: WebSocketTransportOptions = {}): Transport {
  const url = parseUrl(address, ['ws:', 'wss:']);
  const keepAlive = atLeast(0, 'keepAlive', options.keepAlive ?? 10_000);
  // ws hands these to `tls.connect` as they are, though its types describe `checkServerIdentity` differently.
  const tls = options.tls as ClientOptions | undefined;
  return {
    name: 'websocket',
    address: hidePassword(url.href),
    open: (receiver, { signal, limits }) =>
      new Promise((resolve, reject) => {
        const ws = new PatientWebSocket(url, { ...tls, headers: options.headers, ...settingsFor(limits) });
        signal.addEventListener('abort', () => ws.terminate());
        ws.on('error', reject);
        // Linked within the event, since a first message may have come along with the handshake.
        ws.on('upgrade', ({ socket }) => ws.on('open', () => resolve(linkOver(ws, socket, keepAlive, () => receiver))));
      }),
  };
}
