import { createRequire } from 'node:module';
import { connect } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { atLeast, hidePassword, type Meta, type OptionNames, parseUrl, type Transport } from '@trunkline/core';
import type { HttpTransportOptions } from '@trunkline/http';
import { ownHeaders, type RequestTarget, targetOf, withParameter } from '@trunkline/statuses';
import type { Client } from 'undici';
import { type ClientOptions, WebSocket } from 'ws';
import { dispatchUpgrade, readRefusal } from './handshake.ts';
import { linkOver, patient, settingsFor } from './websocket-link.ts';

/** How a client reaches a WebSocket server. */
export interface WebSocketTransportOptions extends Pick<HttpTransportOptions, 'dispatcher'> {
  /** Headers for the opening request. The server adds them to the metadata of every call. */
  headers?: Meta | undefined;
  /** For `wss:`: options for `tls.connect`, such as `ca`, `cert` and `key`. */
  tls?: ConnectionOptions | undefined;
  /** Milliseconds between pings; 0 for none. A peer that stays silent through three is dropped. Default 10 000. */
  keepAlive?: number | undefined;
  /** The subprotocols to offer, of which the server must take one. Default: none. */
  subprotocols?: readonly string[] | undefined;
  /**
   * Sends a fresh `token` with each opening request. `true` puts it in the `authorization` header, in place of each
   * call; a name puts it in that query parameter as well as in each call. Default false.
   */
  handshakeToken?: boolean | string | undefined;
}

export const WEBSOCKET_OPTIONS: OptionNames<WebSocketTransportOptions> = {
  headers: true,
  tls: true,
  keepAlive: true,
  dispatcher: true,
  subprotocols: true,
  handshakeToken: true,
};

/** Bun has stand-ins for ws and for node:http's upgrades, which give no socket. The real ws and undici both run on it. */
const IS_BUN = process.versions.bun !== undefined;

let ClientSocket: typeof WebSocket | undefined;

/** Reaches a `ws:`, `wss:` or `ws+unix:` URL. A user and password in it become basic authentication. */
export function webSocketTransport(address: string | URL, options: WebSocketTransportOptions = {}): Transport {
  const url = parseUrl(address, ['ws:', 'wss:', 'ws+unix:']);
  const target = targetOf(url);
  const { origin, socketPath } = target;
  if (socketPath && options.dispatcher) throw new TypeError('A Unix socket cannot be reached by a dispatcher');
  const keepAlive = atLeast(0, 'keepAlive', options.keepAlive ?? 10_000);
  const { handshakeToken, subprotocols = [] } = options;
  const own = ownHeaders(url, options.headers);
  ClientSocket ??= patient(IS_BUN ? realWebSocket() : WebSocket);
  const Socket = ClientSocket;
  return {
    name: 'websocket',
    address: hidePassword(url.href),
    ownMeta: Object.keys(own),
    opensWithToken: handshakeToken === true,
    async open(receiver, { signal, limits, token: ask }) {
      const token = handshakeToken ? await ask?.() : undefined;
      const headers = token && handshakeToken === true ? { ...own, authorization: `Bearer ${token}` } : own;
      const path =
        token && typeof handshakeToken === 'string' ? withParameter(target.path, handshakeToken, token) : target.path;
      const agent = IS_BUN && !options.dispatcher ? await agentFor(target, options.tls) : undefined;
      const dispatcher = options.dispatcher ?? agent;
      signal.throwIfAborted();
      return new Promise((resolve, reject) => {
        // ws hands these to `tls.connect` as they are, though its types describe `checkServerIdentity` differently.
        const settings = { ...options.tls, headers, ...settingsFor(limits) } as ClientOptions;
        if (dispatcher) {
          // A request that is given no connection waits, and ws waits for its `upgrade` event.
          Object.assign(settings, { createConnection() {} });
          settings.finishRequest = (request) =>
            dispatchUpgrade(request, dispatcher, { ...target, path }, signal, reject);
        } else if (socketPath) {
          settings.createConnection = () => connect({ path: socketPath });
        }
        const ws = new Socket(origin + path, [subprotocols].flat(), settings);
        // The client aborts it after any failure to open.
        signal.addEventListener('abort', () => {
          ws.terminate();
          void agent?.destroy();
        });
        ws.on('error', reject).on('unexpected-response', (_, response) => readRefusal(response, reject));
        // Linked within the event, since a first message may have come along with the handshake.
        ws.on('upgrade', ({ socket }) => ws.on('open', () => resolve(linkOver(ws, socket, keepAlive, () => receiver))));
      });
    },
  };
}

function realWebSocket(): typeof WebSocket {
  const require = createRequire(import.meta.url);
  return require(require.resolve('ws/package.json').replace(/package\.json$/, 'index.js'));
}

async function agentFor({ origin, socketPath }: RequestTarget, tls: ConnectionOptions | undefined): Promise<Client> {
  const undici = await import('undici/index.js');
  return new undici.Client(origin, { connect: { timeout: 0, socketPath, ...tls } });
}
