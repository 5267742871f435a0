import { ProblemLog, fileError } from '../errors';
import { checkLimit } from '../limits';
import { excerpt, type Position } from '../messages';
import { NamedNode, NameTree } from './json-names';
import { parseJson } from './json-parser';
import { findRoots, guessChildKeys } from './json-roots';
import { isObject, isRecordList, markNumericKeys, toCell, unmarked, type JsonObject } from './json-values';
import type { Cell, ReadContext, ReadSheet } from './tree-file';

/** Lays JSON records out as a sheet, in document order, with their nesting as depths. */
export async function readJson(
  text: string,
  childrenField: string | undefined,
  context: ReadContext,
): Promise<ReadSheet> {
  context.task.stage(0.1, 0.7);
  const values = await parseJson(text, context, markNumericKeys);
  const problems = new ProblemLog();
  const roots = values.length === 1 ? findRoots(values[0], childrenField, problems) : values;
  context.task.stage(0.7, 1);
  if (roots instanceof NameTree) {
    return {
      name: '',
      ...(await flatten(roots.roots, undefined, context, roots)),
      problems,
      hasJsonKeys: true,
    };
  }
  if (roots.length && roots.every(Array.isArray)) {
    const rows: Cell[][] = [];
    const position = (): Position => ({ row: rows.length + 1 });
    await context.task.each(roots.length, (index) => {
      checkLimit(context.limits, 'rows', index, position);
      checkLimit(context.limits, 'columns', roots[index].length, position);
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
    throw fileError('option', 'noSuchProperty', { text: excerpt(childrenField) });
  }
  return { name: '', rows, depths, problems, hasJsonKeys: true };
}

async function flatten(
  roots: unknown[],
  childKeys: Set<string> | undefined,
  { task, limits }: ReadContext,
  names?: NameTree,
): Promise<{ rows: Cell[][]; depths: number[] }> {
  const columns = new Map<string, number>();
  const rows: Cell[][] = [[]];
  const depths = [0];
  const open = [{ list: roots, next: 0, depth: 0 }];
  const position = (): Position => ({ row: rows.length });

  const put = (row: Cell[], name: string, value: unknown): void => {
    if (isObject(value)) {
      for (const key of Object.keys(value)) put(row, `${name}.${unmarked(key)}`, value[key]);
    } else if (!Array.isArray(value) || value.length) {
      if (!columns.has(name)) checkLimit(limits, 'columns', columns.set(name, columns.size).size, position);
      row[columns.get(name)!] = toCell(value);
    }
  };

  await task.each(Infinity, () => {
    const top = open.at(-1);
    if (!top) return false;
    if (top.next === top.list.length) return open.pop();
    const item = top.list[top.next++];
    const named = item instanceof NamedNode ? names!.split(item) : undefined;
    const record: JsonObject = named?.record ?? (isObject(item) ? item : { name: item });
    const row = new Array<Cell>(columns.size);
    const firstList = open.length;
    if (named) open.push({ list: named.children, next: 0, depth: top.depth + 1 });
    for (const key of Object.keys(record)) {
      const value = record[key];
      const holdsChildren = childKeys?.has(key) ?? isRecordList(value);
      if (!holdsChildren || typeof value !== 'object') put(row, unmarked(key), value);
      else if (value) open.splice(firstList, 0, { list: [value].flat(), next: 0, depth: top.depth + 1 });
    }
    checkLimit(limits, 'rows', rows.length, position);
    checkLimit(limits, 'cells', rows.length * columns.size, position);
    rows.push(row);
    return depths.push(top.depth);
  });
  rows[0] = [...columns.keys()];
  return { rows, depths };
}
