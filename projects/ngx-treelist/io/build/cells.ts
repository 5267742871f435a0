import type { Cell } from '../read/tree-file';
import { parseCalendar } from './dates';
import { isCode, parseNumber } from './numbers';

const TRUE = /^(?:true|yes|y|t|on|x|1|✓|✔|wahr|ja|j|vrai|oui|verdadero|verdadeiro|vero|waar|s[ií]|sim)$/i;
const FALSE = /^(?:false|no|n|f|off|0|✗|✘|falsch|nein|faux|non|falso|onwaar|nee|não)$/i;
const NO_VALUE = /^(?:#?n\/a|na|nan|null|\(null\)|none|nil|\\N|[-–—])$/i;

export function textOf(cell: Cell): string {
  return typeof cell === 'string' ? cell.trim() : String(cell ?? '');
}

export function parseBoolean(text: string): boolean | undefined {
  return TRUE.test(text) ? true : FALSE.test(text) ? false : undefined;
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
