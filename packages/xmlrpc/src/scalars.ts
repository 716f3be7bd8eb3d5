// Turning digits into a BigInt takes more than linear time, so their number is capped.
const INTEGER = /^[+-]?\d{1,1000}$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const DATE = /^(\d{4})-?(\d\d)-?(\d\d)[T ](\d\d):?(\d\d):?(\d\d)(?:[.,](\d+))?(?:Z|([+-]\d\d)(?::?(\d\d))?)?$/i;
const BOOLEANS = new Map([
  ['0', false],
  ['1', true],
  ['false', false],
  ['true', true],
]);

/** How the trimmed text of each type but `string` is read. A reader gives `undefined` for text that is not of its type. */
export const SCALARS = new Map<string, (text: string) => unknown>([
  ['int', readInteger],
  ['i1', readInteger],
  ['i2', readInteger],
  ['i4', readInteger],
  ['i8', readInteger],
  ['biginteger', readInteger],
  ['double', readDouble],
  ['float', readDouble],
  ['bigdecimal', (text) => (DECIMAL.test(text) ? text : undefined)],
  ['boolean', (text) => BOOLEANS.get(text.toLowerCase())],
  ['dateTime.iso8601', readDate],
  ['dateTime', readDate],
  ['base64', readBytes],
  ['nil', (text) => (text === '' ? null : undefined)],
]);

function readInteger(text: string): number | bigint | undefined {
  if (!INTEGER.test(text)) return undefined;
  const value = Number(text) || 0;
  return Number.isSafeInteger(value) ? value : BigInt(text);
}

function readDouble(text: string): number | undefined {
  const value = Number(text);
  return DECIMAL.test(text) && Number.isFinite(value) ? value : undefined;
}

/** Infinity and NaN, which the specification has no place for, as Python, PHP, Java and C write them. */
export function readNonFinite(text: string): number | undefined {
  if (/^[+-]?nan$/i.test(text)) return Number.NaN;
  if (/^[+-]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  return undefined;
}

function readDate(text: string): Date | null | undefined {
  const [, year, month, day, hour, minute, second, fraction = '', zoneHour = '+00', zoneMinute = '00'] =
    DATE.exec(text) ?? [];
  if (year === undefined) return undefined;
  const local = `${year}-${month}-${day}T${hour}:${minute}:${second}`;
  // MySQL's way to say "no date", which PHP servers pass on.
  if (local === '0000-00-00T00:00:00') return null;
  // Date would take 30 February as 2 March.
  if (new Date(`${year}-${month}-${day}`).getUTCDate() !== Number(day)) return undefined;
  const date = new Date(`${local}.${fraction.padEnd(3, '0').slice(0, 3)}${zoneHour}:${zoneMinute}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

function readBytes(text: string): Uint8Array | undefined {
  const digits = text.replace(/\s+/g, '').replace(/==?$/, '');
  // Buffer skips what is not base64 without a word.
  if (digits.length % 4 === 1 || /[^A-Za-z\d+/]/.test(digits)) return undefined;
  return new Uint8Array(Buffer.from(digits, 'base64'));
}
