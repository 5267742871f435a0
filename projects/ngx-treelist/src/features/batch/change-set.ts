import {
  isBlank,
  NodeId,
  NONE,
  normalKey,
  RefusedChange,
  ROOT,
  RowKey,
  TreeIndex,
  withField,
  withFields,
} from 'ngx-treelist/core';
import type { RowWriter } from '../../changes/applier';
import type { TreeListBatchChange, TreeListSavedRow } from '../../model/command-event';

export interface AppliedChanges<T> {
  /** The rows that were created, by their keys in the change set. */
  readonly created: ReadonlyMap<RowKey, NodeId>;
  /** Changes that the rows as they are now cannot take. */
  readonly stranded: readonly TreeListBatchChange<T>[];
}

/** The rows that changes are about, and those that give them their places. */
export function keysIn<T>(changes: readonly TreeListBatchChange<T>[]): RowKey[] {
  return changes
    .flatMap((change) =>
      'parentKey' in change ? [change.key, change.parentKey, change.beforeKey] : [change.key],
    )
    .filter((key) => key !== null);
}

/** Makes a batch's changes. A saved row stands in for what the batch says of it. */
export function applyChangeSet<T>(
  writer: RowWriter<T>,
  index: TreeIndex<T>,
  changes: readonly TreeListBatchChange<T>[],
  saved: readonly TreeListSavedRow<T>[] = [],
): AppliedChanges<T> {
  const { shape } = index;
  const savedItems = new Map(saved.map(({ key, item }) => [normalKey(key), item]));
  // Found first, since a row that is known by its path gets another key when it or an ancestor moves.
  const existing = new Map(keysIn(changes).map((key) => [normalKey(key), index.find(key)]));
  const created = new Map<RowKey, NodeId>();
  const nodeOf = (key: RowKey | null): NodeId => {
    const node = created.get(normalKey(key)) ?? existing.get(normalKey(key))!;
    return key !== null && index.items[node] ? node : NONE;
  };
  const under = (item: T, parent: NodeId): T => shape.linked(item, index.items[parent]);

  function place(change: Extract<TreeListBatchChange<T>, { type: 'create' | 'move' }>): boolean {
    const parent = change.parentKey === null ? ROOT : nodeOf(change.parentKey);
    const sibling = nodeOf(change.beforeKey);
    const before = sibling !== NONE && index.parentOf(sibling) === parent ? sibling : NONE;
    if (parent === NONE || (change.type === 'move' && nodeOf(change.key) === NONE)) return false;
    if (change.type === 'move') {
      writer.move(nodeOf(change.key), parent, before);
      return true;
    }
    const savedItem = savedItems.get(normalKey(change.key));
    const item = under(savedItem ?? change.item, parent);
    const there = index.find(shape.idOf(item));
    // A reload may have brought a saved row already.
    if (there !== NONE && !savedItem) return false;
    created.set(normalKey(change.key), there === NONE ? writer.insert([item], parent, before)[0] : there);
    return true;
  }

  function apply(change: TreeListBatchChange<T>): boolean {
    if (change.type === 'create' || change.type === 'move') return place(change);
    const node = nodeOf(change.key);
    if (node === NONE) return change.type === 'delete';
    if (change.type === 'delete') writer.remove(node);
    else writer.update(node, withFields(index.items[node], change.changes));
    return true;
  }

  const stranded = changes.filter((change) => {
    try {
      return !apply(change);
    } catch (error) {
      if (error instanceof RefusedChange) return true;
      throw error;
    }
  });
  for (const [key, item] of savedItems) {
    const node = created.has(key) || !existing.has(key) ? NONE : nodeOf(key);
    if (node !== NONE) writer.update(node, under(item, index.parentOf(node)));
  }
  return { created, stranded };
}

/** The saved rows in what a save resolved to, with an id of its own for each new row that was not given one. */
export function savedRowsOf<T>(
  answer: unknown,
  changes: readonly TreeListBatchChange<T>[],
  index: TreeIndex<T>,
  idField: string,
): TreeListSavedRow<T>[] {
  const entries: Partial<TreeListSavedRow<T>>[] = Array.isArray(answer) ? answer : [];
  const saved = entries.filter(
    (entry): entry is TreeListSavedRow<T> =>
      entry?.key != null && !!entry.item && !isBlank(index.shape.idOf(entry.item)),
  );
  const answered = new Set(saved.map(({ key }) => normalKey(key)));
  let highest = saved.reduce((most, { item }) => Math.max(most, Number(index.shape.idOf(item)) || 0), 0);
  for (const change of changes) {
    if (change.type !== 'create' || !change.hasTemporaryId || answered.has(normalKey(change.key))) continue;
    const free = index.freeId();
    const id = typeof free === 'number' ? (highest = Math.max(free, highest + 1)) : free;
    saved.push({ key: change.key, item: withField(change.item, idField, id) });
  }
  return saved;
}
