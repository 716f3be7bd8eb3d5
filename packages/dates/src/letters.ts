type Count = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'pm' | 'offset' | 'epoch';

/** What a text has said so far. `month` counts from 1, and `offset` is in minutes east of UTC. */
export type Parts = Partial<Record<Count, number>> & { fraction?: string; zone?: string };

/** What there is to write besides the clock's face. */
export interface Moment {
  epoch: number;
  /** The digits after the seconds' decimal point. */
  fraction: string;
  /** Minutes east of UTC. */
  offset: number;
  zone: string;
}

/** One letter of a pattern. */
export interface Letter {
  /** A regular expression with no capturing group. */
  source: string;
  read(text: string): Parts;
  /** `wall` has the local time in its UTC fields. */
  write(wall: Date, moment: Moment): string;
  /** Whether it writes the offset. */
  isOffset?: boolean;
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const short = (names: string[]): string[] => names.map((name) => name.slice(0, 3));
const pad = (value: number, width: number): string => String(value).padStart(width, '0');

function digits(part: Count, source: string, width: number, get: (date: Date) => number): Letter {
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
    read: (text) => ({ fraction: text }),
    write: (_, moment) => moment.fraction.padEnd(width, '0').slice(0, width),
  };
}

const OFFSET = 'Z|UTC|GMT|[+-](?:[01]\\d|2[0-3])(?::?[0-5]\\d)?';

function readOffset(text: string): Parts {
  const [hours = 0, minutes = 0] = text.match(/\d\d/g)?.map(Number) ?? [];
  return text ? { offset: (hours * 60 + minutes) * (text.startsWith('-') ? -1 : 1) } : {};
}

function zone(colon: string, utc?: string): Letter {
  return {
    source: OFFSET,
    isOffset: true,
    read: readOffset,
    write(_, { offset }) {
      const size = Math.abs(offset);
      return (!offset && utc) || (offset < 0 ? '-' : '+') + pad(Math.floor(size / 60), 2) + colon + pad(size % 60, 2);
    },
  };
}

/** What may follow the seconds in ISO 8601: a fraction, which is written only if `exact`, and a zone. */
export function isoTail(exact: boolean): Letter[] {
  return [
    {
      source: '[.,]\\d+|',
      read: (text) => ({ fraction: text.slice(1) }),
      write: (_, moment) => (exact && moment.fraction !== '000' ? `.${moment.fraction}` : ''),
    },
    { ...zone(':'), source: `${OFFSET}|` },
  ];
}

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
  U: { source: '-?\\d+', read: (text) => ({ epoch: Number(text) }), write: (_, { epoch }) => String(epoch) },
  P: zone(':'),
  O: zone(''),
  p: zone(':', 'Z'),
  e: {
    source: `${OFFSET}|[A-Z]+/[\\w/+-]+`,
    read: (text) => (text.includes('/') ? { zone: text } : readOffset(text)),
    write: (wall, moment) => (moment.zone.includes('/') ? moment.zone : zone(':', 'UTC').write(wall, moment)),
  },
  T: zone(':', 'UTC'),
};
