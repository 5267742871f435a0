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

/**
 * The rows of a list: indexed, filtered, sorted and counted. A change redoes only the part of each stage that it
 * affects.
 */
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
    this.updateStaleFilter();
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

  /** Whether the row passes the filter, even if its ancestors are closed. */
  keeps(node: NodeId): boolean {
    this.updateStaleFilter();
    return !this.filter || this.filter.keeps(node);
  }

  /** The children in display order, whatever the filter. */
  sortedChildrenOf(parent: NodeId): LazySort {
    return this.order.childrenOf(parent);
  }

  /** A number that goes up when the node, a row below it or the filter changes. */
  versionOf(node: NodeId): number {
    this.updateStaleFilter();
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
    for (const node of diff.removed) this.removeBranch(node);
    for (const [node, item] of diff.replaced) this.replace(node, item);
    // The old row may have been changed in place before it was copied, so that `replace` saw no difference.
    for (const [node] of diff.replaced) {
      const parent = this.index.parentOf(node);
      if (this.order.isInPlace(node, parent)) continue;
      this.order.forget(parent);
      this.counted?.adjust(parent, 0);
    }
    for (const { item, parent, before, at } of diff.added) {
      this.index.placeInSequence(this.insertBranches([item], parent, before)[0], at);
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
      filter = rule && (yield* this.withIndex(index, RowFilter.inSteps(index, rule, filter, onProgress)));
    if (isNew || sort !== order.rules)
      yield* this.withIndex(index, (order = new SiblingOrder(index, sort)).splitWidest());
    return { ...rows, filter, order, hasOtherRows: isNew || filter !== this.filter };
  }

  /**
   * Runs each step with `index` as the model's index, because the app's filter or comparer may ask the list for other
   * rows.
   */
  *withIndex<R>(index: TreeIndex<T>, steps: Steps<R>): Steps<R> {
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
    this.markAllChanged();
  }

  /** Keeps a row in view until the filter or the row changes, whether it matches or not. */
  exemptFromFilter(node: NodeId): void {
    if (this.filter?.retest(node, true)) this.filterIsStale = true;
  }

  setOpen(node: NodeId, open: boolean): void {
    const { visible } = this;
    const weight = visible.rowCountOf(node);
    this.expansion.set(node, open);
    visible.adjust(this.index.parentOf(node), visible.rowCountOf(node) - weight);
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

  /** The next four methods do not update parent ids, paths or children arrays. `TreeWriter` does. */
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
    this.markChanged(node);
  }

  insertBranches(rows: readonly T[], parent: NodeId, before: NodeId): Int32Array {
    const tops = this.index.insertBranches(rows, parent, before);
    const branches = Array.from(tops, (top) => this.index.hierarchy.subtree(top));
    const nodes = branches.flat();
    this.expansion.initialiseRows(this.index, nodes, parent);
    for (const node of nodes) this.filter?.retest(node);
    for (const branch of branches) this.counted?.countBranch(branch);
    this.afterInsert(tops, parent);
    return tops;
  }

  removeBranch(node: NodeId): void {
    this.beforeRemove(node);
    this.index.removeBranch(node);
  }

  reattach(node: NodeId, parent: NodeId, before: NodeId): void {
    this.beforeRemove(node);
    this.index.reattach(node, parent, before);
    this.afterInsert(Int32Array.of(node), parent);
  }

  private afterInsert(nodes: Int32Array, parent: NodeId): void {
    if (nodes.length === 1) this.order.insert(nodes[0], parent);
    else this.order.forget(parent);
    const { counted } = this;
    counted?.adjust(
      parent,
      nodes.reduce((sum, node) => sum + counted.rowCountOf(node), 0),
    );
    this.afterStructureChange(parent);
  }

  private beforeRemove(node: NodeId): void {
    const parent = this.index.parentOf(node);
    this.order.remove(node, parent);
    this.counted?.adjust(parent, -this.counted.rowCountOf(node));
    this.afterStructureChange(parent);
  }

  private afterStructureChange(parent: NodeId): void {
    this.structureVersion++;
    this.filterIsStale = !!this.filter;
    this.markChanged(parent);
  }

  private reindex(indexing: Steps<IndexedRows<T>>): void {
    this.show(finish(this.prepare(this.sortRules, this.filter?.rule ?? null, finish(indexing))));
  }

  private updateStaleFilter(): void {
    if (!this.filterIsStale) return;
    this.filter?.updateRelatives();
    this.markAllChanged();
  }

  private markChanged(node: NodeId): void {
    this.clock++;
    for (const watch of this.watchers) watch(node);
    for (; node !== NONE; node = this.index.parentOf(node)) this.changedAt.set(node, this.clock);
  }

  private markAllChanged(): void {
    this.filterIsStale = false;
    this.counted = null;
    this.changedAt.clear();
    this.allChangedAt = ++this.clock;
  }
}
