// The seam between the core and a transport. A transport moves messages, and reports that a link opened or broke.
import type { StatusMeaning } from '@trunkline/statuses';
import type { Attributes } from '../call/context.ts';
import type { Limits } from '../wire/limits.ts';
import type { Body, Delivery, Meta } from '../wire/messages.ts';
import type { RpcError } from '../wire/rpc-error.ts';

/** One end of a connection that carries messages both ways, such as a socket. Servers and clients use the same one. */
export interface Link {
  /** Sends one message and never throws. Returns false to be sent no more until it calls `Receiver.drained`. */
  send(text: string): boolean;
  /** Stops or resumes reading. Messages that were read already may still be delivered. */
  pause(paused: boolean): void;
  /** Closes after what was sent has left, or at once if `force`. `Receiver.closed` follows in both cases. */
  close(force: boolean): void;
  /** Whether it marks where each message ends by itself, so that a client can pass over one that is not JSON. */
  readonly delimited?: boolean;
  /** Any number that changes while the peer reads what was sent. Without it, only `drained` shows that it does. */
  progress?(): number;
  /** Whether it can die without a word, as a socket can. A client then pings it when calls time out, and may replace it. */
  readonly mayGoSilent?: boolean;
  /** Whether it should be replaced, after taking this many calls. */
  isSpent?(calls: number): boolean;
  /** In place of `close`, when it is only being replaced: lets the other side finish its notifications first. */
  retire?(): void;
  /** Writes now whatever `send` has held back. */
  flush?(): void;
  /** After `Receiver.ended`: finds out whether the peer still reads, and closes if it does not. */
  probe?(): void;
  /**
   * If present, the client pings the peer after a time-out or an unanswered cancel. Once a call is past its deadline, this
   * is called four times a second until the peer answers.
   */
  unresponsive?(silentFor: number): void;
}

/** What a link reports to. No method throws. */
export interface Receiver {
  /** One whole message arrived. */
  receive(body: Body): void;
  /** A piece of an upload that travels as bare bytes, or `undefined` at its end. */
  receiveBytes?(bytes: Uint8Array | undefined): void;
  /** So many bytes have come of a message that is not whole yet. A server counts them, and may pause the link. */
  gathering?(bytes: number): void;
  /** The link can take messages again. */
  drained(): void;
  /** Nothing more will arrive, but the link can still send: the peer half-closed, or its message was `tooLarge`. */
  ended(tooLarge?: boolean): void;
  /** The link is gone. Calls after the first are ignored. */
  closed(cause?: unknown): void;
}

/** Where requests come from. */
export interface Origin {
  /** The transport's name, for `context.transport`. */
  transport: string;
  remote: string | undefined;
  /** Metadata for every call from here. It wins over a request's own `meta` member. */
  meta?: Meta | undefined;
  /** Whether `meta` is all the metadata, so that a caller cannot get round a proxy that sets it. */
  exclusiveMeta?: boolean | undefined;
  /** Whether the transport's own back-pressure paces a stream, which then needs no grants. */
  selfPaced?: boolean | undefined;
  /** For the log, which reads `status` after the reply. */
  http?: { method: string; uri: string; status?: number | undefined } | undefined;
  /** When the caller gives up, in milliseconds since 1970. */
  deadline?: number | undefined;
  /** The same as a number of milliseconds from now, from a caller that will hang up by itself. */
  timeLeft?: number | undefined;
  /** @internal The `impliedTimeLeft` of the caller's transport. */
  impliedTimeLeft?: number | undefined;
  /** Whether a broker has handed this message out before. */
  redelivered?: boolean | undefined;
  /** For `context.queue`. */
  queue?: string | undefined;
  /** For `context.attempt`. */
  attempt?: number | undefined;
  /** What each call's `context.attributes` starts with, such as the user that a connection was opened for. */
  attributes?: Attributes | undefined;
  /** Whether this process's stdout carries the protocol, so that a log must keep off it. */
  usesStdout?: boolean | undefined;
}

