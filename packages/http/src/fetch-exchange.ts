import type { Body, Origin, Receiver, Responder, RpcError } from '@trunkline/core';
import { compress, negotiate } from './compression.ts';
import { spoiltBody } from './mounting.ts';
import { decodeBody, isPlain, tooLarge } from './request-body.ts';
import type { HeaderMap, Refusal, Route } from './site.ts';
import { Heartbeat, STREAM_HEADERS } from './stream-response.ts';
import { isUpload, UploadBody } from './upload-body.ts';

/** One `Request` and its `Response`. It is not eager: a serverless host may freeze the process once it has the response. */
export class FetchExchange implements Responder {
  /** Set for an upload. */
  pull: ((wanted: boolean) => void) | undefined;
  #receiver: Receiver | undefined;
  #refusal: Refusal | undefined;
  #lines: ReadableStreamDefaultController<Uint8Array> | undefined;
  #upload: UploadBody | undefined;
  #heartbeat: Heartbeat | undefined;
  #body: ReadableStreamDefaultReader<Uint8Array> | undefined;
  /** Set while the body is not to be read. */
  #pause: { over: Promise<void>; end(): void } | undefined;
  #open = true;
  #done = false;
  readonly #leave = (): void => this.#receiver?.closed();

  constructor(
    readonly request: Request,
    readonly route: Route,
    readonly origin: Origin,
    readonly headers: HeaderMap | undefined,
    readonly resolve: (response: Response | Promise<Response>) => void,
  ) {}

  /** Reads the body and dispatches it. */
  async read(): Promise<void> {
    const { request, route } = this;
    const meta = this.origin.meta ?? {};
    if (request.bodyUsed || request.body?.locked) return this.refuse({ status: 500, error: spoiltBody() });
    if (isUpload(meta, route)) return this.#readUpload();
    const body = await this.#gather();
    if (!body) return;
    const read = isPlain(meta, route) ? { body } : await decodeBody(body, this.origin, route);
    if ('body' in read) this.#dispatch(read.body);
    else this.refuse(read);
  }

  refuse(refusal: Refusal): void {
    this.#refusal = refusal;
    this.#dispatch(refusal.error);
  }

  opened(isSubscription: boolean): void {
    if (!isSubscription)
      this.#heartbeat = new Heartbeat(this.route.keepAlive, () => (this.#lines?.desiredSize ?? 1) > 0 && this.send(''));
  }

  send(text: Body): boolean {
    if (!this.#lines) this.#respond(200, this.#openStream(), STREAM_HEADERS);
    if (this.#heartbeat) this.#heartbeat.spoke = true;
    if (this.#open) this.#lines?.enqueue(Buffer.from(`${text}\n`));
    return (this.#lines?.desiredSize ?? 0) > 0;
  }

  reply(last?: Body, crashed = false): void {
    this.#done = true;
    this.request.signal.removeEventListener('abort', this.#leave);
    this.#heartbeat?.stop();
    this.#upload?.stop();
    // The host is left to deal with the rest of the body. To cancel it could cut the connection ahead of the reply.
    this.#body?.releaseLock();
    if (this.#lines) {
      if (last !== undefined) this.send(last);
      if (this.#open) this.#lines.close();
    } else if (last === undefined) {
      this.#respond(204, null);
    } else {
      this.#respond(this.#refusal?.status ?? (crashed ? 500 : 200), last, { 'content-type': this.route.contentType });
    }
  }

  abort(): void {
    this.reply();
  }

  #dispatch(body: Body | RpcError): Receiver {
    const { signal } = this.request;
    signal.addEventListener('abort', this.#leave);
    this.#receiver = this.route.dispatcher.respond(body, this, this.origin);
    if (signal.aborted) this.#leave();
    return this.#receiver;
  }

  /** Gives nothing if it has refused the request. */
  async #gather(): Promise<Buffer | undefined> {
    const { dispatcher } = this.route;
    const chunks: Uint8Array[] = [];
    let length = Number(this.origin.meta?.['content-length']) > dispatcher.limits.maxMessageBytes ? Infinity : 0;
    const inflow = dispatcher.inflow(this.origin, {
      pause: (paused) => this.#steer(paused),
      drop: (error) => this.refuse({ status: 408, error }),
    });
    try {
      while (length <= dispatcher.limits.maxMessageBytes) {
        const chunk = await this.#next();
        if (!chunk) return this.#done ? undefined : Buffer.concat(chunks);
        chunks.push(chunk);
        length += chunk.length;
        inflow.grown(length);
      }
    } finally {
      inflow.end();
    }
    this.refuse(tooLarge(this.route));
    return undefined;
  }

  async #readUpload(): Promise<void> {
    const upload = new UploadBody(this.route, this.origin, {
      pause: (paused) => this.#steer(paused),
      dispatch: (body) => this.#dispatch(body),
      refuse: (refusal) => this.refuse(refusal),
    });
    this.#upload = upload;
    this.pull = (wanted) => upload.pull(wanted);
    try {
      for (let chunk = await this.#next(); chunk; chunk = await this.#next())
        upload.push(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length));
      upload.push(undefined);
    } catch (error) {
      upload.stop();
      if (!this.#receiver) throw error;
      this.#leave();
    }
  }

  /** The next piece of the body. There is none at its end, nor once the reply has left. */
  async #next(): Promise<Uint8Array | undefined> {
    while (this.#pause) await this.#pause.over;
    if (this.#done) return undefined;
    this.#body ??= this.request.body?.getReader();
    try {
      return (await this.#body?.read())?.value;
    } catch (error) {
      if (this.#done) return undefined;
      throw error;
    }
  }

  #steer(paused: boolean): void {
    if (!paused) {
      this.#pause?.end();
      this.#pause = undefined;
    } else if (!this.#pause) {
      let end = (): void => {};
      const over = new Promise<void>((resolve) => {
        end = resolve;
      });
      this.#pause = { over, end };
    }
  }

  #openStream(): ReadableStream<Uint8Array> {
    return new ReadableStream<Uint8Array>(
      {
        start: (controller) => {
          this.#lines = controller;
        },
        pull: () => this.#receiver?.drained(),
        cancel: () => {
          this.#open = false;
          this.#leave();
        },
      },
      new ByteLengthQueuingStrategy({ highWaterMark: 65_536 }),
    );
  }

  #respond(status: number, content: Body | ReadableStream | null, own?: HeaderMap): void {
    const { origin } = this;
    if (origin.http) origin.http.status = status;
    const headers: HeaderMap = { ...this.headers, ...this.#refusal?.headers, ...own };
    const isWhole = typeof content === 'string' || content instanceof Uint8Array;
    const isLarge = isWhole && Buffer.byteLength(content) >= this.route.compressFrom;
    const coding = isLarge ? negotiate(origin.meta?.['accept-encoding'], headers) : undefined;
    if (isWhole && coding)
      this.resolve(compress(content, coding).then((bytes) => new Response(bytes, { status, headers })));
    else this.resolve(new Response(content, { status, headers }));
  }
}
