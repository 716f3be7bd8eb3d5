import { ByteStore } from '@trunkline/buffers';
import { type Exchange, type Limits, pastLimit, type ResponseHead, type SentRequest } from '@trunkline/core';
import { LineReader } from '@trunkline/lines';
import { meaningOf } from '@trunkline/statuses';
import type { Dispatcher } from 'undici';

/** Keeps a server's cookies between requests. */
export interface CookieStore {
  /** The `Cookie` header for the next request. */
  header(): string | undefined;
  /** Takes a response's `Set-Cookie` headers. */
  store(headers: string[]): void;
}

type Headers = Record<string, string | string[] | undefined>;

/** One HTTP request in flight: what undici reports to, and what the client steers it by. */
export class UndiciRequest implements Dispatcher.DispatchHandler, SentRequest {
  sent = false;
  /** Set if undici refused the request as invalid, before it left. */
  invalid: Error | undefined;
  readonly #exchange: Exchange;
  readonly #limits: Limits;
  readonly #cookies: CookieStore | undefined;
  readonly #isJson: boolean;
  readonly #body = new ByteStore();
  #lines: LineReader | undefined;
  #head: ResponseHead | undefined;
  #controller: Dispatcher.DispatchController | undefined;
  #aborted = false;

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

  abort(): void {
    this.#aborted = true;
    this.#controller?.abort(new Error('The call was given up'));
  }

  pause(paused: boolean): void {
    if (paused) this.#controller?.pause();
    else this.#controller?.resume();
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.#controller = controller;
    if (this.#aborted) this.abort();
    else this.sent = true;
  }

  onResponseStart(_: Dispatcher.DispatchController, status: number, headers: Headers): void {
    const contentType = first(headers['content-type']);
    this.#head = {
      status,
      meaning: meaningOf(status, contentType),
      contentType,
      retryAfter: first(headers['retry-after']),
    };
    if (headers['set-cookie']) this.#cookies?.store([headers['set-cookie']].flat());
    if (this.#exchange.kind === 'stream' && contentType?.includes('ndjson')) {
      this.#lines = new LineReader(this.#limits.maxMessageBytes, (line) => this.#exchange.receive(line));
    }
  }

  onResponseData(_: Dispatcher.DispatchController, chunk: Buffer): void {
    if (!this.#lines) this.#body.add(chunk);
    if (this.#lines?.push(chunk) ?? this.#body.length <= this.#limits.maxMessageBytes) return;
    this.#exchange.fail('BAD_RESPONSE', new Error(`its reply ${pastLimit('maxMessageBytes', this.#limits)}`));
    this.abort();
  }

  onResponseEnd(): void {
    this.#lines?.end();
    this.#exchange.reply(this.#isJson ? this.#body.takeText() : this.#body.take(), this.#head);
  }

  onResponseError(_: Dispatcher.DispatchController, error: Error): void {
    if (error.name === 'InvalidArgumentError' || error.name === 'NotSupportedError') this.invalid = error;
    const isGarbled = error.name === 'HTTPParserError' && this.#head === undefined;
    const code = isGarbled ? 'BAD_RESPONSE' : this.sent ? 'CONNECTION_LOST' : 'UNREACHABLE';
    queueMicrotask(() => this.#exchange.fail(code, error));
  }
}

function first(header: string | string[] | undefined): string | undefined {
  return Array.isArray(header) ? header[0] : header;
}
