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

test.each([
  ['integer', '7', 7, 7],
  ['smallint', 7n, 7, 7],
  ['text', 9007199254740993n, '9007199254740993', '9007199254740993'],
  ['boolean', 'true', true, true],
  ['bigint', 7, 7n, 7],
  ['bigint', '9007199254740993', 9007199254740993n, '9007199254740993'],
  ['decimal', '0.10000000000000000010', '0.10000000000000000010', '0.10000000000000000010'],
  ['decimal', 1.5, '1.5', '1.5'],
  ['json', 'any', 'any', 'any'],
  ['date_immutable', '2024-02-29', new Date('2024-02-29'), '2024-02-29'],
  ['time', '00:01:00', new Date(60_000), '00:01:00'],
  ['datetimetz', '1970-01-01T01:00:00+01:00', new Date(0), '1970-01-01T00:00:00+00:00'],
])("Doctrine's %s reads %s", (name, given, value, sent) => {
  expect(types.get(name).fromApiValue(given, {})).toEqual(value);
  expect(types.get(name).toApiValue(value, {})).toEqual(sent);
});

test('a bigint is written as the mapping asks', () => {
  const write = (as) => [1n, 2n ** 60n].map((value) => types.get('bigint').toApiValue(value, { as }));
  expect(write('text')).toEqual(['1', '1152921504606846976']);
  expect(write('number')).toEqual([1, 2n ** 60n]);
  expect(() => types.get('bigint').checkOptions({ as: 'hex' })).toThrow('as: text or as: number');
});

test.each(['string', 'int', 'bigint', 'decimal'])('%s refuses a number that JSON has rounded, with the fix', (name) => {
  expect(() => types.get(name).fromApiValue(2 ** 53, {})).toThrow('json option');
});

test.each(['timeZone', 'timezone'])("a datetime takes a %s, which XML-RPC's dates are in too", (key) => {
  const datetime = types.get('datetime');
  const options = { format: 'Y-m-d H:i', [key]: 'Asia/Tokyo' };
  datetime.checkOptions(options);
  expect(datetime.toApiValue(new Date(0), options)).toBe('1970-01-01 09:00');
  expect(datetime.fromApiValue('1970-01-01 09:00', options)).toEqual(new Date(0));
  expect(datetime.fromApiValue(new Date('1970-01-01T09:00Z'), options)).toEqual(new Date(0));
  expect(() => datetime.checkOptions({ [key]: 'Asia/Tokio' })).toThrow('There is no time zone "Asia/Tokio"');
  expect(() => datetime.checkOptions({ ...options, zone: 'UTC' })).toThrow('unknown option "zone"');
});
