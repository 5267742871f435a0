import type { DateOrder } from '../build/imported-tree';
import { monthNumber, weekdaysNamed } from './calendar-names';

export interface ParsedCalendar {
  readonly kind: 'date' | 'datetime' | 'time';
  readonly iso: string;
}

const TIME = '(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?(?:\\s?([ap])\\.?m\\.?)?';
const TIME_ONLY = new RegExp(`^${TIME}$`, 'i');
const TIME_AT_END = new RegExp(`(?:T|,?\\s+(?:at\\s)?)${TIME}\\s?(Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?$`, 'i');
const ISO_DAY = /^(\d{4})-(\d\d)-(\d\d)$/;
const NUMERIC_DAY = /^(\d{1,4})([-/.年])\s?(\d{1,2})(?:\2|月)\s?(\d{1,4})[.日]?$/;
const NAMED_DAY =
  /^(?:(\d{1,2})(?:st|nd|rd|th|er|\.)?[-/\s]?(?:de\s)?(\p{L}{3,})\.?|(\p{L}{3,})\.?[-/\s](\d{1,2})(?:st|nd|rd|th)?),?[-/\s](?:de\s)?(\d{4}|\d\d)$/u;
const WEEKDAY_FIRST = /^([\p{L}-]+)\.?,?\s+(?:den\s)?(.+)$/u;
const MAX_TEXT_LENGTH = 60;
/** As in spreadsheets: 29 is 2029, and 30 is 1930. */
const CENTURY_PIVOT = 30;

/** `order` matters only where the text leaves it open, as 03/04/2026 does. */
export function parseCalendar(text: string, order: DateOrder): ParsedCalendar | undefined {
  if (text.length > MAX_TEXT_LENGTH) return undefined;
  const time = text.includes(':') ? (TIME_ONLY.exec(text) ?? TIME_AT_END.exec(text)) : null;
  const clock = time ? clockOf(time) : '';
  if (clock === undefined) return undefined;
  if (time?.index === 0) return { kind: 'time', iso: clock };
  const dayText = time ? text.slice(0, time.index) : text;
  const day = dayOf(dayText, order) ?? dayAfterWeekday(dayText, order);
  if (!day) return undefined;
  return time ? { kind: 'datetime', iso: `${day}T${clock}${zoneOf(time[6])}` } : { kind: 'date', iso: day };
}

function clockOf([, hours, minutes, seconds = '00', fraction = '', half]: RegExpExecArray):
  string | undefined {
  if (+hours > (half ? 12 : 23) || +minutes > 59 || +seconds > 59) return undefined;
  const hour = half ? (+hours % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hours;
  return `${pad(hour)}:${minutes}:${seconds}${+fraction ? `.${fraction.padEnd(3, '0')}` : ''}`;
}

function zoneOf(zone: string | undefined): string {
  if (!zone) return '';
  return /^[+-]/.test(zone) ? `${zone.slice(0, 3)}:${zone.slice(3).replace(':', '') || '00'}` : 'Z';
}

function dayOf(text: string, order: DateOrder): string | undefined {
  const iso = ISO_DAY.exec(text);
  if (iso) return exists(+iso[1], +iso[2], +iso[3]) ? text : undefined;
  const numeric = NUMERIC_DAY.exec(text);
  if (numeric) {
    const [, first, separator, second, third] = numeric;
    if (first.length > 2 || (order === 'ymd' && third.length <= 2)) return isoDay(first, +second, +third);
    // With a short year, 1.2.10 is likelier a version or an outline number.
    if (separator === '.' && third.length < 4 && first.length + second.length < 4) return undefined;
    return order === 'mdy' ? isoDay(third, +first, +second) : isoDay(third, +second, +first);
  }
  const named = NAMED_DAY.exec(text);
  const month = named && monthNumber(named[2] ?? named[3]);
  return month ? isoDay(named[5], month, +(named[1] ?? named[4])) : undefined;
}

/** The weekday must be the date's, which also settles the order of `Mon 1/5/26`. */
function dayAfterWeekday(text: string, order: DateOrder): string | undefined {
  const [, name, rest] = WEEKDAY_FIRST.exec(text) ?? [];
  const day = name && dayOf(rest, order);
  return day && weekdaysNamed(name).includes(new Date(day).getUTCDay()) ? day : undefined;
}

function isoDay(yearText: string, month: number, day: number): string | undefined {
  if (yearText.length !== 2 && yearText.length !== 4) return undefined;
  const year = +yearText + (yearText.length === 4 ? 0 : +yearText < CENTURY_PIVOT ? 2000 : 1900);
  return exists(year, month, day) ? `${pad(year, 4)}-${pad(month)}-${pad(day)}` : undefined;
}

function exists(year: number, month: number, day: number): boolean {
  if (month < 1 || month > 12 || day < 1) return false;
  return day <= 28 || day <= new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate();
}

function pad(value: number, width = 2): string {
  return String(value).padStart(width, '0');
}
