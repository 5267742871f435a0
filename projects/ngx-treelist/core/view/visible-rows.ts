import { Hierarchy } from '../data/hierarchy';
import { NodeId, NONE, ROOT, withCapacity } from '../data/nodes';
import { LazySort } from './lazy-sort';
import { VisibleChildren } from './visible-children';

/** What the filter, the expansion and the sort have decided. */
export interface RowVisibility {
  /** Null where nothing is filtered out. */
  readonly filter: { keeps(node: NodeId): boolean; keptChildCounts(): Int32Array } | null;
  isOpen(node: NodeId): boolean;
  isAllClosed(): boolean;
  /** In display order, with those that the filter refuses. */
  childrenOf(parent: NodeId): LazySort;
}

export interface VisibleRow {
  readonly node: NodeId;
  /** 0 for a top-level row. */
  readonly level: number;
  /** The row's place among its shown siblings, from 0. */
  readonly position: number;
  readonly siblingCount: number;
  /** Only for a row that is not loaded, whose node is negative. */
  readonly parent?: NodeId;
}

/** Narrower groups are cheap to work out again, so only those of the last few screens are kept. */
const WIDE_GROUP = 64;
const MAX_NARROW_GROUPS = 256;

/** Finds the nth visible row by descending the count of rows that each branch shows. */
export class VisibleRows {
  /** For each branch, the rows that would show below it if it were open. */
  private below: Int32Array;
  private readonly wideGroups = new Map<NodeId, VisibleChildren>();
  private readonly narrowGroups = new Map<NodeId, VisibleChildren>();

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly visibility: RowVisibility,
  ) {
    const { branchNumbers, parents } = hierarchy;
    const below = (this.below = visibility.filter?.keptChildCounts() ?? hierarchy.childCounts());
    if (visibility.isAllClosed()) return;
    const branches = hierarchy.branches();
    // The first is the root.
    for (let at = branches.length - 1; at > 0; at--) {
      const node = branches[at];
      const rows = below[branchNumbers[node]];
      if (rows && visibility.isOpen(node)) below[branchNumbers[parents[node]]] += rows;
    }
  }

  get count(): number {
    return this.countBelow(ROOT);
  }

  countBelow(node: NodeId): number {
    return this.below[this.hierarchy.branchNumbers[node]] ?? 0;
  }

  /** How many rows a node shows as: itself and its visible descendants. */
  rowCountOf(node: NodeId): number {
    if (!this.keeps(node)) return 0;
    const below = this.countBelow(node);
    return below && this.visibility.isOpen(node) ? below + 1 : 1;
  }

  /** Counts a branch that was just added. `nodes` starts with its top row. */
  countBranch(nodes: readonly NodeId[]): void {
    const { parents } = this.hierarchy;
    for (let at = nodes.length - 1; at > 0; at--)
      this.addBelow(parents[nodes[at]], this.rowCountOf(nodes[at]));
  }

  /** Takes note that a group gained or lost rows, or changed its order. */
  adjust(parent: NodeId, gained: number): void {
    for (let node = parent; node !== NONE; node = this.hierarchy.parents[node]) {
      this.addBelow(node, gained);
      this.wideGroups.delete(node);
      this.narrowGroups.delete(node);
      if (!gained || (node !== ROOT && !this.visibility.isOpen(node))) return;
    }
  }

  reorder(): void {
    this.wideGroups.clear();
    this.narrowGroups.clear();
  }

  /** The node's row index, or -1 if it is filtered out or inside a closed branch. */
  indexOf(node: NodeId): number {
    if (node <= ROOT || !this.keeps(node)) return -1;
    let index = -1;
    for (let child = node; child !== ROOT; child = this.hierarchy.parents[child]) {
      const parent = this.hierarchy.parents[child];
      if (parent !== ROOT && !this.visibility.isOpen(parent)) return -1;
      index++;
      if (this.hierarchy.childCount(parent) > 1) index += this.groupOf(parent).offsetOf(child);
    }
    return index;
  }

  slice(start: number, end: number): VisibleRow[] {
    const rows: VisibleRow[] = [];
    const wanted = Math.min(end, this.count) - start;
    if (start < 0 || wanted <= 0) return rows;

    // Only the levels that have a row still to come are kept, so a deep chain makes no long stack.
    const waiting: { parent: NodeId; offset: number; level: number }[] = [];
    const wait = (parent: NodeId, offset: number, level: number): unknown =>
      offset < this.countBelow(parent) && waiting.push({ parent, offset, level });
    for (let parent = ROOT, level = 0, skip = start; ; level++, skip--) {
      if (skip && this.hierarchy.childCount(parent) === 1) {
        parent = this.hierarchy.childAt(parent, 0);
        continue;
      }
      const { node, offset } = this.groupOf(parent).childAt(skip);
      skip -= offset;
      wait(parent, skip ? offset + this.rowCountOf(node) : offset, level);
      if (!skip) break;
      parent = node;
    }

    while (rows.length < wanted) {
      const { parent, offset, level } = waiting.pop()!;
      const group = this.groupOf(parent);
      const { node, position } = group.childAt(offset);
      const weight = this.rowCountOf(node);
      rows.push({ node, level, position, siblingCount: group.length });
      wait(parent, offset + weight, level);
      if (weight > 1) wait(node, 0, level + 1);
    }
    return rows;
  }

  shownChildCount(parent: NodeId): number {
    return this.groupOf(parent).length;
  }

  private addBelow(node: NodeId, rows: number): void {
    this.below = withCapacity(this.below, this.hierarchy.branchCount);
    this.below[this.hierarchy.branchNumbers[node]] += rows;
  }

  private keeps(node: NodeId): boolean {
    const { filter } = this.visibility;
    return !filter || filter.keeps(node);
  }

  private groupOf(parent: NodeId): VisibleChildren {
    const known = this.narrowGroups.get(parent) ?? this.wideGroups.get(parent);
    if (known) return known;
    const children = this.visibility.childrenOf(parent);
    const { length } = children.nodes;
    const isFlat = !this.visibility.filter && this.countBelow(parent) === length;
    const group = new VisibleChildren(children, isFlat ? undefined : (node) => this.rowCountOf(node));
    if (this.narrowGroups.size >= MAX_NARROW_GROUPS) this.narrowGroups.clear();
    (length < WIDE_GROUP ? this.narrowGroups : this.wideGroups).set(parent, group);
    return group;
  }
}
