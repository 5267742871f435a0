import { isoOfDayNumber } from '../conventions';
import { currencyOfFormat } from './format-currency';
import type { Cell } from './tree-file';

/** What a workbook's number format says about the numbers that it shows. */
export type NumberFormat =
  | { readonly kind: 'date' | 'datetime' | 'time' | 'percent' }
  | { readonly kind: 'duration'; readonly seconds: boolean }
  | { readonly kind: 'currency'; readonly currency: string }
  /** `0.00`, which shows 1.1 as 1.10. */
  | { readonly kind: 'fixed'; readonly whole: number; readonly decimals: number }
  /** `00000` or `000-00-0000`: zeros stand for digits, and the rest is shown as it is. */
  | { readonly kind: 'mask'; readonly parts: readonly string[] };

const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_DAY = 2_958_465;
/** With a time format, a smaller number is a duration and a larger one is a date and time. */
const MAX_DURATION_DAYS = 10_000;

/** A code of the same kind as the built-in one. 27-36 and 50-58 are the East Asian dates and times. */
export function builtInCode(id: number): string {
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  if (id === 2) return '0.00';
  if (within(9, 10)) return '0%';
  if (id === 22) return 'd h';
  if (id === 46) return '[h]:mm:ss';
  if (within(18, 21) || within(32, 33) || within(45, 47)) return 'h';
  return within(14, 17) || within(27, 36) || within(50, 58) ? 'd' : '';
}

export function parseFormat(code: string): NumberFormat | undefined {
  const symbols = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi, '');
  if (/\[[hms]+\]/i.test(symbols)) return { kind: 'duration', seconds: /s/i.test(symbols) };
  const hasTime = /[hs]/i.test(symbols);
  if (/[dy]/i.test(symbols) || (!hasTime && /m/i.test(symbols)))
    return { kind: hasTime ? 'datetime' : 'date' };
  if (hasTime) return { kind: 'time' };
  if (symbols.includes('%')) return { kind: 'percent' };
  const currency = currencyOfFormat(code);
  if (currency !== undefined) return { kind: 'currency', currency };
  const fixed = /^(0+)\.(0{1,15})(?:_.)?$/.exec(code);
  if (fixed) return { kind: 'fixed', whole: fixed[1].length, decimals: fixed[2].length };
  const tokens: string[] = code.match(/"[^"]*"|\\.|./g) ?? [];
  const isMask = /^0[-0 ]*0$/.test(symbols.trim()) && !code.includes('[') && !/[_*]/.test(code);
  // A literal zero is kept apart from a digit's place by the empty string that stands for that place.
  const parts = tokens.map((token) => (token === '0' ? '' : token.replace(/^\\|"/g, '')));
  return isMask && !tokens.includes('""') ? { kind: 'mask', parts } : undefined;
}

/** The cell that a number stands for under its format: ISO text for a date, and text for a code. */
export function cellOf(value: number, format: NumberFormat | undefined, from1904: boolean): Cell {
  if (!format || value < 0) return value;
  if (format.kind === 'mask') return Number.isSafeInteger(value) ? masked(value, format.parts) : value;
  if (!/date|time/.test(format.kind) || value >= LAST_DAY + 1) return value;
  if (format.kind === 'time' && value >= 1 && value < MAX_DURATION_DAYS) return duration(value, true);
  // Spreadsheets count 29 February 1900, a day that did not exist.
  const iso = isoOfDayNumber(from1904 ? value + DAYS_FROM_1900_TO_1904 : value + Number(value < 60));
  if (format.kind === 'time' && value < 1) return iso.slice(11);
  return format.kind === 'date' && iso.endsWith('T00:00:00') ? iso.slice(0, 10) : iso;
}

/** A number as text, with the digits that the sheet shows. It is never rounded. */
export function shownText(value: number, format: NumberFormat): string {
  if (format.kind === 'duration') return duration(value, format.seconds);
  if (format.kind === 'currency') return `${format.currency} ${value}`.trim();
  if (format.kind === 'percent') return `${Number((value * 100).toPrecision(15))}%`;
  if (format.kind !== 'fixed' || value < 0) return String(value);
  const text = value.toFixed(format.decimals);
  // Adding 0.1 to the number above gives 1.2000000000000002, which a sheet holds to be 1.2.
  const isExact = Number(text) === Number(value.toPrecision(15));
  return isExact ? text.padStart(format.whole + format.decimals + 1, '0') : String(value);
}

function masked(value: number, parts: readonly string[]): string {
  const places = parts.filter((part) => !part).length;
  const digits = [...String(value).padStart(places, '0')];
  // The first place takes the digits that have none.
  digits.unshift(digits.splice(0, digits.length - places + 1).join(''));
  return parts.map((part) => part || digits.shift()).join('');
}

function duration(days: number, withSeconds: boolean): string {
  const total = Math.round(Math.abs(days) * 86_400_000);
  const [hours, minutes, seconds] = [total / 3_600_000, (total / 60_000) % 60, (total % 60_000) / 1000];
  const pad = (amount: number): string => `${amount < 10 ? '0' : ''}${amount}`;
  const rest = withSeconds || seconds ? `:${pad(seconds)}` : '';
  return `${days < 0 ? '-' : ''}${Math.floor(hours)}:${pad(Math.floor(minutes))}${rest}`;
}
