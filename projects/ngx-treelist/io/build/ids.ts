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
  if (!column || links.idsAreUnique === false || links.parents.length > table.size) return undefined;
  if (hierarchyOnlyColumns(table, hierarchy).includes(column)) return undefined;
  const seen = new Set<string>();
  // 1 and 1.0 in one column are two ids, which only text keeps apart.
  const suffix = table.size && table.text(0, column).endsWith('.0') ? '.0' : '';
  let [areUnique, numeric] = [true, true];
  await task.each(table.size, (record) => {
    const text = table.text(record, column);
    const cell = table.cell(record, column);
    const isText =
      typeof cell === 'string' &&
      table.sheet.depths &&
      (table.sheet.hasJsonKeys || table.exportedLevelColumn);
    numeric &&=
      !isText &&
      !text.startsWith('-0') &&
      text.endsWith(suffix) &&
      isPlainInteger(text.slice(0, text.length - suffix.length));
    return (areUnique = links.idsAreUnique ?? (text !== '' && seen.add(text).size > record));
  });
  return areUnique ? { column, numeric } : undefined;
}

/** The columns that hold only the hierarchy, and so are left out of the rows. */
export function hierarchyOnlyColumns(table: Table, hierarchy: ImportHierarchy): TableColumn[] {
  if (hierarchy.kind !== 'levels') return hierarchy.kind === 'level' ? [table.column(hierarchy.column)] : [];
  return [...hierarchy.columns, ...(hierarchy.codes ?? [])].flatMap((name) =>
    name ? table.column(name) : [],
  );
}
