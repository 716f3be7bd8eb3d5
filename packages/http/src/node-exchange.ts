import type { IncomingMessage, ServerResponse } from 'node:http';
import { ByteStore, LARGE, writeLarge } from '@trunkline/buffers';
import {
  type Body,
  captureScope,
  limitError,
  type Origin,
  type Receiver,
  type Responder,
  RpcError,
} from '@trunkline/core';
import type { Connection } from './connections.ts';
import type { HeaderMap, Route } from './site.ts';

/** How long the rest of a refused upload is still read. Closing on it would reset the socket, and lose the refusal. */
const LINGER = 1000;

/** One node:http request and its response. */
export class NodeExchange implements Responder {
  readonly eager = true;
  readonly #request: IncomingMessage;
  readonly #response: ServerResponse;
  readonly #route: Route;
  readonly #headers: HeaderMap | undefined;
  readonly #connection: Connection;
  readonly #origin: Origin;
  /** The host's async context, which the request's own events do not run in. */
  readonly #scope = captureScope();
  #receiver: Receiver | undefined;
  /** The status of a refusal. */
  #status: number | undefined;
  #done = false;

  constructor(
    request: IncomingMessage,
    response: ServerResponse,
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
      this.#refuseSize();
      return;
    }
    const store = new ByteStore();
    request.on('data', (chunk: Buffer) => {
      if (this.#done) return;
      store.add(chunk);
      if (store.length <= maxMessageBytes) return;
      store.clear();
      this.#refuseSize();
    });
    request.on('end', () => this.#done || this.#dispatch(this.#route.isJson ? store.takeText() : store.take()));
  }

  /** Dispatches a body that the host application has read. */
  take(body: Body | RpcError): void {
    if (body instanceof RpcError) this.#dispatch(body);
    else if (Buffer.byteLength(body) > this.#route.dispatcher.limits.maxMessageBytes) this.#refuseSize();
    else this.#dispatch(body);
  }

  #dispatch(body: Body | RpcError): void {
    const receiver = this.#respond(body);
    if (this.#done) return;
    this.#receiver = receiver;
    if (this.#request.socket.destroyed) receiver.closed();
    else this.#connection.watch(receiver);
  }

  refuse(status: number, error: RpcError): void {
    this.#status = status;
    this.#respond(error);
  }

  send(text: string): boolean {
    if (!this.#response.headersSent) {
      this.#writeHead(200, 'application/x-ndjson', undefined);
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
      this.#writeHead(204, undefined, undefined);
      response.end();
    } else {
      this.#writeHead(this.#status ?? (crashed ? 500 : 200), this.#route.contentType, Buffer.byteLength(body));
      if (this.#status === 413 && !this.#request.complete) this.#endAfterUpload(body);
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

  #refuseSize(): void {
    this.refuse(413, limitError('maxMessageBytes', this.#route.dispatcher.limits));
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

  #writeHead(status: number, contentType: string | undefined, length: number | undefined): void {
    const headers: HeaderMap = { ...this.#headers };
    if (contentType !== undefined) headers['content-type'] = contentType;
    if (length !== undefined) headers['content-length'] = `${length}`;
    if (status === 413 || this.#connection.closing) headers.connection = 'close';
    if (this.#origin.http) this.#origin.http.status = status;
    this.#response.writeHead(status, headers);
  }
}
