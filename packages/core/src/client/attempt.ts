import type { Body, Id, Meta, Params } from '../wire/messages.ts';
import type { Parcel } from './client-exchange.ts';
import type { Channel } from './connection.ts';
import type { ItemStream } from './item-stream.ts';

/** The client's record of one call, from when it is made until it settles. */
export class PendingCall {
  body: Body = '';
  meta: Meta | undefined;
  /** Those that a gateway's caller added to its request. */
  members: object | undefined;
  signal: AbortSignal | undefined;
  sensitive = false;
  /** On the `performance.now()` clock, as is `deadline`. */
  started = 0;
  deadline = Infinity;
  timeout = 0;
  /** The window of a stream; 0 for any other call. */
  window = 0;
  stream: ItemStream | undefined;
  /** Calls with the same one may travel together: those of one batch, or all under `autoBatch`. */
  pack: object | 'auto' | undefined;
  /** Set once it has been handed to a link. */
  channel: Channel | undefined;
  parcel: Parcel | undefined;
  settled = false;
  queued = false;
  previous: PendingCall | undefined;
  next: PendingCall | undefined;

  constructor(
    readonly method: string | undefined,
    readonly params: Params | undefined,
    /** `undefined` for a notification, and for a wait that sends nothing itself. */
    readonly id: Id | undefined,
    public resolve: (result: unknown) => void,
    public reject: (error: unknown) => void,
  ) {}

  get sent(): boolean {
    return this.channel !== undefined && this.parcel?.handle?.sent !== false;
  }
}
