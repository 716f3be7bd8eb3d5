// JSON has no `undefined`. A client leaves one off the end of a list, but before a later position it must send null.
import type { CallContext } from '@trunkline/core';

/** Whether the value at a position may stand for none. A call with rich values has no need of that. */
export function isSkipped(list: readonly unknown[], at: number, context: CallContext): boolean {
  return list[at] === null && at < list.length - 1 && context.request?.$values === undefined;
}

/** The list with `undefined` in each skipped position that has a default. */
export function withDefaults(list: unknown[], hasDefault: (at: number) => unknown, context: CallContext): unknown[] {
  if (!list.includes(null)) return list;
  return list.map((value, at) => (isSkipped(list, at, context) && hasDefault(at) ? undefined : value));
}
