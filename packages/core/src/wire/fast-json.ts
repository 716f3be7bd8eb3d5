import { EnvelopeReader } from './envelope-reader.ts';
import { LONG, parseLong, stringifyLong } from './long-strings.ts';
import { SMALL } from './messages.ts';

/** Gives what the global `JSON` would, and is faster on small messages and on those that are one long string. */
export class FastJson {
  readonly #envelopes = new EnvelopeReader();
  /** Looking for a long string would slow small values, so it is done only after a long one. */
  #lastWasLong = false;

  parse(text: string): unknown {
    if (text.length >= LONG) return parseLong(text);
    return (text.length < SMALL && this.#envelopes.read(text)) || JSON.parse(text);
  }

  stringify(value: unknown): string {
    const text = (this.#lastWasLong ? stringifyLong(value) : JSON.stringify(value)) ?? 'null';
    this.#lastWasLong = text.length >= LONG;
    return text;
  }
}
