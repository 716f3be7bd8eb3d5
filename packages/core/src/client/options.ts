import type { ErrorHandler, Evaluator } from '../call/evaluator.ts';
import type { Middleware } from '../call/middleware.ts';
import type { OptionNames } from '../runtime/option-typos.ts';
import type { AccessLog } from '../seam/access-log.ts';
import type { ClientProtocol } from '../seam/protocol.ts';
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
  /** A bearer token. A function is asked at the first call, and again when a server refuses it. */
  token?: string | (() => string | Promise<string>) | undefined;
  /** Sends a failed call again, where that is safe. Off by default. */
  retry?: RetryOptions | undefined;
  /** Packs the calls of one tick into batches, where each message has one reply. A batch waits for its slowest call. Default false. */
  autoBatch?: boolean | undefined;
  /** Changes to the default limits. */
  limits?: Partial<Limits> | undefined;
  /** Your own `parse` and `stringify`. */
  json?: Json | undefined;
  /** `'rich'` also carries Date, bigint, bytes, Map, Set, `undefined`, NaN and the infinities. Default `'json'`. */
  values?: 'json' | 'rich' | undefined;
  /** Sends the time that a call has left. Default: wherever that cannot confuse a stranger's server. */
  deadlines?: boolean | undefined;
  /** Members to add to every request object, such as `user`. */
  members?: Record<string, unknown> | undefined;
  /** The codes that each method declares, for `attempt` on a server that is not Trunkline's and so cannot say. */
  declaredErrors?: Readonly<Record<string, readonly number[]>> | undefined;
  /** Answers the server's calls and notifications, on a transport that carries calls both ways. */
  evaluator?: Evaluator | undefined;
  /** Gets each error of `evaluator` that the server sees only as -32603. Default: it goes to stderr. */
  onError?: ErrorHandler | undefined;
}

/** A client's options, and a wire format to use in place of JSON-RPC. */
export interface ProtocolClientOptions extends ClientOptions {
  /** Default: JSON-RPC 2.0. */
  protocol?: ClientProtocol | undefined;
}

export const CLIENT_OPTIONS: OptionNames<ProtocolClientOptions> = {
  timeout: 'strict',
  accessLog: 'strict',
  middleware: 'strict',
  meta: 'strict',
  token: 'strict',
  retry: 'strict',
  autoBatch: 'strict',
  limits: 'strict',
  json: 'strict',
  members: 'strict',
  evaluator: 'strict',
  onError: 'strict',
  protocol: true,
  values: true,
  deadlines: true,
  declaredErrors: true,
};

/** How often, and how soon, a failed call is sent again. All attempts share the call's time-out. */
export interface RetryOptions {
  /** The most attempts, the first included. */
  attempts: number;
  /** The longest wait before the second attempt. It doubles each time. Default 100. */
  delay?: number | undefined;
  /** Where the doubling stops. Default 5000. */
  maxDelay?: number | undefined;
}
