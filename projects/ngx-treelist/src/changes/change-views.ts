import { Change, RowIdentities, RowKey, RowRef, withField, withFields } from 'ngx-treelist/core';
import type { TreeListBatchChange } from '../model/command-event';

/** A change as apps see it. `original` is the row before it, and `idField` is where a temporary id goes. */
export function toBatchChange<T>(
  change: Change<T>,
  { item, original, idField }: { item: T; original: T | null; idField: string },
  keyOf: (row: RowRef | null) => RowKey | null = (row) => row?.key ?? null,
): TreeListBatchChange<T> {
  const key = keyOf(change.row)!;
  if (change.type === 'delete') return { type: 'delete', key, item };
  if (change.type === 'update') {
    const { values } = change;
    return {
      type: 'update',
      key,
      item: withFields(item, values),
      originalItem: original ?? item,
      changes: values,
    };
  }
  const place = { parentKey: keyOf(change.parent), beforeKey: keyOf(change.before) };
  if (change.type === 'move') return { type: 'move', key, item, ...place };
  const hasTemporaryId = !!change.hasTemporaryId;
  const shown = hasTemporaryId ? withField(change.item, idField, key) : change.item;
  return { type: 'create', key, item: shown, hasTemporaryId, ...place };
}

export function fromBatchChange<T>(
  change: TreeListBatchChange<T>,
  identities: Pick<RowIdentities, 'of'>,
): Change<T> {
  const row = identities.of(change.key);
  if (change.type === 'delete') return { type: 'delete', row };
  if (change.type === 'update') return { type: 'update', row, values: change.changes };
  const place = { row, parent: identities.of(change.parentKey), before: identities.of(change.beforeKey) };
  if (change.type === 'move') return { type: 'move', ...place };
  return { type: 'create', item: change.item, hasTemporaryId: change.hasTemporaryId, ...place };
}
