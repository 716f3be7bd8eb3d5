import type { CallContext, Params } from '@trunkline/core';

/** How a call ended. `'error' in outcome` tells the two apart. */
export type CallOutcome = { result: unknown } | { error: unknown };

interface CallEvent {
  /** The name that was called, or that it was rerouted to. In a nested router it is still the full name. */
  readonly method: string;
  readonly context: CallContext;
}

/** A record holds its listeners, so they take its type as a parameter. */
interface Runnable {
  handler: unknown;
}

/** The events of one call, in the order that they fire. */
export interface CallEvents<Method extends Runnable> {
  /** Before the method is looked up. Assign `method` or `params` to reroute. */
  request: {
    method: string;
    params: Params | undefined;
    readonly context: CallContext;
    /** Answers now: no method runs. */
    respond(result: unknown): void;
  };
  /** Just before the method. `params` are checked and resolved already, and what is assigned is not checked again. */
  controller: CallEvent & {
    readonly record: Method;
    /** The method's contexts, with those of the endpoint. */
    readonly contexts: readonly string[];
    params: unknown;
    handler: Method['handler'];
  };
  /** After the method, before the normalisers and the result's schema. Assign `result` to change it. */
  view: CallEvent & { readonly record: Method; readonly contexts: readonly string[]; result: unknown };
  /** When a step has thrown. Assign `error` to map it. */
  exception: CallEvent & {
    readonly record: Method | undefined;
    error: unknown;
    /** Answers with a result instead. It cannot save a stream that has begun. */
    respond(result: unknown): void;
  };
  /** Before the reply. Assign `outcome` to replace it. */
  response: CallEvent & { readonly record: Method | undefined; outcome: CallOutcome };
  /** Last, whatever happened; for a stream, when it ends. What a listener throws goes to stderr. */
  finish: CallEvent & { readonly record: Method | undefined; readonly outcome: CallOutcome };
}

/** One router's listeners. A list is replaced and never altered, so that a running call can walk it. */
export interface ListenerLists<Method extends Runnable> {
  count: number;
  byEvent: { [Name in keyof CallEvents<Method>]: readonly ((event: CallEvents<Method>[Name]) => unknown)[] };
}

export function noListeners<Method extends Runnable>(): ListenerLists<Method> {
  return { count: 0, byEvent: { request: [], controller: [], view: [], exception: [], response: [], finish: [] } };
}
