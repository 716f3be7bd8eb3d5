import { hasToJson, hidePassword } from '@trunkline/core';

export const REDACTED = '[redacted]';

const SECRET_NAME = /passw(or)?d|passphrase|^pass$|^pwd$|token|secret|authorization|cookie|(api|private)[-_]?key/i;
const URL_START = /^[a-z][a-z\d+]{1,15}:\/\//i;
/** How far past `maxBody` a URL is read, since only what follows a password shows that it is one. */
const URL_SLACK = 1024;

/** Prints bodies as JSON, with secrets left out. It stops at `maxBody`, so a huge body costs no more than a small one. */
export class BodyPrinter {
  readonly #maxBody: number;
  readonly #names: readonly (string | RegExp)[];

  constructor(maxBody: number, redact: readonly (string | RegExp)[] | false) {
    this.#maxBody = maxBody;
    this.#names = redact
      ? [SECRET_NAME, ...redact.map((name) => (typeof name === 'string' ? name.toLowerCase() : name))]
      : [];
  }

  isSecret(name: string): boolean {
    return this.#names.some((each) =>
      typeof each === 'string' ? each === name.toLowerCase() : name.search(each) >= 0,
    );
  }

  print(value: unknown): string {
    return cut(this.#append('', value, 0), this.#maxBody);
  }

  /** Text that did not parse has no fields to go by, so all that follows a secret's name is left out. */
  printUnparsed(text: string): string {
    for (const name of text.matchAll(/[\w-]+/g)) {
      if (this.isSecret(name[0]))
        return cut(`${text.slice(0, name.index + name[0].length)} ${REDACTED}`, this.#maxBody);
    }
    return cut(text, this.#maxBody);
  }

  #shown(text: string): string {
    return this.#names.length > 0 && URL_START.test(text)
      ? hidePassword(text.slice(0, this.#maxBody + URL_SLACK))
      : text;
  }

  #append(text: string, given: unknown, depth: number): string {
    if (given instanceof Uint8Array) return `${text}"[${given.length} bytes]"`;
    const value: unknown = hasToJson(given) ? given.toJSON() : given;
    if (typeof value === 'string') return text + JSON.stringify(this.#shown(value).slice(0, this.#maxBody + 1));
    if (typeof value === 'bigint') return `${text}${value}`;
    if (typeof value !== 'object' || value === null) return text + (JSON.stringify(value) ?? 'null');
    if (depth > 64) return `${text}"[deep]"`;
    const isArray = Array.isArray(value);
    let out = text + (isArray ? '[' : '{');
    let comma = '';
    for (const key of isArray ? value.keys() : Object.keys(value)) {
      if (out.length > this.#maxBody) return out;
      const member: unknown = Reflect.get(value, key);
      if (typeof key === 'number') out = this.#append(out + comma, member, depth + 1);
      else if (member === undefined) continue;
      else
        out = this.#append(`${this.#append(out + comma, key, 0)}:`, this.isSecret(key) ? REDACTED : member, depth + 1);
      comma = ',';
    }
    return out + (isArray ? ']' : '}');
  }
}

export function cut(text: string, length: number): string {
  // A pair of surrogates is not split.
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
