import { expect, test } from 'vitest';
import { dateFormat } from './date-format.ts';

test.each([
  ['Y-m-d H:i:s', '2024-02-29 13:05:09', '2024-02-29T13:05:09.000Z'],
  ['!d.m.y', '01.02.69', '2069-02-01T00:00:00.000Z'],
  ['Ymd\\TH:i:s', '00990717T14:08:55', '0099-07-17T14:08:55.000Z'],
  ['l, F j Y g:i a', 'Monday, January 1 2024 12:30 am', '2024-01-01T00:30:00.000Z'],
  ['n/j/Y h A', '3/4/2024 12 PM', '2024-03-04T12:00:00.000Z'],
  ['c', '2024-01-01T00:00:00+00:00', '2024-01-01T00:00:00.000Z'],
  ['r', 'Mon, 01 Jan 2024 10:00:00 +0000', '2024-01-01T10:00:00.000Z'],
  ['Y-m-d\\TH:i:s.up', '2024-01-01T00:00:00.120000Z', '2024-01-01T00:00:00.120Z'],
  ['U', '-86400', '1969-12-31T00:00:00.000Z'],
])('%s reads and writes %s', (pattern, text, iso) => {
  expect(dateFormat(pattern).parse(text).toISOString()).toBe(iso);
  expect(dateFormat(pattern).format(new Date(iso))).toBe(text);
});

test.each(['2024-01-01T05:30:00+05:30', '2023-12-31T20:30:00-0330', '2024-01-01T02:00:00+02', '2024-01-01T00:00:00Z'])(
  'the zone in %s is honoured',
  (text) => expect(dateFormat('c').parse(text)).toEqual(new Date('2024-01-01T00:00:00Z')),
);

test.each([
  ['2024-01-01T00:00:00.120Z', '2024-01-01T00:00:00.120Z'],
  ['2024-01-01T02:00:00,1234567+02:00', '2024-01-01T00:00:00.123Z'],
  ['2024-01-01T00:00:00', '2024-01-01T00:00:00.000Z'],
])('c reads %s, with a fraction or no zone', (text, iso) => {
  expect(dateFormat('c').parse(text).toISOString()).toBe(iso);
});

test.each(['2023-02-29 00:00', '2024-13-01 00:00', '0000-00-00 00:00', '2024-01-01 24:00', '2024-01-01 00:60'])(
  '%s is refused, not rolled over',
  (text) => expect(() => dateFormat('Y-m-d H:i').parse(text)).toThrow('does not exist'),
);

test('errors name the text, the pattern and the fix', () => {
  expect(() => dateFormat('d.m.Y').parse('01/02/2024')).toThrow(
    '"01/02/2024" is not a date in the form "d.m.Y", like 31.12.2024',
  );
  expect(() => dateFormat('Y-W')).toThrow('unknown letter "W"');
  expect(() => dateFormat('')).toThrow('empty');
  expect(() => dateFormat('Y').format(new Date(Number.NaN))).toThrow('an invalid date');
});

test.each([
  ['Europe/Berlin', 'Y-m-d H:i', '2024-01-01 00:30', '2023-12-31T23:30:00.000Z'],
  ['Europe/Berlin', 'Y-m-d H:i', '2024-03-31 01:59', '2024-03-31T00:59:00.000Z'],
  ['Europe/Berlin', 'Y-m-d H:i', '2024-03-31 03:00', '2024-03-31T01:00:00.000Z'],
  ['Europe/Berlin', 'Y-m-d H:i', '2024-10-27 02:30', '2024-10-27T00:30:00.000Z'],
  ['Europe/Berlin', 'Y-m-d H:i:s', '1880-01-01 00:53:28', '1880-01-01T00:00:00.000Z'],
  ['Europe/Berlin', 'c', '1880-01-01T00:53:00+00:53', '1880-01-01T00:00:00.000Z'],
  ['Europe/Berlin', 'c', '2024-10-27T02:30:00+01:00', '2024-10-27T01:30:00.000Z'],
  ['Europe/Berlin', 'Y-m-d H e', '2024-07-01 02 Europe/Berlin', '2024-07-01T00:00:00.000Z'],
  ['Europe/Berlin', 'U', '60', '1970-01-01T00:01:00.000Z'],
  ['America/St_Johns', 'r', 'Sun, 31 Dec 2023 20:30:00 -0330', '2024-01-01T00:00:00.000Z'],
  ['America/Sao_Paulo', 'Y-m-d', '2018-11-04', '2018-11-04T03:00:00.000Z'],
  ['+05:30', 'Y-m-d H:i T', '2024-01-01 05:30 +05:30', '2024-01-01T00:00:00.000Z'],
])('in %s, %s reads and writes %s', (timeZone, pattern, text, iso) => {
  expect(dateFormat(pattern, { timeZone }).parse(text).toISOString()).toBe(iso);
  expect(dateFormat(pattern, { timeZone }).format(new Date(iso))).toBe(text);
});

test("a text's own offset wins over the zone, and a time that the clocks skip is refused", () => {
  const { parse } = dateFormat('c', { timeZone: 'Europe/Berlin' });
  expect(parse('2024-03-31T02:30:00Z')).toEqual(new Date('2024-03-31T02:30Z'));
  expect(parse('2024-07-01T02:00:00')).toEqual(new Date('2024-07-01T00:00Z'));
  expect(() => parse('2024-03-31T02:30:00')).toThrow('does not exist in Europe/Berlin');
});

test('digits past the millisecond are written back until the date is changed', () => {
  const { parse, format } = dateFormat('c', { exact: true });
  const date = parse('2024-01-01T00:00:00.1234560Z');
  expect([format(date), dateFormat('u').format(date)]).toEqual(['2024-01-01T00:00:00.123456+00:00', '123456']);
  date.setUTCMilliseconds(0);
  expect(format(date)).toBe('2024-01-01T00:00:00+00:00');
});
