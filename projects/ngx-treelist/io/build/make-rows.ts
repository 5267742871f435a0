import { quote } from '../errors';
import { textOf } from './cells';
import type { ImportedTree } from './imported-tree';
import type { Layout } from './layout';
import { NO_PARENT, type LinkContext, type Links } from './links';

type Row = ImportedTree['rows'][number];

export async function makeRows(
  { columns, id, name, idField, parentIdField }: Layout,
  { parents, records, names }: Links,
  preview: number | undefined,
  { table, task, problems }: LinkContext,
): Promise<Row[]> {
  const nodes =
    preview === undefined || preview >= parents.length ? undefined : withAncestors(preview, parents);
  const recordOf = (node: number): number => records?.[node] ?? node;
  const idOf = (node: number): Row[string] =>
    id ? id.convert(table.cell(recordOf(node), id.source!))! : node + 1;
  // Copies of one object share its shape, which keeps a million of them small and quick.
  const blank: Row = Object.fromEntries(
    [idField, parentIdField, ...columns.map(({ field }) => field)].map((field) => [field, null]),
  );
  const rows: Row[] = [];

  await task.each(nodes?.length ?? parents.length, (index) => {
    const node = nodes?.[index] ?? index;
    const record = recordOf(node);
    const row = { ...blank };
    for (const { source, field, type, convert } of record < 0 ? [] : columns) {
      if (!source) continue;
      const cell = table.cell(record, source);
      const value = convert(cell);
      row[field] = value === undefined ? textOf(cell) : value;
      if (value !== undefined) continue;
      problems.add(
        'bad-value',
        `${quote(cell)} is not a ${type} value. It was kept as text.`,
        table.place(record, source),
      );
    }
    if (names && name) row[name.field] ??= names[node] || null;
    if (!id) row[idField] = idOf(node);
    if (parents[node] !== NO_PARENT) row[parentIdField] = idOf(parents[node]);
    rows.push(row);
  });
  return rows;
}

function withAncestors(count: number, parents: ArrayLike<number>): number[] {
  const nodes = new Set<number>();
  for (let first = 0; first < count; first++) {
    for (let node = first; node !== NO_PARENT && !nodes.has(node); node = parents[node]) nodes.add(node);
  }
  return [...nodes].sort((a, b) => a - b);
}
