import { NodeId, ROOT } from '../data/nodes';
import { BLOCK } from '../steps';
import type { TreeModel } from '../tree-model';
import { FilterRule, RowFilter } from './row-filter';

/**
 * A filter of the matches that have been found so far, and of those among the rows that come first on screen. Rows are
 * tested in the order of the data, so without the latter the first screen would keep changing.
 */
export function firstMatches<T>(model: TreeModel<T>, rule: FilterRule<T>, found: Uint8Array): RowFilter<T> {
  const { index } = model;
  const matches = found.slice();
  let left = BLOCK;
  const waiting: [parent: NodeId, position: number][] = [[ROOT, 0]];
  while (waiting.length && left) {
    const [parent, position] = waiting.pop()!;
    if (position === index.hierarchy.childCount(parent)) continue;
    const node = model.sortedChildrenOf(parent).at(position);
    if (rule.matches(index.items[node])) matches[node] = 1;
    waiting.push([parent, position + 1], [node, 0]);
    left--;
  }
  return new RowFilter(index, rule, matches, true);
}
