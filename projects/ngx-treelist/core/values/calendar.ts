import { DAY, WallClock } from './time-zone';

/** The start of a day from its year as typed, its month and its day; `NaN` if there is no such day. */
export type DayFinder = (year: string, month: number, day: number) => WallClock;

function gregorianDay(year: number, month: number, day: number): WallClock {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? +date : NaN;
}

export const findGregorianDay: DayFinder = (year, month, day) =>
  gregorianDay(
    year.length === 4 ? +year : year.length === 2 ? +year + (+year < 50 ? 2000 : 1900) : NaN,
    month,
    day,
  );

/** Finds days in one of Intl's calendars, such as the Buddhist one of Thai or the Persian one. */
export function dayFinder(calendar: string): DayFinder {
  if (calendar === 'gregory') return findGregorianDay;
  const { format } = new Intl.DateTimeFormat('en', { calendar, timeZone: 'UTC' });
  const fieldsOf = (wall: WallClock): number[] => (format(wall).match(/\d+/g) ?? []).map(Number);
  const thisYear = fieldsOf(Date.now())[2];
  return (typed, month, day) => {
    // People who use these calendars also write Gregorian years, which are centuries from their own.
    if (/^(19|20|21)\d\d$/.test(typed)) return findGregorianDay(typed, month, day);
    const year = +typed + (typed.length === 2 ? Math.round((thisYear - +typed) / 100) * 100 : 0);
    // Intl converts only the other way, so this closes in on the day.
    for (let wall = 0, tries = 12; tries-- && Math.abs(wall) < 1e15;) {
      const [atMonth, atDay, atYear] = fieldsOf(wall);
      if (atYear === year && atMonth === month && atDay === day) return wall;
      wall += (((year - atYear) * 12 + month - atMonth) * 31 + day - atDay) * DAY;
    }
    return NaN;
  };
}
