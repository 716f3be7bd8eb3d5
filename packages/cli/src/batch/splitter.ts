import { Strings } from './brackets.ts';
import { Lookahead } from './lookahead.ts';
import { MAX_UNITS, Piece } from './piece.ts';

/** Blanks, and the code units of the byte-order marks inside files that were joined together. */
const BLANK = new Set(' \t\r\n\uFEFF\xEF\xBB\xBF');

/**
 * Cuts text, as it arrives, into its JSON values, and an array among them into its elements.
 *
 * A broken value must not give up a call from its params, yet one bad line of NDJSON must not cost the rest. So it runs
 * on to a line that cannot be a part of it: one that starts with a bracket where no value is due, is indented no
 * further, and has no closing bracket left over after it.
 */
export class Splitter {
  /** How many characters have been passed. */
  offset = 0;
  line = 1;
  /** The array whose elements are being given, if one is open. */
  array: { indent: number; isEmpty: boolean } | undefined;
  readonly #strings = new Strings();
  #piece: Piece | undefined;
  #chunk = '';
  #at = 0;
  /** Where in the chunk the piece's text goes on. */
  #from = 0;
  #previous = '';
  #indent = 0;
  #isLineEmpty = true;

  async *split(chunks: AsyncIterable<string>): AsyncGenerator<Piece> {
    const ahead = new Lookahead(chunks, MAX_UNITS);
    for await (const chunk of ahead) {
      this.#chunk = chunk;
      this.#from = 0;
      for (this.#at = 0; this.#at < chunk.length; this.#at++) {
        const char = chunk.charAt(this.#at);
        const broken = this.#isLineEmpty ? this.#brokenBefore(char) : undefined;
        if (broken && !(await ahead.isEnclosed(this.line, chunk.slice(this.#at)))) {
          this.array = undefined;
          broken.isCutOff = true;
          yield this.#finish(broken);
        }
        const ended = this.#step(char);
        if (ended) yield ended;
      }
      this.#keepText();
    }
    const piece = this.#piece;
    if (piece?.isOpen || piece?.isBroken) this.array = undefined;
    if (piece) yield piece;
  }

  /** Given a line's first character: the piece, if it is broken and may have ended on the line before. */
  #brokenBefore(char: string): Piece | undefined {
    const piece = this.#piece;
    if (!piece || (char !== '{' && char !== '[')) return undefined;
    this.#keepText();
    if (piece.awaitsValue) return undefined;
    piece.isBroken = true;
    return this.#indent <= piece.indent ? piece : undefined;
  }

  /** Gives the piece that `char` ends, if any. */
  #step(char: string): Piece | undefined {
    const counts = this.#strings.passes(char);
    const previous = this.#previous;
    this.#previous = char;
    this.offset++;
    if (char === '\n' || char === '\r') {
      if (char === '\r' || previous !== '\r') this.line++;
      return this.#endLine(!counts);
    }
    if (!counts) return undefined;
    if (!BLANK.has(char)) {
      this.#isLineEmpty = false;
      return this.#take(char);
    }
    if (this.#isLineEmpty && (char === ' ' || char === '\t')) this.#indent++;
    return undefined;
  }

  #endLine(isInString: boolean): Piece | undefined {
    const piece = this.#piece;
    this.#indent = 0;
    this.#isLineEmpty = true;
    if (!piece) return undefined;
    if (piece.endLine(isInString)) return this.#finish(piece);
    if (this.array || piece.isOpen || piece.isBroken) return undefined;
    // It looks like the middle of a value whose start is missing.
    piece.isBroken = piece.last === ',' || piece.awaitsValue;
    return piece.isBroken ? undefined : this.#finish(piece);
  }

  #take(char: string): Piece | undefined {
    const piece = this.#piece;
    const opens = char === '{' || char === '[';
    if (!piece || !(piece.isOpen || piece.isBroken)) {
      if (this.array && (char === ',' || char === ']')) {
        if (char === ']') this.array = undefined;
        return piece && this.#finish(piece);
      }
      if (!this.array && opens && piece?.first === '{' && piece.last === '}') {
        this.#finish(piece);
        this.#take(char);
        return piece;
      }
    }
    if (piece) piece.take(char, this.line);
    else if (char === '[' && !this.array) this.array = { indent: this.#indent, isEmpty: true };
    else this.#begin(char);
    return undefined;
  }

  #begin(char: string): void {
    this.#piece = new Piece(this.line, char, this.array?.indent ?? this.#indent);
    this.#from = this.#at;
    // An array that starts with text, such as ["schedule", {…}], is no list of calls, but one bad value.
    if (this.array?.isEmpty && char === '"') {
      this.array = undefined;
      this.#piece.take('[', this.line);
      this.#piece.extend('[');
    }
    if (this.array) this.array.isEmpty = false;
    this.#piece.take(char, this.line);
  }

  #keepText(): void {
    this.#piece?.extend(this.#chunk.slice(this.#from, this.#at));
    this.#from = this.#at;
  }

  #finish(piece: Piece): Piece {
    this.#keepText();
    this.#piece = undefined;
    return piece;
  }
}
