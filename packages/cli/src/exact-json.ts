import { isRecord, type Json } from '@trunkline/core';

// Node 20's JSON can neither see a number's source nor write raw text, so a big integer crosses it as a marked string.
const MARK = crypto.randomUUID();
const MARKED = new RegExp(`"${MARK}(-?\\d+)"`, 'g');
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** JSON in which integers past 2^53 keep every digit, as BigInts. Bytes are written in base64. */
export const exactJson = {
  parse(text: string): unknown {
    const rounded: unknown = JSON.parse(text);
    if (!/\d{16}/.test(text)) return rounded;
    const marked = text.replace(STRING_OR_NUMBER, (token) =>
      /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${MARK}${token}"` : token,
    );
    return JSON.parse(marked, (_, value: unknown) =>
      typeof value === 'string' && value.startsWith(MARK) ? BigInt(value.slice(MARK.length)) : value,
    );
  },
  stringify(value: unknown, indent?: number): string {
    return unmark(JSON.stringify(mark(value ?? null), undefined, indent));
  },
} satisfies Json;

/** Reads JSON that is to be sent on. It refuses a number such as 1e999, which would leave as null. */
export function parseInput(text: string): unknown {
  const value = exactJson.parse(text);
  const tokens = /\de|\d{300}/i.test(text) ? (text.match(STRING_OR_NUMBER) ?? []) : [];
  const huge = tokens.find((token) => Math.abs(Number(token)) === Infinity && !/^-?\d+$/.test(token));
  if (huge) throw new RangeError(`${huge.slice(0, 40)} is too large a number`);
  return value;
}

/** A copy that any JSON writer can take. Its text must then go through `unmark`. */
export function mark(value: unknown): unknown {
  if (typeof value === 'bigint') return `${MARK}${value}`;
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64');
  if (Array.isArray(value)) return value.map(mark);
  if (!isRecord(value) || value instanceof Date) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, mark(member)]));
}

export function unmark(text: string): string {
  return text.replace(MARKED, '$1');
}
