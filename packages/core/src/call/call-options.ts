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
}

/** What one stream takes. */
export interface StreamOptions extends CallOptions {
  /** How many items the server may send ahead of the reader. Default 32. */
  window?: number | undefined;
}

export const CALL_OPTIONS = ['timeout', 'signal', 'meta', 'idempotent', 'sensitive', 'priority', 'messageId', 'ttl'];
export const DEFAULT_WINDOW = 32;

/** What sets one sort of call apart from a plain one. */
export interface CallKind {
  readonly notification?: boolean;
  /** Of a stream. */
  readonly window?: number;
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
