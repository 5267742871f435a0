import { fieldValue, type ExportColumn, type ExportRow, type ExportSource } from './export-source';

/** Rows that name their parents, for `flatSource`. */
export interface FlatRows<T> {
  /** The rows, in any order. A row whose parent is not among them is written at the top level. */
  readonly rows: readonly T[];
  /** The property that holds a row's id. By default it is `id`. */
  readonly idField?: string;
  /** The property that holds the id of a row's parent. By default it is `parentId`. */
  readonly parentIdField?: string;
  /** The columns to write. By default there is one for every property except the parent id. */
  readonly columns?: readonly ExportColumn<T>[];
}

/** Makes rows with id and parent id, such as an import's result, ready for export. */
export function flatSource<T extends object>(flat: FlatRows<T>): ExportSource<T> {
  const { rows, idField = 'id', parentIdField = 'parentId' } = flat;
  return {
    rowCount: rows.length,
    columns: flat.columns ?? fieldsOf(rows).flatMap((field) => (field === parentIdField ? [] : { field })),
    rows: { [Symbol.iterator]: () => inTreeOrder(rows, idField, parentIdField) },
  };
}

function fieldsOf(rows: readonly object[]): string[] {
  const fields = new Set<string>();
  for (const row of rows) for (const field of Object.keys(row)) fields.add(field);
  return [...fields];
}

function* inTreeOrder<T>(
  rows: readonly T[],
  idField: string,
  parentIdField: string,
): Generator<ExportRow<T>> {
  const indexById = new Map<unknown, number>();
  const keyOf = (index: number, field: string): string => String(fieldValue(rows[index], field) ?? '');
  for (let index = rows.length - 1; index >= 0; index--) indexById.set(keyOf(index, idField), index);
  indexById.delete('');

  const firstChild = new Int32Array(rows.length).fill(-1);
  const nextSibling = new Int32Array(rows.length).fill(-1);
  const roots: number[] = [];
  for (let index = rows.length - 1; index >= 0; index--) {
    const parent = indexById.get(keyOf(index, parentIdField)) ?? index;
    if (parent === index) {
      roots.push(index);
    } else {
      nextSibling[index] = firstChild[parent];
      firstChild[parent] = index;
    }
  }

  const written = new Uint8Array(rows.length);
  // After the roots, any row that is left lies on or under a cycle.
  for (const starts of [roots.reverse(), rows.keys()]) {
    for (const start of starts) {
      const open = [start];
      while (open.length) {
        const level = open.length - 1;
        const index = open[level];
        if (index < 0) {
          open.pop();
          continue;
        }
        open[level] = level ? nextSibling[index] : -1;
        if (written[index]) continue;
        written[index] = 1;
        yield { item: rows[index], level };
        open.push(firstChild[index]);
      }
    }
  }
}
