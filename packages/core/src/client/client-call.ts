import type { CallKind } from '../call/call-options.ts';
import type { Delivery, Id, Meta, Params } from '../wire/messages.ts';
import type { UploadOwner, UploadWriter } from './upload-writer.ts';

/** A call's upload, as its stages see it. */
export interface CallUpload {
  readonly begun: boolean;
  /** Throws if it has begun, since it can be sent only once. */
  writerFor(attempt: UploadOwner): UploadWriter;
}

/** One call on its way through a client's stages. A stage may change it before passing it on. */
export class ClientCall {
  meta: Meta | undefined;
  signal: AbortSignal | undefined;
  delivery: Delivery | undefined;
  upload: CallUpload | undefined;
  idempotent = false;
  sensitive = false;
  timeout = 0;
  /** On the `performance.now()` clock, as is `deadline`. */
  started = 0;
  deadline = Infinity;
  /** When its answer stops being of use: its deadline, or that of the call which it is nested in. */
  due = Infinity;
  /** The latest attempt, which knows of those before it. */
  latest: { readonly sent: boolean } | undefined;
  /** The call as its caller made it. Middleware passes on copies. */
  original: ClientCall = this;

  constructor(
    /** `undefined` for `connect()`, which waits as a call does. */
    readonly method: string | undefined,
    readonly params: Params | undefined,
    readonly kind: CallKind,
    /** The id that it would like on the wire. */
    public id: Id | undefined = kind.id,
  ) {}
}

/** The rest of a call's path. It never throws: it rejects. */
export type Send = (call: ClientCall) => Promise<unknown>;

/** One part of the path, which may send a call on any number of times. */
export type Stage = (next: Send) => Send;
