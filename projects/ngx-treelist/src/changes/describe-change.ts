import {
  ChangeOf,
  copyRow,
  itemToCreate,
  keyOrNull,
  nodeOfRef,
  siblingNode,
  TreeIndex,
  withFields,
} from 'ngx-treelist/core';
import type { Entry } from './entry';
import type { Requests } from './requests';
import type { WriteRequest } from './write-target';

/** The details of an entry's event, from the rows as they are when its turn has come. */
export function describeChange<T>(
  { changes, cause }: Entry<T>,
  index: TreeIndex<T>,
  requests: Requests<T>,
): WriteRequest<T> {
  const [change] = changes;
  const { key } = change.row;
  const node = index.find(key);
  if (change.type === 'update' || change.type === 'delete') {
    const item = index.items[node];
    const about = {
      key,
      item,
      isNew: false,
      ...requests.place(keyOrNull(index, index.parentOf(node)), [key]),
      ...cause,
    };
    if (change.type === 'delete') return { ...about, command: 'delete' };
    const { values } = change;
    return {
      ...about,
      command: 'update',
      item: withFields(item, values),
      originalItem: item,
      changes: values,
    };
  }
  const parentKey = change.parent?.key ?? null;
  const beforeKey = beforeKeyOf(index, change);
  if (change.type === 'move') {
    const keys = changes.map(({ row }) => row.key);
    const items = index.itemsOf(keys.map((each) => index.find(each)));
    return {
      command: 'move',
      keys,
      items,
      beforeKey,
      ...requests.place(parentKey, keys),
      origin: cause.origin,
    };
  }
  return {
    command: 'create',
    // A copy, since handlers set fields on it.
    item: copyRow(itemToCreate(index, change)),
    key: null,
    isNew: true,
    ...requests.place(parentKey),
    ...cause,
    ...(change.isFirst === undefined && { beforeKey }),
    ...(change.hasTemporaryId && { temporaryKey: key }),
  };
}

function beforeKeyOf<T>(
  index: TreeIndex<T>,
  { parent, before }: ChangeOf<T, 'create' | 'move'>,
): ReturnType<typeof keyOrNull> {
  return keyOrNull(index, siblingNode(index, nodeOfRef(index, parent), before?.key));
}
