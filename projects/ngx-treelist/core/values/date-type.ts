import { dateParser } from './date-parser';
import { ValueType } from './value-type';
import { DateKind, DAY, fromWallClock, toWallClock, WallClock } from './wall-clock';

const DISPLAY: Record<DateKind, Intl.DateTimeFormatOptions> = {
  date: { dateStyle: 'medium' },
  datetime: { dateStyle: 'medium', timeStyle: 'short' },
  time: { timeStyle: 'short' },
};
const MOST_REMEMBERED = 50_000;

export function dateType(locale: string, kind: DateKind, options = DISPLAY[kind]): ValueType {
  const display = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
  const magnitude = (value: unknown): WallClock => toWallClock(value, kind);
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
      return Number.isNaN(wall) ? undefined : fromWallClock(wall, kind, like);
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
