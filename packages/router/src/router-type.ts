import type { Evaluator, Typed } from '@trunkline/core';
import type { Listener, MethodRecord, RouterEvents } from './record.ts';

/** An evaluator that runs method records. Nested in another, it keeps its listeners and normalisers. */
export interface Router<Api = unknown> extends Evaluator, Typed<Api> {
  /** Every method, by its full name. */
  readonly records: ReadonlyMap<string, MethodRecord>;
  /** The record that a call of this name would run. */
  lookup(name: string): MethodRecord | undefined;
  /** Calls `listener`, and awaits it, at that point of every call. */
  on<Name extends keyof RouterEvents>(name: Name, listener: Listener<Name>): this;
  /** Stops calling `listener`. */
  off<Name extends keyof RouterEvents>(name: Name, listener: Listener<Name>): this;
}
