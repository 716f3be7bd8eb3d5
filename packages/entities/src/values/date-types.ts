import { type DateFormat, dateFormat } from '@trunkline/dates';
import type { Options } from '../mapping/entity-api.ts';
import { type FieldType, refuse, refuseOtherOptions } from './field-type.ts';
import { finite } from './number-types.ts';

const formats = new Map<string, DateFormat>();

function date(value: unknown): Date {
  return value instanceof Date && !Number.isNaN(value.getTime()) ? value : refuse('a valid Date', value);
}

/** A date as text. `usual` is its format unless the field's options give another. */
export function dateType(usual: string): FieldType {
  const formatOf = ({ format = usual, timezone = 'UTC', timeZone = timezone }: Options, exact = false): DateFormat => {
    const pattern = typeof format === 'string' ? format : refuse('a format such as Y-m-d H:i:s', format);
    const zone = typeof timeZone === 'string' ? timeZone : refuse('a time zone such as Europe/Berlin', timeZone);
    const key = `${exact} ${zone} ${pattern}`;
    const compiled = formats.get(key) ?? dateFormat(pattern, { timeZone: zone, exact });
    formats.set(key, compiled);
    return compiled;
  };
  return {
    fromApiValue(value, options) {
      // XML-RPC's dates have no zone, and arrive as if they were in UTC.
      if (value instanceof Date) return formatOf(options).localise(value);
      const isText = typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
      return formatOf(options).parse(isText ? String(value) : refuse('a string', value));
    },
    toApiValue: (value, options) => formatOf(options).format(date(value)),
    toApiId: (value, options) => formatOf(options, true).format(date(value)),
    checkOptions(options) {
      refuseOtherOptions(
        options,
        'format',
        'timezone' in options && !('timeZone' in options) ? 'timezone' : 'timeZone',
      );
      formatOf(options);
    },
  };
}

/** The timestamps that a server sent with a fraction. Other servers take only whole seconds. */
const fractional = new WeakMap<Date, { time: number; seconds: number }>();

function wholeSeconds(value: unknown): number {
  return Math.floor(date(value).getTime() / 1000);
}

export const TIMESTAMP: FieldType = {
  fromApiValue(value) {
    if (value instanceof Date) return date(new Date(value));
    const seconds = finite(value);
    const read = date(new Date(seconds * 1000));
    if (!Number.isInteger(seconds)) fractional.set(read, { time: read.getTime(), seconds });
    return read;
  },
  toApiValue: wholeSeconds,
  toApiId(value) {
    const known = fractional.get(date(value));
    return known?.time === date(value).getTime() ? known.seconds : wholeSeconds(value);
  },
};
