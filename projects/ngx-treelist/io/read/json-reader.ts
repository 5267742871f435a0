import { ProblemLog, quote, TreeFileError } from '../errors';
import { checkLimit } from '../limits';
import { parseJson } from './json-parser';
import type { Cell, ReadContext, ReadSheet } from './tree-file';

type JsonObject = Record<string, unknown>;

const CHILDREN_NAME = /^_?(children|child_?(ren|nodes|items|rows)|sub_?(rows|items|tasks|categories)|kids)$/i;
const SAMPLE_RECORDS = 2000;

/** Lays JSON records out as a sheet, in document order, with their nesting as depths. */
export async function readJson(
  text: string,
  childrenField: string | undefined,
  context: ReadContext,
): Promise<ReadSheet> {
  context.task.stage(0.1, 0.7);
  const values = await parseJson(text, context);
  const roots = values.length === 1 ? unwrap(values[0], childrenField) : values;
  const problems = new ProblemLog();
  context.task.stage(0.7, 1);
  if (roots.length && roots.every(Array.isArray)) {
    checkLimit(context.limits, 'rows', roots.length - 1);
    const rows: Cell[][] = [];
    await context.task.each(roots.length, (index) => {
      checkLimit(context.limits, 'columns', roots[index].length);
      rows.push(roots[index].map(toCell));
    });
    return { name: '', rows, problems };
  }
  const childKeys = childrenField ? new Set([childrenField]) : guessChildKeys(roots);
  const { rows, depths } = await flatten(roots, childKeys, context);
  if (
    childrenField &&
    !depths.includes(1) &&
    roots.every((root) => !Object.hasOwn(Object(root), childrenField))
  ) {
    throw new TreeFileError('option', `No record has the property ${quote(childrenField)}.`);
  }
  return { name: '', rows, depths, problems, keyed: true };
}

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isRecordList(value: unknown): value is JsonObject[] {
  return Array.isArray(value) && isObject(value[0]);
}

/** Tells one root record from an envelope such as `{ "total": 3, "data": [...] }`. */
function unwrap(value: unknown, childrenField: string | undefined): unknown[] {
  if (!isObject(value)) return value as unknown[];
  const entries = Object.entries(value);
  const scalars = entries.filter(([, member]) => typeof member !== 'object').map(([key]) => key);
  const lists = entries.filter((entry): entry is [string, JsonObject[]] => isRecordList(entry[1]));
  const isRecord = lists.some(
    ([key, list]) =>
      scalars.length &&
      (key === childrenField ||
        CHILDREN_NAME.test(key) ||
        scalars.some((name) => Object.hasOwn(list[0], name))),
  );
  if (isRecord) return [value];
  if (lists.length === 1) return lists[0][1];
  if (lists.length || scalars.length || !entries.length) return [value];
  if (entries.length === 1) return entries[0][1] === null ? [value] : unwrap(entries[0][1], childrenField);
  // Records kept under their ids.
  return entries.map(([key, member]) => (isObject(member) ? { key, ...member } : { key, value: member }));
}

/** A property named like children or found inside itself; failing that, every list of records. */
function guessChildKeys(roots: unknown[]): Set<string> | undefined {
  const queue = roots.slice(0, SAMPLE_RECORDS).filter(isObject);
  const named = new Set<string>();
  const recursive = new Set<string>();
  for (const record of queue) {
    for (const [key, value] of Object.entries(record)) {
      if (Array.isArray(value) && CHILDREN_NAME.test(key)) named.add(key);
      if (!isRecordList(value)) continue;
      const children = value.slice(0, SAMPLE_RECORDS).filter(isObject);
      if (children.some((child) => Array.isArray(child[key]))) recursive.add(key);
      if (queue.length < SAMPLE_RECORDS) queue.push(...children);
    }
  }
  return [named, recursive].find((keys) => keys.size);
}

async function flatten(
  roots: unknown[],
  childKeys: Set<string> | undefined,
  { task, limits }: ReadContext,
): Promise<{ rows: Cell[][]; depths: number[] }> {
  const columns = new Map<string, number>();
  const rows: Cell[][] = [[]];
  const depths = [0];
  const open = [{ list: roots, next: 0, depth: 0 }];

  const put = (row: Cell[], name: string, value: unknown): void => {
    if (isObject(value)) {
      for (const key of Object.keys(value)) put(row, `${name}.${key}`, value[key]);
    } else if (!Array.isArray(value) || value.length) {
      if (!columns.has(name)) checkLimit(limits, 'columns', columns.set(name, columns.size).size);
      row[columns.get(name)!] = toCell(value);
    }
  };

  await task.each(Infinity, () => {
    const top = open.at(-1);
    if (!top) return false;
    if (top.next === top.list.length) return open.pop();
    const item = top.list[top.next++];
    const record = isObject(item) ? item : { name: item };
    const row = new Array<Cell>(columns.size);
    const firstList = open.length;
    for (const key of Object.keys(record)) {
      const value = record[key];
      const holdsChildren = childKeys?.has(key) ?? isRecordList(value);
      if (!holdsChildren || typeof value !== 'object') put(row, key, value);
      else if (value) open.splice(firstList, 0, { list: [value].flat(), next: 0, depth: top.depth + 1 });
    }
    checkLimit(limits, 'rows', rows.length);
    checkLimit(limits, 'cells', rows.length * columns.size);
    rows.push(row);
    return depths.push(top.depth);
  });
  rows[0] = [...columns.keys()];
  return { rows, depths };
}

function toCell(value: unknown): Cell {
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : (value as Cell);
}
