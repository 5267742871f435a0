import { DayFinder } from './calendar';
import { WallClock } from './time-zone';

/**
 * Reads text that is laid out as a format writes it; `NaN` for any other. It tries each date that the text's numbers
 * allow until the format writes the same text, so it needs to know no locale's words.
 */
export function formatReader(
  format: Intl.DateTimeFormat,
  simplify: (text: string) => string,
  findDay: DayFinder,
): (text: string) => WallClock {
  const numbersIn = (text: string): string[] => simplify(text).match(/\d+/g) ?? [];
  const bare = (text: string): string => simplify(text).replace(/\b0+(?=\d)| /g, '');
  const fields = format.formatToParts(0).flatMap(({ type, value }) => numbersIn(value).map(() => type));

  return (text) => {
    const numbers = numbersIn(text);
    if (numbers.length !== fields.length) return NaN;
    const {
      year,
      month,
      day,
      hour = 0,
      minute = 0,
      second = 0,
    } = Object.fromEntries(fields.map((field, at) => [field, numbers[at]]));
    for (const number of month || !year ? [+month] : Array.from({ length: 12 }, (_, at) => at + 1)) {
      const start = year || day ? findDay(year ?? '', number, +day) : 0;
      for (const hours of [+hour % 12, (+hour % 12) + 12]) {
        const wall = +new Date(start + Date.UTC(1970, 0, 1, hours, +minute, +second));
        if (!Number.isNaN(wall) && bare(format.format(wall)) === bare(text)) return wall;
      }
    }
    return NaN;
  };
}
