const DAY = 86_400_000;

/** The rules of one time zone. Times are in milliseconds; a wall time is what a clock there shows, counted as if in UTC. */
export interface TimeZone {
  readonly name: string;
  /** How far east of UTC the zone is at an instant. */
  offsetAt(instant: number): number;
}

export const UTC: TimeZone = { name: 'UTC', offsetAt: () => 0 };

/** Takes an IANA name such as `Europe/Berlin`, or a fixed offset such as `+05:30`. */
export function timeZone(name: string): TimeZone {
  if (name === 'UTC') return UTC;
  if (/^[+-]([01]\d|2[0-3]):[0-5]\d$/.test(name)) return { name, offsetAt: () => offsetIn(name) };
  try {
    const offsets = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
    return { name, offsetAt: (instant) => offsetIn(offsets.format(instant)) };
  } catch (cause) {
    throw new RangeError(`There is no time zone "${name}". Give one such as Europe/Berlin or +05:30`, { cause });
  }
}

/**
 * The instant of a wall time: the first, if the clocks went back and showed it twice. If they went forward past it, it
 * is `skipped`, and counted by the clocks from before.
 */
export function instantOf(wall: number, zone: TimeZone): { instant: number; skipped: boolean } {
  const byOldClocks = wall - zone.offsetAt(wall - DAY);
  const fits = (instant: number): boolean => instant + zone.offsetAt(instant) === wall;
  if (fits(byOldClocks)) return { instant: byOldClocks, skipped: false };
  const byNewClocks = wall - zone.offsetAt(wall + DAY);
  return fits(byNewClocks) ? { instant: byNewClocks, skipped: false } : { instant: byOldClocks, skipped: true };
}

function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([-+−])(\d\d):(\d\d)(?::(\d\d))?$/.exec(text) ?? [];
  return (sign === '+' || !sign ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}
