import { dayFinder, findGregorianDay } from './calendar';
import { digitNormaliser } from './digits';
import { formatReader } from './format-reader';
import { WallClock } from './time-zone';
import { DateKind } from './wall-clock';

const CLOCK = /(\d{1,2})(?:[:.]| ?h ?)(\d\d)(?:[:.](\d\d))?(?=\D*$)/;

/** Reads dates and times as the formats write them, as they are typed in a locale, and as ISO. `NaN` for other text. */
export function dateParser(
  locale: string,
  kind: DateKind,
  formats: readonly Intl.DateTimeFormat[],
): (text: string) => WallClock {
  const findDay = dayFinder(formats[0].resolvedOptions().calendar);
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
    const iso = /^(\d{4})-(\d\d)-(\d\d)\D*$/.exec(text);
    if (iso) return findGregorianDay(iso[1], +iso[2], +iso[3]);
    const named = monthNames.find(({ name }) => text.includes(name));
    const numbers = text.match(/\d+/g) ?? [];
    const fields = (numbers[0]?.length === 4 ? ['year', 'month', 'day'] : order).filter(
      (field) => !named || field !== 'month',
    );
    if (numbers.length !== fields.length) return NaN;
    const digitsOf = (field: string): string => numbers[fields.indexOf(field)];
    return findDay(digitsOf('year'), named?.number ?? +digitsOf('month'), +digitsOf('day'));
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

  function readTyped(text: string): WallClock {
    if (kind === 'date') return readDate(text);
    const hasTime = kind === 'time' || text.includes(':') || (text.match(/\d+/g)?.length ?? 0) > 3;
    if (!hasTime) return readDate(text);
    const clock = CLOCK.exec(text) ?? (kind === 'time' ? /^\D*(\d{1,2})\D*$/.exec(text) : null);
    if (!clock) return NaN;
    const before = text.slice(0, clock.index);
    const time = readTime(clock.slice(1), text.slice(before.search(/\D*$/)));
    if (kind === 'time') return /\d/.test(before) ? NaN : time;
    return readDate(before) + time;
  }

  const readers = formats.map((format) => formatReader(format, simplify, findDay));
  return (typed) => {
    const text = simplify(typed);
    const isIso = /^\d{4}-\d\d-\d\d/.test(text);
    const all = isIso ? [readTyped, ...readers] : [...readers, readTyped];
    return all.reduce((wall, read) => (Number.isNaN(wall) ? read(text) : wall), NaN);
  };
}
