import type { Exchange, Origin, ResponseHead, SentRequest } from '../seam/transport.ts';
import { excerpt } from '../wire/bytes.ts';
import type { Body, Meta } from '../wire/messages.ts';
import type { TransportErrorDetails } from '../wire/transport-error.ts';
import type { PendingCall } from './attempt.ts';
import type { RequestChannel } from './request-connection.ts';

/** The calls that travel in one message on a request link, and what came back for them. */
export class Parcel implements Exchange {
  handle: SentRequest | undefined;
  /** How many of its calls have not settled. */
  open: number;
  ended = false;
  head: ResponseHead | undefined;
  body: Body | undefined;
  /** Why the body could not be read. */
  cause: unknown;
  readonly kind: Exchange['kind'];
  readonly meta: Meta | undefined;
  readonly #channel: RequestChannel;

  constructor(
    channel: RequestChannel,
    readonly calls: [PendingCall, ...PendingCall[]],
    readonly origin: Origin,
  ) {
    const [first] = calls;
    this.#channel = channel;
    this.open = calls.length;
    this.meta = first.meta;
    this.kind = first.window > 0 ? 'stream' : first.id === undefined ? 'notification' : 'call';
  }

  get timeLeft(): number {
    return this.calls[0].deadline - performance.now();
  }

  receive(body: Body): void {
    if (!this.ended) this.#channel.acceptLine(this, body);
  }

  reply(body: Body | undefined, head?: ResponseHead): void {
    if (this.ended) return;
    this.ended = true;
    this.body = body;
    this.head = head;
    if (this.origin.http) this.origin.http.status = head?.status;
    this.#channel.acceptReply(this);
  }

  fail(code: 'UNREACHABLE' | 'CONNECTION_LOST' | 'BAD_RESPONSE', cause: unknown): void {
    if (this.ended) return;
    this.ended = true;
    this.#channel.acceptFailure(this, code, cause);
  }

  /** What a `BAD_RESPONSE` shows of the answer. */
  evidence(): TransportErrorDetails {
    return {
      cause: this.cause,
      status: this.head?.status,
      body: excerpt(this.body ?? ''),
      retryAfter: delayFrom(this.head?.retryAfter),
    };
  }
}

/** `Retry-After` is a number of seconds, or a date. */
function delayFrom(header: string | undefined): number | undefined {
  if (!header) return undefined;
  const delay = Number.isNaN(Number(header)) ? Date.parse(header) - Date.now() : Number(header) * 1000;
  return Number.isNaN(delay) ? undefined : Math.max(0, delay);
}
