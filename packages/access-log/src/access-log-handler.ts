import {
  type AccessEvent,
  type AccessLog,
  asError,
  atLeast,
  checkOptions,
  isRecord,
  RpcError,
  TransportError,
} from '@trunkline/core';
import { BodyPrinter, cut } from './body-printer.ts';
import type { AccessLogEntry } from './entry.ts';
import { formatNdjson, formatText } from './format.ts';
import { LineSink, type LogStream, reportOnce } from './line-sink.ts';
import { REDACTED, Secrets } from './secrets.ts';

/** The most characters kept of a method, id, URI or error message, all of which a caller can make huge. */
const MAX_FIELD = 500;

/** Where the log goes: `true` for stdout (stderr where stdout carries the protocol), `false` for nowhere, a callback or a stream. */
export type AccessLogger = boolean | ((message: string, entry: AccessLogEntry) => unknown) | LogStream;

/** What the access log shows. */
export interface AccessLogOptions {
  /** Default true. */
  requestBody?: boolean | undefined;
  /** Default true. */
  responseBody?: boolean | undefined;
  /** The most characters of each body. Default 500. */
  maxBody?: number | undefined;
  /** Default `'text'`. */
  format?: 'text' | 'ndjson' | undefined;
  /** Names of fields to hide, beside passwords, tokens, secrets, keys, cookies and `authorization`; `false` hides none. */
  redact?: readonly (string | RegExp)[] | false | undefined;
}

/** The access log of every server and client: pass one as `accessLog`. One handler can serve many. */
export class AccessLogHandler implements AccessLog {
  readonly enabled: boolean;
  readonly #logger: AccessLogger;
  readonly #format: (entry: AccessLogEntry) => string;
  readonly #secrets: Secrets;
  readonly #maxBody: number;
  readonly #printer: BodyPrinter;
  readonly #requestBody: boolean;
  readonly #responseBody: boolean;
  /** Whether a reply's entry has its request too. A line of text does not show that. */
  readonly #repeatsRequest: boolean;
  #sink: LineSink | undefined;
  #millisecond = 0;
  #time = '';

  constructor(logger: AccessLogger = true, options: AccessLogOptions = {}) {
    checkOptions('new AccessLogHandler()', options, {
      requestBody: 'strict',
      responseBody: 'strict',
      maxBody: 'strict',
      format: 'strict',
      redact: 'strict',
    });
    const { format = 'text', maxBody = 500, redact = [] } = options;
    if (format !== 'text' && format !== 'ndjson')
      throw new TypeError(`Unknown log format "${format}": use "text" or "ndjson"`);
    if (typeof logger !== 'boolean' && typeof logger !== 'function' && typeof logger?.write !== 'function') {
      throw new TypeError('The logger must be true, false, a (message, entry) callback or a writable stream');
    }
    this.enabled = logger !== false;
    this.#logger = logger;
    this.#format = format === 'text' ? formatText : formatNdjson;
    this.#secrets = new Secrets(redact);
    this.#maxBody = atLeast(0, 'maxBody', maxBody);
    this.#printer = new BodyPrinter(this.#maxBody, this.#secrets);
    // A file that cannot be opened says so before the first line is written, and must be heard then.
    if (typeof logger === 'object') this.#sink = LineSink.for(logger);
    this.#requestBody = options.requestBody ?? true;
    this.#responseBody = options.responseBody ?? true;
    this.#repeatsRequest = format !== 'text' || typeof logger === 'function';
  }

  /** Servers and clients call this. It never throws. */
  record(event: AccessEvent): void {
    const logger = this.#logger;
    if (logger === false) return;
    try {
      const entry = this.#entryOf(event);
      const message = this.#format(entry);
      if (typeof logger === 'function') {
        const returned = logger(message, entry);
        if (returned instanceof Promise) returned.catch(reportOnce);
      } else if (logger === true && event.origin.usesStdout) {
        LineSink.for(process.stderr).write(message);
      } else {
        this.#sink ??= LineSink.for(logger === true ? process.stdout : logger);
        this.#sink.write(message);
      }
    } catch (error) {
      reportOnce(error);
    }
  }

  #entryOf(event: AccessEvent): AccessLogEntry {
    const { origin, id, duration, sensitive } = event;
    const method = this.#secrets.inMethod(event.method, event.declared);
    const error = this.#secrets.inError(event.error);
    const { http } = origin;
    const showsRequest = this.#requestBody && (this.#repeatsRequest || duration === undefined || method === undefined);
    return {
      time: this.#now(),
      side: event.side,
      direction: event.direction,
      transport: origin.transport,
      remote: origin.remote,
      httpMethod: http?.method,
      uri: http && (http.uri.includes('?') ? this.#secrets.inUrl(cut(http.uri, MAX_FIELD)) : cut(http.uri, MAX_FIELD)),
      status: duration === undefined ? undefined : http?.status,
      method: method && cut(method, MAX_FIELD),
      id: typeof id === 'string' ? cut(id, MAX_FIELD) : id,
      duration: duration && Math.round(duration * 1000) / 1000,
      requestBody: showsRequest && !sensitive ? this.#printRequest(event) : undefined,
      responseBody: this.#responseBody && !sensitive ? this.#printResponse(event, error) : undefined,
      error: error === undefined ? undefined : summarise(error, sensitive),
    };
  }

  #printRequest({ request, declared }: AccessEvent): string | undefined {
    if (request === undefined) return undefined;
    const shown = this.#secrets.inRequest(request, declared, this.#maxBody);
    return typeof shown === 'string' ? cut(shown, this.#maxBody) : this.#printer.print(shown, isRich(request));
  }

  #printResponse({ id, method = '', duration, request, result }: AccessEvent, error: unknown): string | undefined {
    if (duration === undefined || id === undefined) return undefined;
    const rich = isRich(request);
    if (error instanceof RpcError) {
      const { code, message, data } = error;
      return this.#printer.print(
        { jsonrpc: '2.0', error: { code, message, ...(data !== undefined && { data }) }, id },
        rich,
      );
    }
    if (error !== undefined) return undefined;
    // What `getToken` or `login` returns has no field name to go by.
    const isSecret = typeof result === 'string' && this.#secrets.isMethod(method);
    return this.#printer.print({ jsonrpc: '2.0', result: isSecret ? REDACTED : result, id }, rich);
  }

  #now(): string {
    const now = Date.now();
    if (now !== this.#millisecond) this.#time = new Date(now).toISOString();
    this.#millisecond = now;
    return this.#time;
  }
}

function isRich(request: unknown): boolean {
  return isRecord(request) && request.$values !== undefined;
}

/** The message of a sensitive call's error may quote its bodies, so it is left out too. */
function summarise(error: unknown, sensitive: boolean): AccessLogEntry['error'] {
  const { name, message } = asError(error);
  const code = error instanceof RpcError || error instanceof TransportError ? error.code : name;
  return { code, message: sensitive ? REDACTED : cut(message, MAX_FIELD) };
}
