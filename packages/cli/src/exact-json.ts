import { isRecord, type Json } from '@trunkline/core';

// Node 20's JSON can neither see a number's source nor write raw text, so such a number crosses it as a marked string.
const MARK = crypto.randomUUID();
const MARKED = new RegExp(`"${MARK}([^"]+)"`, 'g');
const TOKEN = /\\.|"|-?\d[\d.eE+-]*/g;
const MAY_CHANGE = /\d[.eE]|\d{16}|-0/;
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** A number that JavaScript would write otherwise than it came, such as `1.10`, `2.0` or `1e3`. */
export class ExactNumber {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }

  toJSON(): string {
    return MARK + this.text;
  }
}

/** JSON in which every number keeps its text: as a BigInt or an `ExactNumber`, where it must. Bytes are written in base64. */
export const exactJson = {
  parse(text: string): unknown {
    const rounded: unknown = JSON.parse(text);
    if (!MAY_CHANGE.test(text)) return rounded;
    const marked = replaceNumbers(text, (token) => (typeof numberOf(token) === 'number' ? token : `"${MARK}${token}"`));
    if (marked === text) return rounded;
    return JSON.parse(marked, (_, value: unknown) =>
      typeof value === 'string' && value.startsWith(MARK) ? numberOf(value.slice(MARK.length)) : value,
    );
  },
  stringify(value: unknown, indent?: number): string {
    return unmark(JSON.stringify(mark(value ?? null), undefined, indent));
  },
} satisfies Json;

/** A number from a format that is freer than JSON. It loses only what JSON forbids: a plus, leading zeros, a bare point. */
export function looseNumber(text: string, otherwise: number): number | bigint | ExactNumber {
  const [, sign, whole = '', fraction = '', exponent = ''] = /^([+-]?)0*(\d*)(\.\d*)?(e.*)?$/i.exec(text) ?? [];
  const json = `${sign === '-' ? sign : ''}${whole || 0}${fraction === '.' ? '.0' : fraction}${exponent}`;
  return sign !== undefined && JSON_NUMBER.test(json) ? numberOf(json) : otherwise;
}

function numberOf(text: string): number | bigint | ExactNumber {
  const value = Number(text);
  if (/^-?\d+$/.test(text) && !Number.isSafeInteger(value)) return BigInt(text);
  return String(value) === text ? value : new ExactNumber(text);
}

/** Reads JSON that is to be sent on. It refuses a number such as 1e999, which most servers would take for infinity. */
export function parseInput(text: string): unknown {
  const value = exactJson.parse(text);
  if (/\de|\d{300}/i.test(text)) replaceNumbers(text, refuseHuge);
  return value;
}

function refuseHuge(token: string): string {
  if (Number.isFinite(Number(token)) || /^-?\d+$/.test(token)) return token;
  throw new RangeError(`${token.slice(0, 40)} is too large a number`);
}

/** Edits the numbers of valid JSON. One pattern for a whole string would overflow the stack on millions of escapes. */
function replaceNumbers(json: string, edit: (token: string) => string): string {
  let isInString = false;
  return json.replace(TOKEN, (token) => {
    if (token === '"') isInString = !isInString;
    return isInString || token === '"' ? token : edit(token);
  });
}

/** A copy that any JSON writer can take. Its text must then go through `unmark`. */
export function mark(value: unknown): unknown {
  return mapLeaves(value, (leaf) => {
    if (typeof leaf === 'bigint') return `${MARK}${leaf}`;
    return leaf instanceof Uint8Array ? Buffer.from(leaf).toString('base64') : leaf;
  });
}

export function unmark(text: string): string {
  return text.replace(MARKED, '$1');
}

/** A copy of nested arrays and plain objects, with everything else in them passed through `convert`. */
export function mapLeaves(value: unknown, convert: (leaf: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((each) => mapLeaves(each, convert));
  if (!isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype) return convert(value);
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, mapLeaves(member, convert)]));
}
