import { isUtf8 } from 'node:buffer';
import { ByteStore, LARGE, writeLarge } from '@trunkline/buffers';
import {
  type Body,
  captureScope,
  type Meta,
  type Origin,
  type Receiver,
  type Responder,
  RpcError,
} from '@trunkline/core';
import { compress, negotiate } from './compression.ts';
import type { Connection } from './connections.ts';
import { isSpoilt, makeFlow, type NodeRequest, type NodeResponse, spoiltBody } from './mounting.ts';
import { decodeBody, isPlain, tooLarge } from './request-body.ts';
import type { HeaderMap, Refusal, Route } from './site.ts';

/** How long the rest of a refused upload is still read. Closing on it would reset the socket, and lose the refusal. */
const LINGER = 1000;

/** One node:http or node:http2 request and its response. */
export class NodeExchange implements Responder {
  readonly eager = true;
  readonly #request: NodeRequest;
  readonly #response: NodeResponse;
  readonly #route: Route;
  readonly #headers: HeaderMap | undefined;
  readonly #connection: Connection;
  readonly #origin: Origin;
  /** The request's headers. */
  readonly #meta: Meta;
  /** The host's async context, which the request's own events do not run in. */
  readonly #scope = captureScope();
  #receiver: Receiver | undefined;
  #refusal: Refusal | undefined;
  #done = false;

  constructor(
    request: NodeRequest,
    response: NodeResponse,
    route: Route,
    headers: HeaderMap | undefined,
    connection: Connection,
    origin: Origin,
  ) {
    this.#request = request;
    this.#response = response;
    this.#route = route;
    this.#headers = headers;
    this.#connection = connection;
    this.#origin = origin;
    this.#meta = origin.meta ?? {};
    connection.active++;
  }

  /** Reads the body as it arrives, up to the size limit, and dispatches it. */
  read(): void {
    // Pipelined requests take turns, or the replies to a client that never reads would pile up.
    if (this.#response.socket === null) this.#response.once('socket', () => process.nextTick(() => this.#readNow()));
    else this.#readNow();
  }

  #readNow(): void {
    const request = this.#request;
    const { maxMessageBytes } = this.#route.dispatcher.limits;
    if (Number(request.headers['content-length']) > maxMessageBytes) {
      this.refuse(tooLarge(this.#route));
      return;
    }
    const store = new ByteStore();
    const wasTouched = request.readableDidRead || Boolean(request.readableEncoding);
    request.on('data', (chunk: Buffer | string) => {
      if (this.#done) return;
      store.add(typeof chunk === 'string' ? Buffer.from(chunk, request.readableEncoding ?? 'utf8') : chunk);
      if (store.length <= maxMessageBytes) return;
      store.clear();
      this.refuse(tooLarge(this.#route));
    });
    request.on('end', () => {
      if (this.#done) return;
      if (wasTouched || !isPlain(this.#meta, this.#route)) {
        const bytes = store.take();
        if (wasTouched && isSpoilt(request, bytes)) this.#dispatch(spoiltBody());
        else void this.#decode(bytes, false);
      } else {
        this.#dispatch(this.#route.isJson ? store.takeText() : store.take());
      }
    });
    if (request.readableFlowing === false) makeFlow(request);
  }

  /** Dispatches a body that the host application has read. */
  take(body: Body | RpcError): void {
    if (body instanceof RpcError) this.#dispatch(body);
    else if (Buffer.byteLength(body) > this.#route.dispatcher.limits.maxMessageBytes)
      this.refuse(tooLarge(this.#route));
    else if (typeof body === 'string' || isPlain(this.#meta, this.#route)) this.#dispatch(body);
    else void this.#decode(body, true);
  }

  async #decode(bytes: Uint8Array, byHost: boolean): Promise<void> {
    const decoded = await decodeBody(bytes, this.#meta, this.#route);
    if ('body' in decoded) this.#dispatch(decoded.body);
    // The host may know a coding that this server does not, and have undone it.
    else if (byHost && decoded.status === 415 && isUtf8(bytes)) this.#dispatch(bytes);
    else this.refuse(decoded);
  }

  #dispatch(body: Body | RpcError): void {
    const receiver = this.#respond(body);
    if (this.#done) return;
    this.#receiver = receiver;
    this.#connection.watch(receiver);
  }

  refuse(refusal: Refusal): void {
    this.#refusal = refusal;
    this.#respond(refusal.error);
  }

  send(text: string): boolean {
    if (!this.#response.headersSent) {
      this.#response.writeHead(200, this.#headFor(200, 'application/x-ndjson'));
      this.#response.on('drain', () => this.#receiver?.drained());
    }
    return this.#response.write(`${text}\n`);
  }

  reply(body: Body | undefined, crashed: boolean): void {
    const response = this.#response;
    this.#done = true;
    if (response.headersSent) {
      // Either it is a stream, or the host application has answered in our place.
      if (!response.writableEnded) response.end(body === undefined ? undefined : `${body}\n`);
    } else if (body === undefined) {
      response.writeHead(204, this.#headFor(204, undefined));
      response.end();
    } else {
      const status = this.#refusal?.status ?? (crashed ? 500 : 200);
      const headers = this.#headFor(status, this.#route.contentType);
      const length = Buffer.byteLength(body);
      const isLarge = length >= this.#route.compressFrom && !this.#refusal;
      const coding = isLarge ? negotiate(this.#meta['accept-encoding'], headers) : undefined;
      if (coding) {
        void this.#endCompressed(status, headers, compress(body, coding));
        return;
      }
      headers['content-length'] = `${length}`;
      response.writeHead(status, headers);
      if (status === 413 && !this.#request.complete) this.#endAfterUpload(body);
      else this.#end(body);
    }
    this.#connection.finish(this.#receiver);
  }

  abort(): void {
    this.#response.destroy();
  }

  #respond(body: Body | RpcError): Receiver {
    const { dispatcher } = this.#route;
    return this.#scope.runInAsyncScope(dispatcher.respond, dispatcher, body, this, this.#origin);
  }

  #end(body: Body): void {
    // A host application's middleware may keep the bytes, so only this server's own sockets get the spare buffer.
    if (typeof body !== 'string' || body.length < LARGE || !this.#connection.own) this.#response.end(body);
    else writeLarge(body, (bytes, done) => this.#response.end(bytes, done));
  }

  async #endCompressed(status: number, headers: HeaderMap, compressing: Promise<Buffer>): Promise<void> {
    try {
      const bytes = await compressing;
      if (this.#response.headersSent) return;
      this.#response.writeHead(status, { ...headers, 'content-length': `${bytes.length}` });
      this.#response.end(bytes);
    } catch {
      this.abort();
    } finally {
      this.#connection.finish(this.#receiver);
    }
  }

  #endAfterUpload(body: Body): void {
    const end = (): void => {
      clearTimeout(timer);
      this.#response.end();
    };
    const timer = setTimeout(end, LINGER).unref();
    this.#response.write(body);
    this.#request.on('end', end).resume();
  }

  /** Notes the response's status for the log, and gives its headers. */
  #headFor(status: number, contentType: string | undefined): HeaderMap {
    const headers: HeaderMap = { ...this.#headers, ...this.#refusal?.headers };
    if (contentType !== undefined) headers['content-type'] = contentType;
    const closes = status === 413 || this.#connection.closing;
    if (closes && this.#request.httpVersionMajor !== 2) headers.connection = 'close';
    if (this.#origin.http) this.#origin.http.status = status;
    return headers;
  }
}
