import { isRecord, messageOf } from '@trunkline/core';
import { ConversionError, show } from '../errors.ts';
import type { ApiRecord } from '../mapping/entity-api.ts';
import { apiFieldsOf, type Embedded, type Field, type Model } from '../mapping/model.ts';
import { assign, instanceOf, type Values } from './instances.ts';
import { snapshot } from './snapshot.ts';
import type { TypeRegistry } from './type-registry.ts';

/** Converts values and ids between their two forms. `where` names the object in errors, such as `Post 7`. */
export class Codec {
  readonly #types: TypeRegistry;

  constructor(types: TypeRegistry) {
    this.#types = types;
  }

  convert(field: Field, way: 'fromApiValue' | 'toApiValue', value: unknown, where: string): unknown {
    if (value == null) return absent(field, value, where);
    try {
      const type = this.#types.get(field.type);
      if (way === 'fromApiValue') return type.fromApiValue(value, field.options);
      return snapshot((field.isId && type.toApiId ? type.toApiId : type.toApiValue).call(type, value, field.options));
    } catch (cause) {
      throw unfit(where, field, messageOf(cause), cause);
    }
  }

  read(property: Field | Embedded, record: ApiRecord, where: string): unknown {
    if (property.kind === 'field') return this.convert(property, 'fromApiValue', record[property.apiField], where);
    const { prefix, target, nullable } = property;
    const inner =
      prefix === undefined
        ? record[property.apiField]
        : Object.fromEntries(apiFieldsOf(property).map((key) => [key.slice(prefix.length), record[key]]));
    if (inner == null) return absent(property, inner, where);
    // PHP writes an empty map as [].
    const source = Array.isArray(inner) && inner.length === 0 ? {} : inner;
    if (!isRecord(source)) throw unfit(where, property, `expected an object, but found ${show(inner)}`);
    if (nullable && prefix !== undefined && Object.values(source).every((value) => value == null)) return null;
    const object = instanceOf(target);
    for (const each of target.values)
      assign(target, object, each.name, this.read(each, source, `${where}, in ${property.name}`));
    return object;
  }

  /** The part of a record that holds `value`. It shares no object with `value`, so it serves as a snapshot. */
  write(property: Field | Embedded, value: unknown, where: string): ApiRecord {
    if (property.kind === 'field') return { [property.apiField]: this.convert(property, 'toApiValue', value, where) };
    if (value == null)
      return Object.fromEntries(apiFieldsOf(property).map((key) => [key, absent(property, value, where)]));
    if (!isRecord(value)) throw unfit(where, property, `expected an object, but found ${show(value)}`);
    const { prefix = '', target } = property;
    const inner = Object.fromEntries(
      target.values
        .flatMap((each) => Object.entries(this.write(each, value[each.name], `${where}, in ${property.name}`)))
        .map(([key, part]) => [prefix + key, part]),
    );
    return property.prefix === undefined ? { [property.apiField]: inner } : inner;
  }

  /** The values of an id's `fields`, from a server's bare id or from a record that holds them. */
  readId(fields: Field[], id: unknown, where: string): Values {
    const record = spread(fields, 'apiField', id, where);
    return Object.fromEntries(fields.map((field) => [field.name, this.#readIdField(field, record, where)]));
  }

  #readIdField(field: Field, record: ApiRecord, where: string): unknown {
    const value = this.read(field, record, where);
    if (!(value instanceof Date)) return value;
    const written = this.convert(field, 'toApiValue', value, where);
    if (written instanceof Date || Number(this.convert(field, 'fromApiValue', written, where)) === Number(value))
      return value;
    throw unfit(
      where,
      field,
      `the id ${show(value)} would be written as ${show(written)}. Give it a format that holds all of it`,
    );
  }

  /** The id map, from an application's bare id or from an object that holds the id's `fields`. */
  writeId(fields: Field[], id: unknown, where: string): ApiRecord {
    const values = spread(fields, 'name', id, where);
    return Object.assign({}, ...fields.map((field) => this.write(field, values[field.name], where)));
  }
}

function spread(fields: Field[], by: 'name' | 'apiField', id: unknown, where: string): Values {
  const keys = fields.map((field) => field[by]);
  const [only] = keys.length === 1 ? keys : [];
  if (isRecord(id) && (only === undefined || only in id)) return id;
  if (only !== undefined) return { [only]: id };
  throw new ConversionError(`${where}: expected an id with the keys ${keys.join(', ')}, but found ${show(id)}`);
}

/** An id as a relation holds it: bare, unless it is composite. */
export function bareId(id: ApiRecord): unknown {
  const values = Object.values(id);
  return values.length === 1 ? values[0] : id;
}

/** JSON text that is the same for the same value. */
export function keyOf(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? `${part}n` : part));
}

export function labelOf(model: Model, id: ApiRecord | undefined): string {
  return id ? `${model.name} ${keyOf(bareId(id))}` : `a new ${model.name}`;
}

export function unfit(where: string, { name }: { name: string }, problem: string, cause?: unknown): ConversionError {
  return new ConversionError(`${where}, field ${name}: ${problem}`, cause === undefined ? undefined : { cause });
}

/** Null, if the property allows it. */
export function absent(property: { name: string; nullable: boolean }, value: unknown, where: string): null {
  if (property.nullable) return null;
  throw unfit(where, property, `the value is ${value === null ? 'null' : 'missing'}, and the field is not nullable`);
}
