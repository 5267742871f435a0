import { decimalText } from './decimal';
import { digitNormaliser } from './digits';
import { ValueType } from './value-type';

function toNumber(value: unknown): number {
  return typeof value === 'number' ? value : typeof value === 'object' ? NaN : Number(value);
}

/** Multiplies by a power of ten in decimal, so that 0.07 is 7 and not 7.000000000000001. */
function shifted(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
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

/** Tells by arithmetic, which is far faster than formatting, that a number does not show the query's digits. */
function digitSieve(query: string, display: Intl.NumberFormat, places: number): (value: unknown) => boolean {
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
  const plain = new Intl.NumberFormat(locale, { useGrouping: false, maximumSignificantDigits: 21 });
  const normalise = digitNormaliser(locale);
  const places = options.style === 'percent' ? 2 : 0;
  const parts = new Intl.NumberFormat(locale).formatToParts(1234567.5);
  const decimal = parts.find(({ type }) => type === 'decimal')!.value;
  const group = parts.find(({ type }) => type === 'group')?.value ?? ',';
  const symbols = display
    .formatToParts(1)
    .filter(({ type }) => type === 'currency' || type === 'percentSign' || type === 'unit')
    .map(({ value }) => normalise(value));

  function read(text: string): number {
    const bare = symbols
      .reduce((rest, symbol) => rest.replace(symbol, ''), normalise(text))
      .replace(/\s/g, '')
      .replace('\u2212', '-')
      .replace(/^\((.*)\)$/, '-$1');
    // Where the point means nothing else, as in French, people type it for the decimal sign.
    const [whole, fraction = '', ...more] = (group === '.' ? bare : bare.replace('.', decimal)).split(
      decimal,
    );
    const groups = whole.split(group);
    // A stray group sign is more likely a mistaken decimal sign: 12.34 in German is not 1234.
    const isGrouped = /^[+-]?[1-9]\d{0,2}(_\d{2,3})*_\d{3}$/.test(groups.join('_'));
    if (more.length || (groups.length > 1 && !isGrouped)) return NaN;
    const number = groups.join('') + (fraction && `.${fraction}`);
    return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(number) ? Number(number) : NaN;
  }

  return {
    magnitude: toNumber,
    format(value) {
      const number = typeof value === 'bigint' ? value : toNumber(value);
      return Number.isNaN(number) ? String(value) : display.format(number);
    },
    toInput(value) {
      if (typeof value === 'bigint' || !Number.isFinite(toNumber(value))) return String(value);
      return plain.format(shifted(toNumber(value), places));
    },
    parse(text, like) {
      if (typeof like === 'bigint' && /^-?\d+$/.test(text.trim())) return BigInt(text);
      const number = read(text);
      if (!Number.isFinite(number) || typeof like === 'bigint') return undefined;
      const value = shifted(number, -places);
      return typeof like === 'string' ? String(value) : value;
    },
    conform: (value, like) =>
      typeof value === 'object' || (typeof value === typeof like && like !== '')
        ? value
        : (inFormOf(decimalText(value), like) ?? value),
    searchSieve(query) {
      const alphabet = [-1234567890.5, 1e3, 1e6, 1e12, 1, 2, 0.015, 0.15]
        .map(display.format)
        .join('')
        .toLowerCase();
      const isPossible = [...query.toLowerCase()].every(
        (sign) => alphabet.includes(sign) || /[\s\p{Nd}]/u.test(sign),
      );
      return isPossible ? digitSieve(query, display, places) : null;
    },
  };
}
