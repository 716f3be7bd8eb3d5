import { messageOf, type Params } from '@trunkline/core';
import { parseInput } from './exact-json.ts';

const FORMS = `Give one JSON array or object, such as '[2, 3]', or key=value pairs, such as name=Ada.`;

/** A call's params from the command line: one JSON array or object, or `key=value` pairs. */
export function parseParams(words: readonly string[]): Params | undefined {
  const [first] = words;
  if (first === undefined) return undefined;
  // Node has put this character in the place of such bytes before the command sees them.
  if (words.some((word) => word.includes('\ufffd'))) {
    throw new Error(
      'The params hold bytes that are not UTF-8. To send the character U+FFFD itself, write \\ufffd in JSON.',
    );
  }
  if (/^\s*[[{]/.test(first)) {
    if (words.length > 1) throw new Error(`The params came as ${words.length} words: put the JSON in single quotes.`);
    try {
      return Object(parseInput(first));
    } catch (cause) {
      throw new Error(`The params are not valid JSON: ${messageOf(cause)}. ${FORMS}`, { cause });
    }
  }
  const pairs = new Map<string, unknown>();
  for (const word of words) {
    const [, key, value = ''] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
    if (key === undefined) throw new Error(`Cannot use ${JSON.stringify(word)} as params. ${FORMS}`);
    if (pairs.has(key)) throw new Error(`The param "${key}" is given twice. For a list, write '${key}=[1, 2]'.`);
    pairs.set(key, jsonOrText(value));
  }
  return Object.fromEntries(pairs);
}

function jsonOrText(text: string): unknown {
  try {
    return parseInput(text);
  } catch {
    // That includes a hash such as 12e4567, which reads as a number too large to send.
    return text;
  }
}
