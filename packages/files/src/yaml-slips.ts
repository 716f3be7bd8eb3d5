// What goes wrong when YAML is pasted from a page or typed on Windows, where the parser's own words would mislead.
import type { Document, YAMLError } from 'yaml';
import { BACKSLASH_ADVICE } from './portable-path.ts';

/** A mistake, and where in the text it is. */
export interface Slip {
  offset: number;
  why: string;
}

/** To the eye these are spaces, or nothing. To YAML they are letters. */
const ODD_SPACES = /[\u00a0\u2000-\u200b\u202f\u205f\u3000\ufeff]+/g;

/**
 * Finds the odd spaces that are not part of some text. One beside a real space or a line's end is made a real one.
 * One that stands for indentation, or for the space after a colon or a dash, is a slip. Offsets do not change.
 */
export function tidySpaces(
  saved: string,
  document: Document,
  yaml: typeof import('yaml'),
): { text: string; slip: Slip | undefined } {
  if (saved.search(ODD_SPACES) < 0) return { text: saved, slip: undefined };
  const quoted = new Uint8Array(saved.length);
  const inBrackets = new Uint8Array(saved.length);
  yaml.visit(document, {
    Scalar: (_, { type, range }) => void (range && type !== 'PLAIN' && quoted.fill(1, range[0], range[1])),
    Collection: (_, { flow, range }) => void (range && flow && inBrackets.fill(1, range[0], range[1])),
  });
  let slip: Slip | undefined;
  const text = saved.replace(ODD_SPACES, (spaces, offset: number) => {
    const before = saved.slice(saved.lastIndexOf('\n', offset) + 1, offset);
    if (quoted[offset] || /(^|[ \t])#/.test(before)) return spaces;
    const isLast = /^[ \t]*(\n|$)|^[ \t]+#/.test(saved.slice(offset + spaces.length));
    const isSyntax = inBrackets[offset] ? /[{[,:]$/.test(before) : /^[ \t-]*([^\s:]+:)?$/.test(before);
    if (isSyntax && !isLast) slip ??= { offset, why: oddSpace(spaces) };
    return isLast || /^[ \t-]*[^\s:]+:[ \t]+$/.test(before) ? ' '.repeat(spaces.length) : spaces;
  });
  return { text, slip };
}

/** What lies behind the parser's complaint. */
export function causeOf({ code, message, pos: [offset] }: YAMLError, text: string): Slip {
  const fence = text.search(/^(```|~~~)/m);
  if (fence >= 0)
    return { offset: fence, why: 'this line is a Markdown code fence, which is not YAML. Remove the fence lines.' };
  if (code === 'MULTIPLE_DOCS') {
    const isEmpty = text
      .slice(offset)
      .split('\n')
      .every((line) => /^(---|\.\.\.)?\s*(#.*)?$/.test(line));
    const advice = isEmpty ? 'Remove this trailing ---.' : 'Join the two, or put each in a file of its own.';
    return { offset, why: `--- starts a second YAML document, and the file may hold only one. ${advice}` };
  }
  return { offset, why: code === 'BAD_DQ_ESCAPE' ? `${message}. ${BACKSLASH_ADVICE}` : message };
}

function oddSpace(spaces: string): string {
  const code = spaces.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  const name = code === '00A0' || code === '202F' ? 'a no-break space' : 'an unusual space';
  return `this line has ${name} (U+${code}), as text copied from a web page often does. Type plain spaces in its place.`;
}
