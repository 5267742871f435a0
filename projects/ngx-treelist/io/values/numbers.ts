import type { Decimal } from '../build/imported-tree';

export interface ParsedNumber {
  readonly value: number;
  /** `%` or a currency code. */
  readonly unit?: string;
  /** Set when the text has digits that a number cannot hold. */
  readonly isRounded?: boolean;
}

const SYMBOLS: Record<string, string> = {
  R$: 'BRL',
  '€': 'EUR',
  '£': 'GBP',
  '¥': 'JPY',
  '₹': 'INR',
  '₩': 'KRW',
  $: 'USD',
};
const UNIT = '(%|R\\$|[$€£¥₹₩]|USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|INR|SEK|NOK|DKK|PLN|CZK|BRL|MXN)';
const DRESSED = new RegExp(
  `^([-+]?)(?:${UNIT}\\s?)?(-?)([\\d.,](?:[\\d.,'’\\s]{0,40}\\d)?)([eE][-+]?\\d{1,3})?(?:\\s?${UNIT})?(-?)$`,
);
const PLAIN_INTEGER = /^-?(?:0|[1-9]\d{0,14})$/;
const DIGITS = {
  '.': /^(0?|[1-9]\d*|[1-9]\d{0,2}(?:[,'’\s]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d+))?$/,
  ',': /^(0?|[1-9]\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,(\d+))?$/,
};

export function currencyOf(text: string): string | undefined {
  return Object.entries(SYMBOLS).find(([symbol]) => text.includes(symbol))?.[1];
}

export function isPlainInteger(text: string): boolean {
  return PLAIN_INTEGER.test(text);
}

/** Digits that a number would change: 007, 01.2, a long account number, +4930123456. */
export function isCode(text: string): boolean {
  if (/^(?:0\d+(?:[.,]\d+)?|\+\d{7,}|\+\d{1,3}(?: \d{3}){2,}|\d+E\d+)$/.test(text)) return true;
  return /^-?\d{16,}$/.test(text) && String(Number(text)) !== text;
}

export function parseNumber(text: string, decimal: Decimal): ParsedNumber | undefined {
  if (isPlainInteger(text)) return { value: Number(text) };
  const bracketed = text[0] === '(' && text.endsWith(')');
  const match = DRESSED.exec(
    (bracketed ? text.slice(1, -1) : text)
      .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
      .replace(/[−–]/, '-'),
  );
  if (!match) return undefined;
  const [, sign, prefix, innerMinus, digits, exponent = 'e0', suffix, trailingMinus] = match;
  const parts = DIGITS[decimal].exec(digits);
  const minuses = [sign === '-', innerMinus, trailingMinus, bracketed].filter(Boolean).length;
  if (!parts || minuses > 1 || (prefix && suffix)) return undefined;
  const unit = prefix ?? suffix;
  // Moving the exponent is exact, where 7.2 / 100 is not.
  const power = Number(exponent.slice(1)) - (unit === '%' ? 2 : 0);
  const value = Number(`${minuses ? '-' : ''}0${parts[1].replace(/\D/g, '')}.${parts[2] ?? 0}e${power}`);
  if (!Number.isFinite(value)) return undefined;
  const mayRound = digits.length > 15 || power < -290;
  return { value, unit: SYMBOLS[unit] ?? unit, isRounded: mayRound && !hasDigits(value, digits) };
}

function hasDigits(value: number, digits: string): boolean {
  const significant = digits.replace(/\D/g, '').replace(/^0+|0+$/g, '');
  const printed = (text: string): string => text.replace(/e.*|\D/g, '').replace(/0+$/, '');
  // Programs print a number with its fewest digits, or with a fixed count of them.
  return [undefined, Math.max(0, significant.length - 1)].some(
    (count) => printed(value.toExponential(count)) === significant,
  );
}
