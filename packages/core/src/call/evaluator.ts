import { type Id, isRecord, type Meta, type Params, type RpcRequest } from '../wire/messages.ts';
import type { Client } from './client-stub.ts';

/** A service: the one thing that every server serves. */
export interface Evaluator {
  /** Returns a value, a promise, or an async iterable for a stream. Throws an `RpcError` to tell the caller why not. */
  evaluate(method: string, params: Params | undefined, context: CallContext): unknown;
  /**
   * What is known of a method before it runs. The access log leaves out the bodies of a `sensitive` one, and shows
   * it by its declared `name`, since a caller's may hold values.
   */
  lookup?(method: string): { readonly name?: string | undefined; readonly sensitive?: boolean | undefined } | undefined;
  /** Answers `rpc.discover` with an OpenRPC document. */
  describe?(info: ApiInfo): unknown;
}

export function isEvaluator(value: unknown): value is Evaluator {
  return isRecord(value) && typeof value.evaluate === 'function';
}

/** What an OpenRPC document says of the API as a whole. */
export interface ApiInfo {
  title?: string | undefined;
  version?: string | undefined;
  description?: string | undefined;
}

/** Middleware's notes for the handler. Add your own by declaration merging on the `trunkline` module. */
export interface Attributes {
  [name: string]: unknown;
}

/** What a handler or middleware knows about the call, beside its method and params. */
export interface CallContext {
  /** `undefined` for a notification. */
  id: Id | undefined;
  /** `'http'`, `'tcp'`, `'process'`, `'amqp'`, `'websocket'` or `'memory'`. */
  transport: string;
  /** The other side's address. */
  remote: string | undefined;
  /** HTTP headers, AMQP headers or the request's `meta` member. Keys are lower case. */
  meta: Meta;
  /** Aborts when the caller cancels, times out or leaves. */
  readonly signal: AbortSignal;
  /** Middleware's notes for the handler. */
  attributes: Attributes;
  /** On a server: the request object as it arrived. */
  request?: RpcRequest;
  /** Whether the caller reads the result as a stream. */
  streaming?: boolean;
  /** Whether the broker has handed this request out before, so that it may have run already. */
  redelivered?: boolean;
  /** A client for the caller's own evaluator, on TCP, stdio and WebSocket. */
  readonly peer?: Client | undefined;
}

/** The context of a handler that calls back: `(params, { peer }: PeerContext<typeof clientApi>) => …`. */
export interface PeerContext<Api> extends Omit<CallContext, 'peer'> {
  readonly peer: Client<Api>;
}

/** One call, as middleware sees it. */
export interface Call {
  method: string;
  params: Params | undefined;
  context: CallContext;
}
