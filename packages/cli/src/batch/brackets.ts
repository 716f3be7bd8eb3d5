/** Follows JSON's strings through one character after another, to tell which brackets count. */
export class Strings {
  isInside = false;
  #escaped = false;

  /** Whether `char` is outside every string. No JSON string spans lines, so a missing quote ends with its line. */
  passes(char: string): boolean {
    const wasInside = this.isInside;
    if (char === '\n' || char === '\r') this.isInside = false;
    else if (char === '"' && !this.#escaped) this.isInside = !wasInside;
    this.#escaped = wasInside && this.isInside && !this.#escaped && char === '\\';
    return !wasInside;
  }
}

/** Whether a closing bracket is left over from each line of `text` to its end. Such a line is inside an earlier value. */
export function enclosedLines(text: string): boolean[] {
  let owed = 0;
  return text
    .split(/\r\n?|\n/)
    .reverse()
    .map((line) => {
      const plain = balanceOf(line);
      // A line with an odd quote may be the end of a string that someone broke across lines.
      const other = plain.endsInString ? balanceOf(`"${line}`) : plain;
      const { opens, closes } = other.closes > plain.closes ? other : plain;
      owed = closes + Math.max(0, owed - opens);
      return owed > 0;
    })
    .reverse();
}

/** The brackets that a line closes without opening them, and those that it leaves open. */
function balanceOf(line: string): { opens: number; closes: number; endsInString: boolean } {
  const strings = new Strings();
  let opens = 0;
  let closes = 0;
  for (let at = 0; at < line.length; at++) {
    const char = line.charAt(at);
    if (!strings.passes(char)) continue;
    if (char === '{' || char === '[') opens++;
    else if (char === '}' || char === ']') opens > 0 ? opens-- : closes++;
  }
  return { opens, closes, endsInString: strings.isInside };
}
