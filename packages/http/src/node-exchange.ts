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
import { progressOf } from '@trunkline/sockets';
import { GO_AHEAD } from '@trunkline/statuses';
import { compress, negotiate } from './compression.ts';
import type { Connection } from './connections.ts';
import { isSpoilt, type NodeRequest, type NodeResponse, spoiltBody } from './mounting.ts';
import { flow, gatherBody } from './node-body.ts';
import { decodeBody, isPlain, tooLarge } from './request-body.ts';
import type { HeaderMap, Refusal, Route } from './site.ts';
import { Heartbeat, STREAM_HEADERS } from './stream-response.ts';
import { isUpload, UploadBody } from './upload-body.ts';

/**
 * How long the rest of a body is still read after the reply. Closing on it would reset the socket, and lose the reply.
 * A browser reads none until it has sent all.
 */
const LINGER = { usual: 1000, browser: 30_000 };
/** The fewest milliseconds between two 102s. */
const RETELL = 50;
/** A reply that is shorter than this fits in the socket's own buffer. */
const COUNTED = 64 * 1024;

/** One node:http or node:http2 request and its response. */
export class NodeExchange implements Responder {
  readonly eager = true;
  /** Set for an upload. */
  pull: ((wanted: boolean) => void) | undefined;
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
  #upload: UploadBody | undefined;
  #heartbeat: Heartbeat | undefined;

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
    if (isUpload(this.#meta, this.#route)) {
      this.#readUpload();
      return;
    }
    const wasTouched = request.readableDidRead || Boolean(request.readableEncoding);
    gatherBody(request, this.#route, this.#origin, (body) => {
      if (!(body instanceof ByteStore)) {
        this.refuse(body);
      } else if (wasTouched || !isPlain(this.#meta, this.#route)) {
        const bytes = body.take();
        if (wasTouched && isSpoilt(request, bytes)) this.#dispatch(spoiltBody());
        else void this.#decode(bytes, false);
      } else {
        this.#dispatch(this.#route.isJson ? body.takeText() : body.take());
      }
    });
  }

  #readUpload(): void {
    const request = this.#request;
    let toldAt = -Infinity;
    const wantsGoAhead = this.#meta.te === GO_AHEAD && request.httpVersion === '1.1';
    const upload = new UploadBody(this.#route, this.#origin, {
      pause: (paused) => void (paused ? request.pause() : request.resume()),
      dispatch: (body) => this.#dispatch(body),
      refuse: (refusal) => this.refuse(refusal),
    });
    this.#upload = upload;
    // This one says only that a go-ahead is worth waiting for.
    if (wantsGoAhead) this.#response.writeProcessing?.();
    this.pull = (wanted) => {
      // The first of these is the go-ahead, and the rest show that the handler still reads.
      if (wantsGoAhead && !this.#response.headersSent && performance.now() - toldAt > RETELL) {
        this.#response.writeProcessing?.();
        toldAt = performance.now();
      }
      upload.pull(wanted);
    };
    this.#response.once('close', () => upload.stop());
    flow(request, (chunk) => upload.push(chunk));
  }

  /** Dispatches a body that the host application has read. */
  take(body: Body | RpcError): void {
    if (isUpload(this.#meta, this.#route)) this.#dispatch(spoiltBody());
    else if (body instanceof RpcError) this.#dispatch(body);
    else if (Buffer.byteLength(body) > this.#route.dispatcher.limits.maxMessageBytes)
      this.refuse(tooLarge(this.#route));
    else if (typeof body === 'string' || isPlain(this.#meta, this.#route)) this.#dispatch(body);
    else void this.#decode(body, true);
  }

  async #decode(bytes: Uint8Array, byHost: boolean): Promise<void> {
    const decoded = await decodeBody(bytes, this.#origin, this.#route);
    if ('body' in decoded) this.#dispatch(decoded.body);
    // The host may know a coding that this server does not, and have undone it.
    else if (byHost && decoded.status === 415 && isUtf8(bytes)) this.#dispatch(bytes);
    else this.refuse(decoded);
  }

  #dispatch(body: Body | RpcError): Receiver | undefined {
    const receiver = this.#respond(body);
    if (this.#done) return undefined;
    this.#receiver = receiver;
    this.#connection.watch(receiver);
    return receiver;
  }

  refuse(refusal: Refusal): void {
    this.#refusal = refusal;
    this.#respond(refusal.error);
  }

  opened(isSubscription: boolean): void {
    // A subscription has heartbeats of its own.
    if (!isSubscription)
      this.#heartbeat = new Heartbeat(this.#route.keepAlive, () => this.#response.writableLength > 0 || this.send(''));
  }

  send(text: string): boolean {
    if (!this.#response.headersSent) {
      this.#response.writeHead(200, Object.assign(this.#headFor(200, undefined), STREAM_HEADERS));
      this.#response.on('drain', () => this.#receiver?.drained());
    }
    if (this.#heartbeat) this.#heartbeat.spoke = true;
    const hasRoom = this.#response.write(`${text}\n`);
    this.#countUnsent(text.length);
    return hasRoom;
  }

  reply(body: Body | undefined, crashed: boolean): void {
    const response = this.#response;
    this.#done = true;
    this.#heartbeat?.stop();
    this.#upload?.stop();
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
      const coding = isLarge && !this.#isUnread ? negotiate(this.#meta['accept-encoding'], headers) : undefined;
      if (coding) {
        void this.#endCompressed(status, headers, compress(body, coding));
        return;
      }
      headers['content-length'] = `${length}`;
      response.writeHead(status, headers);
      if (this.#isUnread) this.#endAfterUpload(body);
      else this.#end(body);
      this.#countUnsent(length);
    }
    this.#connection.finish(this.#receiver);
  }

  abort(): void {
    this.#heartbeat?.stop();
    this.#response.destroy();
  }

  /** Whether the reply cuts the request's body short, so that the connection cannot be used again. */
  get #isUnread(): boolean {
    const { status = 0 } = this.#refusal ?? {};
    return (
      (this.#upload !== undefined || status === 408 || status === 413 || status === 503) && !this.#request.complete
    );
  }

  #countUnsent(bytes: number): void {
    const response = this.#response;
    if (bytes < COUNTED || !(response.writableLength > 0)) return;
    const outflow = this.#route.dispatcher.outflow(this.#origin, {
      progress: () => progressOf(response.socket ?? response),
      drop: () => response.destroy(),
    });
    const end = (): void => {
      response.off('drain', end).off('close', end);
      outflow.end();
    };
    outflow.add(bytes);
    response.on('drain', end).on('close', end);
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
      this.#countUnsent(bytes.length);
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
    const timer = setTimeout(end, this.#upload?.isBare ? LINGER.browser : LINGER.usual).unref();
    this.#response.write(body);
    this.#request.on('end', end).resume();
  }

  /** Notes the response's status for the log, and gives its headers. */
  #headFor(status: number, contentType: string | undefined): HeaderMap {
    const headers: HeaderMap = { ...this.#headers, ...this.#refusal?.headers };
    if (contentType !== undefined) headers['content-type'] = contentType;
    const closes =
      status === 408 || status === 413 || this.#connection.closing || (contentType !== undefined && this.#isUnread);
    if (closes && this.#request.httpVersionMajor !== 2) headers.connection = 'close';
    if (closes) this.#connection.saidClose = true;
    if (this.#origin.http) this.#origin.http.status = status;
    return headers;
  }
}
