import { invalidParam } from './issues.ts';
import type { PathValues } from './record.ts';

const PLACEHOLDER = /^\{(\w+)\}$/;

/** A method's name with placeholders, such as `blog.getPost/{id}`. Each matches one segment that is not empty. */
export class NamePattern {
  /** The same for two patterns that match the same names. */
  readonly shape: string;
  readonly #segments: { text: string; key: string | undefined }[];

  static isPattern(name: string): boolean {
    return /\{\w+\}/.test(name);
  }

  /** `source` is where the name was written, for an error. */
  constructor(name: string, source?: string) {
    this.#segments = name.split('/').map((text) => ({ text, key: PLACEHOLDER.exec(text)?.[1] }));
    if (this.#segments.some(({ text, key }) => key === undefined && NamePattern.isPattern(text))) {
      const why = `In "${name}", a placeholder must be a whole segment between slashes, as in "post/{id}"`;
      throw new TypeError(source ? `${source}: ${why}` : why);
    }
    this.shape = this.#segments.map(({ text, key }) => (key === undefined ? text : '{}')).join('/');
  }

  matches(name: string): boolean {
    const parts = name.split('/', this.#segments.length + 1);
    if (parts.length !== this.#segments.length) return false;
    return this.#segments.every(({ text, key }, at) => (key === undefined ? parts[at] === text : parts[at] !== ''));
  }

  /** The decoded segments of a name that matches. */
  valuesOf(name: string): PathValues {
    const entries = name.split('/').flatMap((part, at) => {
      const key = this.#segments[at]?.key;
      try {
        return key === undefined ? [] : [[key, decodeURIComponent(part)]];
      } catch {
        throw invalidParam(key, "Its segment of the method's name is not valid percent-encoding");
      }
    });
    return Object.fromEntries(entries);
  }
}
