import { isBlank, readField, readFields, withFields } from '../data/field';
import { isStandIn, normalKey, RowKey, sameKey } from '../data/key-index';
import { NodeId, NONE, ROOT } from '../data/nodes';
import { changedFields, sameValue } from '../data/same-value';
import { asKey, RefusedChange } from '../data/shape';
import type { TreeIndex } from '../data/tree-index';
import type { TreeWriter } from '../tree-writer';
import { Change, ChangeOf, itemToCreate } from './change';
import { KeyedPlace, nodeOfRef, placeOf, siblingNode } from './places';
import type { Rename, RowIdentities } from './row-identities';

/** Plain data that says how to take back a change that has been applied to the rows. */
export type Reversal<T> =
  | {
      /** Removes a row that was added. */
      readonly op: 'remove';
      /** The key of the row to remove. */
      readonly key: RowKey;
    }
  | ({
      /** Puts deleted rows back at the given place. */
      readonly op: 'insert';
      /** The rows of the deleted branch. */
      readonly rows: readonly T[];
    } & KeyedPlace)
  | {
      /** Restores a row that was edited or moved. */
      readonly op: 'restore';
      /** The key that the row has after the change. */
      readonly key: RowKey;
      /** The row before the change. */
      readonly old: T;
      /** The row after the change. */
      readonly item: T;
      /** Where the row was before, if the change moved it. */
      readonly place?: KeyedPlace;
    };

export interface AppliedChange<T> {
  /** Absent if the rows had the change already. */
  readonly reversal?: Reversal<T>;
  readonly renames: readonly Rename[];
}

/** Makes a change, unless the rows have it already. Throws `RefusedChange` if they cannot take it. */
export function applyChange<T>(writer: TreeWriter<T>, change: Change<T>): AppliedChange<T> {
  const { index } = writer;
  if (change.type === 'create') return create(writer, change);
  const node = index.find(change.row.key);
  if (change.type === 'delete')
    return { renames: [], reversal: node === NONE ? undefined : remove(writer, node) };

  const { item, parent } = outcomeOf(writer, change);
  const [old, renames] = [index.items[node], renamesBy(writer, change)];
  const place = change.type === 'move' || parent !== index.parentOf(node) ? placeOf(index, node) : undefined;
  if (change.type === 'update') {
    if (!changedFields(old, item).length) return { renames };
    writer.update(node, item);
  } else {
    const before = siblingNode(index, parent, change.before?.key);
    if (parent === index.parentOf(node) && before === index.hierarchy.nextSibling(node)) return { renames };
    writer.move(node, parent, before);
  }
  return {
    renames,
    reversal: { op: 'restore', key: index.keyOf(node), old, item: index.items[node], place },
  };
}

/** Applies each change that the rows allow, and returns their reversals in the same order. */
export function applyChanges<T>(
  writer: TreeWriter<T>,
  changes: readonly Change<T>[],
  identities?: RowIdentities,
): Reversal<T>[] {
  return changes.flatMap((change) => {
    try {
      const { reversal, renames } = applyChange(writer, change);
      identities?.rename(renames);
      return reversal ?? [];
    } catch (error) {
      if (error instanceof RefusedChange) return [];
      throw error;
    }
  });
}

/** A field that has been changed again since keeps its newer value, and a row that is back already stays as it is. */
export function revertChange<T>(writer: TreeWriter<T>, reversal: Reversal<T>): void {
  const { index } = writer;
  const parentOf = ({ parentKey }: KeyedPlace): NodeId => (parentKey === null ? ROOT : index.find(parentKey));
  if (reversal.op === 'insert') {
    const parent = parentOf(reversal);
    if (parent !== NONE && index.find(index.shape.idOf(reversal.rows[0])) === NONE)
      writer.insert(reversal.rows, parent, siblingNode(index, parent, reversal.beforeKey));
    return;
  }
  const node = index.find(reversal.key);
  if (node === NONE) return;
  if (reversal.op === 'remove') return writer.remove(node);

  const { old, item, place } = reversal;
  const now = index.items[node];
  const ours = changedFields(old, item).filter((field) =>
    sameValue(readField(now, field), readField(item, field)),
  );
  const parent = place ? parentOf(place) : index.parentOf(node);
  if (parent === NONE) return;
  writer.update(node, now === item ? old : withFields(now, readFields(old, ours)));
  if (place) writer.move(node, parent, siblingNode(index, parent, place.beforeKey));
}

