import { ɵfromBatchChange } from 'ngx-treelist';
import {
  applyChanges,
  Change,
  changedFields,
  NONE,
  normalKey,
  readFields,
  replaceChildren,
  Reversal,
  ROOT,
  RowIdentities,
  TreeIndex,
  TreeWriter,
} from 'ngx-treelist/core';
import type { RowsPatch } from './types';

/** Applies a patch, and returns the steps that reverse it. A patch for a removed row changes nothing. */
export function applyPatch<T>(writer: TreeWriter<T>, patch: RowsPatch<T>): Reversal<T>[] {
  const { index } = writer;
  if (patch.op === 'changes') return applyChangeSet(writer, patch);
  const key = patch.op === 'insert' ? patch.parentKey : patch.key;
  const node = key === null ? ROOT : index.find(key);
  if (node === NONE) return [];
  switch (patch.op) {
    case 'remove':
      return applyChanges(writer, [{ type: 'delete', row: { key: patch.key } }]);
    case 'replace': {
      const values = patch.values ?? readFields(patch.item, changedFields(index.items[node], patch.item));
      return applyChanges(writer, [{ type: 'update', row: { key: patch.key }, values }]);
    }
    case 'children': {
      const known = new Set(Array.from(index.childrenOf(node), (child) => normalKey(index.keyOf(child))));
      replaceChildren(writer, node, patch.rows, known);
      return [];
    }
    case 'insert': {
      const first = index.items.length;
      if (index.find(index.shape.idOf(patch.rows[0])) !== NONE) return [];
      writer.insert(patch.rows, node, index.hierarchy.childAt(node, patch.position));
      return [{ op: 'remove', key: index.keyOf(first) }];
    }
  }
}

/** Describes a rollback for the `failed` action. The reducer does not use it, but reads its own log. */
export function rollbackPatch<T>(
  index: TreeIndex<T>,
  reversals: readonly Reversal<T>[],
): RowsPatch<T> | undefined {
  const [first] = reversals;
  if (first?.op === 'insert') {
    const before = index.find(first.beforeKey);
    const position = before === NONE ? Number.MAX_SAFE_INTEGER : index.hierarchy.positionOf(before);
    return { op: 'insert', rows: first.rows, parentKey: first.parentKey, position };
  }
  if (first?.op !== 'restore') return first;
  if (!first.place)
    return {
      op: 'replace',
      key: first.key,
      item: first.old,
      values: readFields(first.old, changedFields(first.old, first.item)),
    };
  const moves = reversals.filter((reversal) => reversal.op === 'restore').reverse();
  return {
    op: 'changes',
    changes: moves.map(({ key, old, place }) => ({ type: 'move', key, item: old, ...place! })),
    saved: [],
  };
}

/** Applies a set of changes, using the saved row instead of the change's own where there is one. */
function applyChangeSet<T>(
  writer: TreeWriter<T>,
  { changes, saved }: Extract<RowsPatch<T>, { op: 'changes' }>,
): Reversal<T>[] {
  const identities = new RowIdentities();
  const savedItems = new Map(saved.map(({ key, item }) => [normalKey(key), item]));
  const tidying: Change<T>[] = [];
  const asked = changes.map((view): Change<T> => {
    const [change, item] = [ɵfromBatchChange(view, identities), savedItems.get(normalKey(view.key))];
    if (item && change.type === 'create') return { ...change, item, hasTemporaryId: false };
    if (item)
      tidying.push({
        type: 'update',
        row: change.row,
        values: readFields(item, changedFields(view.item, item)),
      });
    return change;
  });
  return applyChanges(writer, [...asked, ...tidying], identities);
}
