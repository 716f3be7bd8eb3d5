import {
  atLeast,
  checkOptions,
  Dispatcher,
  type DispatcherOptions,
  ErrorCode,
  type Evaluator,
  type Meta,
  type Middleware,
  type OptionNames,
  pickOptions,
  RpcError,
  SERVER_OPTIONS,
} from '@trunkline/core';
import { type Cors, OriginRule } from './origin-rule.ts';
import { type Peer, ProxyTrust, type TrustProxy } from './proxy-trust.ts';

/** One URL of an HTTP server. Its options replace the server's, but its middleware and validators run after the server's. */
export interface Endpoint extends DispatcherOptions {
  /** A trailing slash makes no difference. */
  path: string;
  evaluator: Evaluator;
  /** Contexts that every method here inherits, to choose a view of its result. */
  context?: string | readonly string[] | undefined;
}

/** What `HttpServer` and `fetchHandler` both take. */
export interface SiteOptions extends DispatcherOptions {
  /** The one path on which a lone evaluator answers. Default: every path. */
  path?: string | undefined;
  /** The origins of other sites' pages that may call. Default: none. */
  cors?: Cors | undefined;
  /** A path that answers GET with 200, and with 503 once the server is closing; `true` for `/health`. Default: none. */
  health?: boolean | string | undefined;
  /** A page that lists the methods and calls them; `true` for one at `/doc`. Default: none. */
  docs?: boolean | DocsOptions | undefined;
  /** Compresses replies of at least this many bytes, for callers that accept it; `true` for 1024. Default: none. */
  compress?: boolean | number | undefined;
  /** Milliseconds between the heartbeats of a quiet stream; 0 for none. Default 10 000. */
  keepAlive?: number | undefined;
  /** The proxies that are believed about the caller's address and the server's own origin. Default: none. */
  trustProxy?: TrustProxy | undefined;
}

export const SITE_OPTIONS: OptionNames<SiteOptions> = {
  ...SERVER_OPTIONS,
  path: 'strict',
  cors: 'strict',
  health: 'strict',
  docs: 'strict',
  compress: true,
  keepAlive: true,
  trustProxy: true,
};

/** Where the doc page is, and what it is called. */
export interface DocsOptions {
  /** Default `/doc`. */
  path?: string | undefined;
  /** Default: the title that `rpc.discover` gives. */
  title?: string | undefined;
}

export type HeaderMap = Record<string, string>;

/** The page holds the rest of its policy; this is the part that only a header can give. */
const DOCS_HEADERS: HeaderMap = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy': "frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-cache',
};

/** Where calls to one path go. */
export interface Route {
  dispatcher: Dispatcher;
  contentType: string;
  /** Whether its bodies are JSON-RPC, and so UTF-8. A protocol decodes its own. */
  isJson: boolean;
  /** From how many bytes on a reply is compressed. */
  compressFrom: number;
  /** Milliseconds between a quiet stream's heartbeats. */
  keepAlive: number;
}

/** A JSON-RPC error to answer a whole request with. */
export interface Refusal {
  status: number;
  error: RpcError;
  headers?: HeaderMap;
}

/** What to do with a request: dispatch its body, refuse it with a JSON-RPC error, or send a page. */
export type Verdict =
  | { route: Route; headers: HeaderMap | undefined; refusal?: Refusal }
  | { route?: undefined; status: number; headers: HeaderMap; body: string | Promise<string> };

/** The part of a request that the verdict depends on. */
export interface RequestHead {
  method: string;
  uri: string;
  headers: Meta;
  peer: Peer;
}

/** The rules of an HTTP service, whatever carries its requests: paths, methods and origins. */
export class Site {
  readonly origins: OriginRule;
  closing = false;
  readonly #proxies: ProxyTrust | undefined;
  readonly #options: SiteOptions;
  readonly #endpoints: readonly Endpoint[];
  readonly #routes = new Map<string, Route>();
  /** Takes every path that has no route of its own: to serve it, or to refuse it. */
  readonly #fallback: Route;
  readonly #servesAnyPath: boolean;
  readonly #health: string | undefined;
  readonly #docs: { path: string; title: string | undefined } | undefined;

