import type { ConnectionOptions } from 'node:tls';
import {
  type ClientProtocol,
  hidePassword,
  type Meta,
  parseUrl,
  type RequestLink,
  type Transport,
} from '@trunkline/core';
import { type CookieStore, UndiciRequest } from './undici-request.ts';

/** The part of an undici `Dispatcher` that is used, so that one from any copy of undici fits. */
export interface UndiciDispatcher {
  dispatch(options: object, handler: object): boolean;
}

/** How a client reaches an HTTP server. */
export interface HttpTransportOptions {
  /** Headers for every request. Metadata of the same name wins. */
  headers?: Meta | undefined;
  /** For `https:`: options for `tls.connect`, such as `ca`, `cert` and `key`. */
  tls?: ConnectionOptions | undefined;
  /** Your own undici dispatcher, such as a `ProxyAgent`. It has its own TLS options, and you close it. */
  dispatcher?: UndiciDispatcher | undefined;
  /** A wire format in place of JSON-RPC. */
  protocol?: ClientProtocol | undefined;
  /** Where cookies are kept. Default: they are ignored. */
  cookies?: CookieStore | undefined;
}

/** Reaches an `http:` or `https:` URL over kept-alive connections. A user and password in it become basic authentication. */
export function httpTransport(address: string | URL, options: HttpTransportOptions = {}): Transport {
  const url = parseUrl(address, ['http:', 'https:']);
  const { origin } = url;
  const path = url.pathname + url.search;
  const shownPath = hidePassword(url.href).replace(/^\w+:\/\/[^/]*/, '');
  const { cookies } = options;
  const base: Meta = { 'content-type': options.protocol?.contentType ?? 'application/json' };
  if (url.username || url.password) {
    base.authorization = `Basic ${Buffer.from(`${percentDecode(url.username)}:${percentDecode(url.password)}`).toString('base64')}`;
  }
  for (const [name, value] of Object.entries(options.headers ?? {})) base[name.toLowerCase()] = value;
  return {
    name: 'http',
    address: hidePassword(url.href),
    carriesMeta: true,
    async open(receiver, { limits }): Promise<RequestLink> {
      const pool = options.dispatcher ? undefined : new (await import('undici')).Pool(origin, { connect: options.tls });
      const dispatcher: UndiciDispatcher | undefined = options.dispatcher ?? pool;
      const send = (method: string, headers: Meta, body: unknown, handler: object): void => {
        // The client has the only time-out: undici's own would cut a call short at 300 s.
        dispatcher?.dispatch({ origin, path, method, headers, body, headersTimeout: 0, bodyTimeout: 0 }, handler);
      };
      return {
        request(body, exchange) {
          const cookie = cookies?.header();
          const headers = exchange.meta || cookie ? { ...base, ...(cookie && { cookie }), ...exchange.meta } : base;
          const request = new UndiciRequest(exchange, limits, options);
          send('POST', headers, body, request);
          if (request.invalid)
            throw new TypeError(`Cannot send the metadata as HTTP headers: ${request.invalid.message}`);
          return request;
        },
        describe: (head) => ({ http: { method: 'POST', uri: shownPath, status: head?.status } }),
        check: (signal) =>
          new Promise((resolve, reject) => {
            const exchange = {
              kind: 'call',
              receive() {},
              reply: () => resolve(),
              fail: (_: string, cause: unknown) => reject(cause),
            } as const;
            const request = new UndiciRequest({ ...exchange, meta: undefined, timeLeft: Infinity }, limits, options);
            signal.addEventListener('abort', () => request.abort());
            send('OPTIONS', base, undefined, request);
          }),
        close: () => void Promise.resolve(pool?.destroy()).finally(() => receiver.closed()),
      };
    },
  };
}

/** A `%` that starts no escape is itself. */
function percentDecode(text: string): string {
  return process.getBuiltinModule('node:querystring').unescape(text);
}
