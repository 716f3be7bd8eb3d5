import { isRecord } from '@trunkline/core';
import { ExactNumber } from '../exact-json.ts';
import { arrayType, commentOn, objectType } from './containers.ts';
import { isReference, type JsonObject, listOf, nameIn, type References } from './references.ts';
import { key, quote, typeName } from './source-text.ts';
import { join, type Type, UNKNOWN } from './type-text.ts';

/** A schema nested deeper than this is `unknown`: the compiler has its limits too. */
const MAX_DEPTH = 40;
/** These say something of a value, but nothing that is written as a type. */
const UNTYPED_RULES = ['not', 'if', '$dynamicRef', '$recursiveRef', 'pattern', 'format', 'minimum', 'maximum'];

/** Where a schema is. */
interface Place {
  where: string;
  /** The members and items that lead to it from there. */
  steps: readonly string[];
  depth: number;
  /** The schema being declared, until an object or array is entered: only there may a type refer to itself. */
  declaring?: unknown;
  /** Whether it is a branch of another. */
  isPart?: boolean;
  /** Whether that other allows null, which a branch that names no type does not take away. */
  keepsNull?: boolean;
}

/** Writes JSON Schemas as TypeScript types, and declares a named type for each schema that a `$ref` points at. */
export class TypeWriter {
  readonly #references: References;
  readonly #taken: Set<string>;
  readonly #named = new Map<unknown, { name: string; ref: string }>();
  /** The `$ref`s into other documents that were typed as `unknown`. */
  readonly remote = new Set<string>();
  /** Where and why a type is `unknown`, though its schema does not allow every value. */
  readonly fallbacks = new Set<string>();

  constructor(references: References, reservedNames: readonly string[]) {
    this.#references = references;
    this.#taken = new Set(reservedNames);
  }

  /** `where` names the schema's place, for errors. */
  write(schema: unknown, where: string): string {
    return this.#type(schema, { where, steps: [], depth: 0 }).text;
  }

  /** The declarations that everything written so far needs. */
  declarations(): string[] {
    const declarations: string[] = [];
    // The map grows as it is read.
    for (const [schema, { name, ref }] of this.#named) {
      const where = `the schema ${JSON.stringify(ref)}`;
      const { text } = this.#type(schema, { where, steps: [], depth: 0, declaring: schema });
      declarations.push(`${commentOn(schema)}export type ${name} = ${text};`);
    }
    return declarations;
  }

  #type(schema: unknown, place: Place): Type {
    if (typeof schema === 'boolean') return schema ? UNKNOWN : { text: 'never' };
    if (!isRecord(schema))
      return this.#fallBack(place, schema === undefined ? 'it has no schema' : 'its schema is not an object');
    if (place.depth > MAX_DEPTH) return this.#fallBack(place, `it is nested more than ${MAX_DEPTH} deep`);
    if (isReference(schema)) return this.#reference(schema, place);
    const keepsNull = listOf(schema.type).includes('null');
    const branch = (each: unknown): Type =>
      this.#type(each, { ...place, depth: place.depth + 1, isPart: true, keepsNull });
    const choices = [schema.anyOf, schema.oneOf].filter(Array.isArray).map((list) => join('|', list.map(branch)));
    const branches = [...choices, ...listOf(schema.allOf).map(branch)];
    const type = join('&', [this.#own(schema, place, place.isPart || branches.length > 0), ...branches]);
    const rule = UNTYPED_RULES.find((name) => name in schema);
    if (type === UNKNOWN && rule && !place.isPart) this.#fallBack(place, `"${rule}" gives it no type`);
    return schema.nullable === true ? join('|', [type, { text: 'null' }]) : type;
  }

  /** What a schema says apart from its branches. */
  #own(schema: JsonObject, place: Place, isPart: boolean): Type {
    const { where, steps, depth } = place;
    const values = 'const' in schema ? [schema.const] : schema.enum;
    if (Array.isArray(values) && values.every(isLiteral)) {
      return join(
        '|',
        values.map((value) => ({ text: typeof value === 'string' ? quote(value) : String(value) })),
      );
    }
    const inner = (each: unknown, step: string): Type =>
      this.#type(each, { where, steps: [...steps, step], depth: depth + 1 });
    const named = schema.type ?? impliedType(schema);
    if (named === undefined) return values ? this.#fallBack(place, 'its fixed values are not all scalars') : UNKNOWN;
    const types = [named, schema.type === undefined && place.keepsNull ? 'null' : []].flat().map((type): Type => {
      if (type === 'object') return { text: objectType(schema, inner, isPart) };
      if (type === 'array') return { text: arrayType(schema, inner) };
      if (type === 'integer' || type === 'number') return { text: 'number' };
      if (type === 'string' || type === 'boolean') return { text: type };
      // In YAML, `type: null` without quotes is not a string.
      if (type === 'null' || type === null) return { text: 'null' };
      return this.#fallBack(place, `JSON Schema has no type ${quote(String(type))}`);
    });
    return join('|', types);
  }

  #reference(node: JsonObject & { $ref: string }, place: Place): Type {
    const { where, declaring } = place;
    const ref = node.$ref;
    const problem = this.#references.problemWith(node);
    if (problem) {
      this.remote.add(ref);
      return this.#fallBack(place, `its $ref ${JSON.stringify(ref)} ${problem}`);
    }
    const target = this.#references.target(node, where);
    if (declaring !== undefined && this.#standsFor(target, declaring, where))
      return this.#fallBack(place, `its $ref ${JSON.stringify(ref)} leads back to it`);
    let name = this.#named.get(target)?.name;
    if (name === undefined) {
      const stem = typeName(nameIn(ref));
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
      const { allOf, anyOf, oneOf } = schema;
      if (isReference(schema) && !this.#references.problemWith(schema))
        reached.add(this.#references.target(schema, where));
      else for (const branch of [allOf, anyOf, oneOf].flatMap(listOf)) reached.add(branch);
    }
    return reached.has(goal);
  }

  #fallBack({ where, steps }: Place, why: string): Type {
    const path = steps.map((step) => (/^(\[\]|\*|\d+)$/.test(step) ? step : key(step))).join('.');
    this.fallbacks.add(`${path && `${path} in `}${where} is typed as unknown: ${why}`);
    return UNKNOWN;
  }
}

function impliedType({
  properties,
  required,
  additionalProperties,
  items,
  prefixItems,
}: JsonObject): string | undefined {
  if (properties || listOf(required).length > 0 || isRecord(additionalProperties)) return 'object';
  return items || prefixItems ? 'array' : undefined;
}

function isLiteral(value: unknown): boolean {
  const isScalar = ['string', 'boolean', 'bigint'].includes(typeof value);
  return isScalar || value === null || value instanceof ExactNumber || Number.isFinite(value);
}
