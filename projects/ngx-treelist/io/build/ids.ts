import type { Links } from '../hierarchy/links';
import type { Task } from '../task';
import { isPlainInteger } from '../values/numbers';
import { ID } from './header-words';
import type { ImportHierarchy } from './imported-tree';
import type { Table, TableColumn } from './table';

/** The column whose values can serve as ids, and whether they all are integers. */
export interface FileIds {
  readonly column: TableColumn;
  readonly numeric: boolean;
}

export async function findIds(
  table: Table,
  hierarchy: ImportHierarchy,
  links: Links,
  task: Task,
): Promise<FileIds | undefined> {
  const column =
    hierarchy.kind === 'parent'
      ? table.column(hierarchy.id)
      : table.columns.find(({ words }) => table.sheet.startsWithId || ID.test(words));
  if (!column || links.idsAreSound === false || links.parents.length > table.size) return undefined;
  if (usedUp(table, hierarchy).includes(column)) return undefined;
  const seen = new Set<string>();
  // 1 and 1.0 in one column are two ids, which only text keeps apart.
  const suffix = table.size && table.text(0, column).endsWith('.0') ? '.0' : '';
  let [sound, numeric] = [true, true];
  await task.each(table.size, (record) => {
    const text = table.text(record, column);
    const cell = table.cell(record, column);
    const isText = typeof cell === 'string' && table.sheet.depths && (table.sheet.keyed || table.ownLevel);
    numeric &&=
      !isText &&
      !text.startsWith('-0') &&
      text.endsWith(suffix) &&
      isPlainInteger(text.slice(0, text.length - suffix.length));
    return (sound = links.idsAreSound ?? (text !== '' && seen.add(text).size > record));
  });
  return sound ? { column, numeric } : undefined;
}

/** Columns that say nothing but the hierarchy. */
export function usedUp(table: Table, hierarchy: ImportHierarchy): TableColumn[] {
  if (hierarchy.kind !== 'levels') return hierarchy.kind === 'level' ? [table.column(hierarchy.column)] : [];
  return [...hierarchy.columns, ...(hierarchy.codes ?? [])].flatMap((name) =>
    name ? table.column(name) : [],
  );
}
