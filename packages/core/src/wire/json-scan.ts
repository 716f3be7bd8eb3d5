// Reads the outline of JSON text without building it, and without checking that it is valid.
import type { Limits } from './limits.ts';

const QUOTE = 0x22;
const COMMA = 0x2c;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
// With bit 0x20 set, `[` reads as `{` and `]` as `}`.
const OPEN = 0x7b;
const CLOSE = 0x7d;

// About how many bytes of heap parsing makes of each, beside the text of strings. An object may need a shape of its own.
const CONTAINER = 80;
const ELEMENT = 8;
const KEY = 16;
/** Up to this length a message is weighed by its length alone, and up to the next by its brackets too. */
const SHORT = 512;
const MEDIUM = 16_384;

type Limit = 'maxDepth' | 'maxBatch';

/**
 * About how many bytes `text` will hold once parsed, or else the limit that parsing it would break. This is asked first,
 * because a parse alone can exhaust the heap: tiny objects take some twenty times their text.
 */
export function weigh(text: string, { maxDepth, maxBatch }: Pick<Limits, Limit>): number | Limit {
  const { length } = text;
  // Each level and each entry takes two characters at least.
  if (length <= SHORT && length <= 2 * maxDepth && length <= 2 * maxBatch) return length * 8;
  const isBatch = /^\s*\[/.test(text);
  if (!isBatch && length <= MEDIUM) {
    const brackets = countOpenings(text, maxDepth + 1);
    if (brackets <= maxDepth) return length * 3 + brackets * CONTAINER;
  }
  let weight = length;
  let depth = 0;
  let entries = 1;
  for (let at = 0; at < length; at++) {
    const char = text.charCodeAt(at);
    if (char === QUOTE) {
      at = endOfString(text, at);
    } else if (char === COMMA) {
      if (depth === 1 && isBatch && ++entries > maxBatch) return 'maxBatch';
      weight += ELEMENT;
    } else if (char === COLON) {
      weight += KEY;
    } else if ((char | 0x20) === OPEN) {
      if (++depth > maxDepth) return 'maxDepth';
      weight += CONTAINER;
    } else if ((char | 0x20) === CLOSE) {
      depth--;
    }
  }
  return weight;
}

/** Those inside strings count too. It stops at `most`. */
function countOpenings(text: string, most: number): number {
  let count = 0;
  for (const bracket of '[{') {
    for (let at = text.indexOf(bracket); at >= 0 && count < most; at = text.indexOf(bracket, at + 1)) count++;
  }
  return count;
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
