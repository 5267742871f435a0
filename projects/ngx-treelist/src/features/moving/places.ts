import { keyOrNull, NodeId, placeOf, ROOT, TreeModel } from 'ngx-treelist/core';
import { TreeListPlace } from '../../model/command-event';
import type { RowView } from '../../model/row-view';

export type DropKind = 'before' | 'into' | 'after';
export type StepName = 'moveUp' | 'moveDown' | 'indent' | 'outdent';

export const LAST_AT_TOP: TreeListPlace = { parentKey: null, beforeKey: null };

/** The kinds of drop that a pointer this far down a row may mean, the likeliest first. */
export function dropKindsAt(fraction: number): DropKind[] {
  const edge = fraction < 0.5 ? 'before' : 'after';
  return fraction < 0.27 || fraction > 0.73 ? [edge] : ['into', edge];
}

export function dropPlace<T>({ index }: TreeModel<T>, row: RowView<T>, kind: DropKind): TreeListPlace {
  if (kind === 'into') return { parentKey: row.key, beforeKey: null };
  if (kind === 'before') return { ...placeOf(index, row.node), beforeKey: row.key };
  // A drop just below an expanded row goes before its first child.
  if (!row.expanded) return placeOf(index, row.node);
  return { parentKey: row.key, beforeKey: keyOrNull(index, index.hierarchy.childAt(row.node, 0)) };
}

/** Where one step takes sibling rows, given in the order in which they show. Null if there is no such place. */
export function stepPlace<T>(
  model: TreeModel<T>,
  nodes: readonly NodeId[],
  step: StepName,
): TreeListPlace | null {
  const { index } = model;
  const parent = index.parentOf(nodes[0]);
  if (step === 'outdent') return parent === ROOT ? null : placeOf(index, parent);
  const siblings = model.sortedChildrenOf(parent);
  const shows = (node: NodeId): boolean => model.keeps(node);
  const neighbour =
    step === 'moveDown'
      ? siblings.find(shows, siblings.positionOf(nodes.at(-1)!) + 1)
      : siblings.find(shows, siblings.positionOf(nodes[0]) - 1, -1);
  if (!neighbour) return null;
  if (step === 'indent') return { parentKey: index.keyOf(neighbour), beforeKey: null };
  const place = placeOf(index, neighbour);
  return step === 'moveDown' ? place : { ...place, beforeKey: index.keyOf(neighbour) };
}
