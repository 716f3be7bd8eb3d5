// Reads the outline of JSON text without building it, and without checking that it is valid.
import type { Limits } from './limits.ts';

const QUOTE = 0x22;
const COMMA = 0x2c;
const BACKSLASH = 0x5c;
// With bit 0x20 set, `[` reads as `{` and `]` as `}`.
const OPEN = 0x7b;
const CLOSE = 0x7d;

/** The limit that parsing `text` would break. It is asked first because such a parse alone can exhaust the heap. */
export function brokenLimit(text: string, { maxDepth, maxBatch }: Limits): 'maxDepth' | 'maxBatch' | undefined {
  // Each level and each entry takes two characters at least.
  if (text.length <= 2 * maxDepth && text.length <= 2 * maxBatch) return undefined;
  const isBatch = /^\s*\[/.test(text);
  if (!isBatch && !opensMoreThan(text, maxDepth)) return undefined;
  let depth = 0;
  let entries = 1;
  for (let at = 0; at < text.length; at++) {
    const char = text.charCodeAt(at);
    if (char === QUOTE) at = endOfString(text, at);
    else if ((char | 0x20) === CLOSE) depth--;
    else if ((char | 0x20) === OPEN && ++depth > maxDepth) return 'maxDepth';
    else if (char === COMMA && depth === 1 && isBatch && ++entries > maxBatch) return 'maxBatch';
  }
  return undefined;
}

function opensMoreThan(text: string, most: number): boolean {
  let count = 0;
  for (const bracket of '[{') {
    for (let at = text.indexOf(bracket); at >= 0; at = text.indexOf(bracket, at + 1)) if (++count > most) return true;
  }
  return false;
}

/** The source text of each entry of the outermost array, or each member of the outermost object. */
export function* childrenOf(text: string): Generator<string> {
  let depth = 0;
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text.charCodeAt(at);
    if (char === QUOTE) at = endOfString(text, at);
    else if ((char | 0x20) === OPEN && ++depth === 1) start = at + 1;
    else if ((char === COMMA && depth === 1) || ((char | 0x20) === CLOSE && --depth === 0)) {
      yield text.slice(start, at);
      start = at + 1;
    }
  }
}

/** The source text of a batch's entries, if it is one whole array of no more than `most`. */
export function entriesOf(text: string, most: number): string[] | undefined {
  const entries: string[] = [];
  for (const entry of childrenOf(text)) if (entries.push(entry) > most) return undefined;
  return `[${entries.join(',')}]` === text.trim() ? entries : undefined;
}

/** The source text of a member's value. As in `JSON.parse`, the last of that name wins. */
export function memberOf(text: string, name: string): string | undefined {
  const key = new RegExp(`^\\s*"${name}"\\s*:`);
  let value: string | undefined;
  for (const member of childrenOf(text)) if (key.test(member)) value = member.replace(key, '').trim();
  return value;
}

function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((at - before) % 2 === 1) return at;
  }
  return text.length;
}
