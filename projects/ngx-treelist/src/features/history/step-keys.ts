import { normalKey, RowKey, sameKey } from 'ngx-treelist/core';
import type { Operation } from '../../changes/operation';

/** The row that an operation is about, unless it is in another list. */
export function subjectOf<T>(operation: Operation<T>): RowKey | null {
  if (operation.type === 'elsewhere') return null;
  return operation.type === 'restore' ? operation.rows[0].key : operation.key;
}

/** The operation as it has to be now that rows have other keys. */
export function renamed<T>(
  operation: Operation<T>,
  newKeys: ReadonlyMap<RowKey, RowKey>,
  withId: (item: T, id: RowKey) => T,
): Operation<T> {
  const now = <K extends RowKey | null>(key: K): K | RowKey =>
    key === null ? key : (newKeys.get(normalKey(key)) ?? key);
  switch (operation.type) {
    case 'elsewhere':
      return operation;
    case 'restore':
      return {
        ...operation,
        rows: operation.rows.map((row) => ({
          ...row,
          key: now(row.key),
          item: sameKey(now(row.key), row.key) ? row.item : withId(row.item, now(row.key)),
          parentKey: now(row.parentKey),
          beforeKey: now(row.beforeKey),
        })),
      };
    case 'move':
      return {
        ...operation,
        key: now(operation.key),
        parentKey: now(operation.parentKey),
        beforeKey: now(operation.beforeKey),
      };
    default:
      return { ...operation, key: now(operation.key) };
  }
}
