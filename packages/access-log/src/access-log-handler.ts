import {
  type AccessEvent,
  type AccessLog,
  asError,
  atLeast,
  hidePassword,
  RpcError,
  refuseTypos,
  TransportError,
} from '@trunkline/core';
import { BodyPrinter, cut, REDACTED } from './body-printer.ts';
import type { AccessLogEntry } from './entry.ts';
import { formatNdjson, formatText } from './format.ts';
import { LineSink, type LogStream, reportOnce } from './line-sink.ts';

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
  readonly #printer: BodyPrinter;
  readonly #requestBody: boolean;
  readonly #responseBody: boolean;
  #sink: LineSink | undefined;
  #millisecond = 0;
  #time = '';

  constructor(logger: AccessLogger = true, options: AccessLogOptions = {}) {
    refuseTypos(options, 'requestBody responseBody maxBody format redact');
    const { format = 'text', maxBody = 500, redact = [] } = options;
    if (format !== 'text' && format !== 'ndjson')
      throw new TypeError(`Unknown log format "${format}": use "text" or "ndjson"`);
    if (typeof logger !== 'boolean' && typeof logger !== 'function' && typeof logger?.write !== 'function') {
      throw new TypeError('The logger must be true, false, a (message, entry) callback or a writable stream');
    }
    this.enabled = logger !== false;
    this.#logger = logger;
    this.#format = format === 'text' ? formatText : formatNdjson;
    this.#printer = new BodyPrinter(atLeast(0, 'maxBody', maxBody), redact);
    this.#requestBody = options.requestBody ?? true;
    this.#responseBody = options.responseBody ?? true;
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
    const { origin, id, method, duration, sensitive } = event;
    const { http } = origin;
    return {
      time: this.#now(),
      side: event.side,
      direction: event.direction,
      transport: origin.transport,
      remote: origin.remote,
      httpMethod: http?.method,
      uri: http && (http.uri.includes('?') ? hidePassword(cut(http.uri, MAX_FIELD)) : cut(http.uri, MAX_FIELD)),
      status: duration === undefined ? undefined : http?.status,
      method: method && cut(method, MAX_FIELD),
      id: typeof id === 'string' ? cut(id, MAX_FIELD) : id,
      duration: duration && Math.round(duration * 1000) / 1000,
      requestBody: this.#requestBody && !sensitive ? this.#printRequest(event.request) : undefined,
      responseBody: this.#responseBody && !sensitive ? this.#printResponse(event) : undefined,
      error: event.error === undefined ? undefined : summarise(event.error, sensitive),
    };
  }

  #printRequest(request: unknown): string | undefined {
    if (request === undefined) return undefined;
    return typeof request === 'string' ? this.#printer.printUnparsed(request) : this.#printer.print(request);
  }

  #printResponse({ id, method = '', duration, result, error }: AccessEvent): string | undefined {
    if (duration === undefined || id === undefined) return undefined;
    if (error !== undefined)
      return error instanceof RpcError ? this.#printer.print({ jsonrpc: '2.0', error, id }) : undefined;
    // What `getToken` returns has no field name to go by.
    const isSecret = typeof result === 'string' && this.#printer.isSecret(method);
    return this.#printer.print({ jsonrpc: '2.0', result: isSecret ? REDACTED : (result ?? null), id });
  }

  #now(): string {
    const now = Date.now();
    if (now !== this.#millisecond) this.#time = new Date(now).toISOString();
    this.#millisecond = now;
    return this.#time;
  }
}

/** The message of a sensitive call's error may quote its bodies, so it is left out too. */
function summarise(error: unknown, sensitive: boolean): AccessLogEntry['error'] {
  const { name, message } = asError(error);
  const code = error instanceof RpcError || error instanceof TransportError ? error.code : name;
  return { code, message: sensitive ? REDACTED : cut(message, MAX_FIELD) };
}
