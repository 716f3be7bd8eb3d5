import type { StandardSchemaV1 } from '@standard-schema/spec';
import { ErrorCode, RpcError } from '@trunkline/core';

/** One entry of a -32602's `data.issues`. */
export interface ParamIssue {
  /** The keys and indexes that lead to the bad value. Empty for the params as a whole. */
  path: (string | number)[];
  message: string;
}

// A caller can make each of these huge, and the reply would be many times the size of the request.
const MAX_ISSUES = 100;
const MAX_STEPS = 32;
const MAX_KEY = 100;
const MAX_MESSAGE = 500;

type Issues = readonly StandardSchemaV1.Issue[];

/** The first issues, as plain data of a bounded size. */
function plainIssues(issues: Issues): ParamIssue[] {
  return firstOf(issues, MAX_ISSUES).map(({ path = [], message }) => ({
    path: firstOf(path, MAX_STEPS).map((step) => {
      const key = keyOf(step);
      return typeof key === 'number' ? key : String(key).slice(0, MAX_KEY);
    }),
    message: String(message).slice(0, MAX_MESSAGE),
  }));
}

export function keyOf(step: PropertyKey | StandardSchemaV1.PathSegment | undefined): PropertyKey | undefined {
  return typeof step === 'object' ? step.key : step;
}

/** `within` goes before each issue's path. */
export function invalidParams(all: Issues, within: readonly (string | number)[] = []): RpcError {
  const issues = plainIssues(all).map(({ path, message }) => ({ path: [...within, ...path], message }));
  const omitted = all.length - issues.length;
  const data = { issues, ...(omitted > 0 && { omitted }) };
  return new RpcError(ErrorCode.InvalidParams, `Invalid params: ${summarise(issues, all.length)}`, data);
}

export function invalidParam(name: string | undefined, message: string): RpcError {
  return invalidParams([{ path: name === undefined ? [] : [name], message }]);
}

/** For what the server's own code gave. The caller sees only -32603. */
export function mismatch(what: string, all: Issues): Error {
  const issues = plainIssues(all);
  return new Error(`${what} does not match its schema: ${summarise(issues, all.length)}`, { cause: issues });
}

/** The first issue in words, and how many follow it. */
function summarise([first]: readonly ParamIssue[], count: number): string {
  const text = [first?.path.join('.'), first?.message].filter(Boolean).join(': ').slice(0, 300);
  return count > 1 ? `${text} (and ${count - 1} more)` : text;
}

/** Not `slice`: arktype's lists are subclasses of Array with constructors of their own. */
function firstOf<Item>(list: readonly Item[], count: number): Item[] {
  const first: Item[] = [];
  for (const item of list) if (first.push(item) === count) break;
  return first;
}