  constructor(
    service: Evaluator | readonly Endpoint[],
    options: SiteOptions,
    createDispatcher = (evaluator: Evaluator, settings: DispatcherOptions): Dispatcher =>
      new Dispatcher(evaluator, pickOptions<DispatcherOptions>(settings, SERVER_OPTIONS)),
  ) {
    const { compress = false, trustProxy } = options;
    const compressFrom = compress === false ? Infinity : compress === true ? 1024 : atLeast(0, 'compress', compress);
    const route = (evaluator: Evaluator, settings: DispatcherOptions): Route => ({
      dispatcher: createDispatcher(evaluator, settings),
      contentType: settings.protocol?.contentType ?? 'application/json',
      isJson: settings.protocol === undefined,
      compressFrom,
      keepAlive: Math.min(atLeast(0, 'keepAlive', options.keepAlive ?? 10_000), 2 ** 31 - 1),
    });
    const endpoints: readonly Endpoint[] = isList(service)
      ? service
      : [{ path: options.path ?? '/', evaluator: service }];
    for (const endpoint of endpoints) {
      checkOptions('An endpoint', endpoint, { ...SERVER_OPTIONS, path: true, evaluator: true, context: true });
      const path = normalPath(endpoint.path);
      if (this.#routes.has(path)) throw new TypeError(`Two endpoints have the path "${endpoint.path}"`);
      this.#routes.set(path, route(endpoint.evaluator, settingsOf(endpoint, options)));
    }
    const root = isList(service) || options.path !== undefined ? undefined : this.#routes.get('/');
    this.#servesAnyPath = root !== undefined;
    this.#fallback = root ?? route({ evaluate() {} }, options);
    this.#options = options;
    this.#endpoints = endpoints;
    this.#proxies = trustProxy ? new ProxyTrust(trustProxy) : undefined;
    this.origins = new OriginRule(options.cors, this.#proxies);
    this.#health = options.health ? normalPath(options.health === true ? '/health' : options.health) : undefined;
    const docs = options.docs === true ? {} : options.docs;
    if (docs) checkOptions('docs', docs, { path: true, title: true });
    this.#docs = docs ? { path: normalPath(docs.path ?? '/doc'), title: docs.title } : undefined;
  }

  /** The caller's address. */
  remoteOf(peer: Peer, headers: Meta): string | undefined {
    return this.#proxies ? this.#proxies.remoteOf(peer, headers) : peer.remote;
  }

  /**
   * The settings that `evaluator` is served under: at `path` if it is there, or else at all its endpoints together.
   * One that is served nowhere gets those of `path`.
   */
  settingsFor(evaluator: Evaluator, path: string | undefined): DispatcherOptions {
    const serving = this.#endpoints.filter((each) => each.evaluator === evaluator);
    const here = this.#endpoints.filter((each) => path !== undefined && normalPath(each.path) === normalPath(path));
    const chosen = serving.length === 0 || here.some((each) => serving.includes(each)) ? here : serving;
    const settings = chosen.reduce<DispatcherOptions>((outer, each) => settingsOf(each, outer), this.#options);
    return pickOptions<DispatcherOptions>(settings, SERVER_OPTIONS);
  }

  judge(request: RequestHead): Verdict {
    const { method, uri } = request;
    const { origin } = request.headers;
    const found = this.#servesAnyPath ? this.#fallback : (this.#routes.get(uri) ?? this.#routes.get(normalPath(uri)));
    const route = found ?? this.#fallback;
    const headers = origin === undefined ? undefined : this.origins.admit(origin, request.headers, request.peer);
    if (origin !== undefined && !headers) {
      return refuse(
        route,
        headers,
        403,
        `Pages from ${origin} may not call this server: list the origin in its cors option`,
      );
    }
    if (method === 'POST' && found) return { route, headers };
    if (method === 'OPTIONS' && headers)
      return { status: 204, headers: { ...headers, ...preflight(request.headers) }, body: '' };
    if ((method === 'GET' || method === 'HEAD') && normalPath(uri) === this.#health) {
      const body = JSON.stringify({ status: this.closing ? 'closing' : 'ok' });
      return {
        status: this.closing ? 503 : 200,
        headers: { ...headers, 'content-type': 'application/json', 'cache-control': 'no-store' },
        body,
      };
    }
    const page = method === 'GET' || method === 'HEAD' ? this.#docPage(normalPath(uri)) : undefined;
    if (page) return { status: 200, headers: { ...headers, ...DOCS_HEADERS }, body: page };
    if (!found) return refuse(route, headers, 404, 'Object not found', ErrorCode.MethodNotFound);
    return refuse(route, { ...headers, allow: 'POST' }, 405, 'Send calls with POST');
  }

  /** The page finds the endpoints from its own address, so it needs no telling of a prefix that was stripped on the way. */
  #docPage(path: string): Promise<string> | undefined {
    const docs = this.#docs;
    if (!docs || !(this.#servesAnyPath ? path.endsWith(docs.path) : path === docs.path)) return undefined;
    const segments = docs.path.split('/').filter((segment) => segment !== '').length;
    // Where any path will do, the one beside the page is the likeliest to be routed here too.
    const depth = this.#servesAnyPath ? Math.min(segments, 1) : segments;
    const endpoints = Array.from(this.#routes, ([path, { contentType }]) => ({ path, contentType }));
    return import('./doc-page/doc-page.ts').then(({ docPage }) => docPage({ title: docs.title, depth, endpoints }));
  }
}

/** A URI's path, decoded, with one leading slash and no trailing one. */
export function normalPath(uri: string): string {
  const segments = (uri.split('?', 1)[0] ?? '').split('/').filter((segment) => segment !== '');
  try {
    return decodeURI(`/${segments.join('/')}`);
  } catch {
    return `/${segments.join('/')}`;
  }
}

function isList(service: Evaluator | readonly Endpoint[]): service is readonly Endpoint[] {
  return Array.isArray(service);
}

function settingsOf(endpoint: Endpoint, server: DispatcherOptions): DispatcherOptions {
  const contexts = [endpoint.context ?? []].flat();
  const mark: Middleware = (call, next) => {
    call.context.attributes.endpointContexts = contexts;
    return next(call);
  };
  return {
    ...server,
    ...Object.fromEntries(Object.entries(endpoint).filter(([, value]) => value !== undefined)),
    limits: { ...server.limits, ...endpoint.limits },
    validators: [...(server.validators ?? []), ...(endpoint.validators ?? [])],
    middleware: [...(contexts.length > 0 ? [mark] : []), ...(server.middleware ?? []), ...(endpoint.middleware ?? [])],
  };
}

function refuse(
  route: Route,
  headers: HeaderMap | undefined,
  status: number,
  message: string,
  code: number = ErrorCode.InvalidRequest,
): Verdict {
  return { route, headers, refusal: { status, error: new RpcError(code, message) } };
}

function preflight(asked: Meta): HeaderMap {
  return {
    'access-control-allow-methods': 'POST',
    'access-control-allow-headers': asked['access-control-request-headers'] ?? 'content-type',
    'access-control-max-age': '600',
  };
}
