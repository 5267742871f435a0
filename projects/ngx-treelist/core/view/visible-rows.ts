import { Hierarchy } from '../data/hierarchy';
import { NodeId, NONE, ROOT, withRoom } from '../data/nodes';

/** What the stages before this one decide. */
export interface RowVisibility {
  keeps(node: NodeId): boolean;
  isOpen(node: NodeId): boolean;
  /** In display order, with those that `keeps` refuses. */
  childrenOf(parent: NodeId): Int32Array;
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

interface Group {
  readonly nodes: Int32Array;
  /** For each node, how many rows the group shows before it. */
  readonly offsets: Int32Array;
}

/** Groups narrower than this are cheaper to work out again than to keep. */
const WIDE_GROUP = 64;

/** Finds the nth visible row by descending the count of rows that each branch shows. */
export class VisibleRows {
  /** For each node, the rows that would show below it if it were open. */
  private below = new Int32Array(0);
  private readonly wideGroups = new Map<NodeId, Group>();

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly visibility: RowVisibility,
  ) {
    this.recount();
  }

  get count(): number {
    return this.below[ROOT];
  }

  countBelow(node: NodeId): number {
    return this.below[node];
  }

  /** The rows that a node puts in its parent's branch: itself and what shows below it. */
  weightOf(node: NodeId): number {
    if (!this.visibility.keeps(node)) return 0;
    return this.below[node] && this.visibility.isOpen(node) ? this.below[node] + 1 : 1;
  }

  recount(): void {
    this.below =
      this.below.length < this.hierarchy.size ? new Int32Array(this.hierarchy.size) : this.below.fill(0);
    this.addUp(this.hierarchy.topDown(), 0);
    this.reorder();
  }

  /** Counts a branch that was just added. `nodes` starts with its top row. */
  countBranch(nodes: readonly NodeId[]): void {
    this.below = withRoom(this.below, this.hierarchy.size);
    this.addUp(nodes, 1);
  }

  /** Takes note that a group gained or lost rows, or changed its order. */
  adjust(parent: NodeId, gained: number): void {
    for (let node = parent; node !== NONE; node = this.hierarchy.parents[node]) {
      this.below[node] += gained;
      this.wideGroups.delete(node);
      if (!gained || (node !== ROOT && !this.visibility.isOpen(node))) return;
    }
  }

  reorder(): void {
    this.wideGroups.clear();
  }

  /** The node's row index, or -1 if it is filtered out or inside a closed branch. */
  indexOf(node: NodeId): number {
    if (node <= ROOT || !this.visibility.keeps(node)) return -1;
    let index = -1;
    for (let child = node; child !== ROOT; child = this.hierarchy.parents[child]) {
      const parent = this.hierarchy.parents[child];
      if (parent !== ROOT && !this.visibility.isOpen(parent)) return -1;
      index++;
      if (this.hierarchy.childCount(parent) === 1) continue;
      const { nodes, offsets } = this.groupOf(parent);
      index += offsets[nodes.indexOf(child)];
    }
    return index;
  }

  slice(start: number, end: number): VisibleRow[] {
    const rows: VisibleRow[] = [];
    const wanted = Math.min(end, this.count) - start;
    if (start < 0 || wanted <= 0) return rows;

    // Only the levels that have a row still to come are kept, so a deep chain makes no long stack.
    const waiting: { nodes: Int32Array; position: number; level: number }[] = [];
    for (let parent = ROOT, level = 0, skip = start; ; level++, skip--) {
      if (skip && this.hierarchy.childCount(parent) === 1) {
        parent = this.hierarchy.childAt(parent, 0);
        continue;
      }
      const { nodes, offsets } = this.groupOf(parent);
      const position = lastAtMost(offsets, skip);
      skip -= offsets[position];
      const next = skip ? position + 1 : position;
      if (next < nodes.length) waiting.push({ nodes, position: next, level });
      if (!skip) break;
      parent = nodes[position];
    }

    while (rows.length < wanted) {
      const group = waiting[waiting.length - 1];
      const { nodes, position, level } = group;
      const node = nodes[position];
      rows.push({ node, level, position, siblingCount: nodes.length });
      if (++group.position === nodes.length) waiting.pop();
      if (rows.length < wanted && this.weightOf(node) > 1) {
        waiting.push({ nodes: this.groupOf(node).nodes, position: 0, level: level + 1 });
      }
    }
    return rows;
  }

  /** The children that the filter leaves, in display order. */
  shownChildrenOf(parent: NodeId): Int32Array {
    return this.groupOf(parent).nodes;
  }

  private addUp(topDown: ArrayLike<NodeId>, from: number): void {
    const { below } = this;
    const { parents } = this.hierarchy;
    for (let at = topDown.length - 1; at >= from; at--)
      below[parents[topDown[at]]] += this.weightOf(topDown[at]);
  }

  private groupOf(parent: NodeId): Group {
    const known = this.wideGroups.get(parent);
    if (known) return known;
    const children = this.visibility.childrenOf(parent);
    const nodes = new Int32Array(children.length);
    const offsets = new Int32Array(children.length);
    let count = 0;
    for (let at = 0, offset = 0; at < children.length; at++) {
      const weight = this.weightOf(children[at]);
      if (!weight) continue;
      nodes[count] = children[at];
      offsets[count++] = offset;
      offset += weight;
    }
    const group = { nodes: nodes.subarray(0, count), offsets: offsets.subarray(0, count) };
    if (children.length >= WIDE_GROUP) this.wideGroups.set(parent, group);
    return group;
  }
}

/** The last position in an ascending list whose value is at most `limit`, or 0. */
export function lastAtMost(ascending: ArrayLike<number>, limit: number): number {
  let low = 0;
  for (let high = ascending.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (ascending[middle] <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
