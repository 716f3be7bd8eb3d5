import { type Body, type Evaluator, limitError, type Origin, type Receiver, type RpcError } from '@trunkline/core';
import { originOf } from './http-origin.ts';
import { type Endpoint, type HeaderMap, type Route, Site, type SiteOptions } from './site.ts';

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
  const site = new Site(service, options);
  return async (request) => {
    const { method } = request;
    const url = new URL(request.url);
    const uri = url.pathname + url.search;
    const headers = { host: url.host, ...Object.fromEntries(request.headers) };
    const verdict = site.judge({ method, uri, headers, onLoopback: false });
    if (!verdict.route) return new Response((await verdict.body) || null, verdict);
    const { route, refusal } = verdict;
    const { limits } = route.dispatcher;
    const origin = originOf(method, uri, headers, options.remote?.(request));
    const body = refusal ? undefined : await readBody(request, limits.maxMessageBytes);
    const status = body ? undefined : (refusal?.status ?? 413);
    return answer(body ?? refusal?.error ?? limitError('maxMessageBytes', limits), route, origin, request.signal, {
      status,
      headers: verdict.headers,
    });
  };
}

/** Nothing if it is past `maxBytes`. */
async function readBody(request: Request, maxBytes: number): Promise<Uint8Array | undefined> {
  if (Number(request.headers.get('content-length')) > maxBytes) return undefined;
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of request.body ?? []) {
    length += chunk.length;
    if (length > maxBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function answer(
  body: Body | RpcError,
  route: Route,
  origin: Origin,
  signal: AbortSignal,
  init: { status: number | undefined; headers: HeaderMap | undefined },
): Promise<Response> {
  return new Promise((resolve) => {
    let lines: ReadableStreamDefaultController<Uint8Array> | undefined;
    let receiver: Receiver | undefined;
    let open = true;
    const leave = (): void => receiver?.closed();
    const respond = (status: number, content: Body | ReadableStream | null, type?: string): void => {
      if (origin.http) origin.http.status = status;
      resolve(new Response(content, { status, headers: { ...init.headers, ...(type && { 'content-type': type }) } }));
    };
    const send = (text: Body): boolean => {
      if (!lines) {
        const stream = new ReadableStream<Uint8Array>(
          {
            start: (controller) => {
              lines = controller;
            },
            pull: () => receiver?.drained(),
            cancel: () => {
              open = false;
              leave();
            },
          },
          new ByteLengthQueuingStrategy({ highWaterMark: 65_536 }),
        );
        respond(200, stream, 'application/x-ndjson');
      }
      if (open) lines?.enqueue(Buffer.from(`${text}\n`));
      return (lines?.desiredSize ?? 0) > 0;
    };
    const reply = (last?: Body, crashed = false): void => {
      signal.removeEventListener('abort', leave);
      if (lines) {
        if (last !== undefined) send(last);
        if (open) lines.close();
      } else if (last === undefined) {
        respond(204, null);
      } else {
        respond(init.status ?? (crashed ? 500 : 200), last, route.contentType);
      }
    };
    signal.addEventListener('abort', leave);
    // Not eager: a serverless host may freeze the process as soon as it has the response.
    receiver = route.dispatcher.respond(body, { send, reply, abort: reply }, origin);
    if (signal.aborted) leave();
  });
}
