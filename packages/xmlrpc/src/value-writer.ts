import { hasToJson } from '@trunkline/core';
import { TypedNumber } from './typed-number.ts';

/** What XML 1.0 cannot hold, even as an entity. With the `u` flag, a surrogate matches only when it is alone. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const NEEDS_CARE = /[^\t\n\x20-\x25\x27-\x3b=\x3f-\ud7ff]/;
// A parser turns a bare carriage return into a line feed.
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };
const MAX_DEPTH = 1000;

/** Text as an element's content. Throws if XML cannot hold it. */
export function escapeText(text: string): string {
  if (!NEEDS_CARE.test(text)) return text;
  const at = text.search(FORBIDDEN);
  if (at >= 0) {
    const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0');
    throw unwritable(`the character U+${code}, at index ${at} of a string. Send it as bytes, in a Uint8Array`);
  }
  return text.replace(/[&<>\r]/g, (character) => ENTITIES[character] ?? character);
}

/** For text that must get through, such as a fault's message: U+FFFD stands in for what XML cannot hold. */
export function replaceForbidden(text: string): string {
  return text.replace(FORBIDDEN, '\ufffd');
}

/** Writes a `<value>`. `prefix` goes before `nil` and `i8`. As in JSON, `toJSON` is used and `undefined` members are left out. */
export function writeValue(value: unknown, prefix: '' | 'ex:', depth = 0): string {
  return `<value>${writeTyped(value, prefix, depth)}</value>`;
}

function writeTyped(value: unknown, prefix: '' | 'ex:', depth: number): string {
  if (typeof value === 'string') return `<string>${escapeText(value)}</string>`;
  if (typeof value === 'number') {
    if (Object.is(value | 0, value)) return `<int>${value}</int>`;
    return value !== 0 && Number.isSafeInteger(value) ? writeI8(BigInt(value), prefix) : writeDouble(value);
  }
  if (typeof value === 'boolean') return `<boolean>${value ? 1 : 0}</boolean>`;
  if (typeof value === 'bigint') return writeI8(value, prefix);
  if (typeof value !== 'object' || value === null) return `<${prefix}nil/>`;
  if (depth > MAX_DEPTH) throw unwritable(`a value that holds itself, or nests more than ${MAX_DEPTH} deep`);
  let content = '';
  if (Array.isArray(value)) {
    for (const item of value) content += writeValue(item, prefix, depth + 1);
    return `<array><data>${content}</data></array>`;
  }
  if (value instanceof Date) return writeDate(value);
  if (value instanceof Uint8Array) {
    return `<base64>${Buffer.from(value.buffer, value.byteOffset, value.length).toString('base64')}</base64>`;
  }
  if (value instanceof TypedNumber) {
    if (value.digits !== undefined) return `<double>${value.digits}</double>`;
    return value.type === 'i8' ? writeI8(BigInt(value.value), prefix) : writeDouble(Number(value.value));
  }
  if (hasToJson(value)) return writeTyped(value.toJSON(), prefix, depth + 1);
  if (value instanceof Map || value instanceof Set) throw unwritable('a Map or a Set. Use an object or an array');
  for (const [name, member] of Object.entries(value)) {
    if (member === undefined || typeof member === 'function' || typeof member === 'symbol') continue;
    content += `<member><name>${escapeText(name)}</name>${writeValue(member, prefix, depth + 1)}</member>`;
  }
  return `<struct>${content}</struct>`;
}

function writeI8(value: bigint, prefix: string): string {
  if (BigInt.asIntN(64, value) !== value) throw unwritable('an integer past 64 bits. Send it as a string');
  return `<${prefix}i8>${value}</${prefix}i8>`;
}

/** The specification allows no exponent, so the shortest digits that give the number back are padded with zeros. */
function writeDouble(value: number): string {
  if (!Number.isFinite(value)) throw unwritable(`${value}. Send null or a string in its place`);
  const [mantissa = '', exponent] = Math.abs(value).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const point = Number(exponent) + 1;
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const fraction = point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits;
  return `<double>${value < 0 || Object.is(value, -0) ? '-' : ''}${whole}.${fraction || '0'}</double>`;
}

/** In UTC, with no zone and no fraction: the one form that every peer reads. */
function writeDate(date: Date): string {
  const year = date.getUTCFullYear();
  if (!(year >= 0 && year <= 9999)) throw unwritable('an invalid Date, or one outside the years 0 to 9999');
  return `<dateTime.iso8601>${date.toISOString().slice(0, 19).replaceAll('-', '')}</dateTime.iso8601>`;
}

function unwritable(what: string): TypeError {
  return new TypeError(`XML-RPC cannot carry ${what}.`);
}
