import { messageOf } from '@trunkline/core';

/** What people leave in JSON, outside its strings. */
const CAUSES: [RegExp, string][] = [
  [/^```/m, 'it has a Markdown code fence, which must go'],
  [/[\u00a0\u202f]/, 'it has a no-break space where a plain one belongs'],
  [/[\u201c\u201d]/, 'it has curly quotes where straight ones belong'],
  [/\/[/*]/, 'JSON has no comments'],
  [/'/, 'JSON strings take double quotes'],
  [/,\s*[\]}]/, 'it has a comma before a closing bracket'],
];

/** Why `JSON.parse` threw `error` for `text`, and on which line of it, if that can be told. */
export function jsonMistake(text: string, error: unknown): { why: string; line: number | undefined } {
  const message = messageOf(error).replace(/\s+/g, ' ');
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
  const outline = text.replace(/\\./g, '__').replace(/"[^"\n]*"/g, (string) => '_'.repeat(string.length));
  const [, position] = /position (\d+)/.exec(message) ?? [];
  const line = position === undefined ? undefined : lineAt(Number(position));
  for (const [pattern, why] of CAUSES) {
    const offset = outline.search(pattern);
    // One that lies past the parser's own position is not what stopped it.
    if (offset >= 0 && offset <= Number(position ?? Infinity)) return { why, line: lineAt(offset) };
  }
  return { why: text.trim() === '' ? 'it is empty' : message, line };
}

/** Parses a whole file with `parse`. A mistake names the file and the line. */
export function parseJsonFile(name: string, text: string, parse: (text: string) => unknown): unknown {
  try {
    return parse(text);
  } catch (cause) {
    const { why, line } = jsonMistake(text, cause);
    throw new Error(`${name}${line ? `:${line}` : ''}: not valid JSON (${why}).`, { cause });
  }
}
