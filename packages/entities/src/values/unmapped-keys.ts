// A patch replaces a nested object whole, so it must carry the keys that the mapping does not know.
import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '@trunkline/core';
import type { ApiRecord } from '../mapping/entity-api.ts';
import type { Embedded, Field } from '../mapping/model.ts';

/** The keys under which these properties have nested objects. */
export function nestedKeys(properties: readonly (Field | Embedded)[]): string[] {
  return properties.flatMap((property) => {
    if (property.kind === 'field') return [];
    const { prefix, apiField, target } = property;
    return prefix === undefined ? [apiField] : nestedKeys(target.values).map((key) => prefix + key);
  });
}

/** `now`, laid over the server's own `raw` values. What is as it was `before` keeps the server's spelling. */
export function overlay(
  properties: readonly (Field | Embedded)[],
  [now, before, raw]: readonly [ApiRecord, ApiRecord, ApiRecord],
  prefix = '',
): ApiRecord {
  const entries = properties.flatMap((property): [string, unknown][] => {
    if (property.kind === 'embedded' && property.prefix !== undefined) {
      return Object.entries(overlay(property.target.values, [now, before, raw], prefix + property.prefix));
    }
    const key = prefix + property.apiField;
    const [value, old, theirs] = [now[key], before[key], raw[key]];
    if (Object.hasOwn(raw, key) && isDeepStrictEqual(value, old)) return [[key, theirs]];
    if (property.kind === 'field' || !isRecord(value) || !isRecord(theirs)) return [[key, value]];
    return [[key, { ...theirs, ...overlay(property.target.values, [value, isRecord(old) ? old : {}, theirs]) }]];
  });
  return Object.fromEntries(entries);
}
