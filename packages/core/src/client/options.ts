import type { Evaluator } from '../call/evaluator.ts';
import type { Middleware } from '../call/middleware.ts';
import type { AccessLog } from '../seam/access-log.ts';
import type { ClientProtocol } from '../seam/protocol.ts';
import type { ServerOptions } from '../server/options.ts';
import type { Json } from '../wire/json-codec.ts';
import type { Limits } from '../wire/limits.ts';
import type { Meta } from '../wire/messages.ts';

/** What every client takes. Times are in milliseconds. */
export interface ClientOptions {
  /** How long a call may take, connecting and queueing included; 0 for no limit. Default 30 000. */
  timeout?: number | undefined;
  /** Where requests and replies are logged. Default: nowhere. */
  accessLog?: AccessLog | undefined;
  /** Wraps every call; the first is the outermost. */
  middleware?: readonly Middleware[] | undefined;
  /** Metadata for every call. */
  meta?: Meta | undefined;
  /** A bearer token. A function is asked at the first call, and again after a -32001. */
  token?: string | (() => string | Promise<string>) | undefined;
  /** Sends a failed call again, where that is safe. Off by default. */
  retry?: RetryOptions | undefined;
  /** Packs the calls of one tick into batches on HTTP and AMQP. A pack waits for its slowest call. Default false. */
  autoBatch?: boolean | undefined;
  /** Changes to the default limits. */
  limits?: Partial<Limits> | undefined;
  /** Your own `parse` and `stringify`. */
  json?: Json | undefined;
  /** Members to add to every request object, such as `user`. */
  members?: Record<string, unknown> | undefined;
  /** Answers the server's calls and notifications, on TCP, stdio and WebSocket. */
  evaluator?: Evaluator | undefined;
  /** Gets each error of `evaluator` that the server sees only as -32603. Default: it goes to stderr. */
  onError?: ServerOptions['onError'];
}

/** A client's options, and a wire format to use in place of JSON-RPC on HTTP. */
export interface ProtocolClientOptions extends ClientOptions {
  /** Default: JSON-RPC 2.0. */
  protocol?: ClientProtocol | undefined;
}

/** How often, and how soon, a failed call is sent again. All attempts share the call's time-out. */
export interface RetryOptions {
  /** The most attempts, the first included. */
  attempts: number;
  /** The longest wait before the second attempt. It doubles each time. Default 100. */
  delay?: number | undefined;
  /** Where the doubling stops. Default 5000. */
  maxDelay?: number | undefined;
}

/** What one call takes. */
export interface CallOptions {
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

/** Which connection an event is about. */
export interface ConnectionEvent {
  /** The other side, without its password. */
  address: string | undefined;
  /** Why the connection ended or the last attempt failed, if that is known. */
  cause?: unknown;
}

/** What a client reports, for each of its servers or workers. */
export interface ClientEvents {
  connected: ConnectionEvent;
  disconnected: ConnectionEvent;
  reconnecting: ConnectionEvent;
}
