import { isRecord } from '@trunkline/core';
import { type JsonObject, listOf } from './references.ts';
import { block, comment, key } from './source-text.ts';
import { join, type Type } from './type-text.ts';

/** Writes a schema that lies at `step` below the one in hand. */
type TypeOf = (schema: unknown, step: string) => Type;

/** Anything but `undefined`. `unknown` would leave that in an intersection with the same member as an optional one. */
const PRESENT = '{} | null';

/** `isPart` says that other schemas, joined with this one, may list its members. */
export function objectType(schema: JsonObject, typeOf: TypeOf, isPart: boolean): string {
  const { additionalProperties, patternProperties } = schema;
  const required = listOf(schema.required).filter((name) => typeof name === 'string');
  const properties = isRecord(schema.properties) ? schema.properties : {};
  const listed = Object.entries(properties).map(
    ([name, each]) => `${commentOn(each)}${key(name)}${required.includes(name) ? '' : '?'}: ${typeOf(each, name).text}`,
  );
  const unlisted = [...new Set(required)].filter((name) => !Object.hasOwn(properties, name));
  const others = [
    additionalProperties || [],
    isRecord(patternProperties) ? Object.values(patternProperties) : [],
  ].flat();
  const otherType = (): string =>
    join(
      '|',
      others.map((each) => typeOf(each, '*')),
    ).text;
  if (listed.length === 0 && others.length > 0) {
    const type = otherType();
    const members = unlisted.map((name) => `${key(name)}: ${type === 'unknown' ? PRESENT : type}`);
    return members.length > 0 ? block([...members, `[key: string]: ${type}`]) : `{ [key: string]: ${type} }`;
  }
  const members = [...listed, ...unlisted.map((name) => `${key(name)}: ${PRESENT}`)];
  if (members.length === 0) return `{ [key: string]: ${additionalProperties === false ? 'never' : 'unknown'} }`;
  // An index signature must allow the named members' types too.
  const isOpen = others.length > 0 || (listed.length === 0 && (!isPart || schema.type !== undefined));
  return block(isOpen ? [...members, '[key: string]: unknown'] : members);
}

/** What an array's schema says: the schemas of its first places, how many must be there, and the schema of the rest. */
export function placesOf(schema: JsonObject): { fixed: unknown[]; least: number; rest: unknown } {
  const { prefixItems, items, additionalItems, minItems, maxItems } = schema;
  const [fixed, rest] = Array.isArray(prefixItems) ? [prefixItems, items] : [items, additionalItems];
  if (!Array.isArray(fixed)) return { fixed: [], least: 0, rest: items ?? true };
  const isFull = Number(maxItems) <= fixed.length;
  // Authors write `items: [X]` for a list of X.
  if (fixed === items && fixed.length === 1 && rest === undefined && !isFull)
    return { fixed: [], least: 0, rest: fixed[0] };
  // Most authors who leave `minItems` out of a tuple mean all of it.
  return { fixed, least: Number(minItems ?? fixed.length), rest: isFull ? false : (rest ?? true) };
}

export function arrayType(schema: JsonObject, typeOf: TypeOf): string {
  const operand = (each: unknown, step: string): string => {
    const { text, operator } = typeOf(each, step);
    return operator ? `(${text})` : text;
  };
  const { fixed, least, rest } = placesOf(schema);
  if (fixed.length === 0 && rest !== false) return `${operand(rest, '[]')}[]`;
  const members = fixed.map((each, at) => (at < least ? typeOf(each, `${at}`).text : `${operand(each, `${at}`)}?`));
  return `[${(rest === false ? members : [...members, `...${operand(rest, '[]')}[]`]).join(', ')}]`;
}

export function commentOn(schema: unknown): string {
  return isRecord(schema) ? comment([schema.description], schema.deprecated) : '';
}
