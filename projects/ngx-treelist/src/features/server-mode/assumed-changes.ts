import { RowCache, ServerChange } from 'ngx-treelist/core';
import type { PlannedOperation } from './server-operations';

/** Infers a write's changes when its reply lists none. Created rows are left out, since their keys are unknown. */
export function assumedChanges<T>(
  steps: readonly PlannedOperation<T>[],
  cache: RowCache<T>,
): ServerChange<T>[] {
  return steps.flatMap(({ operation, seen }): ServerChange<T>[] => {
    if (operation.type === 'move') {
      const rows = operation.keys.flatMap((key) => cache.get(key)?.row ?? []);
      return rows.map((row) => ({
        type: 'moved',
        row: { ...row, parentKey: operation.parentKey },
        previousParentKey: row.parentKey,
      }));
    }
    const row = 'key' in operation ? (cache.get(operation.key)?.row ?? seen) : undefined;
    if (row && operation.type === 'update')
      return [{ type: 'updated', row: { ...row, item: operation.item } }];
    return row && operation.type === 'delete' ? [{ type: 'deleted', row }] : [];
  });
}
