// Values that JSON lacks travel in a plain form, and a member beside them says which to restore. It mirrors the value:
// `{ "rows": { "0": { "at": "Date" } } }`. A Map or a Set is `["Map", inner]`, where `inner` mirrors its entries.
import { fromBase64, toBase64 } from './bytes.ts';
import { type Limits, pastLimit } from './limits.ts';
import { hasToJson, isRecord } from './messages.ts';

type Types = string | [string, Types?] | { [key: string]: Types };

/** Deeper than this, a value is taken to hold itself. */
const TOO_DEEP = 1000;

/** Writes and reads rich values, within one side's limits. */
export class RichValues {
  constructor(readonly limits: Limits) {}

  /** A value's plain form, and the types that restore it. The value is left as it is. */
  flatten(value: unknown): { plain: unknown; types: Types } {
    return flatten(value, this.limits);
  }

  /** Turns what was parsed back into the value, in place. Throws if `types` does not fit it. */
  restore(plain: unknown, types: unknown): unknown {
    return restore(plain, types, this.limits);
  }
}

function flatten(value: unknown, limits: Limits): { plain: unknown; types: Types } {
  /** Those of the value that was walked last, if it had any. */
  let found: Types | undefined;
  const as = (types: Types, plain: unknown): unknown => {
    found = types;
    return plain;
  };

  const walk = (each: unknown, depth: number): unknown => {
    found = undefined;
    if (typeof each === 'number')
      return Number.isFinite(each) ? (Object.is(each, -0) ? as('-0', 0) : each) : as(`${each}`, null);
    if (typeof each === 'bigint') return as('bigint', withinDigits(`${each}`, limits));
    if (each === undefined) return as('undefined', undefined);
    if (typeof each !== 'object' || each === null) return each;
    if (depth > TOO_DEEP) throw new TypeError(`The value is circular, or nests more than ${TOO_DEEP} deep`);
    if (each.constructor === Object || Array.isArray(each)) return walkObject(each, depth);
    if (each instanceof Date) return as('Date', isoOf(each));
    if (each instanceof Uint8Array) return as('readUInt8' in each ? 'Buffer' : 'Uint8Array', toBase64(each));
    if (!(each instanceof Map || each instanceof Set)) return walkObject(each, depth);
    const entries = walk([...each], depth + 1);
    const name = each instanceof Map ? 'Map' : 'Set';
    return as(found ? [name, found] : [name], entries);
  };

  const walkObject = (object: object, depth: number): unknown => {
    if (hasToJson(object)) return walk(object.toJSON(), depth + 1);
    const isList = Array.isArray(object);
    const keys = isList ? undefined : Object.keys(object);
    const length = keys?.length ?? (isList ? object.length : 0);
    let copy: object | undefined;
    let types: { [key: string]: Types } | undefined;
    for (let at = 0; at < length; at++) {
      const key = keys?.[at] ?? at;
      const member = membersOf(object)[key];
      if (typeof member === 'string') continue;
      const plain = walk(member, depth + 1);
      if (found) {
        types ??= {};
        put(types, key, found);
      }
      if (plain === member) continue;
      copy ??= isList ? [...object] : { ...object };
      put(copy, key, plain);
    }
    found = types;
    return copy ?? object;
  };

  const plain = walk(value, 0);
  return { plain, types: found ?? {} };
}

function restore(plain: unknown, types: unknown, limits: Limits): unknown {
  if (typeof types === 'string') return restoreLeaf(plain, types, limits);
  if (Array.isArray(types)) {
    const [name, inner = {}] = types;
    const entries = restore(plain, isRecord(inner) ? inner : null, limits);
    if (name === 'Set' && Array.isArray(entries)) return new Set(entries);
    if (name === 'Map' && Array.isArray(entries) && entries.every(Array.isArray))
      return new Map(entries as [unknown, unknown][]);
    throw mismatch(String(name));
  }
  if (!isRecord(types)) throw new TypeError('the types of its values are malformed');
  for (const key of Object.keys(types)) {
    if (typeof plain !== 'object' || plain === null) throw mismatch('array or object');
    const isThere = Object.hasOwn(plain, key);
    // Only an object's `undefined` is left out. Nothing inherited is ever reached.
    if (Array.isArray(plain) ? !isThere || key === 'length' : !isThere && types[key] !== 'undefined')
      throw new TypeError(`the types of its values name ${JSON.stringify(key.slice(0, 50))}, which is not there`);
    put(plain, key, restore(isThere ? membersOf(plain)[key] : undefined, types[key], limits));
  }
  return plain;
}

function restoreLeaf(plain: unknown, type: string, limits: Limits): unknown {
  if (typeof plain === 'string') {
    if (type === 'Date') return new Date(plain);
    if (type === 'Buffer') return fromBase64(plain);
    // A copy, since a small Buffer shares its memory with others.
    if (type === 'Uint8Array') return new Uint8Array(fromBase64(plain));
    if (type === 'bigint' && /^-?\d+$/.test(plain)) return BigInt(withinDigits(plain, limits));
  } else if (!plain) {
    if (type === 'undefined') return undefined;
    if (type === 'Date') return new Date(Number.NaN);
    if (/^(NaN|-?Infinity|-0)$/.test(type)) return Number(type);
  }
  throw mismatch(type);
}

function mismatch(type: string): TypeError {
  return new TypeError(`a value is not the ${type.slice(0, 50)} that it is said to be`);
}

/** Reading a bigint takes time that grows faster than its length. */
function withinDigits(text: string, limits: Limits): string {
  if (text.length - (text[0] === '-' ? 1 : 0) <= limits.maxDigits) return text;
  throw new TypeError(`a bigint ${pastLimit('maxDigits', limits)}`);
}

function membersOf(object: object): Record<string | number, unknown> {
  return object as Record<string | number, unknown>;
}

/** Sets an own member, even one named `__proto__`. */
function put(object: object, key: string | number, value: unknown): void {
  if (key !== '__proto__') membersOf(object)[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

const DAY = 86_400_000;
const TWO_DIGITS = Array.from({ length: 100 }, (_, number) => `${number}`.padStart(2, '0'));

/** What `toJSON` gives, which takes longer than writing the rest of a row. */
function isoOf(date: Date): string | null {
  const time = date.getTime();
  const year = date.getUTCFullYear();
  if (!(time >= 0 && year <= 9999)) return date.toJSON();
  const inDay = time % DAY;
  const seconds = Math.floor(inDay / 1000);
  const milliseconds = inDay % 1000;
  const day = `${year}-${TWO_DIGITS[date.getUTCMonth() + 1]}-${TWO_DIGITS[date.getUTCDate()]}`;
  const clock = `${TWO_DIGITS[(seconds / 3600) | 0]}:${TWO_DIGITS[((seconds / 60) | 0) % 60]}:${TWO_DIGITS[seconds % 60]}`;
  return `${day}T${clock}.${TWO_DIGITS[(milliseconds / 10) | 0]}${milliseconds % 10}Z`;
}
