// JSON has no `undefined`. A client leaves one off the end of a list. Before a later position it sends null, and says so.
import { type CallContext, GAPS } from '@trunkline/core';

/** Whether the null at a position stands for no value. */
export function isSkipped(list: readonly unknown[], at: number, context: CallContext): boolean {
  return list[at] === null && context.meta[GAPS]?.split(',', 64).includes(`${at}`) === true;
}

/** The list with `undefined` in each skipped position that has a default. */
export function withDefaults(list: unknown[], hasDefault: (at: number) => unknown, context: CallContext): unknown[] {
  if (!list.includes(null)) return list;
  return list.map((value, at) => (isSkipped(list, at, context) && hasDefault(at) ? undefined : value));
}
