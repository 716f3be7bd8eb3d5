import { isThenable } from '../runtime/async-values.ts';
import type { Call, CallContext } from './evaluator.ts';

/** Wraps every call, batch entries included, on a server or a client. The first in a list is the outermost. */
export type Middleware = (call: Call, next: (call: Call) => Promise<unknown>) => unknown;

/** Runs one middleware. After the last there is none, and the call goes on to what lies behind them. */
export type Step = (layer: Middleware | undefined, ...args: Parameters<Middleware>) => unknown;

/** Passes `call` through the middleware from `at` on. It never throws: it rejects. */
export function intercept(layers: readonly Middleware[], step: Step, call: Call, at = 0): Promise<unknown> {
  const { context } = call;
  const next = (passed = call): Promise<unknown> => {
    if (passed.context !== context) restoreGetters(passed.context, context);
    return intercept(layers, step, passed, at + 1);
  };
  // Not an async function: that would add two ticks to each layer which only passes a promise on.
  try {
    return Promise.resolve(step(layers[at], call, next));
  } catch (error) {
    return Promise.reject(error);
  }
}

/** Runs middleware inside an evaluator, with `last` behind it. */
export function interceptWithin(
  layers: readonly Middleware[],
  call: Call,
  last: (call: Call) => unknown,
): Promise<unknown> {
  const { host } = call.context;
  const kept = (passed: Call): unknown => {
    const result = last(passed);
    if (!isThenable(result)) {
      host?.keep(result);
      return result;
    }
    return Promise.resolve(result).then((value) => {
      host?.keep(value);
      return value;
    });
  };
  const step: Step = (layer = kept, passed, next) =>
    host ? host.enter(() => layer(passed, next)) : layer(passed, next);
  return intercept(layers, step, call);
}

/** Gives a copy such as `{ ...context, meta }` the getters that spreading leaves behind. */
function restoreGetters(copy: CallContext, original: CallContext): void {
  for (const name of ['signal', 'peer', 'host', 'upload', 'deadline'] as const) {
    if (!(name in copy)) Object.defineProperty(copy, name, { get: () => original[name] });
  }
}
