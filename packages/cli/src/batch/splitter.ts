/** A piece is dropped past the size of the largest message, so that a missing bracket cannot fill the memory. */
const MAX_UNITS = 16 * 1024 * 1024;

/** One line of an NDJSON file or one element of an array, with the line on which it starts. */
export type Piece = { line: number; text: string; problem?: undefined } | { line: number; problem: string };

/** Cuts text, as it arrives, into lines or, if it starts with `[`, into the elements of that array. */
export class Splitter {
  /** How many characters have been passed. */
  offset = 0;
  #mode: 'start' | 'lines' | 'array' = 'start';
  #line = 1;
  #previous = '';
  /** The piece that has begun, as far as earlier chunks had it. Its text is gone if it grew too long. */
  #open: { line: number; text: string | undefined } | undefined;
  #depth = 0;
  #inString = false;
  #escaped = false;

  *push(chunk: string): Generator<Piece> {
    let from = 0;
    for (let at = 0; at < chunk.length; at++) {
      const char = chunk.charAt(at);
      this.offset++;
      const isBreak = char === '\n' || char === '\r';
      if (this.#mode === 'start' && char === '[') this.#mode = 'array';
      else if (this.#mode === 'array' ? this.#endsElement(char, isBreak) : isBreak) {
        yield* this.#finish(chunk.slice(from, at));
        if (char === ']') this.#mode = 'lines';
      } else if (!this.#open && !isBreak && char !== ' ' && char !== '\t') {
        if (this.#mode === 'start') this.#mode = 'lines';
        this.#open = { line: this.#line, text: '' };
        from = at;
      }
      if (isBreak && !(char === '\n' && this.#previous === '\r')) this.#line++;
      this.#previous = char;
    }
    this.#extend(chunk.slice(from));
  }

  *end(): Generator<Piece> {
    if (this.#open && this.#depth > 0) {
      const problem = 'this call never ends, so nothing from here on was run. Look for a missing bracket or quote.';
      yield { line: this.#open.line, problem };
      return;
    }
    yield* this.#finish('');
    if (this.#mode === 'array')
      yield { line: this.#line, problem: 'the array has no closing ]. Is the file cut short?' };
  }

  #endsElement(char: string, isBreak: boolean): boolean {
    if (this.#inString) {
      // No JSON string spans lines, so a missing quote is not carried into the next one.
      this.#inString = !isBreak && (this.#escaped || char !== '"');
      this.#escaped = this.#inString && !this.#escaped && char === '\\';
    } else if (this.#depth === 0 && (char === ',' || char === ']')) return true;
    else if (char === '"') this.#inString = true;
    else if (char === '{' || char === '[') this.#depth++;
    else if ((char === '}' || char === ']') && this.#depth > 0) this.#depth--;
    return false;
  }

  #extend(more: string): void {
    const open = this.#open;
    if (open?.text !== undefined) open.text = open.text.length + more.length > MAX_UNITS ? undefined : open.text + more;
  }

  *#finish(rest: string): Generator<Piece> {
    if (!this.#open) return;
    this.#extend(rest);
    const { line, text } = this.#open;
    this.#open = undefined;
    yield text === undefined ? { line, problem: 'the call is larger than 16 MiB. Split it.' } : { line, text };
  }
}
