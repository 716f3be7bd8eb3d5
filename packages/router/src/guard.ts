import { type Call, type CallContext, isRecord, type Middleware } from '@trunkline/core';
import { after } from './after.ts';

/** What a guard may give: attributes to add, or nothing. */
// biome-ignore lint/suspicious/noConfusingVoidType: a guard that only checks returns void
export type GuardResult = object | undefined | void;

/** A context that guards have added to. */
export type Guarded<Added> = unknown extends Added ? unknown : { attributes: Added };

/** Decides whether a call may go on, and throws if not. What it returns is added to `context.attributes`. */
export type Guard<Adds extends GuardResult = GuardResult, Added = unknown> = (
  context: CallContext & Guarded<Added>,
  call: Call,
) => Adds | PromiseLike<Adds>;

export function guarding(guard: Guard): Middleware {
  if (typeof guard !== 'function') throw new TypeError('with() takes a guard: a function of the context');
  return (call, next) =>
    after<unknown>(guard(call.context, call), (added) => {
      // A guard that returns its verdict must not let the call through.
      if (added instanceof Error) throw added;
      if (added !== undefined && added !== true && !isRecord(added)) {
        const what = added === null || added === false ? added : Array.isArray(added) ? 'a list' : `a ${typeof added}`;
        throw new TypeError(
          `A guard returned ${what}. It must throw to refuse, and otherwise give an object or nothing.`,
        );
      }
      // An own `__proto__` key, as from a parsed token, must not become the prototype.
      Object.defineProperties(call.context.attributes, Object.getOwnPropertyDescriptors({ ...Object(added) }));
      return next(call);
    });
}
