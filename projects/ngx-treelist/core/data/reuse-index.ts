import { BLOCK, Steps } from '../steps';
import { namesItsParent } from './diff';
import { copyRow, fieldReader } from './field';
import { NodeId, ROOT } from './nodes';
import { TreeIndex } from './tree-index';

/**
 * An index for new copies of the indexed rows, which takes over the keys and the hierarchy. Null unless every row
 * has the same key and the same place as before.
 */
export function* reuseIndex<T>(index: TreeIndex<T>, rows: readonly T[]): Steps<TreeIndex<T> | null> {
  const { shape, keys, hierarchy } = index;
  const { nesting } = shape;
  if (!index.rowCount || index.problems.length) return null;
  const items = index.items.slice();
  const parentIdOf = shape.parentIdField && fieldReader(shape.parentIdField);
  let count = 0;

  const take = (item: T, node: NodeId): boolean => {
    if (!keys.isKeyOf(shape.idOf(item), node)) return false;
    items[node] = item;
    if (nesting) return nesting.childrenOf(item).length === hierarchy.childCount(node);
    const parent = index.parentOf(node);
    if (parentIdOf && parent !== ROOT) return keys.isKeyOf(parentIdOf(item), parent);
    return shape.sameLink(index.items[node], item) && namesItsParent(index, node, item);
  };

  // Each parent comes before its children, so it has been taken by the time that they are asked for.
  for (const parent of nesting ? hierarchy.branches() : [ROOT]) {
    const nodes = nesting ? index.childrenOf(parent) : index.sequence;
    if (parent !== ROOT && !nodes.length) continue;
    const list = parent === ROOT ? rows : nesting!.childrenOf(items[parent]);
    if (list.length !== nodes.length) return null;
    for (let at = 0; at < nodes.length; at++) {
      if (!take(list[at], nodes[at])) return null;
      if (++count % BLOCK === 0) yield items.length;
    }
  }
  return Object.assign(copyRow(index), { items });
}
