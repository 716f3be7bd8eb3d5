import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { parseParams, readParams } from './params.ts';

test.for([
  [[], undefined],
  [[' [1, "a=b"]'], [1, 'a=b']],
  [['{"a": 1}'], { a: 1 }],
  [['n=1.5', 'yes=true', 'list=[1]', 'text=a=b', 'empty='], { n: 1.5, yes: true, list: [1], text: 'a=b', empty: '' }],
  [['zip=007', 'quoted="1"', 'hash=12e4567'], { zip: '007', quoted: '1', hash: '12e4567' }],
  [['id=9007199254740993', 'text="9007199254740993"'], { id: 9007199254740993n, text: '9007199254740993' }],
])('the words %j are read as params', ([words, params]) => {
  expect(parseParams(words)).toEqual(params);
});

test.for([
  [['2', '3'], 'Cannot use "2" as params'],
  [['[2,', '3]'], 'single quotes'],
  [['{a:1}'], 'not valid JSON'],
  [['name=Jos\ufffd'], 'not UTF-8'],
  [['["1e999", -2e999]'], '-2e999 is too large'],
  [['a=1', 'a=2'], 'given twice'],
  [["'[2,", "3]'"], 'cmd.exe does not take'],
  [["'zip=10115'"], 'cmd.exe does not take'],
  [['{name: Ada}'], 'PowerShell'],
])('the words %j are refused', ([words, message]) => {
  expect(() => parseParams(words)).toThrow(message);
});

test('a key or a value that starts with @ names no file', async () => {
  expect(await readParams(['@type=Person', 'handle=@ada'])).toEqual({ '@type': 'Person', handle: '@ada' });
  await expect(readParams(['@p.json', 'a=1'])).rejects.toThrow('must be the only ones');
});

test.for([
  ['{\n"a": 1,\n}', 'p.json:2: not valid JSON (it has a comma before'],
  ['```json\n[1]\n```', 'p.json:1: not valid JSON (it has a Markdown code fence'],
  ['{\n\u00a0"a": "x, ]"}', 'p.json:2: not valid JSON (it has a no-break space'],
  ['{“a”: 1}', 'curly quotes'],
  ['', 'it is empty'],
  ['1.0', 'must hold one JSON array or object'],
  [undefined, 'no such file'],
])('the file %j is refused, with the cause', async ([text, cause]) => {
  const folder = mkdtempSync(join(tmpdir(), 'trunkline-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  if (text !== undefined) writeFileSync(join(folder, 'p.json'), text);
  await expect(readParams([`@${join(folder, 'p.json')}`])).rejects.toThrow(cause);
});
