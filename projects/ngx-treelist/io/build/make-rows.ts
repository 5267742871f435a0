import { NO_PARENT, type LinkContext, type Links } from '../hierarchy/links';
import { excerpt } from '../messages';
import type { ImportedTree } from './imported-tree';
import type { Layout } from './layout';

type Row = ImportedTree['rows'][number];

const NOT_OF_TYPE = {
  number: 'notNumber',
  currency: 'notCurrency',
  percent: 'notPercent',
  boolean: 'notBoolean',
  date: 'notDate',
  datetime: 'notDatetime',
  time: 'notTime',
} as const;

export async function makeRows(
  { columns, id, name, pathName, code, otherNames, idField, parentIdField }: Layout,
  { parents, records, names, codes }: Links,
  preview: number | undefined,
  { table, task, problems }: LinkContext,
): Promise<Row[]> {
  const nodes =
    preview === undefined || preview >= parents.length ? undefined : withAncestors(preview, parents);
  const recordOf = (node: number): number => records?.[node] ?? node;
  const idOf = (node: number): Row[string] =>
    id ? id.convert(table.text(recordOf(node), id.source!), null)! : node + 1;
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
      const text = table.text(record, source);
      const value = convert(text, table.cell(record, source));
      row[field] = value === undefined ? text : value;
      if (value !== undefined || type === 'text') continue;
      problems.add('bad-value', NOT_OF_TYPE[type], { text: excerpt(text) }, table.place(record, source));
    }
    if (names && pathName) row[pathName.field] ??= names[node] || null;
    if (codes && code) row[code.field] = codes[node] || null;
    for (const other of otherNames) row[name!.field] ??= table.text(record, other) || null;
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
