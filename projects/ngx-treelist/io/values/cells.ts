import type { Cell } from '../read/tree-file';
import { parseCalendar } from './dates';
import { isCode, parseNumber } from './numbers';

const NO_VALUE = /^(?:#?n\/a|na|nan|null|\(null\)|none|nil|\\N|[-–—])$/i;

export function textOf(cell: Cell): string {
  return typeof cell === 'string' ? cell.trim() : String(cell ?? '');
}

/** What people and programs write for "empty". In a text column it stays as it is. */
export function meansNoValue(text: string): boolean {
  return NO_VALUE.test(text);
}

/** A number, date or truth value in any spelling. */
export function looksTyped(text: string): boolean {
  if (!/\d/.test(text)) return /^(?:true|false)$/i.test(text);
  return Boolean(
    parseNumber(text, '.') ??
    parseNumber(text, ',') ??
    parseCalendar(text, 'dmy') ??
    parseCalendar(text, 'mdy') ??
    isCode(text),
  );
}

/** `A01`, `1.2.3`, `AB-17` or `NO`: something to look up, rather than to read. */
export function looksLikeCode(text: string): boolean {
  if (text.length > 64) return false;
  return (
    /^[A-Z_-]{1,4}$/.test(text) ||
    (/\d/.test(text) && /^[!-~–]+$/.test(text) && !/^\D*[a-z]{4}.*\D$/.test(text))
  );
}
