import { isRecord, jsonSchemaOf } from '@trunkline/core';
import type { MethodRecord } from '@trunkline/router';

const TYPES = new Map<unknown, string>([
  ['integer', 'int'],
  ['number', 'double'],
  ['boolean', 'boolean'],
  ['string', 'string'],
  ['array', 'array'],
  ['object', 'struct'],
  ['null', 'nil'],
]);

/**
 * A method's signatures, each its result's type and then its params', with one for each number of params that it takes.
 * `undefined` unless its schemas give every one of them a single XML-RPC type.
 */
export function signaturesOf(record: MethodRecord): string[][] | undefined {
  const input: unknown = record.params && jsonSchemaOf(record.params, 'input');
  const params = isRecord(input) ? positionsOf(input, record.paramNames) : undefined;
  if (!params || !record.result) return undefined;
  const result = record.streams ? 'array' : typeOf(jsonSchemaOf(record.result, 'output'));
  const types = [result, ...params.schemas.map(typeOf)];
  if (!types.every((type) => type !== undefined)) return undefined;
  return types.map((_, count) => types.slice(0, count + 1)).slice(params.required);
}

function positionsOf(
  { items, minItems, properties, required }: Record<string, unknown>,
  names: readonly string[] | undefined,
): { schemas: unknown[]; required: number } | undefined {
  if (Array.isArray(items)) return { schemas: items, required: typeof minItems === 'number' ? minItems : items.length };
  if (!isRecord(properties)) return undefined;
  // A schema's own order may have been sorted, so without names it says nothing of positions.
  if (!names && Object.keys(properties).length > 0) return undefined;
  const order = names ?? [];
  return {
    schemas: order.map((name) => properties[name]),
    required: order.findLastIndex((name) => Array.isArray(required) && required.includes(name)) + 1,
  };
}

function typeOf(schema: unknown): string | undefined {
  return isRecord(schema) ? TYPES.get(schema.type) : undefined;
}
