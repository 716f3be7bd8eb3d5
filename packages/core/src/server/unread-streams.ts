import type { CallContext } from '../call/evaluator.ts';
import { discardProducer, guardProducer } from '../call/producers.ts';
import { isAsyncIterable, isThenable } from '../runtime/async-values.ts';

/** For each request, the streams that its handler gave to middleware; or null, once middleware has failed it. */
const given = new WeakMap<object, unknown[] | null>();

/** Looks after a handler's result while middleware has it, since that may take long, and may end in an error. */
export function watchResult(result: unknown, { request }: CallContext): unknown {
  const note = (value: unknown): void => {
    if (!isAsyncIterable(value)) return;
    guardProducer(value);
    const earlier = request && given.get(request);
    if (earlier === null) discardProducer(value);
    else if (request) given.set(request, [...(earlier ?? []), value]);
  };
  if (typeof result !== 'object') return result;
  if (!isThenable(result)) {
    note(result);
    return result;
  }
  const promise = Promise.resolve(result);
  promise.then(note, () => {});
  return promise;
}

/** Stops the streams of a request that has failed, and any that its handler has yet to give. */
export function discardResults(request: object): void {
  for (const stream of given.get(request) ?? []) discardProducer(stream);
  given.set(request, null);
}
