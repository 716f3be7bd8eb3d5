import type { Id, Meta, RpcRequest } from '../wire/messages.ts';

/** Middleware's notes for the handler. Add your own by declaration merging on the `trunkline` module. */
export interface Attributes {
  [name: string]: unknown;
}

/** What a caller sends with its call: JSON items or bytes. It can be read once, and throws if it is cut short. */
export interface Upload<Item = unknown> extends AsyncIterable<Item> {
  /** False if the caller sent none. To read it then refuses the call with -32602. */
  readonly present: boolean;
}

/** A call's context, as far as a client needs it to pass the call on. `CallContext` gives `peer` its type. */
export interface BaseContext {
  /** `undefined` for a notification. */
  id: Id | undefined;
  /** The transport's name. */
  transport: string;
  /** The other side's address. */
  remote: string | undefined;
  /** The transport's headers, or the request's `meta` member. Keys are lower case. */
  meta: Meta;
  /** Aborts when the caller cancels, times out or leaves. */
  readonly signal: AbortSignal;
  /** On a server: when the caller gives up, on this machine's `Date.now()` clock. A stream has none. */
  readonly deadline?: number | undefined;
  /** Middleware's notes for the handler. */
  attributes: Attributes;
  /** On a server: the request object as it arrived. */
  request?: RpcRequest;
  /** Whether the caller reads the result as a stream. */
  streaming?: boolean;
  /** Whether a broker has handed this request out before, so that it may have run already. */
  redelivered?: boolean;
  /** On a server: the queue that a broker handed this request out from. */
  queue?: string | undefined;
  /** On a server: which run of a queued notification this is, counted from 1. */
  attempt?: number;
  /** On a server: where a subscription resumes. It is the cursor of the last item that its reader got. */
  cursor?: string | undefined;
  /** On a server: the call's upload. */
  readonly upload?: Upload | undefined;
  /** @internal Whether it is a notification whose transport retries it, or keeps it, if it fails. */
  accounted?: boolean;
  readonly peer?: unknown;
}
