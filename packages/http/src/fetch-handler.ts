import { checkOptions, type Evaluator } from '@trunkline/core';
import { FetchExchange } from './fetch-exchange.ts';
import { originOf } from './http-origin.ts';
import { type Endpoint, SITE_OPTIONS, Site, type SiteOptions } from './site.ts';

/** What `fetchHandler` takes. */
export interface FetchHandlerOptions extends SiteOptions {
  /** The caller's address, which a `Request` does not carry. For `context.remote`, the log and `rateLimit`. */
  remote?: ((request: Request) => string | undefined) | undefined;
}

/** Serves an evaluator, or several endpoints, as a `(Request) => Promise<Response>` for Hono and the like. */
export function fetchHandler(
  service: Evaluator | readonly Endpoint[],
  options: FetchHandlerOptions = {},
): (request: Request) => Promise<Response> {
  checkOptions('fetchHandler()', options, { ...SITE_OPTIONS, remote: true });
  const site = new Site(service, options);
  return async (request) => {
    const { method } = request;
    const url = new URL(request.url);
    const uri = url.pathname + url.search;
    const headers = { host: url.host, ...Object.fromEntries(request.headers) };
    const peer = { remote: options.remote?.(request), onLoopback: false };
    const verdict = site.judge({ method, uri, headers, peer });
    if (!verdict.route) return new Response((await verdict.body) || null, verdict);
    const { route } = verdict;
    const origin = originOf(method, uri, headers, site.remoteOf(peer, headers));
    return new Promise((resolve, reject) => {
      const exchange = new FetchExchange(request, route, origin, verdict.headers, resolve);
      if (verdict.refusal) exchange.refuse(verdict.refusal);
      else exchange.read().catch(reject);
    });
  };
}
