import type { TreeListBatchEvent, TreeListCommandEvent, TreeListMoveEvent } from 'ngx-treelist';
import type { TreeListRequest, TreeListRequestKind } from './types';

/** A request before it has its id. The functions here leave out an event's methods, which no action may hold. */
export type RequestBody<T> = Omit<TreeListRequest<T>, 'id'>;

export function commandRequest<T>(
  event: TreeListCommandEvent<T>,
  position: 'top' | 'bottom',
): RequestBody<T> {
  const { item, key, parentKey, parentItem, isNew, field, value, originalItem, changes, origin, beforeKey } =
    event;
  const command = event.command as TreeListRequestKind;
  return {
    command,
    item,
    key,
    parentKey,
    parentItem,
    isNew,
    field,
    value,
    originalItem,
    changes,
    origin,
    beforeKey,
    position,
  };
}

export function moveRequest<T>({
  keys,
  items,
  parentKey,
  parentItem,
  beforeKey,
  origin,
}: TreeListMoveEvent<T>): RequestBody<T> {
  return { command: 'move', item: items[0], key: keys[0], keys, parentKey, parentItem, beforeKey, origin };
}

export function batchRequest<T>({ changes }: TreeListBatchEvent<T>): RequestBody<T> {
  return { command: 'batch', item: changes[0].item, key: null, parentKey: null, changeSet: changes };
}

/** The rows that a request writes to. */
export function keysOf<T>({ key, keys, changeSet }: RequestBody<T>): readonly (string | number)[] {
  return changeSet?.map((change) => change.key) ?? keys ?? (key === null ? [] : [key]);
}
