import { roundingErrorOf, WallClocks } from 'ngx-treelist/core';
import { parseCalendar } from '../values/dates';
import { fieldValue, type ExportColumn } from './export-source';

/** A day, a time of day or both as ISO text, on the clock of the column's time zone or else the user's. */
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
    if (typeof number === 'number' && Number.isFinite(number) && !roundingErrorOf(value)) return number;
  } else if (type === 'boolean') {
    if (typeof value === 'boolean') return value;
  } else if (type === 'date' || type === 'datetime' || type === 'time') {
    const iso = shownIso(value, type, clocksOf(column, type));
    if (iso) return { kind: type, iso };
  }
  return (column.text ? column.text(item) : plainText(value, column)) || null;
}

const columnClocks = new WeakMap<object, Partial<Record<CalendarValue['kind'], WallClocks>>>();

/** Kept for each column, since they remember the zone's offsets. */
function clocksOf<T>(column: ExportColumn<T>, kind: CalendarValue['kind']): WallClocks {
  const clocks = columnClocks.get(column) ?? columnClocks.set(column, {}).get(column)!;
  return (clocks[kind] ??= new WallClocks(
    kind,
    (column.format as Intl.DateTimeFormatOptions | undefined)?.timeZone,
  ));
}

function plainText<T>(value: unknown, column: ExportColumn<T>): string {
  if (value === null || value === undefined) return '';
  if (value instanceof Date) return shownIso(value, 'datetime', clocksOf(column, 'datetime')) ?? '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function shownIso(value: unknown, kind: CalendarValue['kind'], clocks: WallClocks): string | undefined {
  if (typeof value === 'string') {
    const parsed = /^\d{4}-|^\d\d:/.test(value) ? parseCalendar(value, 'ymd') : undefined;
    if (!parsed) return undefined;
    if (parsed.kind === 'time') return kind === 'time' ? parsed.iso : undefined;
    // Text with no offset is shown as it is written.
    if (parsed.kind === 'date') return kind === 'time' ? undefined : isoPart(`${parsed.iso}T00:00:00`, kind);
    if (!/Z|[+-]\d\d:\d\d$/.test(parsed.iso)) return isoPart(parsed.iso, kind);
    // Midnight stands for its day, whatever the offset.
    value = /T00:00:00(\.0+)?[Z+-]/.test(parsed.iso) ? parsed.iso : new Date(parsed.iso);
  }
  const clock = new Date(clocks.read(value));
  if (!(clock.getUTCFullYear() >= 0 && clock.getUTCFullYear() <= 9999)) return undefined;
  return isoPart(clock.toISOString().replace(/(\.000)?Z/, ''), kind);
}

function isoPart(dateTime: string, kind: CalendarValue['kind']): string {
  if (kind === 'datetime') return dateTime;
  return kind === 'date' ? dateTime.slice(0, 10) : dateTime.slice(11);
}
