import {
  type AsDeclared,
  CLIENT_OPTIONS,
  type ClientOptions,
  checkClientOptions,
  type OwnFormat,
  type ProtocolClientOptions,
  parseUrl,
  pickOptions,
  type Rich,
  type Transport,
  type UntypedApi,
} from '@trunkline/core';
import { Client } from './client.ts';
import { type FetchOptions, fetchTransport } from './fetch-transport.ts';
import { type SocketOptions, socketTransport } from './socket-transport.ts';

/** What `connect` takes in a browser. */
export interface ConnectOptions extends ClientOptions, FetchOptions, SocketOptions {
  /** Opens a WebSocket though the URL is relative, `http:` or `https:`. Default false. */
  webSocket?: boolean | undefined;
}

type Urls = string | URL | readonly (string | URL)[];

/** A page has both, and a worker has only `location`. */
const page = globalThis as { document?: { baseURI: string }; location?: { href: string } };

/**
 * A client over `fetch`, or over WebSocket for a `ws:` or `wss:` URL. A URL may be relative to the page.
 * It returns at once and connects on first use. Given several URLs, it spreads calls over them.
 */
export function connect<Api = UntypedApi>(url: Urls, options: ConnectOptions & { values: 'rich' }): Client<Rich<Api>>;
// It is also a plain client of the API, so that it can be passed where one is wanted.
export function connect<Api = UntypedApi>(
  url: Urls,
  options: ConnectOptions & OwnFormat,
): Client<AsDeclared<Api>> & Client<Api>;
export function connect<Api = UntypedApi>(url: Urls, options?: ConnectOptions): Client<Api>;
export function connect(url: Urls, options: ConnectOptions = {}): Client {
  checkClientOptions('connect()', options, {
    ...CLIENT_OPTIONS,
    headers: true,
    credentials: true,
    fetch: true,
    webSocket: true,
    subprotocols: true,
    handshakeToken: true,
  });
  const transports = [url].flat().map((each) => transportFor(each, options));
  return new Client(transports, pickOptions<ProtocolClientOptions>(options, CLIENT_OPTIONS));
}

function transportFor(address: string | URL, options: ConnectOptions): Transport {
  const base = page.document?.baseURI ?? page.location?.href;
  const absolute = URL.canParse(String(address), base) ? new URL(address, base) : address;
  const url = parseUrl(absolute, ['http:', 'https:', 'ws:', 'wss:']);
  if (url.username || url.password) throw new TypeError('A URL cannot hold a user or password here: use token');
  url.hash = '';
  if (options.webSocket) url.protocol = url.protocol.replace('http', 'ws');
  return url.protocol.startsWith('ws') ? socketTransport(url, options) : fetchTransport(url, options);
}
