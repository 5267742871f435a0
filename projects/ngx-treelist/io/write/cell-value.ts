import { parseCalendar } from '../values/dates';
import { fieldValue, type ExportColumn } from './export-source';

/** A day, a time of day or both as ISO text, on the user's clock. */
export interface CalendarValue {
  readonly kind: 'date' | 'datetime' | 'time';
  readonly iso: string;
}

export type CellValue = string | number | boolean | CalendarValue | null;

export function isNumeric(type: string | undefined): boolean {
  return type === 'number' || type === 'currency' || type === 'percent';
}

export function rawValue<T>(column: ExportColumn<T>, item: T): unknown {
  return column.value ? column.value(item) : fieldValue(item, column.field);
}

/** The typed value of a cell. One that does not fit its column's type is written as text. */
export function cellValue<T>(column: ExportColumn<T>, item: T): CellValue {
  const value = rawValue(column, item);
  const type = column.type ?? (value instanceof Date ? 'datetime' : typeof value);
  if (isNumeric(type)) {
    const number = typeof value === 'string' && /^-?(0|[1-9]\d{0,14})(\.\d+)?$/.test(value) ? +value : value;
    if (typeof number === 'number' && Number.isFinite(number)) return number;
  } else if (type === 'boolean') {
    if (typeof value === 'boolean') return value;
  } else if (type === 'date' || type === 'datetime' || type === 'time') {
    const iso = localIso(value, type);
    if (iso) return { kind: type, iso };
  }
  return (column.text ? column.text(item) : plainText(value)) || null;
}

function plainText(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (value instanceof Date) return localIso(value, 'datetime') ?? '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function localIso(value: unknown, kind: CalendarValue['kind']): string | undefined {
  if (typeof value === 'string') {
    const parsed = /^\d{4}-|^\d\d:/.test(value) ? parseCalendar(value, 'ymd') : undefined;
    if (!parsed) return undefined;
    if (parsed.kind === 'time') return kind === 'time' ? parsed.iso : undefined;
    // Text with no zone already is on the user's clock; `new Date` would move a bare day to UTC.
    if (parsed.kind === 'date') return kind === 'time' ? undefined : part(`${parsed.iso}T00:00:00`, kind);
    return /Z|[+-]\d\d:\d\d$/.test(parsed.iso)
      ? localIso(new Date(parsed.iso), kind)
      : part(parsed.iso, kind);
  }
  const date = typeof value === 'number' ? new Date(value) : value;
  if (!(date instanceof Date) || !(date.getFullYear() >= 0 && date.getFullYear() <= 9999)) return undefined;
  const clock = new Date(0);
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
  return part(clock.toISOString().replace(/(\.000)?Z/, ''), kind);
}

function part(dateTime: string, kind: CalendarValue['kind']): string {
  if (kind === 'datetime') return dateTime;
  return kind === 'date' ? dateTime.slice(0, 10) : dateTime.slice(11);
}
