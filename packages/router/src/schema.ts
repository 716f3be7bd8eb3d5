import type { StandardSchemaV1 } from '@standard-schema/spec';
import { ErrorCode, isRecord, jsonSchemaOf, RpcError } from '@trunkline/core';

/** One entry of a -32602's `data.issues`. */
export interface ParamIssue {
  /** The keys and indexes that lead to the bad value. Empty for the params as a whole. */
  path: (string | number)[];
  message: string;
}

/** An object schema's keys, in order. Standard Schema does not list them, so zod and valibot are asked in their own way. */
export function keysOf(schema: StandardSchemaV1): string[] | undefined {
  const own = ownKeys(schema);
  if (own) return own;
  const root = jsonSchemaOf(schema, 'input');
  return describedKeys(root, root.definitions);
}

function ownKeys(schema: unknown): string[] | undefined {
  const { shape, entries, wrapped, type, options } = Object(schema);
  if (type === 'intersect' && Array.isArray(options)) return joined(options.map(ownKeys));
  if (wrapped) return ownKeys(wrapped);
  const fields: unknown = shape ?? entries;
  return isRecord(fields) ? Object.keys(fields) : undefined;
}

function describedKeys(node: unknown, definitions: unknown, depth = 0): string[] | undefined {
  if (!isRecord(node) || depth > 8) return undefined;
  const { properties, $ref, allOf } = node;
  const within = (each: unknown): string[] | undefined => describedKeys(each, definitions, depth + 1);
  if (isRecord(properties)) return Object.keys(properties);
  if (typeof $ref === 'string') return within(Object(definitions)[$ref.replace('#/definitions/', '')]);
  return Array.isArray(allOf) ? joined(allOf.map(within)) : undefined;
}

function joined(lists: (string[] | undefined)[]): string[] | undefined {
  return lists.every((list) => list !== undefined) ? [...new Set(lists.flat())] : undefined;
}

export function plainIssues(issues: readonly StandardSchemaV1.Issue[]): ParamIssue[] {
  return issues.map(({ path = [], message }) => ({
    path: Array.from(path, (step) => {
      const key = typeof step === 'object' ? step.key : step;
      return typeof key === 'number' ? key : String(key);
    }),
    message,
  }));
}

/** The first issue in words, and how many follow it. */
export function summarise([first, ...rest]: readonly ParamIssue[]): string {
  const text = [first?.path.join('.'), first?.message].filter(Boolean).join(': ').slice(0, 300);
  return rest.length > 0 ? `${text} (and ${rest.length} more)` : text;
}

export function invalidParams(issues: ParamIssue[]): RpcError {
  return new RpcError(ErrorCode.InvalidParams, `Invalid params: ${summarise(issues)}`, { issues });
}

export function invalidParam(name: string | undefined, message: string): RpcError {
  return invalidParams([{ path: name === undefined ? [] : [name], message }]);
}
