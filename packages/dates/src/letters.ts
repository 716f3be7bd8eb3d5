/** What a text has said so far. `month` counts from 1, and `offset` is in minutes east of UTC. */
export type Parts = Partial<
  Record<'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'ms' | 'pm' | 'offset' | 'epoch', number>
>;

/** One letter of a pattern. */
export interface Letter {
  /** A regular expression with no capturing group. */
  source: string;
  read(text: string): Parts;
  write(date: Date): string;
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const short = (names: string[]): string[] => names.map((name) => name.slice(0, 3));
const pad = (value: number, width: number): string => String(value).padStart(width, '0');

function digits(part: keyof Parts, source: string, width: number, get: (date: Date) => number): Letter {
  return { source, read: (text) => ({ [part]: Number(text) }), write: (date) => pad(get(date), width) };
}

function word(names: string[], index: (date: Date) => number, read: (index: number) => Parts): Letter {
  return {
    source: names.join('|'),
    read: (text) => read(names.findIndex((name) => name.toLowerCase() === text.toLowerCase())),
    write: (date) => names[index(date)] ?? '',
  };
}

function fraction(width: number): Letter {
  return {
    source: `\\d{1,${width}}`,
    read: (text) => ({ ms: Number(text.padEnd(3, '0').slice(0, 3)) }),
    write: (date) => pad(date.getUTCMilliseconds(), 3).padEnd(width, '0'),
  };
}

function zone(utc: string): Letter {
  return {
    source: 'Z|UTC|GMT|[+-](?:[01]\\d|2[0-3])(?::?[0-5]\\d)?',
    read(text) {
      const [hours = 0, minutes = 0] = text.match(/\d\d/g)?.map(Number) ?? [];
      return { offset: (hours * 60 + minutes) * (text.startsWith('-') ? -1 : 1) };
    },
    write: () => utc,
  };
}

/** What may follow the seconds in ISO 8601: a fraction, which PHP's `c` does not write, and a zone. */
export const ISO_TAIL: readonly Letter[] = [
  { source: '[.,]\\d+|', read: (text) => fraction(3).read(text.slice(1)), write: () => '' },
  { ...zone('+00:00'), source: `${zone('').source}|` },
];

const SMALL = '\\d{1,2}';
const month = (date: Date): number => date.getUTCMonth();
const monthName = (names: string[]): Letter => word(names, month, (index) => ({ month: index + 1 }));
const dayName = (names: string[]): Letter =>
  word(
    names,
    (date) => date.getUTCDay(),
    () => ({}),
  );
const half = (names: string[]): Letter =>
  word(
    names,
    (date) => Number(date.getUTCHours() >= 12),
    (pm) => ({ pm }),
  );

/** The letters of PHP's date formats that are understood. */
export const LETTERS: Readonly<Record<string, Letter>> = {
  Y: digits('year', '\\d{4}', 4, (date) => date.getUTCFullYear()),
  y: {
    source: '\\d\\d',
    read: (text) => ({ year: Number(text) + (Number(text) < 70 ? 2000 : 1900) }),
    write: (date) => pad(date.getUTCFullYear() % 100, 2),
  },
  m: digits('month', SMALL, 2, (date) => month(date) + 1),
  n: digits('month', SMALL, 1, (date) => month(date) + 1),
  F: monthName(MONTHS),
  M: monthName(short(MONTHS)),
  d: digits('day', SMALL, 2, (date) => date.getUTCDate()),
  j: digits('day', SMALL, 1, (date) => date.getUTCDate()),
  l: dayName(DAYS),
  D: dayName(short(DAYS)),
  H: digits('hour', SMALL, 2, (date) => date.getUTCHours()),
  G: digits('hour', SMALL, 1, (date) => date.getUTCHours()),
  h: digits('hour', '1[0-2]|0?[1-9]', 2, (date) => date.getUTCHours() % 12 || 12),
  g: digits('hour', '1[0-2]|0?[1-9]', 1, (date) => date.getUTCHours() % 12 || 12),
  A: half(['AM', 'PM']),
  a: half(['am', 'pm']),
  i: digits('minute', '\\d\\d', 2, (date) => date.getUTCMinutes()),
  s: digits('second', '\\d\\d', 2, (date) => date.getUTCSeconds()),
  v: fraction(3),
  u: fraction(6),
  U: digits('epoch', '-?\\d+', 1, (date) => Math.floor(date.getTime() / 1000)),
  P: zone('+00:00'),
  O: zone('+0000'),
  p: zone('Z'),
  e: zone('UTC'),
  T: zone('UTC'),
};
