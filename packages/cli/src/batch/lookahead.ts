import { setTimeout as delay } from 'node:timers/promises';
import { enclosedLines } from './brackets.ts';

/** How long a pipe that stays open is waited on. Without a limit, one bad line would hold up all that follow it. */
const PATIENCE = 2000;

/** The chunks of a text, and a look at those to come. It holds more than one only after it has been asked. */
export class Lookahead {
  readonly #chunks: AsyncIterator<string>;
  readonly #reach: number;
  readonly #held: string[] = [];
  #pending: Promise<IteratorResult<string>> | undefined;
  #known: { first: number; enclosed: boolean[] } = { first: 0, enclosed: [] };

  /** `reach` is the length of the longest value. */
  constructor(chunks: AsyncIterable<string>, reach: number) {
    this.#chunks = chunks[Symbol.asyncIterator]();
    this.#reach = reach;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<string> {
    while (this.#held.length > 0 || (await this.#pull())) yield this.#held.shift() ?? '';
  }

  /** Whether a value that began before `line` closes on it or later. `rest` is the current chunk from that line on. */
  async isEnclosed(line: number, rest: string): Promise<boolean> {
    if (line >= this.#known.first + this.#known.enclosed.length) {
      const isAll = await this.#fill();
      const text = rest + this.#held.join('');
      const enclosed = enclosedLines(text);
      // The answers hold for the lines that have a whole reach of text after them.
      if (!isAll) enclosed.length = text.slice(0, -this.#reach).split(/\r\n?|\n/).length;
      this.#known = { first: line, enclosed };
    }
    return this.#known.enclosed[line - this.#known.first] === true;
  }

  /** Holds twice the reach, or else all that there is, in which case it gives true. */
  async #fill(): Promise<boolean> {
    const timeUp = delay(PATIENCE, false, { ref: false });
    let size = this.#held.reduce((sum, chunk) => sum + chunk.length, 0);
    while (size < 2 * this.#reach) {
      if (!(await Promise.race([this.#next(), timeUp])) || !(await this.#pull())) return true;
      size += this.#held.at(-1)?.length ?? 0;
    }
    return false;
  }

  #next(): Promise<IteratorResult<string>> {
    this.#pending ??= this.#chunks.next();
    return this.#pending;
  }

  async #pull(): Promise<boolean> {
    const { done, value } = await this.#next();
    this.#pending = undefined;
    if (!done) this.#held.push(value);
    return !done;
  }
}
