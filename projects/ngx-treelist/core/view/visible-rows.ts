import { Hierarchy } from '../data/hierarchy';
import { NodeId, NONE, ROOT, roomyInts, withRoom } from '../data/nodes';

/** What the stages before this one decide. */
export interface RowVisibility {
  /** Null where nothing is filtered out. */
  readonly filter: { keeps(node: NodeId): boolean } | null;
  isOpen(node: NodeId): boolean;
  /** In display order, with those that the filter refuses. */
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
  /** For each node, how many rows the group shows before it. Null if each node is one row. */
  readonly offsets: Int32Array | null;
}

/** Narrower groups are cheap to work out again, so only those of the last few screens are kept. */
const WIDE_GROUP = 64;
const MOST_NARROW_GROUPS = 256;

/** Finds the nth visible row by descending the count of rows that each branch shows. */
export class VisibleRows {
  /** For each node, the rows that would show below it if it were open. */
  private below: Int32Array;
  private readonly wideGroups = new Map<NodeId, Group>();
  private readonly narrowGroups = new Map<NodeId, Group>();

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly visibility: RowVisibility,
  ) {
    const below = (this.below = roomyInts(hierarchy.size));
    const branches = hierarchy.branches();
    for (let at = branches.length - 1; at >= 0; at--) {
      const node = branches[at];
      if (!this.keeps(node)) continue;
      below[node] += this.keptChildCount(node);
      if (node !== ROOT && visibility.isOpen(node)) below[hierarchy.parents[node]] += below[node];
    }
  }

  get count(): number {
    return this.below[ROOT];
  }

  countBelow(node: NodeId): number {
    return this.below[node];
  }

  /** The rows that a node puts in its parent's branch: itself and what shows below it. */
  weightOf(node: NodeId): number {
    if (!this.keeps(node)) return 0;
    return this.below[node] && this.visibility.isOpen(node) ? this.below[node] + 1 : 1;
  }

  /** Counts a branch that was just added. `nodes` starts with its top row. */
  countBranch(nodes: readonly NodeId[]): void {
    this.below = withRoom(this.below, this.hierarchy.size);
    const { parents } = this.hierarchy;
    for (let at = nodes.length - 1; at > 0; at--) this.below[parents[nodes[at]]] += this.weightOf(nodes[at]);
  }

  /** Takes note that a group gained or lost rows, or changed its order. */
  adjust(parent: NodeId, gained: number): void {
    for (let node = parent; node !== NONE; node = this.hierarchy.parents[node]) {
      this.below[node] += gained;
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
      if (this.hierarchy.childCount(parent) === 1) continue;
      const { nodes, offsets } = this.groupOf(parent);
      const position = nodes.indexOf(child);
      index += offsets ? offsets[position] : position;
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
      const position = offsets ? lastAtMost(offsets, skip) : skip;
      skip -= offsets ? offsets[position] : position;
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

  private keeps(node: NodeId): boolean {
    const { filter } = this.visibility;
    return !filter || filter.keeps(node);
  }

  private keptChildCount(parent: NodeId): number {
    const { hierarchy } = this;
    const count = hierarchy.childCount(parent);
    if (!this.visibility.filter) return count;
    let kept = 0;
    for (let at = 0; at < count; at++) if (this.keeps(hierarchy.childAt(parent, at))) kept++;
    return kept;
  }

  private groupOf(parent: NodeId): Group {
    const known = this.narrowGroups.get(parent) ?? this.wideGroups.get(parent);
    if (known) return known;
    const children = this.visibility.childrenOf(parent);
    const isFlat = !this.visibility.filter && this.below[parent] === children.length;
    const group = isFlat ? { nodes: children, offsets: null } : this.weigh(children, this.below[parent]);
    if (this.narrowGroups.size >= MOST_NARROW_GROUPS) this.narrowGroups.clear();
    (children.length < WIDE_GROUP ? this.narrowGroups : this.wideGroups).set(parent, group);
    return group;
  }

  private weigh(children: Int32Array, rows: number): Group {
    const nodes = new Int32Array(Math.min(children.length, rows));
    const offsets = new Int32Array(nodes.length);
    let count = 0;
    for (let at = 0, offset = 0; at < children.length; at++) {
      const weight = this.weightOf(children[at]);
      if (!weight) continue;
      nodes[count] = children[at];
      offsets[count++] = offset;
      offset += weight;
    }
    return { nodes: nodes.subarray(0, count), offsets: offsets.subarray(0, count) };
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
