import { isThenable } from '@trunkline/core';

/** Like `then`, but it makes no promise for a value that is there already: that is most of a small call's cost. */
export function after<Value>(value: Value | PromiseLike<Value>, next: (value: Value) => unknown): unknown {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}
