import {
  type Body,
  checkOptions,
  type Evaluator,
  type Meta,
  type Origin,
  type Receiver,
  type RpcError,
} from '@trunkline/core';
import { compress, negotiate } from './compression.ts';
import { originOf } from './http-origin.ts';
import { spoiltBody } from './mounting.ts';
import { decodeBody, isPlain, tooLarge } from './request-body.ts';
import {
  type Endpoint,
  type HeaderMap,
  type Refusal,
  type Route,
  SITE_OPTIONS,
  Site,
  type SiteOptions,
} from './site.ts';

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
    const read = verdict.refusal ?? (await readBody(request, headers, route));
    const refusal = 'body' in read ? undefined : read;
    return answer('body' in read ? read.body : read.error, route, origin, request.signal, {
      status: refusal?.status,
      headers: { ...verdict.headers, ...refusal?.headers },
    });
  };
}

async function readBody(request: Request, headers: Meta, route: Route): Promise<{ body: Body } | Refusal> {
  const { maxMessageBytes } = route.dispatcher.limits;
  if (request.bodyUsed || request.body?.locked) return { status: 500, error: spoiltBody() };
  if (Number(headers['content-length']) > maxMessageBytes) return tooLarge(route);
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of request.body ?? []) {
    length += chunk.length;
    if (length > maxMessageBytes) return tooLarge(route);
    chunks.push(chunk);
  }
  const body = Buffer.concat(chunks);
  return isPlain(headers, route) ? { body } : decodeBody(body, headers, route);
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
      const headers: HeaderMap = { ...init.headers, ...(type && { 'content-type': type }) };
      const isWhole = typeof content === 'string' || content instanceof Uint8Array;
      const isLarge = isWhole && Buffer.byteLength(content) >= route.compressFrom;
      const coding = isLarge ? negotiate(origin.meta?.['accept-encoding'], headers) : undefined;
      if (isWhole && coding)
        resolve(compress(content, coding).then((bytes) => new Response(bytes, { status, headers })));
      else resolve(new Response(content, { status, headers }));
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
