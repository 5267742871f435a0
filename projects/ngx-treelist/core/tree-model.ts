import { diffRows, RowsDiff } from './data/diff';
import { NodeId, NONE } from './data/nodes';
import { reuseIndex } from './data/reuse-index';
import { Shape } from './data/shape';
import { TreeIndex } from './data/tree-index';
import type { IndexedRows, NextView } from './next-view';
import { finish, Steps } from './steps';
import { Expansion, ExpansionState } from './view/expansion';
import { FilterRule, RowFilter } from './view/row-filter';
import type { LazySort } from './view/lazy-sort';
import { SiblingOrder, SortRule } from './view/sibling-order';
import { VisibleRows } from './view/visible-rows';

/** The stages index, filter, sort and visible rows, each redone only as far as a change reaches. */
export class TreeModel<T> {
  readonly expansion = new Expansion<T>();
  index: TreeIndex<T>;
  filter: RowFilter<T> | null = null;
  /** Goes up whenever rows are added, removed or moved. */
  structureVersion = 0;
  /** Each is told of a row that has changed, or has gained or lost a child. A new `index` is not reported. */
  readonly watchers = new Set<(node: NodeId) => void>();
  private order: SiblingOrder<T>;
  private counted: VisibleRows | null = null;
  private filterIsStale = false;
  private clock = 0;
  private allChangedAt = 0;
  private readonly changedAt = new Map<NodeId, number>();

  constructor(shape: Shape<T>) {
    this.index = new TreeIndex(shape, []);
    this.order = new SiblingOrder(this.index, []);
  }

  get visible(): VisibleRows {
    this.settleFilter();
    return (this.counted ??= new VisibleRows(this.index.hierarchy, {
      filter: this.filter,
      isOpen: (node) => this.expansion.isOpen(node),
      isAllClosed: () => this.expansion.isAllClosed(),
      childrenOf: (parent) => this.order.childrenOf(parent),
    }));
  }

  get sortRules(): readonly SortRule<T>[] {
    return this.order.rules;
  }

  get isSorted(): boolean {
    return this.order.rules.length > 0;
  }

  /** Whether the filter leaves this row, be its ancestors open or not. */
  keeps(node: NodeId): boolean {
    this.settleFilter();
    return !this.filter || this.filter.keeps(node);
  }

  /** The children in display order, whatever the filter. */
  sortedChildrenOf(parent: NodeId): LazySort {
    return this.order.childrenOf(parent);
  }

  /** A number that goes up when the node, a row below it or the filter changes. */
  versionOf(node: NodeId): number {
    this.settleFilter();
    return this.changedAt.get(node) ?? this.allChangedAt;
  }

  /** Binds rows. An array that differs from the indexed one in a few rows is patched in. */
  setData(rows: readonly T[], shape = this.index.shape): void {
    const diff = this.diffTo(rows, shape);
    if (diff) this.patch(diff);
    else this.reindex(this.indexRows(rows, shape, true));
  }

  /** Null if the rows differ in too much to be patched in. */
  diffTo(rows: readonly T[], shape: Shape<T>): RowsDiff<T> | null {
    return shape === this.index.shape ? diffRows(this.index, rows) : null;
  }

  patch(diff: RowsDiff<T>): void {
    for (const node of diff.removed) this.prune(node);
    for (const [node, item] of diff.replaced) this.replace(node, item);
    // The old row may have been changed in place before it was copied, so that `replace` saw no difference.
    for (const [node] of diff.replaced) {
      const parent = this.index.parentOf(node);
      if (this.order.isInPlace(node, parent)) continue;
      this.order.forget(parent);
      this.counted?.adjust(parent, 0);
    }
    for (const { item, parent, before, at } of diff.added) {
      this.index.placeInSequence(this.graft([item], parent, before)[0], at);
    }
  }

  /** Binds rows without relying on anything that was read from them before. */
  reread(rows: readonly T[]): void {
    this.reindex(this.indexRows(rows));
  }

  /**
   * This and `prepare` leave the model as it is, and its rows must not change until `show` has their result.
   * With `mayReuse`, copies of the present rows keep the present index.
   */
  *indexRows(rows: readonly T[], shape = this.index.shape, mayReuse = false): Steps<IndexedRows<T>> {
    const reused = mayReuse && shape === this.index.shape && (yield* reuseIndex(this.index, rows));
    const index = reused || (yield* TreeIndex.inSteps(shape, rows));
    return { index, formerNodes: yield* this.expansion.formerNodes(index) };
  }

  /** Filters and sorts the present rows, or new ones. `onProgress` is given the matches so far, and the share of rows tested. */
  *prepare(
    sort: readonly SortRule<T>[],
    rule: FilterRule<T> | null,
    rows: IndexedRows<T> = { index: this.index, formerNodes: null },
    onProgress?: (matches: Uint8Array, share: number) => void,
  ): Steps<NextView<T>> {
    const { index } = rows;
    const isNew = index !== this.index;
    let [filter, order] = [isNew ? null : this.filter, this.order];
    if (!rule || rule !== filter?.rule || filter.isPartial)
      filter = rule && (yield* this.lendingIndex(index, RowFilter.inSteps(index, rule, filter, onProgress)));
    if (isNew || sort !== order.rules)
      yield* this.lendingIndex(index, (order = new SiblingOrder(index, sort)).splitWidest());
    return { ...rows, filter, order, hasOtherRows: isNew || filter !== this.filter };
  }