/** A server's way to answer one message, on a transport that pairs each message with one reply. No method throws. */
export interface Responder {
  /**
   * Sends a stream's item ahead of the reply. Returns false to be sent no more until it calls `Receiver.drained`.
   * Without it, the items come as one array in the reply.
   */
  send?(text: string): boolean;
  /** The call has become a stream, which may stay quiet for long. */
  opened?(isSubscription: boolean): void;
  /**
   * For a transport that paces an upload itself: whether more of it is `wanted`. It reads none until first told so,
   * and is told again every so often while the handler reads.
   * Without this, the caller is asked for more through `send`.
   */
  readonly pull?: ((wanted: boolean) => void) | undefined;
  /** Ends the exchange; with no body if there is nothing to say. `crashed` marks a lone call's -32603. */
  reply(body: Body | undefined, crashed: boolean): void;
  /** Ends the exchange with no reply, because the server's grace period is over. */
  abort(): void;
  /**
   * A notification failed or was refused, which no reply will say. `cause` is what its handler threw. If it is one of a
   * batch, `entry` is its text as it arrived.
   */
  failed?(request: unknown, error: RpcError, cause: unknown, entry?: string): void;
  /** If true, `reply` need not wait for notifications to finish. */
  readonly eager?: boolean;
}

/** A server's count of one message that is arriving. */
export interface Inflow {
  /** So many bytes have come in all. */
  grown(bytes: number): void;
  /** It is whole, or will never be. */
  end(): void;
}

/** How a server steers such a message. */
export interface InflowControls {
  pause(paused: boolean): void;
  /** Whether reading has been stopped for another reason, so that silence is not the sender's fault. */
  heldBack?(): boolean;
  drop(why: string): void;
}

/** A server's count of what one caller has yet to read. */
export interface Outflow {
  add(bytes: number): void;
  /** All of it has left, or never will. */
  end(): void;
}

/** How a server watches such a caller. */
export interface OutflowControls {
  /** Any number that changes while the caller reads. */
  progress?: (() => number | undefined) | undefined;
  drop(why: string): void;
}

/** A client's connection on a transport that pairs each message with one reply. */
export interface RequestLink {
  /** Sends one message, and later calls `exchange.reply` or `exchange.fail`. If it throws, the calls reject with that. */
  request(body: Body, exchange: Exchange): SentRequest;
  /** Releases the connection. `Receiver.closed` follows. */
  close(force: boolean): void;
  /** For a link that connects on demand, so that being open proves nothing: resolves if the server is there. */
  check?(signal: AbortSignal): Promise<void>;
  /** Whether each notification must be a message of its own, even under `autoBatch`. */
  readonly loneNotifications?: boolean;
  /** What the log shows of an exchange, before its response or with it. */
  describe?(head: ResponseHead | undefined): Partial<Origin>;
}

/** One message that awaits its reply. No method throws, and all do nothing once it has ended. */
export interface Exchange {
  /** A `notification` ends when the transport knows that it was taken. */
  readonly kind: 'call' | 'notification' | 'stream';
  /** The method of each request in it. */
  readonly methods?: readonly string[];
  /** What its caller asked of a broker. */
  readonly delivery?: Delivery | undefined;
  /** The call's upload, for a transport that paces one itself and so has no `SentRequest.send`. */
  readonly upload?: OutgoingUpload | undefined;
  /** Whether an earlier attempt at one of its calls may have run. */
  readonly resent?: boolean;
  /** For a transport that `carriesMeta`. */
  readonly meta: Meta | undefined;
  /** How many milliseconds the caller will still wait; `Infinity` if it has no time-out, or keeps that to itself. */
  readonly timeLeft: number;
  /** One message of a stream: an item, or the reply that ends it. */
  receive(body: Body): void;
  /** The answer, which ends the exchange. */
  reply(body: Body | undefined, head?: ResponseHead): void;
  /** No answer will come. `UNREACHABLE` promises that no server took the message. */
  fail(code: 'UNREACHABLE' | 'CONNECTION_LOST' | 'BAD_RESPONSE', cause: unknown): void;
}

