import { hasToJson } from '@trunkline/core';
import { remembering } from './remembering.ts';
import { REDACTED, type Secrets } from './secrets.ts';

const URL_START = /^[a-z][a-z\d+]{1,15}:\/\//i;
/** How far past `maxBody` a URL is read, since only what follows a password shows that it is one. */
const URL_SLACK = 1024;
/** Text that needs no escaping, and is too plain to be a URL or a token. */
const PLAIN = /^(?!eyJ)[\w.-]{0,64}$/;

/** Prints bodies as JSON, with secrets left out. It stops at `maxBody`, so a huge body costs no more than a small one. */
export class BodyPrinter {
  readonly #maxBody: number;
  readonly #secrets: Secrets;
  readonly #labelOf = remembering((key) => `${this.#quote(key)}:`);

  constructor(maxBody: number, secrets: Secrets) {
    this.#maxBody = maxBody;
    this.#secrets = secrets;
  }

  /** Only a call with `rich` values sends `undefined`, so only there is it shown. */
  print(message: unknown, rich: boolean): string {
    return cut(this.#append('', message, 0, rich), this.#maxBody);
  }

  #quote(text: string): string {
    return PLAIN.test(text) ? `"${text}"` : JSON.stringify(this.#shown(text).slice(0, this.#maxBody + 1));
  }

  #shown(text: string): string {
    const start = text.slice(0, this.#maxBody + URL_SLACK);
    if (this.#secrets.isValue(start)) return REDACTED;
    return this.#secrets.enabled && URL_START.test(start) ? this.#secrets.inUrl(start) : start;
  }

  #append(text: string, given: unknown, depth: number, rich: boolean): string {
    if (Number.isFinite(given)) return `${text}${given}`;
    if (given instanceof Uint8Array) return `${text}"[${given.length} bytes]"`;
    const value: unknown = hasToJson(given) ? given.toJSON() : given;
    if (typeof value === 'string') return text + this.#quote(value);
    if (typeof value === 'bigint') return `${text}${value}`;
    if ((typeof value === 'number' && !Number.isFinite(value)) || (value === undefined && rich))
      return `${text}"[${value}]"`;
    if (typeof value !== 'object' || value === null) return text + (JSON.stringify(value) ?? 'null');
    if (depth > 64) return `${text}"[deep]"`;
    if (Array.isArray(value) || value instanceof Set) return this.#appendList(text, value, depth, rich);
    if (value instanceof Map) return this.#appendList(text, this.#entriesOf(value), depth, rich);
    let out = `${text}{`;
    let comma = '';
    for (const key of Object.keys(value)) {
      if (out.length > this.#maxBody) return out;
      const member: unknown = Reflect.get(value, key);
      // A message's own members are absent when they are undefined, and the types of its values are noise.
      if (depth === 0 ? key === '$values' || (member === undefined && key !== 'result') : member === undefined && !rich)
        continue;
      const shown = this.#secrets.isName(key) ? REDACTED : member;
      out = this.#append(out + comma + this.#labelOf(key), shown, depth + 1, rich);
      comma = ',';
    }
    return `${out}}`;
  }

  #appendList(text: string, items: Iterable<unknown>, depth: number, rich: boolean): string {
    let out = `${text}[`;
    let comma = '';
    for (const item of items) {
      if (out.length > this.#maxBody) return out;
      out = this.#append(out + comma, item, depth + 1, rich);
      comma = ',';
    }
    return `${out}]`;
  }

  *#entriesOf(map: ReadonlyMap<unknown, unknown>): Iterable<unknown> {
    for (const [key, value] of map)
      yield [key, typeof key === 'string' && this.#secrets.isName(key) ? REDACTED : value];
  }
}

export function cut(text: string, length: number): string {
  // A pair of surrogates is not split.
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
