import { isRecord } from '@trunkline/core';
import { type DateFormat, dateFormat } from '@trunkline/dates';
import { show } from '../errors.ts';
import type { Options } from '../mapping/entity-api.ts';
import { snapshot } from './snapshot.ts';

/** Converts a field's values, and throws if it cannot. It never sees null. `options` are the field's. */
export interface FieldType<Value = unknown> {
  fromApiValue(value: unknown, options: Options): Value;
  toApiValue(value: Value, options: Options): unknown;
  /** Called for each field when a manager is made. Throw to refuse the field's options. */
  checkOptions?(options: Options): void;
}

/** The types that mappings can name. It starts with the built-in ones. */
export class TypeRegistry {
  readonly #types = new Map<string, FieldType>(Object.entries(BUILT_IN));

  constructor(types: Readonly<Record<string, FieldType>> = {}) {
    for (const [name, type] of Object.entries(types)) this.register(name, type);
  }

  /** Every name that `get` knows. */
  get names(): string[] {
    return [...this.#types.keys()];
  }

  /** Adds a type, or replaces the one of that name. */
  register<Value>(name: string, type: FieldType<Value>): this {
    if (typeof type?.fromApiValue !== 'function' || typeof type.toApiValue !== 'function') {
      throw new TypeError(`The type "${name}" needs the methods fromApiValue and toApiValue`);
    }
    this.#types.set(name, type);
    return this;
  }

  /** Throws if there is no such type. */
  get(name: string): FieldType {
    const type = this.#types.get(name);
    if (!type) throw new TypeError(`unknown type "${name}". Register it, or use one of ${this.names.join(', ')}`);
    return type;
  }
}

function refuse(expected: string, value: unknown): never {
  throw new TypeError(`expected ${expected}, but found ${show(value)}`);
}

function bothWays(convert: (value: unknown) => unknown): FieldType {
  return { fromApiValue: convert, toApiValue: convert };
}

// PHP's database drivers give numbers and booleans as text, so text that can mean only one value is taken.
function numeric(value: unknown): unknown {
  return typeof value === 'string' && /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(value) ? Number(value) : value;
}

function float(value: unknown): number {
  const number = numeric(value);
  return typeof number === 'number' && Number.isFinite(number) ? number : refuse('a number', value);
}

function int(value: unknown): unknown {
  return Number.isSafeInteger(numeric(value)) ? numeric(value) : refuse('an integer below 2^53', value);
}

function string(value: unknown): string {
  // A number past 2^53 has already lost digits.
  const isExact = typeof value === 'number' ? Math.abs(value) <= Number.MAX_SAFE_INTEGER : typeof value === 'bigint';
  return typeof value === 'string' || isExact ? String(value) : refuse('a string', value);
}

function bool(value: unknown): boolean {
  const among = (...values: unknown[]): boolean => values.includes(value);
  return among(true, 1, '1', 'true') || (among(false, 0, '0', 'false') ? false : refuse('true or false', value));
}

function array(value: unknown): unknown {
  const isMap = isRecord(value) && Object.prototype.toString.call(value) === '[object Object]';
  return Array.isArray(value) || isMap ? value : refuse('an array', value);
}

function date(value: unknown): Date {
  return value instanceof Date && !Number.isNaN(value.getTime()) ? value : refuse('a valid Date', value);
}

const formats = new Map<string, DateFormat>();

function formatOf({ format = 'c' }: Options): DateFormat {
  const pattern = typeof format === 'string' ? format : refuse('a format such as Y-m-d H:i:s', format);
  const compiled = formats.get(pattern) ?? dateFormat(pattern);
  formats.set(pattern, compiled);
  return compiled;
}

const BUILT_IN: Record<string, FieldType> = {
  string: bothWays(string),
  int: bothWays(int),
  float: bothWays(float),
  bool: bothWays(bool),
  array: { fromApiValue: (value) => snapshot(array(value)), toApiValue: array },
  // XML-RPC has a type for dates, which arrives as a `Date`.
  datetime: {
    fromApiValue: (value, options) =>
      value instanceof Date ? new Date(value) : formatOf(options).parse(string(value)),
    toApiValue: (value, options) => formatOf(options).format(date(value)),
    checkOptions(options) {
      const stray = Object.keys(options).find((key) => key !== 'format');
      if (stray) throw new TypeError(`unknown option "${stray}". A datetime takes only format`);
      formatOf(options);
    },
  },
  timestamp: {
    fromApiValue: (value) => date(new Date(value instanceof Date ? value : float(value) * 1000)),
    toApiValue: (value) => Math.floor(date(value).getTime() / 1000),
  },
};