/** An upload that has not begun. */
export interface OutgoingUpload {
  /** Begins it. Each message is read from the source when it is asked for. If this throws, the call has failed. */
  messages(): AsyncIterable<string>;
  /** Begins it instead, if it is a Blob, for a transport that sends its bytes bare and cannot tell how that goes. */
  blob(): Blob | undefined;
  /** The server has shown that it still reads, so the time-out starts afresh. */
  heard(): void;
  /** The transport has it whole, and cannot tell how much has left. From now on it does not time out. */
  handedOver(): void;
}

/** What came ahead of a response's body. */
export interface ResponseHead {
  status: number;
  /** What the status means. */
  meaning?: StatusMeaning | undefined;
  contentType?: string | undefined;
  /** The software that answered, by its own word. */
  server?: string | undefined;
  /** When to try again: in so many seconds, or at a date. */
  retryAfter?: string | undefined;
}

/** A transport's hold on a message that it was given. */
export interface SentRequest {
  /** False while the message is known not to have left. */
  readonly sent?: boolean;
  /** Nobody waits for the reply any more. */
  abort(): void;
  /** Sends a grant or a cancel to the server that holds the stream. */
  send?(text: string): void;
  /** Stops or resumes reading a stream, on a transport without `send`. */
  pause?(paused: boolean): void;
}

/** What a transport is given to open a link with. */
export interface OpenOptions {
  /** Aborts when the client is closed or has waited too long. */
  signal: AbortSignal;
  limits: Limits;
  /** Whether the client has other servers to turn to, so that waiting long for this one may be a waste. */
  hasFallback?: boolean | undefined;
  /** Present if the client has a `token`: gives a fresh one to open the link with. */
  token?: (() => Promise<string>) | undefined;
  /** Emits one of the client's events about this link. */
  report?(name: 'blocked' | 'unblocked', cause?: unknown): void;
}

/** How a client reaches one server. */
export interface Transport {
  /** For `context.transport` and the log. */
  readonly name: string;
  /** For errors and the log. It must hold no password. */
  readonly address: string;
  /** Opens a link that reports to `receiver`. A rejection whose `permanent` is true is not tried again unasked. */
  open(receiver: Receiver, options: OpenOptions): Link | RequestLink | Promise<Link | RequestLink>;
  /** Whether it sends `Exchange.meta` itself, as headers. Otherwise metadata is a member of the request. */
  readonly carriesMeta?: boolean;
  /** The lower-case names of the metadata that it adds by itself, which a gateway's caller cannot replace. */
  readonly ownMeta?: readonly string[] | undefined;
  /** Whether `OpenOptions.token` stands for every call on a link. Calls then carry none, and a new token takes a new link. */
  readonly opensWithToken?: boolean | undefined;
  /** Whether the other side is sure to be Trunkline, so that no added member can confuse it. */
  readonly knowsExtensions?: boolean | undefined;
  /** @internal The milliseconds that the other side allows a call which does not say. Most calls then need not, and are shorter. */
  readonly impliedTimeLeft?: number | undefined;
  /** Whether a broken link is opened again at once, and not only for the next call. */
  readonly persistent?: boolean;
  /** For copies of one server, as workers are: how many links to keep, and for how many idle milliseconds those past `min`. */
  readonly pool?: { readonly min: number; readonly max: number; readonly idleTimeout: number } | undefined;
  /** The most calls that one link runs at once, if that is below `limits.maxInFlight`. */
  readonly concurrency?: number | undefined;
  /** If present, it is handed each message that is not JSON-RPC. Otherwise unknown JSON is passed over, and other text breaks the link. */
  stray?(body: Body, receiver: Receiver): void;
}
