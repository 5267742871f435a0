/**
 * A local date and time, stored as the epoch milliseconds of that same date and time in UTC. Working in these keeps a
 * day the same day in every time zone.
 */
export type WallClock = number;

export const DAY = 86_400_000;
export const MAX_CACHED = 50_000;

/** Converts between instants, in epoch milliseconds, and what the clocks of one place read. */
export interface TimeZone {
  wallOf(instant: number): WallClock;
  /** As with `Date`, a skipped time moves forward. A repeated time is the first, unless `near` is in the second. */
  instantOf(wall: WallClock, near?: number): number;
}

/** The zone of that name, or else the user's own. */
export function timeZoneOf(timeZone?: string): TimeZone {
  let names: Intl.DateTimeFormat | undefined;
  const lookUp = (instant: number): number => {
    if (Number.isNaN(+new Date(instant))) return NaN;
    names ??= new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /(.)(\d\d):(\d\d):?(\d\d)?$/.exec(names.format(instant)) ?? [];
    return (+hours * 3600 + +minutes * 60 + +seconds) * (sign === '+' ? 1000 : -1000);
  };
  // Intl is slow, and on nearly every day one offset holds from start to end.
  const offsets = new Map<number, number>();
  const offsetOnDay = (day: number): number => {
    if (offsets.size > MAX_CACHED) offsets.clear();
    return offsets.get(day) ?? offsets.set(day, lookUp(day * DAY)).get(day)!;
  };
  const offsetAt = (instant: number): number => {
    const day = Math.floor(instant / DAY);
    const offset = offsetOnDay(day);
    return offset === offsetOnDay(day + 1) ? offset : lookUp(instant);
  };
  return {
    wallOf: (instant) => instant + offsetAt(instant),
    instantOf(wall, near = NaN) {
      const before = offsetAt(wall - DAY);
      const after = offsetAt(wall + DAY);
      if (before === after) return wall - before;
      const first = Math.abs(near - wall) < DAY ? offsetAt(near) : before;
      const holds = (offset: number): boolean => offsetAt(wall - offset) === offset;
      return wall - ([first, before, after].find(holds) ?? before);
    },
  };
}
