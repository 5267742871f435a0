import { isBlank } from '../data/field';
import { NodeId, ROOT } from '../data/nodes';
import { TreeIndex } from '../data/tree-index';
import { LONG_LIST_ROWS, Steps } from '../steps';
import { LazySort, Ranking } from './lazy-sort';

export interface SortRule<T> {
  value(item: T): unknown;
  /** Is never given a blank value: those go last in either direction. */
  compare(a: unknown, b: unknown, itemA: T, itemB: T): number;
  readonly descending: boolean;
  /** Whether it leaves the order of children to the other rules. */
  readonly isForTopLevel?: boolean;
}

interface SortedRow<T> {
  readonly item: T;
  /** One for each rule. */
  readonly values: readonly unknown[];
}

/** Starts to sort a group of siblings when it is first asked for, and keeps it sorted through changes. */
export class SiblingOrder<T> {
  private readonly sorted = new Map<NodeId, LazySort>();

  constructor(
    private readonly index: TreeIndex<T>,
    readonly rules: readonly SortRule<T>[],
  ) {}

  childrenOf(parent: NodeId): LazySort {
    const { index } = this;
    if (!this.rules.length || index.hierarchy.childCount(parent) < 2)
      return new LazySort(index.childrenOf(parent));
    let group = this.sorted.get(parent);
    if (!group)
      this.sorted.set(parent, (group = new LazySort(index.childrenOf(parent).slice(), this.ranking)));
    return group;
  }

  /** Presorts the largest sibling groups in steps, so that drawing their first screen does not freeze the page. */
  *splitWidest(): Steps {
    const { hierarchy, rowCount } = this.index;
    const least = Math.max(LONG_LIST_ROWS, rowCount / 5);
    if (!this.rules.length || rowCount < least) return;
    for (const parent of hierarchy.branches().filter((node) => hierarchy.childCount(node) >= least))
      yield* this.childrenOf(parent).refineInSteps(0);
  }

  forget(parent: NodeId): void {
    this.sorted.delete(parent);
  }

  /** Whether a row's values still put it between its neighbours. */
  isInPlace(node: NodeId, parent: NodeId): boolean {
    const group = this.sorted.get(parent);
    if (!group) return true;
    const { read, compare } = this.ranking;
    const at = group.positionOf(node);
    const areInOrder = (a?: NodeId, b?: NodeId): boolean =>
      !a ||
      !b ||
      (compare(read(a), read(b)) || this.index.hierarchy.positionOf(a) - this.index.hierarchy.positionOf(b)) <
        0;
    return areInOrder(group.at(at - 1), node) && areInOrder(node, group.at(at + 1));
  }

  remove(node: NodeId, parent: NodeId): void {
    this.sorted.get(parent)?.remove(node);
  }

  insert(node: NodeId, parent: NodeId): void {
    const { hierarchy } = this.index;
    const { read, compare } = this.ranking;
    this.sorted.get(parent)?.insert(node, (other) => {
      const order = compare(read(node), read(other));
      return (order || hierarchy.positionOf(node) - hierarchy.positionOf(other)) < 0;
    });
  }

  private readonly ranking: Ranking<SortedRow<T>> = {
    read: (node) => {
      const item = this.index.items[node];
      const valueBy = (rule: SortRule<T>): unknown =>
        rule.isForTopLevel && this.index.parentOf(node) !== ROOT ? null : rule.value(item);
      return { item, values: this.rules.map(valueBy) };
    },
    compare: (a, b) => {
      let order = 0;
      for (let at = 0; !order && at < this.rules.length; at++) {
        order = compareBy(this.rules[at], a.values[at], b.values[at], a.item, b.item);
      }
      return order;
    },
  };
}

export function compareBy<T>(rule: SortRule<T>, a: unknown, b: unknown, itemA: T, itemB: T): number {
  if (isBlank(a) || isBlank(b)) return +isBlank(a) - +isBlank(b);
  const order = rule.compare(a, b, itemA, itemB);
  return rule.descending ? -order : order;
}
