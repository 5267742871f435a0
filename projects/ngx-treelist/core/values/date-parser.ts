import { digitNormaliser } from './digits';
import { WallClock } from './time-zone';
import { DateKind } from './wall-clock';

const CLOCK = /(\d{1,2})[:.](\d\d)(?:[:.](\d\d))?(?=\D*$)/;

/** Reads dates and times as they are typed in a locale, and as ISO. `NaN` where the text is neither. */
export function dateParser(locale: string, kind: DateKind): (text: string) => WallClock {
  const normalise = digitNormaliser(locale);
  const simplify = (text: string): string => normalise(text).toLowerCase().replace(/\s+/g, ' ');
  const partsOf = (options: Intl.DateTimeFormatOptions, wall: WallClock): Intl.DateTimeFormatPart[] =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' }).formatToParts(wall);
  const wordFor = (type: string, options: Intl.DateTimeFormatOptions, wall: WallClock): string =>
    simplify(partsOf(options, wall).find((part) => part.type === type)?.value ?? '');

  const order = partsOf({ dateStyle: 'short' }, 0)
    .map(({ type }): string => type)
    .filter((type) => ['year', 'month', 'day'].includes(type));
  const monthNames = (['long', 'short'] as const)
    .flatMap((month) =>
      Array.from({ length: 12 }, (_, at) => ({
        name: wordFor('month', { month, day: 'numeric' }, Date.UTC(2001, at)).replace(/\.$/, ''),
        number: at + 1,
      })),
    )
    .filter(({ name }) => /^\D+$/.test(name))
    .sort((a, b) => b.name.length - a.name.length);
  const [morning, evening] = [9, 21].map((hour) =>
    wordFor('dayPeriod', { hour: 'numeric', hour12: true }, Date.UTC(2001, 0, 1, hour)),
  );

  function readDate(text: string): WallClock {
    const named = monthNames.find(({ name }) => text.includes(name));
    const numbers = text.match(/\d+/g) ?? [];
    const fields = (numbers[0]?.length === 4 ? ['year', 'month', 'day'] : order).filter(
      (field) => !named || field !== 'month',
    );
    if (numbers.length !== fields.length) return NaN;
    const digitsOf = (field: string): string => numbers[fields.indexOf(field)];
    const month = named?.number ?? +digitsOf('month');
    const day = +digitsOf('day');
    let year = +digitsOf('year');
    if (digitsOf('year').length === 2) year += year < 50 ? 2000 : 1900;
    else if (digitsOf('year').length !== 4) return NaN;
    const date = new Date(0);
    date.setUTCFullYear(year, month - 1, day);
    return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? +date : NaN;
  }

  function readTime([hour, minute = '0', second = '0']: string[], words: string): WallClock {
    const says = (own: string, english: RegExp): boolean =>
      (!!own && words.includes(own)) || english.test(words);
    const isEvening = says(evening, /(^|[\d\s])p\.?m?\.?$/);
    const hasPeriod = isEvening || says(morning, /(^|[\d\s])a\.?m?\.?$/);
    if (+hour > 23 || +minute > 59 || +second > 59) return NaN;
    const hours = hasPeriod && +hour <= 12 ? (+hour % 12) + (isEvening ? 12 : 0) : +hour;
    return Date.UTC(1970, 0, 1, hours, +minute, +second);
  }

  return (typed) => {
    const text = simplify(typed);
    if (kind === 'date') return readDate(text);
    const hasTime = kind === 'time' || text.includes(':') || (text.match(/\d+/g)?.length ?? 0) > 3;
    if (!hasTime) return readDate(text);
    const clock = CLOCK.exec(text) ?? (kind === 'time' ? /^\D*(\d{1,2})\D*$/.exec(text) : null);
    if (!clock) return NaN;
    const before = text.slice(0, clock.index);
    const time = readTime(clock.slice(1), text.slice(before.search(/\D*$/)));
    if (kind === 'time') return /\d/.test(before) ? NaN : time;
    return readDate(before) + time;
  };
}
