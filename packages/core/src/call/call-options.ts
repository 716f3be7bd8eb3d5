import type { Delivery, Id, Meta } from '../wire/messages.ts';

/** What one call takes. */
export interface CallOptions extends Delivery {
  /** In place of the client's time-out. For a stream it counts silence. */
  timeout?: number | undefined;
  /** Cancels the call, which rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Added to the client's metadata. */
  meta?: Meta | undefined;
  /** Lets `retry` send the call again even if it may have run. */
  idempotent?: boolean | undefined;
  /** Keeps both bodies out of this client's log. */
  sensitive?: boolean | undefined;
  /** Items or bytes to send with the call, as fast as its handler reads `context.upload`. The time-out then counts silence. */
  upload?: UploadSource | undefined;
}

/** What can be uploaded. A `Uint8Array` is its bytes. */
export type UploadSource = Iterable<unknown> | AsyncIterable<unknown> | ReadableStream | Blob;

/** What one stream takes. */
export interface StreamOptions extends CallOptions {
  /** How many items the server may send ahead of the reader. Default 32. */
  window?: number | undefined;
}

/** Whether a subscription's items are flowing. */
export type SubscriptionState = 'connecting' | 'open' | 'reconnecting' | 'closed';

/** What one subscription takes. Its `timeout` is how long its server may go without a heartbeat. */
export interface SubscribeOptions extends Omit<StreamOptions, 'upload'> {
  /** Where to start. */
  cursor?: string | undefined;
  /** Hears each change of state. `cause` is the error behind a `reconnecting`. */
  onState?: ((state: SubscriptionState, cause?: unknown) => void) | undefined;
}

/** A stream's reader, which may leave while the stream is still being opened. */
export interface Reader {
  left: boolean;
  /** What is under way for it. */
  readonly waits: Set<{ interrupt(why: 'left'): void }>;
}

export const CALL_OPTIONS = [
  'timeout',
  'signal',
  'meta',
  'idempotent',
  'sensitive',
  'priority',
  'messageId',
  'ttl',
  'upload',
];
export const DEFAULT_WINDOW = 32;

/** What sets one sort of call apart from a plain one. */
export interface CallKind {
  readonly notification?: boolean;
  /** Of a stream. */
  readonly window?: number;
  readonly reader?: Reader;
  /** Of a subscription: where it resumes, after how many milliseconds, and the error that refused its last token. */
  readonly subscription?:
    | { readonly cursor: string | undefined; readonly delay?: number; readonly unauthorised?: unknown }
    | undefined;
  /** The batch that it belongs to, and the id that its caller would like on the wire. */
  readonly batch?: object;
  readonly id?: Id;
  /** For a gateway: the members that its caller added, whether it asked for rich values, and the incoming request that it stands for. */
  readonly members?: object | undefined;
  readonly rich?: true | undefined;
  readonly forwarded?: object | undefined;
  /** For a gateway: whose call it is. */
  readonly caller?: string | undefined;
}
