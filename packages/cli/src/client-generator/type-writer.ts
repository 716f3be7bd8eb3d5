import { isRecord } from '@trunkline/core';
import { isLocal, type JsonObject, listOf, type References, segmentsOf } from './references.ts';
import { block, comment, key, quote, typeName } from './source-text.ts';

/** A schema nested deeper than this is `unknown`: the compiler has its limits too. */
const MAX_DEPTH = 40;

/** A type's text, and the operator at its top, if any. */
interface Type {
  text: string;
  operator?: '|' | '&';
}

/** Where a schema is. */
interface Place {
  where: string;
  depth: number;
  /** The schema being declared, until an object or array is entered: only there may a type refer to itself. */
  declaring?: unknown;
}

const UNKNOWN: Type = { text: 'unknown' };

/** Writes JSON Schemas as TypeScript types, and declares a named type for each schema that a `$ref` points at. */
export class TypeWriter {
  readonly #references: References;
  readonly #taken: Set<string>;
  readonly #named = new Map<unknown, { name: string; ref: string }>();
  /** The `$ref`s into other documents that were typed as `unknown`. */
  readonly remote = new Set<string>();

  constructor(references: References, reservedNames: readonly string[]) {
    this.#references = references;
    this.#taken = new Set(reservedNames);
  }

  /** `where` names the schema's place, for errors. */
  write(schema: unknown, where: string): string {
    return this.#type(schema, { where, depth: 0 }).text;
  }

  /** The declarations that everything written so far needs. */
  declarations(): string[] {
    const declarations: string[] = [];
    // The map grows as it is read.
    for (const [schema, { name, ref }] of this.#named) {
      const { text } = this.#type(schema, { where: `the schema ${JSON.stringify(ref)}`, depth: 0, declaring: schema });
      declarations.push(`${commentOn(schema)}export type ${name} = ${text};`);
    }
    return declarations;
  }

  #type(schema: unknown, place: Place): Type {
    if (schema === false) return { text: 'never' };
    if (!isRecord(schema) || place.depth > MAX_DEPTH) return UNKNOWN;
    if (typeof schema.$ref === 'string') return this.#reference(schema.$ref, place);
    const branch = (each: unknown): Type => this.#type(each, { ...place, depth: place.depth + 1 });
    const choices = [schema.anyOf, schema.oneOf].filter(Array.isArray).map((list) => join('|', list.map(branch)));
    const type = join('&', [this.#own(schema, place), ...choices, ...listOf(schema.allOf).map(branch)]);
    return schema.nullable === true ? join('|', [type, { text: 'null' }]) : type;
  }

  /** What a schema says apart from its branches. */
  #own(schema: JsonObject, { where, depth }: Place): Type {
    const values = 'const' in schema ? [schema.const] : schema.enum;
    if (Array.isArray(values) && values.every(isLiteral)) {
      return join(
        '|',
        values.map((value) => ({ text: typeof value === 'string' ? quote(value) : String(value) })),
      );
    }
    const inner = (each: unknown): Type => this.#type(each, { where, depth: depth + 1 });
    const implied = schema.properties ? 'object' : schema.items || schema.prefixItems ? 'array' : 'any';
    const types = [schema.type ?? implied].flat().map((type): Type => {
      if (type === 'object') return { text: objectType(schema, inner) };
      if (type === 'array') return { text: arrayType(schema, inner) };
      if (type === 'integer' || type === 'number') return { text: 'number' };
      return type === 'string' || type === 'boolean' || type === 'null' ? { text: type } : UNKNOWN;
    });
    return join('|', types);
  }

  #reference(ref: string, { where, declaring }: Place): Type {
    if (!isLocal(ref)) {
      this.remote.add(ref);
      return UNKNOWN;
    }
    const target = this.#references.target(ref, where);
    if (declaring !== undefined && this.#standsFor(target, declaring, where)) return UNKNOWN;
    let name = this.#named.get(target)?.name;
    if (name === undefined) {
      const stem = typeName(segmentsOf(ref)?.at(-1) ?? '');
      name = stem;
      for (let attempt = 2; this.#taken.has(name); attempt++) name = `${stem}${attempt}`;
      this.#taken.add(name);
      this.#named.set(target, { name, ref });
    }
    return { text: name };
  }

  /** Whether `start` leads to `goal` through nothing but `$ref`s and branches, as in the illegal `type A = A | B`. */
  #standsFor(start: unknown, goal: unknown, where: string): boolean {
    const reached = new Set([start]);
    for (const schema of reached) {
      if (!isRecord(schema)) continue;
      const { $ref, allOf, anyOf, oneOf } = schema;
      if (typeof $ref === 'string' && isLocal($ref)) reached.add(this.#references.target($ref, where));
      else for (const branch of [allOf, anyOf, oneOf].flatMap(listOf)) reached.add(branch);
    }
    return reached.has(goal);
  }
}

function objectType(schema: JsonObject, typeOf: (schema: unknown) => Type): string {
  const required = listOf(schema.required);
  const members = Object.entries(isRecord(schema.properties) ? schema.properties : {}).map(
    ([name, each]) => `${commentOn(each)}${key(name)}${required.includes(name) ? '' : '?'}: ${typeOf(each).text}`,
  );
  const { additionalProperties, patternProperties } = schema;
  const others = [
    additionalProperties || [],
    isRecord(patternProperties) ? Object.values(patternProperties) : [],
  ].flat();
  // An index signature must allow the named members' types too.
  if (members.length > 0) return block(others.length > 0 ? [...members, '[key: string]: unknown'] : members);
  if (others.length > 0) return `{ [key: string]: ${join('|', others.map(typeOf)).text} }`;
  return additionalProperties === false ? '{ [key: string]: never }' : '{ [key: string]: unknown }';
}

function arrayType(schema: JsonObject, typeOf: (schema: unknown) => Type): string {
  const operand = (each: unknown): string => {
    const { text, operator } = typeOf(each);
    return operator ? `(${text})` : text;
  };
  const [fixed, rest] = schema.prefixItems
    ? [schema.prefixItems, schema.items]
    : [schema.items, schema.additionalItems];
  if (!Array.isArray(fixed)) return `${operand(schema.items)}[]`;
  // Most authors who leave `minItems` out of a tuple mean all of it.
  const least = Number(schema.minItems ?? fixed.length);
  const members = fixed.map((each, at) => (at < least ? typeOf(each).text : `${operand(each)}?`));
  return `[${(rest ? [...members, `...${operand(rest)}[]`] : members).join(', ')}]`;
}

function join(operator: '|' | '&', types: readonly Type[]): Type {
  const known = types.filter(({ text }) => text !== UNKNOWN.text);
  if (operator === '|' && known.length < types.length) return UNKNOWN;
  if (known.length <= 1) return known[0] ?? (operator === '|' ? { text: 'never' } : UNKNOWN);
  const texts = known.map((type) => (operator === '&' && type.operator === '|' ? `(${type.text})` : type.text));
  return { text: [...new Set(texts)].join(` ${operator} `), operator };
}

function commentOn(schema: unknown): string {
  return isRecord(schema) ? comment([schema.description], schema.deprecated) : '';
}

function isLiteral(value: unknown): boolean {
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}
