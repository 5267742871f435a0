import { NodeId, ROOT } from '../data/nodes';
import type { TreeIndex } from '../data/tree-index';
import type { TreeModel } from '../tree-model';

/**
 * A function that computes a row's result from the row and the results of its children. For a leaf, that array is
 * empty.
 */
export type RollUp<T, R = unknown> = (item: T, childResults: R[]) => R;

/** Each row's result of a function, whatever the filter. A change redoes only its row and that row's ancestors. */
export class RollUps<T> {
  /** Of the rows that have children. A leaf's result is as quick to work out as to look up. */
  private readonly results = new Map<NodeId, unknown>();
  private index: TreeIndex<T> | undefined;

  constructor(
    private readonly model: TreeModel<T>,
    private readonly rollUp: RollUp<T>,
  ) {}

  /** To be told of each row that has changed, or has gained or lost a child. */
  forget(node: NodeId): void {
    for (; node > ROOT; node = this.model.index.parentOf(node)) this.results.delete(node);
  }

  /** `item` may be a draft of the row, which gets a result of its own. */
  of(node: NodeId, item: T = this.model.index.items[node]): unknown {
    const { index } = this.model;
    if (index !== this.index) this.results.clear();
    this.index = index;
    if (node <= ROOT || !index.hierarchy.childCount(node)) return this.rollUp(item, []);

    const isDue = (each: NodeId): boolean => index.hierarchy.childCount(each) > 0 && !this.results.has(each);
    for (const due of isDue(node) ? index.hierarchy.subtree(node, isDue).reverse() : [])
      this.results.set(due, this.rollUp(index.items[due], this.childResults(due)));
    return item === index.items[node] ? this.results.get(node) : this.rollUp(item, this.childResults(node));
  }

  private childResults(parent: NodeId): unknown[] {
    const { hierarchy, items } = this.model.index;
    return Array.from(hierarchy.childrenOf(parent), (child) =>
      hierarchy.childCount(child) ? this.results.get(child) : this.rollUp(items[child], []),
    );
  }
}
