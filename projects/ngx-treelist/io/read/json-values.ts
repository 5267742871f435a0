import type { Cell } from './tree-file';

export type JsonObject = Record<string, unknown>;

export const CHILDREN_NAME =
  /^_?(children|child_?(ren|nodes|items|rows)|sub_?(rows|items|tasks|categories)|kids)$/i;
export const SAMPLE_RECORDS = 2000;

const MARK = '\x01';

/** An object puts keys such as "2026" before all others. With a mark in front they keep their place. */
export function markNumericKeys(json: string): string {
  if (!/"\d+"\s*:/.test(json)) return json;
  return json.replace(/"(\d+)"(?=\s*:)|"[^"\\]*(?:\\.[^"\\]*)*"/g, (token, digits?: string) =>
    digits ? `"\\u0001${digits}"` : token,
  );
}

/** A key as the file spells it. */
export function unmarked(key: string): string {
  return key[0] === MARK && /^\d+$/.test(key.slice(1)) ? key.slice(1) : key;
}

export function toCell(value: unknown): Cell {
  if (!isContainer(value)) return value as Cell;
  return JSON.stringify(value).replace(/(?<=[{,]")\\u0001(?=\d+":)/g, '');
}

export function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isObject(value: unknown): value is JsonObject {
  return isContainer(value) && !Array.isArray(value);
}

export function isRecordList(value: unknown): value is JsonObject[] {
  return Array.isArray(value) && isObject(value[0]);
}
