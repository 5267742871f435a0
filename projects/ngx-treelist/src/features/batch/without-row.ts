import type { RowKey } from 'ngx-treelist/core';
import type { TreeListBatchChange } from '../../model/command-event';

/** A change set less one row's changes. A new row goes with the new rows below it; rows moved there go back. */
export function withoutRow<T>(
  changes: readonly TreeListBatchChange<T>[],
  key: RowKey,
): { kept: TreeListBatchChange<T>[]; dropped: RowKey[] } {
  const dropped = new Set([key]);
  const uncreated = new Set<RowKey | null>();
  /** For a row that loses its place, the sibling that was after it. */
  const successors = new Map<RowKey | null, RowKey | null>();
  const kept = changes.flatMap((change): TreeListBatchChange<T>[] => {
    if (!('parentKey' in change)) return change.key === key || uncreated.has(change.key) ? [] : [change];
    const beforeKey = successors.has(change.beforeKey) ? successors.get(change.beforeKey)! : change.beforeKey;
    if (change.key !== key && !uncreated.has(change.parentKey)) return [{ ...change, beforeKey }];
    dropped.add(change.key);
    successors.set(change.key, beforeKey);
    if (change.type === 'create') uncreated.add(change.key);
    return [];
  });
  return { kept, dropped: [...dropped] };
}
