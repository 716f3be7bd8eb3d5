import { hasToJson, isThenable } from '@trunkline/core';

/** Deeper than this, a result is taken to contain itself. */
const MAX_DEPTH = 256;

/** Turns values of one type, at any depth in a result, into wire values. */
export interface Normaliser {
  matches(value: unknown): boolean;
  /** What it returns is searched in turn, so it may leave nested values to their own normalisers. It must not be async. */
  normalise(value: unknown, contexts: readonly string[]): unknown;
}

/** A normaliser for the instances of a class, and of its subclasses. */
export function normaliser<Value>(
  type: abstract new (...args: never[]) => Value,
  normalise: (value: Value, contexts: readonly string[]) => unknown,
): Normaliser {
  return { matches: (value) => value instanceof type, normalise };
}

/** Applies the first normaliser that matches to each part of `result`. It copies what changes, and alters nothing. */
export function normalise(result: unknown, normalisers: readonly Normaliser[], contexts: readonly string[]): unknown {
  const visit = (value: unknown, depth: number, madeBy?: Normaliser): unknown => {
    if (depth > MAX_DEPTH) throw new Error(`The result is over ${MAX_DEPTH} levels deep. Does it contain itself?`);
    const match = normalisers.find((each) => each.matches(value));
    if (match && match !== madeBy) {
      const replacement = match.normalise(value, contexts);
      if (isThenable(replacement)) throw new TypeError('A normaliser must not be async. Load its data in the handler.');
      return visit(replacement, depth + 1, match);
    }
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
    if (Array.isArray(value)) {
      const items = value.map((item) => visit(item, depth + 1));
      return items.every((item, at) => Object.is(item, value[at])) ? value : items;
    }
    // What JSON would show is searched, so that no class can carry a match past its normaliser.
    const shown: unknown = hasToJson(value) ? value.toJSON() : value;
    if (shown !== value) {
      const replacement = visit(shown, depth + 1);
      return replacement === shown ? value : replacement;
    }
    // Rich values carry what these hold.
    if (value instanceof Set) return new Set(Array.from(value, (item) => visit(item, depth + 1)));
    if (value instanceof Map)
      return new Map(Array.from(value, ([key, item]) => [visit(key, depth + 1), visit(item, depth + 1)]));
    const before = Object.entries(value);
    const entries = before.map(([key, member]) => [key, visit(member, depth + 1)] as const);
    return entries.every(([, member], at) => Object.is(member, before[at]?.[1])) ? value : Object.fromEntries(entries);
  };
  return visit(result, 0);
}
