import type { Socket } from 'node:net';
import type { Transform } from 'node:stream';
import { ByteStore } from '@trunkline/buffers';
import {
  type Body,
  type Exchange,
  hidePassword,
  type Limits,
  messageOf,
  type OutgoingUpload,
  pastLimit,
  type SentRequest,
} from '@trunkline/core';
import { LineReader } from '@trunkline/lines';
import { decodeText, foreignCharset, headOf, type ResponseHeaders, type StatusHead } from '@trunkline/statuses';
import type { Dispatcher } from 'undici';
import { codingOf, inflaterFor } from './compression.ts';

/** How many milliseconds an upload waits to hear of a go-ahead, which no proxy passes on. */
const GO_AHEAD_WAIT = 500;

/** Keeps a server's cookies between requests. */
export interface CookieStore {
  /** The `Cookie` header for the next request. */
  header(): string | undefined;
  /** Takes a response's `Set-Cookie` headers. */
  store(headers: string[]): void;
}

/** One HTTP request in flight: what undici reports to, and what the client steers it by. */
export class UndiciRequest implements Dispatcher.DispatchHandler, SentRequest {
  sent = false;
  /** Set if undici refused the request as invalid, before it left. */
  invalid: Error | undefined;
  head: StatusHead | undefined;
  /** The socket that is being opened for it. */
  connecting: Socket | undefined;
  readonly #exchange: Exchange;
  readonly #limits: Limits;
  readonly #cookies: CookieStore | undefined;
  readonly #isJson: boolean;
  readonly #body = new ByteStore();
  #lines: LineReader | undefined;
  #coding: string | undefined;
  #inflater: Transform | undefined;
  #controller: Dispatcher.DispatchController | undefined;
  #aborted = false;
  /** Set until the server has said that it will give an upload its go-ahead. */
  #impatience: ReturnType<typeof setTimeout> | undefined;
  /** Set while an upload waits to begin. */
  #goAhead: ((isWanted: boolean) => void) | undefined;

  constructor(
    exchange: Exchange,
    limits: Limits,
    { cookies, protocol }: { cookies?: CookieStore | undefined; protocol?: unknown },
  ) {
    this.#isJson = protocol === undefined;
    this.#exchange = exchange;
    this.#limits = limits;
    this.#cookies = cookies;
  }

  /** The body for a request with an upload, whose source is not read until the server wants it. */
  async *withUpload(request: Body, upload: OutgoingUpload): AsyncGenerator<string> {
    const decided = new Promise<boolean>((resolve) => {
      this.#goAhead = resolve;
      this.#impatience = setTimeout(resolve, GO_AHEAD_WAIT, true);
    }).finally(() => clearTimeout(this.#impatience));
    yield `${request}\n`;
    if (!(await decided) || this.#aborted) return;
    // A server that has answered wants none, though its answer may still be on its way.
    if (this.head && !this.#lines) return;
    for await (const message of upload.messages()) yield `${message}\n`;
  }

  abort(): void {
    this.#aborted = true;
    this.#goAhead?.(false);
    const reason = new Error('The call was given up');
    this.#inflater?.destroy();
    if (this.#controller) this.#controller.abort(reason);
    else this.connecting?.destroy(reason);
  }

  pause(paused: boolean): void {
    for (const source of [this.#inflater, this.#controller]) {
      if (paused) source?.pause();
      else source?.resume();
    }
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.#controller = controller;
    if (this.#aborted) this.abort();
    else this.sent = true;
  }

  onResponseStart(_: Dispatcher.DispatchController, status: number, headers: ResponseHeaders): void {
    if (status === 102 && this.#impatience) {
      clearTimeout(this.#impatience);
      this.#impatience = undefined;
    } else if (status === 102) {
      this.#goAhead?.(true);
      this.#exchange.upload?.heard();
    }
    if (status < 200) return;
    this.head = headOf(status, headers, hidePassword);
    this.#coding = codingOf(headers['content-encoding']);
    if (headers['set-cookie']) this.#cookies?.store([headers['set-cookie']].flat());
    if (this.#exchange.kind === 'stream' && this.head.contentType?.includes('ndjson')) {
      this.#lines = new LineReader(this.#limits.maxMessageBytes, (line) => this.#exchange.receive(line));
    }
    this.#goAhead?.(this.#lines !== undefined);
  }

  onResponseData(_: Dispatcher.DispatchController, chunk: Buffer): void {
    if (this.#coding === undefined) this.#add(chunk);
    else if (chunk.length > 0) this.#inflate(this.#coding, chunk);
  }

  onResponseEnd(): void {
    if (this.#inflater) this.#inflater.end();
    else this.#end();
  }

  onResponseError(_: Dispatcher.DispatchController, error: Error): void {
    this.#goAhead?.(false);
    if (error.name === 'InvalidArgumentError' || error.name === 'NotSupportedError') this.invalid = error;
    const isGarbled = error.name === 'HTTPParserError' && this.head === undefined;
    const code = isGarbled ? 'BAD_RESPONSE' : this.sent ? 'CONNECTION_LOST' : 'UNREACHABLE';
    this.#inflater?.destroy();
    queueMicrotask(() => this.#exchange.fail(code, error));
  }

  #inflate(coding: string, chunk: Buffer): void {
    this.#inflater ??= inflaterFor(coding, chunk)
      ?.on('data', (bytes: Buffer) => this.#add(bytes))
      .on('end', () => this.#end())
      .on('error', (error) => this.#refuse(`is not valid ${coding} (${error.message})`));
    if (!this.#inflater) this.#refuse(`has the unsupported content-encoding ${JSON.stringify(coding.slice(0, 40))}`);
    else if (this.#inflater.writableLength > this.#limits.maxMessageBytes && !this.#lines) this.#refuseSize();
    else this.#inflater.write(chunk);
  }

  #add(chunk: Buffer): void {
    if (!this.#lines) this.#body.add(chunk);
    if (!(this.#lines?.push(chunk) ?? this.#body.length <= this.#limits.maxMessageBytes)) this.#refuseSize();
  }

  #end(): void {
    this.#lines?.end();
    const charset = foreignCharset(this.head?.contentType);
    let body: Body = this.#isJson && !charset ? this.#body.takeText() : this.#body.take();
    if (this.#isJson && typeof body !== 'string') {
      try {
        body = decodeText(body, charset);
      } catch (error) {
        // Of any other response, the status and the start of the body say more.
        if (this.#isAccepted && this.#exchange.kind !== 'notification') this.#refuse(messageOf(error));
      }
    }
    this.#exchange.reply(body, this.head);
  }

  get #isAccepted(): boolean {
    return this.head?.meaning.outcome === 'accepted';
  }

  #refuseSize(): void {
    this.#exchange.fail('BAD_RESPONSE', new Error(`its reply ${pastLimit('maxMessageBytes', this.#limits)}`));
    this.abort();
  }

  /** Gives up on a body that cannot be read. A status that turns the request down is still reported as itself. */
  #refuse(why: string): void {
    if (this.#isAccepted) this.#exchange.fail('BAD_RESPONSE', new Error(`its reply ${why}`));
    else this.#exchange.reply(undefined, this.head);
    this.abort();
  }
}
