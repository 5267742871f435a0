import { RowCache, RowKey, sameKey, ServerChange, ServerRow } from 'ngx-treelist/core';
import type { PlannedOperation } from './server-operations';

/** Shows new, moved and restored rows where the user put them, until the server has said where they are. */
export function placeSavedRows<T>(
  cache: RowCache<T>,
  { operation, key, beforeKey = null }: PlannedOperation<T>,
  changes: readonly ServerChange<T>[],
): void {
  if (operation.type === 'update' || operation.type === 'delete') return;
  const real = (other: RowKey): RowKey =>
    changes.find(({ tempKey }) => sameKey(tempKey, other))?.row.key ?? other;
  const before = operation.type === 'move' ? operation.beforeKey : beforeKey;
  const isFirst = operation.type === 'create' && operation.position === 'top';
  for (const each of operation.type === 'move' ? operation.keys : [key]) {
    const last = changes.findLast(({ row }) => sameKey(row.key, real(each)));
    // After a lost reply, the feed may have brought the row already.
    if (!last || last.type === 'deleted' || (operation.type !== 'move' && cache.get(last.row.key))) continue;
    addToDescendantCounts(cache, last.row);
    cache.placeProvisionally(
      last.row,
      isFirst ? 'first' : before === null ? 'last' : { before: real(before) },
    );
  }
}

/** Without this, deleting the new parent before it is read again would be taken for a conflict. */
function addToDescendantCounts<T>(
  cache: RowCache<T>,
  { key, parentKey, descendantCount = 0 }: ServerRow<T>,
): void {
  const counting = cache.withAncestors([key]);
  for (const above of cache.withAncestors(parentKey === null ? [] : [parentKey])) {
    const cached = cache.get(above)!;
    if (counting.has(above) || cached.row.descendantCount === undefined) continue;
    cached.row = { ...cached.row, descendantCount: cached.row.descendantCount + descendantCount + 1 };
  }
}