  /** The app's functions may ask the list for other rows, and must be given those of the index that is worked on. */
  *lendingIndex<R>(index: TreeIndex<T>, steps: Steps<R>): Steps<R> {
    for (let step; ; yield step.value) {
      const shown = this.index;
      this.index = index;
      try {
        step = steps.next();
      } finally {
        this.index = shown;
      }
      if (step.done) return step.value;
    }
  }

  show({ index, formerNodes, filter, order, hasOtherRows }: NextView<T>): void {
    if (order !== this.order) this.counted?.reorder();
    this.order = order;
    if (index !== this.index) {
      this.expansion.useIndex((this.index = index), formerNodes);
      this.structureVersion++;
    }
    if (hasOtherRows) this.showFilter(filter);
  }

  showFilter(filter: RowFilter<T> | null): void {
    this.expansion.useFilter(filter, filter?.rule === this.filter?.rule);
    this.filter = filter;
    this.touchAll();
  }

  /** Keeps a row in view until the filter or the row changes, whether it matches or not. */
  exemptFromFilter(node: NodeId): void {
    if (this.filter?.retest(node, true)) this.filterIsStale = true;
  }

  setOpen(node: NodeId, open: boolean): void {
    const { visible } = this;
    const weight = visible.weightOf(node);
    this.expansion.set(node, open);
    visible.adjust(this.index.parentOf(node), visible.weightOf(node) - weight);
  }

  /** Opens or closes many rows for the price of one count. */
  setManyOpen(nodes: ArrayLike<NodeId> & Iterable<NodeId>, open: boolean): void {
    if (nodes.length > 16) this.counted = null;
    for (const node of nodes) {
      if (this.counted) this.setOpen(node, open);
      else this.expansion.set(node, open);
    }
  }

  setAllOpen(open: boolean): void {
    this.expansion.setAll(open);
    this.counted = null;
  }

  restoreExpansion(state: ExpansionState): void {
    this.expansion.restore(state);
    this.counted = null;
  }

  /** The four steps below take rows as they are. `TreeWriter` also keeps their links true. */
  replace(node: NodeId, item: T): void {
    const parent = this.index.parentOf(node);
    const moves = this.order.rules.some((rule) => rule.value(item) !== rule.value(this.index.items[node]));
    this.index.setItem(node, item);
    if (moves) {
      this.order.remove(node, parent);
      this.order.insert(node, parent);
      this.counted?.adjust(parent, 0);
    }
    if (this.filter?.retest(node)) this.filterIsStale = true;
    this.touch(node);
  }

  graft(rows: readonly T[], parent: NodeId, before: NodeId): Int32Array {
    const tops = this.index.graft(rows, parent, before);
    const branches = Array.from(tops, (top) => this.index.hierarchy.subtree(top));
    const nodes = branches.flat();
    this.expansion.admit(this.index, nodes, parent);
    for (const node of nodes) this.filter?.retest(node);
    for (const branch of branches) this.counted?.countBranch(branch);
    this.entered(tops, parent);
    return tops;
  }

  prune(node: NodeId): void {
    this.leaving(node);
    this.index.prune(node);
  }

  reattach(node: NodeId, parent: NodeId, before: NodeId): void {
    this.leaving(node);
    this.index.reattach(node, parent, before);
    this.entered(Int32Array.of(node), parent);
  }

  private entered(nodes: Int32Array, parent: NodeId): void {
    if (nodes.length === 1) this.order.insert(nodes[0], parent);
    else this.order.forget(parent);
    const { counted } = this;
    counted?.adjust(
      parent,
      nodes.reduce((sum, node) => sum + counted.weightOf(node), 0),
    );
    this.restructured(parent);
  }

  private leaving(node: NodeId): void {
    const parent = this.index.parentOf(node);
    this.order.remove(node, parent);
    this.counted?.adjust(parent, -this.counted.weightOf(node));
    this.restructured(parent);
  }

  private restructured(parent: NodeId): void {
    this.structureVersion++;
    this.filterIsStale = !!this.filter;
    this.touch(parent);
  }

  private reindex(indexing: Steps<IndexedRows<T>>): void {
    this.show(finish(this.prepare(this.sortRules, this.filter?.rule ?? null, finish(indexing))));
  }

  private settleFilter(): void {
    if (!this.filterIsStale) return;
    this.filter?.spread();
    this.touchAll();
  }

  private touch(node: NodeId): void {
    this.clock++;
    for (const watch of this.watchers) watch(node);
    for (; node !== NONE; node = this.index.parentOf(node)) this.changedAt.set(node, this.clock);
  }

  private touchAll(): void {
    this.filterIsStale = false;
    this.counted = null;
    this.changedAt.clear();
    this.allChangedAt = ++this.clock;
  }
}
