import type { ApiInfo, ErrorHandler } from '../call/evaluator.ts';
import type { Middleware } from '../call/middleware.ts';
import type { OptionNames } from '../runtime/option-typos.ts';
import type { AccessLog } from '../seam/access-log.ts';
import type { ServerProtocol } from '../seam/protocol.ts';
import type { Json } from '../wire/json-codec.ts';
import type { Limits } from '../wire/limits.ts';
import type { RpcRequest } from '../wire/messages.ts';
import type { Dialect } from './dialect.ts';

/** Sees each raw request object before any middleware. To refuse it with -32600, return false or a reason, or throw. */
export type Validator = (request: RpcRequest) => unknown;

/** What every server, and the `Dispatcher`, takes. */
export interface ServerOptions {
  /** Where requests and replies are logged. Default: nowhere. */
  accessLog?: AccessLog | undefined;
  /** Wraps every call; the first is the outermost. */
  middleware?: readonly Middleware[] | undefined;
  /** Checks on the raw request object. */
  validators?: readonly Validator[] | undefined;
  /** Changes to the default limits. */
  limits?: Partial<Limits> | undefined;
  /** Gets each error that the caller sees only as -32603. Default: it goes to stderr. */
  onError?: ErrorHandler | undefined;
  /** Whether a -32603 carries the original error's message as its `data`. Default false. */
  exposeErrors?: boolean | undefined;
  /** Your own `parse` and `stringify`. */
  json?: Json | undefined;
  /**
   * `'rich'` sends rich values in the calls that this server makes to its peers. By default a peer gets them once it has
   * shown that it reads them. Replies need no option.
   */
  values?: 'json' | 'rich' | undefined;
  /** Departures from JSON-RPC. */
  dialect?: Dialect | undefined;
  /** Whether `rpc.discover` describes the service, or what it says of the API as a whole. Default true. */
  discovery?: boolean | ApiInfo | undefined;
}

/** A server's options, and a wire format to use in place of JSON-RPC. */
export interface DispatcherOptions extends ServerOptions {
  /** Default: JSON-RPC 2.0. */
  protocol?: ServerProtocol | undefined;
}

export const SERVER_OPTIONS: OptionNames<DispatcherOptions> = {
  accessLog: 'strict',
  middleware: 'strict',
  validators: 'strict',
  limits: 'strict',
  onError: 'strict',
  exposeErrors: 'strict',
  json: 'strict',
  values: true,
  dialect: 'strict',
  discovery: 'strict',
  protocol: 'strict',
};
