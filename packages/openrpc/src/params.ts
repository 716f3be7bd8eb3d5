import { isRecord } from '@trunkline/core';
import type { JsonSchema } from './json-schema.ts';

/** A param or a result. */
export interface ContentDescriptor {
  name: string;
  description?: string;
  required?: boolean;
  schema: JsonSchema | boolean;
}

/** What a method object says about its params. */
export interface ParamList {
  paramStructure: 'by-name' | 'by-position' | 'either';
  params: ContentDescriptor[];
  /** The schema of the params as a whole, where a list cannot say it all: an array, a map, a union, or `{}` for any. */
  'x-params'?: JsonSchema;
}

/** One set of params that works. */
export interface ExamplePairing {
  name: string;
  params: { name: string; value: unknown }[];
}

/** The examples of the params as a whole, which splitting their schema into `list` would lose. */
export function examplesOf(schema: JsonSchema, list: ParamList): ExamplePairing[] {
  if (list['x-params'] || (schema.type !== 'object' && schema.type !== 'array')) return [];
  const given: unknown[] = [...(Array.isArray(schema.examples) ? schema.examples : []), schema.default];
  return given
    .filter((each) => isRecord(each) || Array.isArray(each))
    .map((example, index) => {
      const values = new Map(Object.entries(example));
      const params = list.params
        .map(({ name }, at) => ({ name, value: values.get(Array.isArray(example) ? `${at}` : name) }))
        .filter(({ value }) => value !== undefined);
      return { name: `Example ${index + 1}`, params };
    });
}

/** Splits the schema of a method's params into OpenRPC's list. `names` are the declared ones, in order, and `loose` any in no order. */
export function listParams(
  schema: JsonSchema,
  names: readonly string[] | undefined,
  loose?: readonly string[],
): ParamList {
  if (schema.type === 'object') return fromObject(schema, names, loose);
  if (schema.type === 'array') return fromArray(schema, names);
  if (schema.type !== undefined && ![schema.type].flat().some((type) => type === 'object' || type === 'array')) {
    return { paramStructure: 'by-position', params: [descriptor('arg1', schema, !('default' in schema))] };
  }
  if (names && Object.keys(schema).length === 0) {
    return { paramStructure: 'either', params: names.map((name) => descriptor(name, schema, false)) };
  }
  return { paramStructure: 'either', params: [], 'x-params': schema };
}

/** Adds that any number of positions may follow the named ones, which OpenRPC's list cannot say. */
export function withRest({ params }: ParamList, required: readonly string[]): ParamList {
  if (params.length === 0) return { paramStructure: 'by-position', params, 'x-params': { type: 'array', items: {} } };
  const minItems = params.findLastIndex(({ name }) => required.includes(name)) + 1;
  const whole = { type: 'array', items: params.map(({ schema }) => schema), minItems, additionalItems: {} };
  return { paramStructure: 'either', params, 'x-params': whole };
}

function fromObject(
  schema: JsonSchema,
  names: readonly string[] | undefined,
  loose: readonly string[] = [],
): ParamList {
  const required = Array.isArray(schema.required) ? schema.required : [];
  const properties = isRecord(schema.properties) ? schema.properties : {};
  // A name that the schema lacks is one that an argument resolver reads.
  const resolved = (names ?? loose).filter((name) => !Object.hasOwn(properties, name));
  const params = Object.entries(properties)
    .map(([name, each]) => descriptor(name, each, required.includes(name)))
    .concat(resolved.map((name) => descriptor(name, {}, true)))
    .sort((a, b) => Number(b.required) - Number(a.required));
  const isMap = !isRecord(schema.properties) || schema.additionalProperties || schema.patternProperties;
  // OpenRPC wants optional params last. If that moved one, the list no longer shows the positions that the router binds.
  const inOrder = !isMap && params.every(({ name }, at) => name === names?.[at]);
  return { paramStructure: inOrder ? 'either' : 'by-name', params, ...(isMap ? { 'x-params': schema } : {}) };
}

function fromArray(schema: JsonSchema, names: readonly string[] | undefined): ParamList {
  const { items, minItems = 0, additionalItems } = schema;
  const params = (Array.isArray(items) ? items : []).map((each, at) =>
    descriptor(names?.[at] ?? `arg${at + 1}`, each, at < Number(minItems)),
  );
  const isOpen = !Array.isArray(items) || additionalItems;
  return { paramStructure: 'by-position', params, ...(isOpen ? { 'x-params': schema } : {}) };
}

function descriptor(name: string, schema: unknown, required: boolean): ContentDescriptor {
  if (!isRecord(schema)) return { name, required, schema: schema !== false };
  const { description } = schema;
  return { name, ...(typeof description === 'string' && { description }), required, schema };
}
