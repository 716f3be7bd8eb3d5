import { existsSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { isRecord, type Params } from '@trunkline/core';
import { decodeText, readTextFile } from '@trunkline/files';
import { ExactNumber, parseInput } from './exact-json.ts';
import { unreadable } from './failure.ts';
import { jsonMistake, parseJsonFile } from './json-mistakes.ts';

// What these show in double quotes reads the same in sh, cmd.exe and PowerShell.
const FORMS = 'Give key=value pairs, such as name=Ada, one JSON array or object, such as "[2, 3]", or "@params.json".';
const QUOTING = [
  'Quote JSON as your shell needs, or put it in a file and give "@params.json":',
  `  sh, PowerShell 7.3 and later   '{"name": "Ada"}'      in single quotes`,
  `  earlier PowerShell             '{\\"name\\": \\"Ada\\"}'`,
  `  cmd.exe                        "{\\"name\\": \\"Ada\\"}"`,
].join('\n');

/** A call's params: from the file of `@file`, from stdin for `-` or `@-`, or else from the words themselves. */
export async function readParams(words: readonly string[]): Promise<Params | undefined> {
  const file = words.map(fileNamedBy).find((each) => each !== undefined);
  if (file === undefined) return parseParams(words);
  if (words.length > 1) throw new Error('Params from a file or from stdin must be the only ones.');
  const name = file === '-' ? 'stdin' : file;
  const text =
    file === '-'
      ? decodeText(await buffer(process.stdin), name)
      : await readTextFile(file).catch((error: unknown) => Promise.reject(unreadable(file, error)));
  const params = parseJsonFile(name, text, parseInput);
  if (Array.isArray(params) || (isRecord(params) && !(params instanceof ExactNumber))) return params;
  throw new Error(`${name} must hold one JSON array or object.`);
}

/** A word such as `@type=Person` is a pair, unless there is a file of that name. */
function fileNamedBy(word: string): string | undefined {
  if (word === '-') return word;
  return /^@./.test(word) && (!word.includes('=') || existsSync(word.slice(1))) ? word.slice(1) : undefined;
}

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
  if (words.some((word) => word.startsWith("'")))
    throw new Error(`The params came with their single quotes, which cmd.exe does not take for quotes. ${QUOTING}`);
  if (/^\s*[[{]/.test(first)) {
    if (words.length > 1) throw new Error(`The params came as ${words.length} words. ${QUOTING}`);
    try {
      return Object(parseInput(first));
    } catch (cause) {
      throw new Error(
        `The params are not valid JSON: ${jsonMistake(first, cause).why}. They came as ${first.slice(0, 200)}\n${QUOTING}`,
        { cause },
      );
    }
  }
  const pairs = new Map<string, unknown>();
  for (const word of words) {
    const [, key, value = ''] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
    if (key === undefined) throw new Error(`Cannot use ${JSON.stringify(word)} as params. ${FORMS}`);
    if (pairs.has(key)) throw new Error(`The param "${key}" is given twice. For a list, write "${key}=[1, 2]".`);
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
