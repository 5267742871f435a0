import { normalKey, RowKey } from '../data/key-index';
import type { NodeId } from '../data/nodes';
import { finish } from '../steps';
import type { TreeWriter } from '../tree-writer';

/** Replaces a row's children with the loaded ones. Children that are not in `known` were added meanwhile, and stay. */
export function replaceChildren<T>(
  writer: TreeWriter<T>,
  node: NodeId,
  children: readonly T[],
  known: ReadonlySet<RowKey>,
): void {
  const { model, index } = writer;
  const { shape } = index;
  if (!index.hierarchy.childCount(node)) {
    if (children.length) writer.insert(children, node);
    return;
  }
  // Rows that cannot be read must throw before the old ones go.
  finish(shape.parse(children, index.items[node]));
  const loaded = new Set(children.map((child) => normalKey(shape.idOf(child) as RowKey)));
  const gained = [...index.childrenOf(node)].flatMap((child) => {
    const key = normalKey(index.keyOf(child));
    return known.has(key) || loaded.has(key) ? [] : index.branchOf(child);
  });
  // Reinserting the row without children takes one pass. Removing the children would take one pass each.
  const bare = shape.nesting?.withChildren(index.items[node], []) ?? index.items[node];
  const [parent, before] = [index.parentOf(node), index.hierarchy.nextSibling(node)];
  const wasOpen = model.expansion.isOpen(node);
  model.removeBranch(node);
  const [fresh] = model.insertBranches([bare], parent, before);
  writer.insert([...gained, ...children], fresh);
  model.setOpen(fresh, wasOpen);
}
