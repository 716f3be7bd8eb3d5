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
  lookup?(method: string): MethodFacts | undefined;
  /** Answers `rpc.discover` with an OpenRPC document. */
  describe?(info: ApiInfo): unknown;
}

/** What an evaluator can say of a method without running it. */
export interface MethodFacts {
  /** As it was declared, placeholders included. */
  readonly name?: string | undefined;
  readonly sensitive?: boolean | undefined;
  /** Its params' names in order, by which the access log finds a secret that is sent by position. */
  readonly paramNames?: readonly string[] | undefined;
  /** @internal Further names among its params, whose positions are not known. */
  readonly looseNames?: readonly string[] | undefined;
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
  /** @internal */
  readonly host?: CallHost | undefined;
}

/** What a server lends to the layers inside one of its calls. */
export interface CallHost {
  /** Whose `lookup` says which method a name stands for. */
  readonly evaluator: Evaluator;
  /** Runs a layer as the server's own middleware runs, so that the call's stream and `onError` get its async context. */
  enter<Result>(layer: () => Result): Result;
  /** Looks after a handler's result while middleware has it. */
  keep(result: unknown): void;
}

/** One call, as middleware sees it. */
export interface Call {
  method: string;
  params: Params | undefined;
  context: CallContext;
}

/** Gets an error that the caller sees only as -32603. */
export type ErrorHandler = (error: unknown, call: Call) => void;
