import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LONG, parseLong, stringifyLong } from '../../packages/core/src/wire/long-strings.ts';
import { seeded } from './seed.ts';

const long = 'é. '.repeat(LONG / 2);
const flaw = fc.constantFrom('', '', '', '"', '\\', '\n', '\0', '\u2028', '😀', '\ud800', '$&');
const longString = fc.tuple(flaw, flaw, flaw).map((parts) => parts.join(long));
const outcome = (run) => {
  try {
    return { value: run() };
  } catch (error) {
    return { error: error.name };
  }
};

it('writes any value as JSON.stringify writes it', () => {
  const odd = fc.constantFrom(
    undefined,
    () => {},
    Symbol.iterator,
    1n,
    Number.NaN,
    new Date(0),
    new String('boxed'),
    new Map(),
    new Array(2),
    { toJSON: (key) => key },
    { toJSON: () => undefined },
  );
  const key = fc.oneof(fc.string(), fc.constantFrom('__proto__', 'toJSON', '"', '1'));
  const value = fc.anything({ values: [longString, odd, fc.jsonValue()], key, maxDepth: 3, maxKeys: 5 });
  fc.assert(
    fc.property(value, (each) => {
      expect(outcome(() => stringifyLong(each))).toEqual(outcome(() => JSON.stringify(each)));
    }),
    seeded(200),
  );
});

it('reads a getter once, and refuses a cycle', () => {
  let reads = 0;
  const counted = {
    get text() {
      reads++;
      return long;
    },
  };
  expect(stringifyLong([counted])).toBe(`[{"text":"${long}"}]`);
  expect(reads).toBe(1);
  const cycle = { long, self: undefined };
  cycle.self = cycle;
  expect(() => stringifyLong(cycle)).toThrow(/circular/);
});

it('reads any text as JSON.parse reads it, wherever its quotes stand', () => {
  const frame = fc.constantFrom(
    ['"', '"'],
    ['{"id":1,"params":[{"a":"', '","b":null}]}'],
    ['{"__proto__":"', '"}'],
    ['{"', '":1}'],
    ['{"a":"', '","a":2}'],
    ['["\\"', '"]'],
    ['["', '\\""]'],
    ['["a",[', '1],"b"]'],
    ['["a"', ',"b"]'],
    ['["', '"'],
    ['["', ''],
    ['', '"'],
    ['[', '1]'],
  );
  const middle = fc.oneof(longString, fc.constantFrom(long, '1,'.repeat(LONG), ' '.repeat(LONG)));
  const padding = fc.constantFrom('', '', ' '.repeat(2047), ' '.repeat(2048), ' '.repeat(3000));
  fc.assert(
    fc.property(padding, frame, middle, padding, (before, [opening, closing], between, after) => {
      const text = before + opening + between + closing + after;
      expect(outcome(() => JSON.stringify(parseLong(text)))).toEqual(outcome(() => JSON.stringify(JSON.parse(text))));
    }),
    seeded(400),
  );
});

it('carries a string of 16 MiB whose last character needs escaping', () => {
  const text = `${'a'.repeat(2 ** 24)}\n`;
  expect(parseLong(stringifyLong([text]))[0] === text).toBe(true);
});
