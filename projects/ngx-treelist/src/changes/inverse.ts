import {
  Change,
  ChangeOf,
  FieldValues,
  inPlacingOrder,
  keyOrNull,
  NodeId,
  readField,
  RowIdentities,
  topRemovedWith,
  TreeIndex,
  withoutChildren,
} from 'ngx-treelist/core';
import type { TreeListChangeOrigin } from '../model/command-event';
import { isMounted } from '../model/mounted-row';
import type { Refusal } from './refusal';
import type { Stage } from './write-target';

/** A stored change, such as the one that undoes another. */
export type Operation<T> = Change<T> & {
  /** For an update: the values that it is meant to replace. */
  readonly expected?: FieldValues;
  /** For a create: it comes back with its branch, or stands for a path segment that has no row. */
  readonly isDescendant?: boolean;
  readonly isFiller?: boolean;
  /** For a delete: it takes back an add. */
  readonly undoesAdd?: boolean;
  /** The list that it belongs to, if that is another. */
  readonly list?: OperationRunner<T>;
};

export interface OperationResult<T> {
  /** The operations that undo the part that succeeded. */
  readonly undo: readonly Operation<T>[];
  readonly refusal?: Refusal;
  /** After a refusal, what can be tried again. */
  readonly rest: readonly Operation<T>[];
}

export interface OperationRunner<T> {
  run(operations: readonly Operation<T>[], origin: TreeListChangeOrigin): Promise<OperationResult<T>>;
}

/**
 * Call this before the changes are made. Call its result afterwards, to get the operations that undo what was stored.
 */
export function prepareInverse<T>(
  model: { readonly index: TreeIndex<T> },
  identities: RowIdentities,
  changes: readonly Change<T>[],
  stage: Stage<T> | undefined,
): () => Operation<T>[] {
  const { index } = model;
  const [change] = changes;
  const { row } = change;
  const node = index.find(row.key);
  if (change.type === 'create') return () => [{ type: 'delete', row, undoesAdd: true }];
  if (change.type === 'delete') {
    const creates = branchCreates(index, identities, stage ? node : topRemovedWith(index, node), stage);
    return () => creates;
  }
  const nodes = inPlacingOrder(
    index,
    changes.map((each) => index.find(each.row.key)),
  );
  const moves = nodes.map((each): Operation<T> => ({ type: 'move', ...placeOf(index, identities, each) }));
  if (change.type === 'move') return () => moves;

  // Null, since a field that is undefined would be left out of a JSON request.
  const valuesOf = (item: T | undefined): FieldValues =>
    Object.fromEntries(Object.keys(change.values).map((field) => [field, readField(item, field) ?? null]));
  const values = valuesOf(index.items[node]);
  const parent = identities.of(keyOrNull(index, index.parentOf(node)));
  return () => {
    const now = model.index.find(row.key);
    const item = model.index.items[now];
    const hasLeft = !!item && model.index.parentOf(now) !== (parent ? model.index.find(parent.key) : 0);
    return [
      { type: 'update', row, values, expected: item ? valuesOf(item) : change.values },
      ...(hasLeft ? moves : []),
    ];
  };
}

/** A create for a row and for each descendant, parents first. Mounted rows are no part of the data. */
export function branchCreates<T>(
  index: TreeIndex<T>,
  identities: RowIdentities,
  top: NodeId,
  stage?: Stage<T>,
): (ChangeOf<T, 'create'> & Operation<T>)[] {
  // A row that was staged for deletion earlier has an undo step of its own.
  const belongs = (node: NodeId): boolean =>
    !isMounted(index.items[node]) && !stage?.isDeleted(index.keyOf(node));
  return index.hierarchy.subtree(top, belongs).map((node) => ({
    type: 'create',
    item: withoutChildren(index, node),
    isFiller: index.fillers.has(node),
    isDescendant: node !== top,
    ...placeOf(index, identities, node, node === top),
  }));
}

function placeOf<T>(
  index: TreeIndex<T>,
  identities: RowIdentities,
  node: NodeId,
  hasSibling = true,
): Pick<ChangeOf<T, 'move'>, 'row' | 'parent' | 'before'> {
  return {
    row: identities.of(index.keyOf(node)),
    parent: identities.of(keyOrNull(index, index.parentOf(node))),
    before: hasSibling ? identities.of(keyOrNull(index, index.hierarchy.nextSibling(node))) : null,
  };
}
