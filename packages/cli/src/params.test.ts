import { expect, test } from 'vitest';
import { parseParams } from './params.ts';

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
])('the words %j are refused', ([words, message]) => {
  expect(() => parseParams(words)).toThrow(message);
});
