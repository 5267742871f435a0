import { dateType, isBlank, ValueType } from 'ngx-treelist/core';

/**
 * Returns the value at an index of a series. The source values are at 0, 1 and so on, and earlier indexes are negative.
 */
export type Series = (at: number) => unknown;

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
/** The last number in a text, short enough to count exactly. */
const NUMBERED = /^(.*\D|)(\d{1,15})(\D*)$/s;
/** A trend through uneven numbers has this many more decimal places than they have. */
const TREND_PLACES = 4;

export function repeated<V>(values: readonly V[]): (at: number) => V {
  return (at) => values.at(at % values.length)!;
}

/**
 * The series that these values start, if they start one. As in a spreadsheet, a lone date or numbered text counts on, and
 * a lone number does so only if `countsLoneNumber` is set.
 */
export function seriesOf(
  values: readonly unknown[],
  type: ValueType,
  kind: string,
  countsLoneNumber: boolean,
): Series | undefined {
  if (values.some(isBlank)) return undefined;
  if (type.toLocalDate) return dateSeries(values, type, kind === 'time' ? HOUR : DAY);
  if (kind === 'number' || values.every((value) => typeof value === 'number')) {
    const series = values.length > 1 || countsLoneNumber ? numberSeries(values.map(Number)) : undefined;
    return series && ((at) => type.conform?.(series(at), values[0]) ?? series(at));
  }
  if (type.magnitude || !values.every((value) => typeof value === 'string')) return undefined;
  // A column with no type may still hold days, whose last number must not count past the month's end.
  const areDays = values.every((value) => ISO_DAY.test(value));
  return areDays ? dateSeries(values, dateType('en', 'date'), DAY) : textSeries(values);
}

/** Returns the difference between neighbouring numbers, if it is constant. */
function evenStep(numbers: readonly number[], ofOne: number): number | undefined {
  const step = numbers.length > 1 ? numbers[1] - numbers[0] : ofOne;
  return numbers.every((number, at) => number === numbers[0] + at * step) ? step : undefined;
}

/** The straight line that fits best, which for even steps goes through every number. */
function numberSeries(numbers: readonly number[]): Series | undefined {
  if (!numbers.every((number) => Math.abs(number) <= Number.MAX_SAFE_INTEGER)) return undefined;
  const sum = (term: (number: number, at: number) => number): number =>
    numbers.reduce((total, number, at) => total + term(number, at), 0);
  const [middle, mean] = [(numbers.length - 1) / 2, sum((number) => number) / numbers.length];
  const slope = middle
    ? sum((number, at) => (at - middle) * (number - mean)) / sum((_, at) => (at - middle) ** 2)
    : 1;
  const places = numbers.reduce((most, number) => Math.max(most, decimalPlaces(number)), 0) + TREND_PLACES;
  // Rounded, since binary fractions would make 0.1 and 0.2 go on with 0.30000000000000004.
  return (at) => {
    const rounded = +(mean + slope * (at - middle)).toFixed(Math.min(places, 100));
    return Number.isInteger(rounded) ? rounded + 0 : +rounded.toPrecision(15);
  };
}

function decimalPlaces(number: number): number {
  const [digits, exponent] = number.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - +exponent);
}

function textSeries(texts: readonly string[]): Series | undefined {
  const parts = texts.map((text) => NUMBERED.exec(text));
  const [, before, digits, after] = parts[0] ?? [];
  if (!parts.every((part) => part && part[1] === before && part[3] === after)) return undefined;
  const step = evenStep(
    parts.map((part) => +part![2]),
    1,
  );
  if (step === undefined) return undefined;
  const width = parts.find((part) => part![2].startsWith('0'))?.[2].length ?? 0;
  // A dash before the number would read as part of the text, so it counts up again below zero.
  return (at) => before + String(Math.abs(+digits + at * step)).padStart(width, '0') + after;
}

/** Counts in wall-clock time, so that a change to daylight saving time does not shift the values. */
function dateSeries(values: readonly unknown[], type: ValueType, ofOne: number): Series | undefined {
  const walls = values.map((value) => type.magnitude!(value));
  const step = evenStep(walls, ofOne);
  const wallAt =
    monthSeries(walls) ?? (step === undefined ? undefined : (at: number): number => walls[0] + at * step);
  if (!wallAt) return undefined;
  return (at) => {
    const date = new Date(wallAt(at));
    const year = date.getUTCFullYear();
    return year >= 0 && year <= 9999 ? type.conform!(date.toISOString().slice(0, -1), values[0]) : undefined;
  };
}

/** For dates that are whole months or years apart: on one day of the month, or each on its last day. */
function monthSeries(walls: readonly number[]): ((at: number) => number) | undefined {
  const dates = walls.map((wall) => new Date(wall));
  const months = dates.map((date) => date.getUTCFullYear() * 12 + date.getUTCMonth());
  const step = evenStep(months, 0);
  if (!step) return undefined;
  const onDay =
    (day: number) =>
    (at: number): number => {
      const date = new Date(walls[0]);
      date.setUTCMonth(date.getUTCMonth() + at * step + 1, 0);
      return date.setUTCDate(Math.min(day, date.getUTCDate()));
    };
  const latestDay = dates.reduce((most, date) => Math.max(most, date.getUTCDate()), 0);
  return [onDay(31), onDay(latestDay)].find((series) => walls.every((wall, at) => series(at) === wall));
}
