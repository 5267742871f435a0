import type { Change, RowRef } from 'ngx-treelist/core';

/** A batch's net changes less one row's. A new row goes with the new rows below it; rows moved there go back. */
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
