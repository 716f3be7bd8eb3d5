import { isRecord } from '@trunkline/core';
import { dateType, TIMESTAMP } from './date-types.ts';
import { type FieldType, refuse } from './field-type.ts';
import { BIGINT, DECIMAL, FLOAT, INT, unrounded } from './number-types.ts';
import { snapshot } from './snapshot.ts';

function string(value: unknown): string {
  const fits = typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(unrounded(value));
  return fits ? String(value) : refuse('a string', value);
}

// PHP's database drivers give booleans as numbers or text.
function bool(value: unknown): boolean {
  const among = (...values: unknown[]): boolean => values.includes(value);
  return among(true, 1, '1', 'true') || (among(false, 0, '0', 'false') ? false : refuse('true or false', value));
}

function array(value: unknown): unknown {
  const isMap = isRecord(value) && Object.prototype.toString.call(value) === '[object Object]';
  return Array.isArray(value) || isMap ? value : refuse('an array', value);
}

function named(type: FieldType, ...names: string[]): Record<string, FieldType> {
  return Object.fromEntries(names.map((name) => [name, type]));
}

/** The types that every registry starts with, under our names and Doctrine's. */
export const BUILT_IN: Readonly<Record<string, FieldType>> = {
  ...named({ fromApiValue: string, toApiValue: string }, 'string', 'text', 'guid', 'ascii_string'),
  ...named(INT, 'int', 'integer', 'smallint'),
  bigint: BIGINT,
  float: FLOAT,
  decimal: DECIMAL,
  ...named({ fromApiValue: bool, toApiValue: bool }, 'bool', 'boolean'),
  array: { fromApiValue: (value) => snapshot(array(value)), toApiValue: array },
  json: { fromApiValue: (value) => snapshot(value), toApiValue: (value) => value },
  ...named(dateType('c'), 'datetime', 'datetime_immutable', 'datetimetz', 'datetimetz_immutable'),
  ...named(dateType('Y-m-d'), 'date', 'date_immutable'),
  ...named(dateType('H:i:s'), 'time', 'time_immutable'),
  timestamp: TIMESTAMP,
};
