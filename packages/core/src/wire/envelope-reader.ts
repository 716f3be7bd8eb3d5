// `JSON.parse` spends nearly half of a small message's time on its envelope. One that is laid out as Trunkline writes it is
// taken apart here, and only its params or result are parsed. If each part is valid JSON, the whole is what they make.
import { TIME_LEFT } from './messages.ts';

const RESULT = '{"jsonrpc":"2.0","result":';
const REQUEST = /^\{"jsonrpc":"2\.0","method":("[^"\\]*"),"params":/;
const ID = ',"id":';
const META = ',"meta":';
const TIMED = `,"${TIME_LEFT}":`;
/** Metadata with nothing nested in it, so that a shallow copy shares nothing. */
const FLAT = /^\{[^[{]*$/;
const CLOSE = 0x7d;
/** How many messages are left to `JSON.parse` after one that only looked like ours, since a throw costs more than is gained. */
const WARY = 1000;

/** Reads the commonest requests and replies. */
export class EnvelopeReader {
  // Calls come in runs of one method and one token, so those of the last are kept.
  #opening = '{"jsonrpc":"2.0","method":"","params":';
  #method = '';
  #metaText = `${META}{}`;
  #meta: object = {};
  /** The value of the member that `#numberBefore` found. */
  #number = 0;
  #wary = 0;

  /** What `JSON.parse` would give, or nothing if the text is of another shape. */
  read(text: string): object | undefined {
    if (this.#wary > 0) {
      this.#wary--;
      return undefined;
    }
    if (text.charCodeAt(text.length - 1) !== CLOSE) return undefined;
    try {
      return text[18] === 'r' ? this.#reply(text) : this.#request(text);
    } catch {
      this.#wary = WARY;
      return undefined;
    }
  }

  #reply(text: string): object | undefined {
    const end = this.#numberBefore(text, text.length - 1, ID);
    if (end < 0 || text.slice(0, RESULT.length) !== RESULT) return undefined;
    return { jsonrpc: '2.0', result: JSON.parse(text.slice(RESULT.length, end)), id: this.#number };
  }

  #request(text: string): object | undefined {
    let end = text.length - 1;
    let timeLeft: number | undefined;
    let meta: object | undefined;
    let paramsEnd = this.#numberBefore(text, end, ID);
    if (paramsEnd < 0) {
      const timed = this.#numberBefore(text, end, TIMED);
      if (timed > 0) [timeLeft, end] = [this.#number, timed];
      if (text.charCodeAt(end - 1) === CLOSE && this.#hasMetaBefore(text, end)) {
        meta = { ...this.#meta };
        end -= this.#metaText.length;
      }
      paramsEnd = this.#numberBefore(text, end, ID);
    }
    if (paramsEnd < 0 || !this.#opens(text)) return undefined;
    const params: unknown = JSON.parse(text.slice(this.#opening.length, paramsEnd));
    const [jsonrpc, method, id] = ['2.0', this.#method, this.#number];
    const request: Record<string, unknown> = meta
      ? { jsonrpc, method, params, id, meta }
      : { jsonrpc, method, params, id };
    if (timeLeft !== undefined) request[TIME_LEFT] = timeLeft;
    return request;
  }

  #opens(text: string): boolean {
    if (text.slice(0, this.#opening.length) === this.#opening) return true;
    const [opening, name] = REQUEST.exec(text) ?? [];
    if (!opening || !name) return false;
    this.#method = JSON.parse(name);
    this.#opening = opening;
    return true;
  }

  #hasMetaBefore(text: string, end: number): boolean {
    if (text.slice(end - this.#metaText.length, end) === this.#metaText) return true;
    const start = text.lastIndexOf(META, end);
    const source = text.slice(start + META.length, end);
    if (start < 0 || !FLAT.test(source)) return false;
    this.#meta = JSON.parse(source);
    this.#metaText = text.slice(start, end);
    return true;
  }

  /** Where the member starts that ends at `end`, if it has this `name` and is a whole number. Otherwise -1. */
  #numberBefore(text: string, end: number, name: string): number {
    let number = 0;
    let start = end;
    for (let scale = 1; end - start < 15; scale *= 10) {
      const digit = text.charCodeAt(start - 1) - 0x30;
      if (!(digit >= 0 && digit <= 9)) break;
      number += digit * scale;
      start--;
    }
    if (start === end || (text[start] === '0' && end - start > 1) || text.slice(start - name.length, start) !== name)
      return -1;
    this.#number = number;
    return start - name.length;
  }
}
