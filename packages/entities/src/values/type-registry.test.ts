import { expect, test } from 'vitest';
import { TypeRegistry } from './type-registry.ts';

const types = new TypeRegistry();

test.each([
  ['string', 12, '12', '12'],
  ['int', '-12', -12, -12],
  ['float', '1.50', 1.5, 1.5],
  ['bool', '0', false, false],
  ['bool', 1, true, true],
  ['array', { a: [1] }, { a: [1] }, { a: [1] }],
  ['datetime', '1970-01-01T01:00:00+01:00', new Date(0), '1970-01-01T00:00:00+00:00'],
  ['timestamp', '60', new Date(60_000), 60],
])('%s reads %j', (name, given, value, sent) => {
  expect(types.get(name).fromApiValue(given, {})).toEqual(value);
  expect(types.get(name).toApiValue(value, {})).toEqual(sent);
});

test.each([
  ['string', {}],
  ['string', 2 ** 60],
  ['int', 1.5],
  ['int', ''],
  ['int', '9007199254740993'],
  ['float', '1,5'],
  ['bool', 'no'],
  ['array', 'a,b'],
  ['timestamp', 1e20],
])('%s refuses %j', (name, given) => {
  expect(() => types.get(name).fromApiValue(given, {})).toThrow('expected');
});

test('a type needs both of its methods', () => {
  expect(() => types.register('half', { fromApiValue: String })).toThrow('fromApiValue and toApiValue');
});
