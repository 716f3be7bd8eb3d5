/** A piece is dropped past the size of the largest message, so that a missing bracket cannot fill the memory. */
export const MAX_UNITS = 16 * 1024 * 1024;

/** The text of one call, or of what stands in the place of one, as it is read. */
export class Piece {
  /** Gone once it is too long. */
  text: string | undefined = '';
  lastLine: number;
  /** Whether its own brackets can no longer be trusted to say where it ends. */
  isBroken = false;
  /** Whether a later value ended it. */
  isCutOff = false;
  /** Its last character that is neither blank nor inside a string. */
  last = '';
  #beforeLast = '';
  /** JSON has no comments, but a call that someone has put in one must not run. */
  #comment: '//' | '/*' | undefined;
  /** The closing brackets that it owes, innermost last. */
  readonly #owed: string[] = [];

  constructor(
    readonly line: number,
    readonly first: string,
    /** How far its line, or that of its array, is indented. */
    readonly indent: number,
  ) {
    this.lastLine = line;
  }

  get isOpen(): boolean {
    return this.#owed.length > 0 || this.#comment !== undefined;
  }

  /** Whether JSON would take what comes next as a part of this piece. */
  get awaitsValue(): boolean {
    if (this.#comment) return true;
    // A method is a string, so no call can be its value.
    if (this.last === ':') return this.#beforeLast === '"' && !/"method"\s*:\s*$/.test(this.text?.slice(-99) ?? '');
    return this.isOpen && (this.last === '[' || this.last === ',');
  }

  /** Takes a character that is neither blank nor inside a string. */
  take(char: string, line: number): void {
    const pair = this.last + char;
    if (this.#comment === '/*' && pair === '*/') this.#comment = undefined;
    else if (!this.#comment && (pair === '//' || pair === '/*')) this.#comment = pair;
    else if (!this.#comment) this.#match(char);
    this.#beforeLast = this.last;
    this.last = char;
    this.lastLine = line;
  }

  /** Gives whether it is a `//` comment and nothing else. */
  endLine(isInString: boolean): boolean {
    if (isInString && !this.#comment) this.isBroken = true;
    if (this.#comment !== '//') return false;
    this.#comment = undefined;
    this.last = '/';
    return this.first === '/' && !this.isOpen && !this.isBroken;
  }

  extend(more: string): void {
    if (this.text !== undefined) this.text = this.text.length + more.length > MAX_UNITS ? undefined : this.text + more;
  }

  #match(char: string): void {
    // Only a key comes before a colon.
    if (char === ':' && (this.last === '}' || this.last === ']')) this.isBroken = true;
    if (char === '{') this.#owed.push('}');
    else if (char === '[') this.#owed.push(']');
    else if ((char === '}' || char === ']') && (this.#owed.pop() !== char || this.last === ':')) this.isBroken = true;
  }
}
