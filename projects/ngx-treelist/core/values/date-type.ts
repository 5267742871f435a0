import { dateParser } from './date-parser';
import { DAY, MOST_REMEMBERED, WallClock } from './time-zone';
import { ValueType } from './value-type';
import { DateKind, WallClocks } from './wall-clock';

const DISPLAY: Record<DateKind, Intl.DateTimeFormatOptions> = {
  date: { dateStyle: 'medium' },
  datetime: { dateStyle: 'medium', timeStyle: 'short' },
  time: { timeStyle: 'short' },
};

/** The same for two values that are written alike. All text with an offset counts as one form. */
function formOf(value: unknown): string {
  return typeof value === 'string' ? value.replace(/.*:.*[Z+-].*/, 'Z').replace(/\d/g, '0') : typeof value;
}

export function dateType(locale: string, kind: DateKind, options = DISPLAY[kind]): ValueType {
  const display = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
  const clocks = new WallClocks(kind, options.timeZone);
  const magnitude = (value: unknown): WallClock => clocks.read(value);
  // Formatting is slow, and a search asks for the same days over and over.
  const texts = new Map<WallClock, string>();
  let read: ((text: string) => WallClock) | undefined;

  return {
    magnitude,
    format(value) {
      const wall = magnitude(value);
      if (Number.isNaN(wall)) return String(value);
      if (texts.size > MOST_REMEMBERED) texts.clear();
      let text = texts.get(wall);
      if (text === undefined) texts.set(wall, (text = display.format(wall)));
      return text;
    },
    toInput(value) {
      const wall = magnitude(value);
      if (Number.isNaN(wall)) return String(value);
      const date = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
      const time = {
        hour: 'numeric',
        minute: '2-digit',
        second: wall % 60_000 ? '2-digit' : undefined,
      } as const;
      const parts = { ...(kind !== 'time' && date), ...(kind !== 'date' && time) };
      return new Intl.DateTimeFormat(locale, { ...parts, timeZone: 'UTC', calendar: 'gregory' }).format(wall);
    },
    parse(text, like) {
      const wall = (read ??= dateParser(locale, kind))(text);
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
    searchSieve(query) {
      // These steps pass every month, weekday and half of the day.
      const samples = Array.from({ length: 28 }, (_, at) => display.format(at * 15.4 * DAY))
        .join('\n')
        .toLowerCase();
      const words = query.toLowerCase().match(/\p{L}+/gu) ?? [];
      return words.every((word) => samples.includes(word)) ? () => true : null;
    },
  };
}
