import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isRecord, jsonSchemaOf } from '@trunkline/core';

/** An object schema's keys. */
export interface Keys {
  names: string[];
  /** Whether they stand as they were written, so that positions can go by them. */
  ordered: boolean;
}

/** Whether a library's JSON Schema keeps the order of an object's keys. */
const KEEPS_ORDER = new Map([
  ['zod', true],
  ['valibot', true],
  ['effect', true],
  ['arktype', false],
]);

/** Standard Schema does not list an object's keys, so zod and valibot are asked in their own way. */
export function keysOf(schema: StandardSchemaV1): Keys | undefined {
  const own = ownKeys(schema);
  if (own) return { names: own, ordered: true };
  const root = jsonSchemaOf(schema, 'input');
  const names = describedKeys(root, root.definitions);
  return names && { names, ordered: KEEPS_ORDER.get(schema['~standard'].vendor) ?? !looksSorted(names, root.required) };
}

export function isSchema(value: unknown): value is StandardSchemaV1 {
  return typeof Object(value)['~standard']?.validate === 'function';
}

/** Whether it is known to want an array. valibot says so by its `type`. */
export function takesList(schema: StandardSchemaV1): boolean {
  return /array|tuple/.test(`${jsonSchemaOf(schema, 'input').type} ${Reflect.get(schema, 'type')}`);
}

/** Keys that are in no alphabetical order, as a whole or with the required ones first, show that nothing sorted them. */
function looksSorted(names: readonly string[], required: unknown): boolean {
  const isOptional = (name: string): number => Number(!(Array.isArray(required) && required.includes(name)));
  return [names.toSorted(), names.toSorted((a, b) => a.localeCompare(b))]
    .flatMap((sorted) => [sorted, sorted.toSorted((a, b) => isOptional(a) - isOptional(b))])
    .some((sorted) => sorted.every((name, at) => name === names[at]));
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
