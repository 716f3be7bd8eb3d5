import { isRecord } from '@trunkline/core';
import { show } from '../errors.ts';
import type { ApiQuery, ApiRecord } from '../mapping/entity-api.ts';
import { choices } from '../mapping/mapping-error.ts';
import { apiFieldsOf, type Field, type Model, type Relation, searchable } from '../mapping/model.ts';
import { bareId, type Codec, unfit } from '../values/codec.ts';
import { Entry } from './entry.ts';

export interface Range {
  order?: object | undefined;
  limit?: number | undefined;
  offset?: number | undefined;
}

/** Puts a search into the server's terms. Undefined if nothing can match, which spares the call. */
export function apiQuery(codec: Codec, model: Model, criteria: object, range: Range = {}): ApiQuery | undefined {
  const query: ApiQuery = {
    criteria: apiCriteria(codec, model, criteria),
    order: {},
    limit: range.limit == null ? null : wholeNumber('limit', range.limit),
    offset: range.offset == null ? null : wholeNumber('offset', range.offset),
  };
  for (const [path, given] of Object.entries(range.order ?? {})) {
    const direction = String(given).toUpperCase();
    if (direction !== 'ASC' && direction !== 'DESC') {
      throw new TypeError(`Cannot order ${model.name} by ${path}: expected ASC or DESC, but found ${show(given)}`);
    }
    query.order[lookUp(model, path).key] = direction;
  }
  // Some servers read an empty list as no condition, and a limit of 0 as no limit.
  const isEmpty = query.limit === 0 || Object.values(criteria).some((value) => Array.isArray(value) && !value.length);
  return isEmpty ? undefined : query;
}

export function wholeNumber(name: string, value: number, least = 0): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new RangeError(`${name} must be a whole number of ${least} or more, but it is ${show(value)}`);
}

export function cut<Item>(items: Item[], offset: number, length = items.length): Item[] {
  return items.slice(wholeNumber('offset', offset), offset + wholeNumber('length', length));
}

function apiCriteria(codec: Codec, model: Model, criteria: object): ApiRecord {
  if (!isRecord(criteria)) {
    throw new TypeError(`Cannot search ${model.name} by ${show(criteria)}: criteria are an object, such as { id: 1 }`);
  }
  const record: ApiRecord = {};
  for (const [path, value] of Object.entries(criteria)) {
    const { property, key } = lookUp(model, path);
    const convert = (each: unknown): unknown => apiValue(codec, property, each, `${model.name} criteria`);
    record[key] = Array.isArray(value) ? value.map(convert) : convert(value);
  }
  const { discriminatorField } = model.root.definition;
  if (discriminatorField && model.root !== model) {
    const values = model.discriminators.map(({ value }) => value);
    record[discriminatorField] = values.length === 1 ? values[0] : values;
  }
  return record;
}

function apiValue(codec: Codec, property: Field | Relation, value: unknown, where: string): unknown {
  // JSON would drop it, and the search would then match more than was asked for.
  if (value === undefined) throw unfit(where, property, 'the value is undefined. Leave it out, or give null');
  if (value === null) return null;
  if (property.kind === 'field') return codec.convert(property, 'toApiValue', value, where);
  const entry = Entry.of(value);
  if (!entry) return bareId(codec.writeId(property.target.id, value, `${where}, in ${property.name}`));
  if (entry.model.root !== property.target.root) {
    throw unfit(where, property, `expected a ${property.target.name}, but found ${entry.label}`);
  }
  if (!entry.id) throw unfit(where, property, `${entry.label} has no id yet. Flush first`);
  return bareId(entry.id);
}

function lookUp(model: Model, path: string): { property: Field | Relation; key: string } {
  const found = searchable(model, path);
  if (found) return found;
  const names = [...model.properties.values()]
    .filter((property) => apiFieldsOf(property).length > 0)
    .map(({ kind, name }) => (kind === 'embedded' ? `${name}.*` : name));
  throw new TypeError(`Cannot search or order ${model.name} by "${path}". Use one of ${choices(names)}`);
}
