import { type FieldType, refuse, refuseOtherOptions } from './field-type.ts';

// PHP's database drivers give numbers as text, so text that can mean only one value is taken.
const NUMERIC = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function numeric(value: unknown): unknown {
  return typeof value === 'bigint' || (typeof value === 'string' && NUMERIC.test(value)) ? Number(value) : value;
}

/** Refuses a number past 2^53 where every digit counts, since reading the JSON has rounded it. */
export function unrounded(value: unknown): unknown {
  if (typeof value !== 'number' || !Number.isFinite(value) || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  throw new TypeError(
    `expected an exact value, but ${value} is past 2^53 and may have lost digits. Map it as bigint or string, and ` +
      'have the server send it as text, or give the client a json option that reads it as a BigInt',
  );
}

export function finite(value: unknown): number {
  const number = numeric(value);
  return typeof number === 'number' && Number.isFinite(number) ? number : refuse('a number', value);
}

function int(value: unknown): unknown {
  const number = numeric(unrounded(value));
  if (Number.isSafeInteger(number)) return number;
  return refuse(`an integer below 2^53${Number.isInteger(number) ? ' (bigint holds larger ones)' : ''}`, value);
}

function bigint(value: unknown): bigint {
  if (typeof value === 'bigint') return value;
  const text = typeof value === 'number' ? String(unrounded(value)) : value;
  return typeof text === 'string' && /^[+-]?\d+$/.test(text) ? BigInt(text) : refuse('an integer', value);
}

function decimal(value: unknown): string {
  const text = typeof value === 'number' || typeof value === 'bigint' ? String(unrounded(value)) : value;
  return typeof text === 'string' && NUMERIC.test(text) ? text : refuse('a decimal number', value);
}

export const INT: FieldType = { fromApiValue: int, toApiValue: int };

export const FLOAT: FieldType = {
  fromApiValue: finite,
  toApiValue: finite,
  toApiId: (value) => unrounded(finite(value)),
};

export const DECIMAL: FieldType = {
  fromApiValue: decimal,
  toApiValue: decimal,
  checkOptions: (options) => refuseOtherOptions(options),
};

export const BIGINT: FieldType = {
  fromApiValue: bigint,
  toApiValue(given, { as }) {
    const value = bigint(given);
    if (as !== 'text' && Number.isSafeInteger(Number(value))) return Number(value);
    return as === 'number' ? value : String(value);
  },
  checkOptions(options) {
    refuseOtherOptions(options, 'as');
    const { as = 'text' } = options;
    if (as !== 'text' && as !== 'number') refuse('as: text or as: number', as);
  },
};
