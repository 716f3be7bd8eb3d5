import { fractionOf, withFraction } from './fractions.ts';
import { isoTail, LETTERS, type Letter, type Parts } from './letters.ts';
import { instantOf, type TimeZone, timeZone } from './time-zone.ts';

/** Reads and writes dates in one pattern. */
export interface DateFormat {
  /** Parts that the pattern lacks are those of 1970-01-01 00:00:00. */
  parse(text: string): Date;
  format(date: Date): string;
  /** The date at which the format's zone shows the time that `wall` has in UTC. */
  localise(wall: Date): Date;
}

export interface DateFormatOptions {
  /** Dates are written in this zone, and read in it unless the text has its own. The default is UTC. */
  timeZone?: string | undefined;
  /** Whether `c` writes the fraction of a second, if there is one. PHP's does not. */
  exact?: boolean | undefined;
}

const SHORTHANDS: Readonly<Record<string, string>> = { c: 'Y-m-d\\TH:i:s', r: 'D, d M Y H:i:s O' };
const EXAMPLE = new Date('2024-12-31T23:59:58Z');

/** Compiles a PHP-style pattern such as `Y-m-d H:i:s`. A backslash makes the next character literal. */
export function dateFormat(pattern: string, options: DateFormatOptions = {}): DateFormat {
  const zone = timeZone(options.timeZone ?? 'UTC');
  const letters = lettersOf(pattern, options.exact ?? false);
  const hasOffset = letters.some(({ isOffset }) => isOffset);
  const expression = new RegExp(`^${letters.map(({ source }) => `(${source})`).join('')}$`, 'i');
  const format = (date: Date): string => {
    const time = date.getTime();
    const shift = Number.isNaN(time) ? 0 : zone.offsetAt(time);
    // Local mean time is not whole minutes from UTC, and a written offset is.
    const offset = Math.trunc(shift / 60_000);
    const wall = new Date(time + (hasOffset ? offset * 60_000 : shift));
    const year = wall.getUTCFullYear();
    if (!(year >= 0 && year <= 9999)) {
      throw new RangeError(`Cannot write ${date.toJSON() ?? 'an invalid date'} as "${pattern}": use years 0 to 9999`);
    }
    const moment = { epoch: Math.floor(time / 1000), fraction: fractionOf(date), offset, zone: zone.name };
    return letters.map((letter) => letter.write(wall, moment)).join('');
  };
  const parse = (text: string): Date => {
    const match = expression.exec(text.trim());
    if (!match) {
      throw new RangeError(`${JSON.stringify(text)} is not a date in the form "${pattern}", like ${format(EXAMPLE)}`);
    }
    const parts: Parts = Object.assign({}, ...letters.map((letter, index) => letter.read(match[index + 1] ?? '')));
    const date = dateOf(parts, parts.zone && parts.zone !== zone.name ? timeZone(parts.zone) : zone);
    if (date) return withFraction(date, parts.fraction ?? '');
    const place = zone.name === 'UTC' ? '' : ` in ${zone.name}`;
    throw new RangeError(`${JSON.stringify(text)}, read as "${pattern}", is a date that does not exist${place}`);
  };
  return { parse, format, localise: (wall) => new Date(instantOf(wall.getTime(), zone).instant) };
}

function lettersOf(pattern: string, exact: boolean): Letter[] {
  if (pattern === '') throw new RangeError('The date format is empty. Give one such as "Y-m-d H:i:s"');
  return (pattern.match(/\\?./gs) ?? []).flatMap((token) => {
    // In PHP these zero the parts that the pattern lacks, which always happens here.
    if (token === '!' || token === '|') return [];
    const shorthand = SHORTHANDS[token];
    if (shorthand) return [...lettersOf(shorthand, exact), ...(token === 'c' ? isoTail(exact) : [])];
    if (!/^[a-z]$/i.test(token)) return literal(token.slice(-1));
    const letter = LETTERS[token];
    if (letter) return letter;
    const known = Object.keys({ ...LETTERS, ...SHORTHANDS }).join(' ');
    throw new RangeError(
      `The date format "${pattern}" has the unknown letter "${token}". Use ${known}, or \\${token} for the letter itself`,
    );
  });
}

function literal(character: string): Letter {
  return { source: character.replace(/\W/, '\\$&'), read: () => ({}), write: () => character };
}

/** Undefined for a date such as 30 February, which `Date` would roll over into March, or a time that the clocks skip. */
function dateOf(parts: Parts, zone: TimeZone): Date | undefined {
  const { year = 1970, month = 1, day = 1, minute = 0, second = 0, fraction = '', offset, pm, epoch } = parts;
  const ms = Number(fraction.padEnd(3, '0').slice(0, 3));
  const hour = pm === undefined ? (parts.hour ?? 0) : ((parts.hour ?? 0) % 12) + pm * 12;
  const date = new Date(epoch === undefined ? 0 : epoch * 1000 + ms);
  if (epoch !== undefined) return Number.isNaN(date.getTime()) ? undefined : date;
  date.setUTCFullYear(year, month - 1, day);
  if (date.getUTCMonth() !== month - 1 || (parts.hour ?? 0) > 23 || minute > 59 || second > 59) return undefined;
  date.setUTCHours(hour, minute - (offset ?? 0), second, ms);
  if (offset !== undefined) return date;
  const { instant, skipped } = instantOf(date.getTime(), zone);
  // Where the clocks skip midnight, the day is still there.
  return skipped && parts.hour !== undefined ? undefined : new Date(instant);
}
