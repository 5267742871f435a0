import { dateParser } from './date-parser';
import { textFinder } from './text-finder';
import { DAY, MAX_CACHED, WallClock } from './time-zone';
import { ValueType } from './value-type';
import { DateKind, startOfDay, WallClocks } from './wall-clock';

const MINUTE = 60_000;
const DISPLAY: Record<DateKind, Intl.DateTimeFormatOptions> = {
  date: { dateStyle: 'medium' },
  datetime: { dateStyle: 'medium', timeStyle: 'short' },
  time: { timeStyle: 'short' },
};
/** The options that choose what to show, and not only how. */
const FIELDS = /Style$|^(weekday|year|month|day|hour|minute|second|fractional)(?!12|Cycle)/;

/** The same for two values that are written alike. All text with an offset counts as one form. */
function formOf(value: unknown): string {
  return typeof value === 'string' ? value.replace(/.*:.*[Z+-].*/, 'Z').replace(/\d/g, '0') : typeof value;
}

export function dateType(locale: string, kind: DateKind, given: Intl.DateTimeFormatOptions = {}): ValueType {
  const numeric: Intl.DateTimeFormatOptions = {
    ...(kind !== 'time' && { year: 'numeric', month: '2-digit', day: '2-digit' }),
    ...(kind !== 'date' && { hour: 'numeric', minute: '2-digit' }),
  };
  const hasFields = Object.keys(given).some((name) => FIELDS.test(name));
  // Intl takes no style together with a zone's name or an era.
  const options = hasFields
    ? given
    : { ...(given.timeZoneName || given.era ? numeric : DISPLAY[kind]), ...given };
  const wallFormat = (fields: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { calendar: options.calendar, ...fields, timeZone: 'UTC' });
  const display = wallFormat(options);
  const zoned = new Intl.DateTimeFormat(locale, options);
  const shows = (field: string): boolean => display.formatToParts(0).some(({ type }) => type === field);
  const showsZone = shows('timeZoneName');
  const inputs = [wallFormat(numeric), wallFormat({ ...numeric, second: numeric.minute })];
  const clocks = new WallClocks(kind, options.timeZone);
  const { zone } = clocks;
  const magnitude = (value: unknown): WallClock => clocks.read(value);
  // Formatting is slow, and a search asks for the same days over and over.
  const texts = new Map<number, string>();
  let parser: ((text: string) => WallClock) | undefined;
  const read = (text: string): WallClock =>
    (parser ??= dateParser(locale, kind, [...inputs, wallFormat(DISPLAY[kind])]))(text);

  /** The instant that decides the zone's name. A time with no day is taken for today's. */
  function instantOf(value: unknown, wall: WallClock): number {
    const instant = kind === 'date' ? NaN : clocks.instantIn(value);
    if (!Number.isNaN(instant)) return instant;
    return zone.instantOf(kind === 'time' ? wall + startOfDay(zone.wallOf(Date.now())) : wall);
  }

  return {
    magnitude,
    format(value) {
      const wall = magnitude(value);
      if (Number.isNaN(wall)) return String(value);
      if (texts.size > MAX_CACHED) texts.clear();
      const time = showsZone ? instantOf(value, wall) : wall;
      let text = texts.get(time);
      if (text === undefined) texts.set(time, (text = (showsZone ? zoned : display).format(time)));
      return text;
    },
    toInput(value) {
      const wall = Math.floor(magnitude(value) / 1000) * 1000;
      if (Number.isNaN(wall)) return String(value);
      const text = inputs[wall % MINUTE ? 1 : 0].format(wall);
      // Some text would be read as another day: that of the year 50, or Kyrgyz year-day-month.
      return read(text) === wall ? text : String(clocks.write(wall, kind === 'time' ? '' : '1970-01-01'));
    },
    parse(text, like) {
      const instant = clocks.instantIn(text.trim());
      if (!Number.isNaN(instant)) return clocks.write(magnitude(instant), like, instant);
      const wall = read(text);
      return Number.isNaN(wall) ? undefined : clocks.write(wall, like);
    },
    conform(value, like) {
      // A picker's object, be it a Date or one of Luxon or Moment, has what the user chose on the local clock.
      const isPicked = typeof value === 'object';
      const plain = isPicked ? value?.valueOf() : value;
      const wall = clocks.read(plain, isPicked ? clocks.local : clocks.zone);
      if (value === like || Number.isNaN(wall)) return value;
      const written = clocks.write(wall, like, clocks.instantIn(plain));
      const isSame = isPicked
        ? value instanceof Date && written instanceof Date && +value === +written
        : formOf(value) === formOf(written);
      return isSame ? value : written;
    },
    toLocalDate(value) {
      const wall = magnitude(value);
      return Number.isNaN(wall) ? undefined : new Date(clocks.local.instantOf(wall, clocks.instantIn(value)));
    },
    sortKey(value) {
      if (kind !== 'datetime') return magnitude(value);
      // When the clocks go back, 1:15 comes after the first 1:45.
      const instant = clocks.instantIn(value);
      if (!Number.isNaN(instant)) return instant;
      // A time that the clocks skip goes just before the first that follows it.
      const wall = magnitude(value);
      for (let next = wall; ; next += MINUTE - (next % MINUTE)) {
        const key = zone.instantOf(next);
        if (!(zone.wallOf(key) > next)) return key - (next - wall) / 10_000;
      }
    },
    shownAs(limit) {
      const unit = shows('fractionalSecond')
        ? 1
        : shows('second')
          ? 1000
          : shows('minute')
            ? MINUTE
            : shows('hour')
              ? 60 * MINUTE
              : DAY;
      return (wall) => limit % unit === 0 && wall >= limit && wall < limit + unit;
    },
    searchPrefilter(query) {
      // These steps pass every month, weekday and half of the day.
      const samples = Array.from({ length: 28 }, (_, at) => display.format(at * 15.4 * DAY)).join('\n');
      const words = query.match(/[\p{L}\p{M}]+/gu) ?? [];
      return showsZone || words.every((word) => textFinder(word)(samples)) ? () => true : null;
    },
  };
}
