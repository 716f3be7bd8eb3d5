// A `Date` ends at milliseconds, and a database's times often do not. The further digits are kept beside the date.
const finer = new WeakMap<Date, { time: number; digits: string }>();

/** Notes the digits that came after the decimal point of a date's seconds. They hold until the date is changed. */
export function withFraction(date: Date, fraction: string): Date {
  const digits = fraction.slice(3).replace(/0+$/, '');
  if (digits) finer.set(date, { time: date.getTime(), digits });
  return date;
}

/** The digits after the decimal point of a date's seconds: three, or more if it was read with more. */
export function fractionOf(date: Date): string {
  const known = finer.get(date);
  return String(date.getUTCMilliseconds()).padStart(3, '0') + (known?.time === date.getTime() ? known.digits : '');
}
