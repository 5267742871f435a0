import { decimalText, roundingErrorOf } from './decimal';
import { digitNormaliser } from './digits';
import { foldText } from './loose-pattern';
import { numberParser } from './number-parser';
import { ValueType } from './value-type';

function toNumber(value: unknown): number {
  return typeof value === 'number' ? value : typeof value === 'object' ? NaN : Number(value);
}

/** Decimal text in the form that `like` has. Undefined if that form cannot hold every digit. */
function inFormOf(digits: string | undefined, like: unknown): unknown {
  if (!digits || !Number.isFinite(+digits)) return undefined;
  if (typeof like === 'bigint') return digits.includes('.') ? undefined : BigInt(digits);
  if (typeof like === 'string' && like) return digits;
  return decimalText(+digits) === digits ? +digits : typeof like === 'number' ? undefined : digits;
}

/** Beyond this, scaling a number may change a digit that it shows. */
const LARGEST_EXACT = 1e12;
/** The most significant digits that Intl writes. */
const MAX_DIGITS = 21;

/** Rules out numbers that cannot show the query's digits. Arithmetic is far faster than formatting each one. */
function digitPrefilter(
  query: string,
  display: Intl.NumberFormat,
  places: number,
): (value: unknown) => boolean {
  const {
    maximumSignificantDigits,
    maximumFractionDigits = 0,
    notation,
    style,
    ...rounding
  } = display.resolvedOptions();
  const { roundingIncrement = 1, roundingMode = 'half' } = rounding;
  const roundsToNearest =
    !maximumSignificantDigits && roundingIncrement === 1 && roundingMode.startsWith('half');
  // Zeros at either end may be padding.
  const digits = query.replace(/\D/g, '').replace(/^0+|0+$/g, '');
  if (!digits || !roundsToNearest || notation !== 'standard' || style === 'unit') return () => true;
  const [sought, modulus, scale] = [+digits, 10 ** digits.length, 10 ** (maximumFractionDigits + places)];
  return (value) => {
    const scaled = typeof value === 'number' ? Math.abs(value) * (Number.isInteger(value) ? 1 : scale) : NaN;
    let shown = Math.round(scaled);
    // Near a half, it could be rounded either way.
    if (!(scaled < LARGEST_EXACT && Math.abs(scaled - shown) < 0.49)) return true;
    for (; shown >= sought; shown = Math.floor(shown / 10)) {
      if (shown - Math.floor(shown / modulus) * modulus === sought) return true;
    }
    return false;
  };
}

export function numberType(locale: string, options: Intl.NumberFormatOptions = {}): ValueType {
  const display = new Intl.NumberFormat(locale, options);
  const plain = new Intl.NumberFormat(locale, { useGrouping: false, maximumSignificantDigits: MAX_DIGITS });
  const places = options.style === 'percent' ? 2 : 0;
  const normalise = digitNormaliser(locale);
  let read: ((text: string) => string | undefined) | undefined;

  return {
    magnitude: toNumber,
    format(value) {
      // Intl keeps every digit of text.
      const number =
        typeof value === 'bigint' || roundingErrorOf(value) ? (value as bigint) : toNumber(value);
      return Number.isNaN(number) ? String(value) : display.format(number);
    },
    toInput(value) {
      const digits = decimalText(
        typeof value === 'bigint' || roundingErrorOf(value) ? value : toNumber(value),
        places,
      );
      if (!digits) return String(value);
      if (digits.length <= MAX_DIGITS) return plain.format(digits as `${number}`);
      return digits.replace('.', plain.formatToParts(0.5).find(({ type }) => type === 'decimal')!.value);
    },
    parse: (text, like) =>
      inFormOf(decimalText((read ??= numberParser(locale, display))(text), -places), like),
    shownAs(limit, format) {
      const digitsOf = (text: string): string =>
        text
          .replace(/\de.*/i, (end) => end[0])
          .replace(/\D/g, '')
          .replace(/^0+|0+$/g, '');
      const text = format(limit);
      const shown = normalise(text);
      if (!/\d/.test(shown) || digitsOf(shown) !== digitsOf(String(limit))) return () => false;
      // A small negative number is shown as -0.
      const isAlike = (size: number): boolean => format(size) === text || (!limit && format(-size) === text);
      // Formatting is slow, so it is kept for the numbers that are near enough.
      let reach = Math.abs(limit) * 1e-15 || 1e-21;
      while (reach < 1e30 && (isAlike(limit + reach) || isAlike(limit - reach))) reach *= 2;
      return (size) => Math.abs(size - limit) < reach && isAlike(size);
    },
    conform: (value, like) =>
      typeof value === 'object' || (typeof value === typeof like && like !== '')
        ? value
        : (inFormOf(decimalText(value), like) ?? value),
    searchPrefilter(query) {
      const alphabet = foldText(
        [-1234567890.5, 1e3, 1e6, 1e12, 1, 2, 0.015, 0.15].map(display.format).join(''),
      );
      const isPossible = [...foldText(query)].every(
        (sign) => alphabet.includes(sign) || /[\s\p{Nd}]/u.test(sign),
      );
      return isPossible ? digitPrefilter(query, display, places) : null;
    },
  };
}
