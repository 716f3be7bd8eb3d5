import { isRecord, type Params } from '../wire/messages.ts';
import type { ClientStub } from './client-stub.ts';
import type { BaseContext } from './context.ts';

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

/** What a handler or middleware knows about the call, beside its method and params. */
export interface CallContext extends BaseContext {
  /** A client for the caller's own evaluator, on a transport that carries calls both ways. */
  readonly peer?: ClientStub | undefined;
}

/** One call, as middleware sees it. */
export interface Call {
  method: string;
  params: Params | undefined;
  context: CallContext;
}

/** Gets an error that the caller sees only as -32603. */
export type ErrorHandler = (error: unknown, call: Call) => void;