/** Throws `RefusedChange` unless the rows allow all of these changes. The changes must not depend on each other. */
export function checkChanges<T>(writer: TreeWriter<T>, changes: readonly Change<T>[]): void {
  const { index } = writer;
  const { shape } = index;
  const arrivals: T[] = [];
  for (const change of changes) {
    if (change.type === 'delete') continue;
    const { item, parent } = outcomeOf(writer, change);
    const old = change.type === 'create' ? undefined : index.items[index.find(change.row.key)];
    if (change.type === 'create' && !change.hasTemporaryId && !isStandIn(change.row.key))
      writer.checkIdIsFree(item);
    if (!shape.named || (old && shape.sameLink(old, item))) continue;
    // Children name their parent by its path, so two rows with one path would swap them.
    const twin = [...index.itemsOf(index.childrenOf(parent)), ...arrivals].find((each) =>
      shape.sameLink(each, item),
    );
    const id = asKey(shape.idOf(item));
    if (twin) throw new RefusedChange(sameKey(shape.idOf(twin), id) ? 'duplicate-id' : 'duplicate-path', id);
    arrivals.push(item);
  }
}

/** The keys that an update or a move would change: of its row, and in path data of the rows below. */
export function renamesBy<T>(writer: TreeWriter<T>, change: ChangeOf<T, 'update' | 'move'>): Rename[] {
  const { index } = writer;
  const { shape, items } = index;
  const renames: Rename[] = [];
  const changed = new Map([[index.find(change.row.key), outcomeOf(writer, change).item]]);
  for (const [node, item] of changed) {
    const id = shape.idOf(item);
    if (!isBlank(id) && !sameKey(id, shape.idOf(items[node]))) renames.push([index.keyOf(node), asKey(id)]);
    if (!shape.named || shape.sameLink(item, items[node])) continue;
    for (const child of index.childrenOf(node)) changed.set(child, shape.linked(items[child], item));
  }
  return renames;
}

/** The item and the parent that a row would have. */
function outcomeOf<T>(
  writer: TreeWriter<T>,
  change: ChangeOf<T, 'create' | 'update' | 'move'>,
): { item: T; parent: NodeId } {
  const { index } = writer;
  const { key } = change.row;
  const node = index.find(key);
  if (change.type !== 'create' && node === NONE) throw new RefusedChange('missing-row', key);
  if (change.type === 'update') {
    const item = withFields(index.items[node], change.values);
    return { item, parent: writer.checkUpdate(node, item) };
  }
  const parent = nodeOfRef(index, change.parent);
  if (parent === NONE) throw new RefusedChange('missing-parent', key);
  if (change.type === 'move') return { item: writer.checkMove(node, parent), parent };
  writer.checkCanBeParent(parent);
  return { item: itemToCreate(index, change, change.hasTemporaryId), parent };
}

function create<T>(writer: TreeWriter<T>, change: ChangeOf<T, 'create'>): AppliedChange<T> {
  const { index } = writer;
  const { item, parent } = outcomeOf(writer, change);
  const there = isStandIn(change.row.key) ? NONE : index.find(index.shape.idOf(item));
  const node = there === NONE ? index.items.length : there;
  if (there === NONE) {
    const before = change.isFirst
      ? index.hierarchy.childAt(parent, 0)
      : siblingNode(index, parent, change.before?.key);
    writer.insert([item], parent, before);
    writer.model.exemptFromFilter(node);
  }
  const key = index.keyOf(node);
  return {
    renames: normalKey(key) === normalKey(change.row.key) ? [] : [[change.row.key, key]],
    reversal: there === NONE ? { op: 'remove', key } : undefined,
  };
}

function remove<T>(writer: TreeWriter<T>, node: NodeId): Reversal<T> {
  const { index } = writer;
  const reversal = {
    op: 'insert',
    rows: index.branchOf(node),
    ...placeOf(index, topRemovedWith(index, node)),
  } as const;
  writer.remove(node);
  return reversal;
}

/** A path segment without a row goes with its last child. */
export function topRemovedWith<T>(index: TreeIndex<T>, node: NodeId): NodeId {
  const goesToo = (parent: NodeId): boolean =>
    index.fillers.has(parent) && index.hierarchy.childCount(parent) === 1;
  while (goesToo(index.parentOf(node))) node = index.parentOf(node);
  return node;
}
