import type { ConnectionOptions } from 'node:tls';
import {
  type ClientProtocol,
  type Exchange,
  hidePassword,
  type Meta,
  type OptionNames,
  parseUrl,
  type RequestLink,
  type Transport,
} from '@trunkline/core';
import { assertReached, GO_AHEAD, ownHeaders, TIMEOUT_HEADER, targetOf, UPLOAD_LINES } from '@trunkline/statuses';
import { CODINGS } from './compression.ts';
import { openPool } from './connection-pool.ts';
import { withSingleHeaders } from './trace-headers.ts';
import { type CookieStore, UndiciRequest } from './undici-request.ts';

/** The part of an undici `Dispatcher` that is used, so that one from any copy of undici fits. */
export interface UndiciDispatcher {
  dispatch(options: object, handler: object): boolean;
}

/** How a client reaches an HTTP server. */
export interface HttpTransportOptions {
  /** Headers for every request. A call's own metadata of the same name wins. */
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

export const HTTP_OPTIONS: OptionNames<HttpTransportOptions> = {
  headers: true,
  tls: true,
  dispatcher: true,
  protocol: true,
  cookies: true,
};

/**
 * Reaches an `http:`, `https:` or `http+unix:` URL over kept-alive connections. A user and password in it become basic
 * authentication.
 */
export function httpTransport(address: string | URL, options: HttpTransportOptions = {}): Transport {
  const url = parseUrl(address, ['http:', 'https:', 'http+unix:']);
  const target = targetOf(url);
  const { origin, path } = target;
  if (target.socketPath && options.dispatcher) throw new TypeError('A Unix socket cannot be reached by a dispatcher');
  const shownPath = hidePassword(url.href).replace(/^[\w+]+:\/\/[^/]*/, '');
  const { cookies } = options;
  const own = ownHeaders(url, options.headers);
  // A stream does not ask for compression, since a proxy would hold its items back to fill a block.
  const forStreams: Meta = { 'content-type': options.protocol?.contentType ?? 'application/json', ...own };
  const forCalls: Meta = { 'accept-encoding': CODINGS, ...forStreams };
  return {
    name: 'http',
    address: hidePassword(url.href),
    carriesMeta: true,
    ownMeta: [...Object.keys(own), ...(cookies ? ['cookie'] : [])],
    async open(receiver, { limits, hasFallback }): Promise<RequestLink> {
      const pool = options.dispatcher ? undefined : await openPool(target, options.tls, hasFallback);
      const dispatcher = options.dispatcher ?? pool;
      const send = (method: string, headers: Meta, body: unknown, request: UndiciRequest): void => {
        // The client has the only time-out: undici's own would cut a call short at 300 s.
        dispatcher?.dispatch({ origin, path, method, headers, body, headersTimeout: 0, bodyTimeout: 0 }, request);
      };
      return {
        request(body, exchange) {
          const cookie = cookies?.header();
          const { meta, upload, timeLeft } = exchange;
          const headers = Object.assign(
            {},
            exchange.kind === 'stream' ? forStreams : forCalls,
            cookie && { cookie },
            meta,
          );
          if (timeLeft < Infinity && exchange.kind !== 'notification')
            headers[TIMEOUT_HEADER] = `${Math.ceil(timeLeft)}`;
          if (upload) Object.assign(headers, { 'content-type': UPLOAD_LINES, te: GO_AHEAD });
          const request = new UndiciRequest(exchange, limits, options);
          const content = upload ? request.withUpload(body, upload) : body;
          if (meta) withSingleHeaders(() => send('POST', headers, content, request));
          else send('POST', headers, content, request);
          if (request.invalid)
            throw new TypeError(`Cannot send the metadata as HTTP headers: ${request.invalid.message}`);
          return request;
        },
        describe: (head) => ({ http: { method: 'POST', uri: shownPath, status: head?.status } }),
        async check(signal) {
          const { head } = await new Promise<UndiciRequest>((resolve, reject) => {
            const probe: Exchange = {
              kind: 'notification',
              meta: undefined,
              timeLeft: Infinity,
              receive() {},
              reply: () => resolve(request),
              fail: (_, cause) => reject(cause),
            };
            const request = new UndiciRequest(probe, limits, options);
            signal.addEventListener('abort', () => request.abort());
            send('OPTIONS', forStreams, undefined, request);
          });
          if (head) assertReached(head);
        },
        close: () => void Promise.resolve(pool?.destroy()).finally(() => receiver.closed()),
      };
    },
  };
}
