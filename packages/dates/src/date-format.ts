import { ISO_TAIL, LETTERS, type Letter, type Parts } from './letters.ts';

/** Reads and writes dates in one pattern. */
export interface DateFormat {
  /** The text is in UTC unless it has a zone. Parts that the pattern lacks are those of 1970-01-01 00:00:00. */
  parse(text: string): Date;
  /** Writes the date in UTC. */
  format(date: Date): string;
}

const SHORTHANDS: Readonly<Record<string, string>> = { c: 'Y-m-d\\TH:i:s', r: 'D, d M Y H:i:s O' };
const EXAMPLE = new Date('2024-12-31T23:59:58Z');

/** Compiles a PHP-style pattern such as `Y-m-d H:i:s`. A backslash makes the next character literal. */
export function dateFormat(pattern: string): DateFormat {
  const letters = lettersOf(pattern);
  const expression = new RegExp(`^${letters.map(({ source }) => `(${source})`).join('')}$`, 'i');
  const format = (date: Date): string => {
    const year = date.getUTCFullYear();
    if (!(year >= 0 && year <= 9999)) {
      throw new RangeError(`Cannot write ${date.toJSON() ?? 'an invalid date'} as "${pattern}": use years 0 to 9999`);
    }
    return letters.map((letter) => letter.write(date)).join('');
  };
  const parse = (text: string): Date => {
    const match = expression.exec(text.trim());
    if (!match) {
      throw new RangeError(`${JSON.stringify(text)} is not a date in the form "${pattern}", like ${format(EXAMPLE)}`);
    }
    const date = dateOf(Object.assign({}, ...letters.map((letter, index) => letter.read(match[index + 1] ?? ''))));
    if (!date) throw new RangeError(`${JSON.stringify(text)}, read as "${pattern}", is a date that does not exist`);
    return date;
  };
  return { parse, format };
}

function lettersOf(pattern: string): Letter[] {
  if (pattern === '') throw new RangeError('The date format is empty. Give one such as "Y-m-d H:i:s"');
  return (pattern.match(/\\?./gs) ?? []).flatMap((token) => {
    // In PHP these zero the parts that the pattern lacks, which always happens here.
    if (token === '!' || token === '|') return [];
    const shorthand = SHORTHANDS[token];
    if (shorthand) return [...lettersOf(shorthand), ...(token === 'c' ? ISO_TAIL : [])];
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

/** Undefined for a date such as 30 February, which `Date` would roll over into March. */
function dateOf(parts: Parts): Date | undefined {
  const { year = 1970, month = 1, day = 1, minute = 0, second = 0, ms = 0, offset = 0, pm, epoch } = parts;
  const hour = pm === undefined ? (parts.hour ?? 0) : ((parts.hour ?? 0) % 12) + pm * 12;
  const date = new Date(epoch === undefined ? 0 : epoch * 1000 + ms);
  if (epoch !== undefined) return Number.isNaN(date.getTime()) ? undefined : date;
  date.setUTCFullYear(year, month - 1, day);
  if (date.getUTCMonth() !== month - 1 || (parts.hour ?? 0) > 23 || minute > 59 || second > 59) return undefined;
  date.setUTCHours(hour, minute - offset, second, ms);
  return date;
}
