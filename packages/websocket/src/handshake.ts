// A client's opening request: sent by ws itself, or through an undici dispatcher.
import type { ClientRequest, IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { hidePassword } from '@trunkline/core';
import type { HttpTransportOptions } from '@trunkline/http';
import { headOf, type RequestTarget, type ResponseHeaders, StatusError } from '@trunkline/statuses';
import type { Dispatcher } from 'undici';

/** How long the body of a refusal is waited for. */
const BODY_WAIT = 500;

/** A response that is no upgrade. It is reported with the first part of its body, which is all that an error shows. */
class Refusal {
  readonly #timer = setTimeout(() => this.report(), BODY_WAIT);

  constructor(
    readonly status: number,
    readonly headers: ResponseHeaders,
    readonly fail: (error: Error) => void,
  ) {}

  report(start?: Buffer): void {
    clearTimeout(this.#timer);
    const body = this.headers['content-encoding'] ? undefined : start?.toString();
    this.fail(new StatusError(headOf(this.status, this.headers, hidePassword), body));
  }
}

/** Reports the response to a request that ws sent itself. */
export function readRefusal(response: IncomingMessage, fail: (error: Error) => void): void {
  const refusal = new Refusal(response.statusCode ?? 0, response.headers, fail);
  response.on('data', (chunk: Buffer) => refusal.report(chunk));
  for (const event of ['end', 'error']) response.on(event, () => refusal.report());
}

/** Sends the request that ws has made ready, and hands the upgraded socket back to it, for ws to check and take over. */
export function dispatchUpgrade(
  request: ClientRequest,
  dispatcher: NonNullable<HttpTransportOptions['dispatcher']>,
  { origin, path }: RequestTarget,
  signal: AbortSignal,
  fail: (error: Error) => void,
): void {
  const { upgrade, connection: _, ...headers } = request.getHeaders();
  let refusal: Refusal | undefined;
  const handler: Dispatcher.DispatchHandler = {
    onRequestStart(controller) {
      if (signal.aborted) controller.abort(signal.reason);
      else signal.addEventListener('abort', () => controller.abort(signal.reason));
    },
    onRequestUpgrade(_, __, answered, socket: Duplex) {
      if (signal.aborted) socket.destroy();
      else request.emit('upgrade', { headers: answered, socket }, socket, Buffer.alloc(0));
    },
    onResponseStart(_, status, answered) {
      refusal = new Refusal(status, answered, fail);
    },
    onResponseData: (_, chunk) => refusal?.report(chunk),
    onResponseEnd: () => refusal?.report(),
    onResponseError: (_, error) => (refusal ? refusal.report() : fail(error)),
  };
  dispatcher.dispatch({ origin, path, method: 'GET', upgrade, headers, headersTimeout: 0 }, handler);
}
