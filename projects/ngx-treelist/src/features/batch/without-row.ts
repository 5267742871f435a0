import type { Change, RowRef } from 'ngx-treelist/core';

/** Removes one row's changes from a batch. New rows below a new row are dropped too, and moves into it are undone. */
export function withoutRow<T>(
  changes: readonly Change<T>[],
  row: RowRef,
): { kept: Change<T>[]; dropped: RowRef[] } {
  const dropped = new Set([row]);
  const uncreated = new Set<RowRef | null>();
  /** For a row that loses its place, the sibling that was after it. */
  const successors = new Map<RowRef | null, RowRef | null>();
  const kept = changes.flatMap((change): Change<T>[] => {
    if (!('parent' in change)) return change.row === row || uncreated.has(change.row) ? [] : [change];
    const before = successors.has(change.before) ? successors.get(change.before)! : change.before;
    if (change.row !== row && !uncreated.has(change.parent)) return [{ ...change, before }];
    dropped.add(change.row);
    successors.set(change.row, before);
    if (change.type === 'create') uncreated.add(change.row);
    return [];
  });
  return { kept, dropped: [...dropped] };
}
