// Checks params against their schema. Some inputs have a second reading, which is tried only if the first is refused.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type CallContext, isRecord, type Params } from '@trunkline/core';
import { after } from './after.ts';
import { invalidParams, keyOf } from './issues.ts';
import { isSkipped, withDefaults } from './skipped-positions.ts';

type Issues = readonly StandardSchemaV1.Issue[];

/** Another input to try. It is in a list since it may be `undefined`. */
type Reading = [input: unknown] | undefined;

/** The schema's output, or a promise of it. Throws -32602. */
export function check(schema: StandardSchemaV1, input: unknown, reread?: (issues: Issues) => Reading): unknown {
  return after(schema['~standard'].validate(input), (verdict) => {
    if (!verdict.issues) return verdict.value;
    const second = reread?.(verdict.issues);
    if (second) return check(schema, second[0]);
    throw invalidParams(verdict.issues);
  });
}

/** JSON-RPC's params are a list or an object, so any other value travels as a list of one. */
export function scalarIn(input: unknown, issues: Issues): Reading {
  if (!Array.isArray(input) || input.length > 1 || issues.some(({ path }) => path?.length)) return undefined;
  const [only] = input;
  const isParams = Array.isArray(only) || (isRecord(only) && Object.getPrototypeOf(only) === Object.prototype);
  return isParams ? undefined : [only];
}

/** The input without the nulls that its schema refused, if the caller skipped positions. */
export function unskipped(input: unknown, issues: Issues, params: Params | undefined, context: CallContext): Reading {
  if (!Array.isArray(params) || !params.some((_, at) => isSkipped(params, at, context))) return undefined;
  const refused = new Set(Array.from(issues, ({ path }) => keyOf(path?.[0])));
  if (Array.isArray(input)) {
    const list = withDefaults(input, (at) => refused.has(at), context);
    return list.includes(undefined) ? [list] : undefined;
  }
  const entries = Object.entries(Object(input));
  const kept = entries.filter(([name, value]) => value !== null || !refused.has(name));
  return kept.length < entries.length ? [Object.fromEntries(kept)] : undefined;
}
