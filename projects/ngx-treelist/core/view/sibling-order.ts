import { isBlank } from '../data/field';
import { NodeId, spliced } from '../data/nodes';
import { TreeIndex } from '../data/tree-index';
import type { RoughSort } from '../values/rough-sort';

export interface SortRule<T> {
  value(item: T): unknown;
  /** Is never given a blank value: those go last in either direction. */
  compare(a: unknown, b: unknown, itemA: T, itemB: T): number;
  readonly descending: boolean;
  /** A fast way to nearly the order of `compare`, for large groups. Its mistakes cost only time. */
  readonly roughSort?: RoughSort;
}

/** Smaller groups are sorted within a frame by comparing alone. */
const LARGE_GROUP = 2000;

/** Sorts a group of siblings when it is first asked for, and keeps it sorted through changes. */
export class SiblingOrder<T> {
  private readonly sorted = new Map<NodeId, Int32Array>();

  constructor(
    private readonly index: TreeIndex<T>,
    readonly rules: readonly SortRule<T>[],
  ) {}

  childrenOf(parent: NodeId): Int32Array {
    if (!this.rules.length || this.index.hierarchy.childCount(parent) < 2)
      return this.index.childrenOf(parent);
    let group = this.sorted.get(parent);
    if (!group) this.sorted.set(parent, (group = this.sort(this.index.childrenOf(parent))));
    return group;
  }

  forget(parent: NodeId): void {
    this.sorted.delete(parent);
  }

  remove(node: NodeId, parent: NodeId): void {
    const group = this.sorted.get(parent);
    if (group) this.sorted.set(parent, spliced(group, group.indexOf(node), 1));
  }

  insert(node: NodeId, parent: NodeId): void {
    const group = this.sorted.get(parent);
    if (!group) return;
    const { items, hierarchy } = this.index;
    const position = hierarchy.positionOf(node);
    const goesBefore = (other: NodeId): boolean => {
      for (const rule of this.rules) {
        const order = compareBy(
          rule,
          rule.value(items[node]),
          rule.value(items[other]),
          items[node],
          items[other],
        );
        if (order) return order < 0;
      }
      return position < hierarchy.positionOf(other);
    };
    let low = 0;
    for (let high = group.length; low < high;) {
      const middle = (low + high) >> 1;
      if (goesBefore(group[middle])) high = middle;
      else low = middle + 1;
    }
    this.sorted.set(parent, spliced(group, low, 0, [node]));
  }

  private sort(nodes: Int32Array): Int32Array {
    const { rules } = this;
    const items = this.index.itemsOf(nodes);
    const values = rules.map((rule) => items.map((item) => rule.value(item)));
    const start = new Int32Array(nodes.length).map((_, position) => position);
    for (let at = rules.length - 1; at >= 0 && nodes.length >= LARGE_GROUP; at--) {
      rules[at].roughSort?.(start, values[at], rules[at].descending);
    }
    // Unlike a typed array's, an array's sort needs one comparison a row for rows that are in order.
    const positions = items
      .map((_, at) => start[at])
      .sort((a, b) => {
        for (let at = 0; at < rules.length; at++) {
          const order = compareBy(rules[at], values[at][a], values[at][b], items[a], items[b]);
          if (order) return order;
        }
        return a - b;
      });
    return nodes.map((_, at) => nodes[positions[at]]);
  }
}

function compareBy<T>(rule: SortRule<T>, a: unknown, b: unknown, itemA: T, itemB: T): number {
  if (isBlank(a) || isBlank(b)) return +isBlank(a) - +isBlank(b);
  const order = rule.compare(a, b, itemA, itemB);
  return rule.descending ? -order : order;
}
