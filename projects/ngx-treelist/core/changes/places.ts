import type { RowKey } from '../data/key-index';
import { NodeId, NONE, ROOT } from '../data/nodes';
import type { TreeIndex } from '../data/tree-index';
import type { RowRef } from './row-identities';

/** A row's parent and next sibling, by their keys. */
export interface KeyedPlace {
  /** The parent's key, or null for the top level. */
  readonly parentKey: RowKey | null;
  /** The key of the next sibling, or null for the last place. */
  readonly beforeKey: RowKey | null;
}

/** `ROOT` for null, and `NONE` if there is no such row. */
export function nodeOfRef<T>(index: TreeIndex<T>, row: RowRef | null): NodeId {
  return row ? index.find(row.key) : ROOT;
}

export function keyOrNull<T>(index: TreeIndex<T>, node: NodeId): RowKey | null {
  return node > ROOT ? index.keyOf(node) : null;
}

export function placeOf<T>(index: TreeIndex<T>, node: NodeId): KeyedPlace {
  return {
    parentKey: keyOrNull(index, index.parentOf(node)),
    beforeKey: keyOrNull(index, index.hierarchy.nextSibling(node)),
  };
}

/** The node to insert ahead of. A sibling that has gone, or moved to another parent, gives the last place. */
export function siblingNode<T>(index: TreeIndex<T>, parent: NodeId, beforeKey?: RowKey | null): NodeId {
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
