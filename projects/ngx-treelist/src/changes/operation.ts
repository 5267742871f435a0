import { NodeId, NONE, ROOT, RowKey, TreeIndex } from 'ngx-treelist/core';
import type { Refusal, TreeListChangeOrigin, TreeListPlace } from '../model/command-event';
import { isMounted } from '../model/mounted-row';

/** A row of a branch that is out of the list. A nested item comes without its children. */
export interface BranchRow<T> extends TreeListPlace {
  readonly key: RowKey;
  readonly item: T;
  /** A path segment that has no row of its own. */
  readonly isFiller: boolean;
}

/** A change that can be made later, such as the one that takes another back. */
export type Operation<T> =
  | {
      readonly type: 'update';
      readonly key: RowKey;
      readonly changes: Readonly<Record<string, unknown>>;
      /** The values that it is meant to replace. */
      readonly expected: Readonly<Record<string, unknown>>;
    }
  | { readonly type: 'delete'; readonly key: RowKey }
  | { readonly type: 'restore'; readonly rows: readonly BranchRow<T>[] }
  | ({ readonly type: 'move'; readonly key: RowKey } & TreeListPlace)
  | { readonly type: 'elsewhere'; readonly list: Performer<T>; readonly operation: Operation<T> };

export interface Performance<T> {
  /** What takes back the part that was done. */
  readonly undo: readonly Operation<T>[];
  readonly refusal?: Refusal;
  /** After a refusal, what is left to do. Absent if trying again cannot help. */
  readonly rest?: Operation<T>;
}

export interface Performer<T> {
  perform(operation: Operation<T>, origin: TreeListChangeOrigin): Promise<Performance<T>>;
}

export function keyOrNull<T>(index: TreeIndex<T>, node: NodeId): RowKey | null {
  return node > ROOT ? index.keyOf(node) : null;
}

export function placeOf<T>(index: TreeIndex<T>, node: NodeId): TreeListPlace {
  return {
    parentKey: keyOrNull(index, index.parentOf(node)),
    beforeKey: keyOrNull(index, index.hierarchy.nextSibling(node)),
  };
}

/** The node to insert ahead of. A sibling that has gone, or moved to another parent, gives the last place. */
export function siblingNode<T>(index: TreeIndex<T>, parent: NodeId, beforeKey: RowKey | null): NodeId {
  const before = index.find(beforeKey);
  return before !== NONE && index.parentOf(before) === parent ? before : NONE;
}

/** An order in which rows can be put in place one by one: each after its parent and its next sibling. */
export function inPlacingOrder<T>(index: TreeIndex<T>, nodes: Iterable<NodeId>): NodeId[] {
  const { hierarchy } = index;
  return Array.from(nodes, (node) => ({
    node,
    depth: hierarchy.ancestorsOf(node).length,
    position: hierarchy.positionOf(node),
  }))
    .sort((a, b) => a.depth - b.depth || b.position - a.position)
    .map(({ node }) => node);
}

export function withoutChildren<T>({ shape, items, hierarchy }: TreeIndex<T>, node: NodeId): T {
  return shape.nesting && hierarchy.childCount(node)
    ? shape.nesting.withChildren(items[node], [])
    : items[node];
}

/** A row and its descendants, parents first. Mounted rows are no part of the data, and come back by themselves. */
export function branchRows<T>(index: TreeIndex<T>, top: NodeId): BranchRow<T>[] {
  return index.hierarchy
    .subtree(top, (node) => !isMounted(index.items[node]))
    .map((node) => ({
      key: index.keyOf(node),
      item: withoutChildren(index, node),
      parentKey: keyOrNull(index, index.parentOf(node)),
      beforeKey: node === top ? placeOf(index, top).beforeKey : null,
      isFiller: index.fillers.has(node),
    }));
}
