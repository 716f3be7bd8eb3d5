import { isRecord } from '@trunkline/core';

/** A draft-07 JSON Schema. `{}` allows anything. */
export type JsonSchema = Record<string, unknown>;

const HOLDS_DATA = new Set(['const', 'default', 'enum', 'examples']);
const HOLDS_NAMES = new Set(['properties', 'patternProperties', 'dependencies', 'definitions', '$defs']);

/** A copy of `schema` with each `$ref` replaced. Data that merely looks like one, such as a default, is left alone. */
export function mapRefs(schema: JsonSchema, replace: (ref: string) => string): JsonSchema {
  const visit = (node: unknown): unknown => {
    if (Array.isArray(node)) return node.map(visit);
    return isRecord(node) ? mapRefs(node, replace) : node;
  };
  return mapValues(schema, (value, key) => {
    if (key === '$ref' && typeof value === 'string') return replace(value);
    if (HOLDS_DATA.has(key)) return value;
    return HOLDS_NAMES.has(key) && isRecord(value) ? mapValues(value, visit) : visit(value);
  });
}

function mapValues(object: JsonSchema, change: (value: unknown, key: string) => unknown): JsonSchema {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}
