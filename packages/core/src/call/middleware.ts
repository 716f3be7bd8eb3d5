import type { Call } from './evaluator.ts';

/** Wraps every call, batch entries included, on a server or a client. The first in a list is the outermost. */
export type Middleware = (call: Call, next: (call: Call) => Promise<unknown>) => unknown;

/** Nests `middleware` round `last`. The result never throws: it rejects. */
export function compose(
  middleware: readonly Middleware[],
  last: (call: Call) => unknown,
): (call: Call) => Promise<unknown> {
  return middleware.reduceRight<(call: Call) => Promise<unknown>>(
    (next, layer) => promising((call) => layer(call, next)),
    promising(last),
  );
}

// Not an async function: that would add two ticks to each layer which only passes a promise on.
function promising(step: (call: Call) => unknown): (call: Call) => Promise<unknown> {
  return (call) => {
    try {
      return Promise.resolve(step(call));
    } catch (error) {
      return Promise.reject(error);
    }
  };
}
