import { NodeId, NONE, ROOT, intsWithCapacity, spliced, withCapacity } from './nodes';

// These loops are separate functions so that the JIT compiles each once, and does not start over for the next.

/** Numbers each parent, from 1 for the root, and counts its children. Returns one more than the last number. */
function numberBranches(
  parents: Int32Array,
  numbers: Int32Array,
  nodes: Int32Array,
  counts: Int32Array,
): number {
  let next = (numbers[ROOT] = 1) + 1;
  for (let start = 1, end = 1; start < parents.length; start = end) {
    const parent = parents[start];
    while (end < parents.length && parents[end] === parent) end++;
    if (!numbers[parent]) nodes[(numbers[parent] = next++)] = parent;
    counts[numbers[parent]] += end - start;
  }
  return next;
}

function runningTotals(counts: Int32Array): Int32Array {
  const totals = counts.slice();
  for (let at = 1; at < totals.length; at++) totals[at] += totals[at - 1];
  return totals;
}

/** Fills each range from its end, which leaves `ends` at the starts. */
function fillRanges(parents: Int32Array, numbers: Int32Array, ends: Int32Array, arena: Int32Array): void {
  for (let node = parents.length - 1; node > ROOT; node--) arena[--ends[numbers[parents[node]]]] = node;
}

/**
 * The parent and children of each node, in typed arrays. Most rows are leaves, so only rows that have had children get
 * a branch number. Each branch owns one range of the shared `arena`. Branch 0 has no children, and stands for every
 * leaf.
 */
export class Hierarchy {
  /** One more than the highest node ever made. */
  size: number;
  /** For each node, its branch. */
  branchNumbers: Int32Array;
  branchCount: number;
  /** For each branch, its node and its range. */
  private branchNodes: Int32Array;
  private starts: Int32Array;
  private counts: Int32Array;
  private arena: Int32Array;
  private arenaEnd: number;
  private ordered: Int32Array | null = null;
  private orderedBranches: Int32Array | null = null;

  constructor(public parents: Int32Array) {
    const size = (this.size = parents.length);
    const numbers = (this.branchNumbers = intsWithCapacity(size));
    const [nodes, counts] = [new Int32Array(size + 1), new Int32Array(size + 1)];
    parents[ROOT] = NONE;
    this.branchCount = numberBranches(parents, numbers, nodes, counts);
    this.branchNodes = nodes.slice(0, this.branchCount);
    this.counts = counts.slice(0, this.branchCount);
    this.starts = runningTotals(this.counts);
    this.arena = new Int32Array(intsWithCapacity(size).buffer);
    this.arenaEnd = size - 1;
    fillRanges(parents, numbers, this.starts, this.arena);
  }

  childCount(node: NodeId): number {
    return this.counts[this.branchNumbers[node]];
  }

  /** Returns a new array with one count for each branch. */
  childCounts(): Int32Array {
    return this.counts.slice();
  }

  childAt(node: NodeId, position: number): NodeId {
    const branch = this.branchNumbers[node];
    return position < this.counts[branch] ? this.arena[this.starts[branch] + position] : NONE;
  }

  /** A view that is valid until the next structural change. */
  childrenOf(node: NodeId): Int32Array {
    const branch = this.branchNumbers[node];
    return this.arena.subarray(this.starts[branch], this.starts[branch] + this.counts[branch]);
  }

  positionOf(node: NodeId): number {
    return this.childrenOf(this.parents[node]).indexOf(node);
  }

  nextSibling(node: NodeId): NodeId {
    return this.childAt(this.parents[node], this.positionOf(node) + 1);
  }

  /** From the top-level row down to the node's parent. */
  ancestorsOf(node: NodeId): NodeId[] {
    const ancestors: NodeId[] = [];
    for (let above = this.parents[node]; above > ROOT; above = this.parents[above]) ancestors.push(above);
    return ancestors.reverse();
  }

  /** Whether `node` is `ancestor` or lies below it. */
  contains(ancestor: NodeId, node: NodeId): boolean {
    while (node !== NONE && node !== ancestor) node = this.parents[node];
    return node === ancestor;
  }

  /** The node and its descendants in data order, leaving out the branches that `includes` refuses. */
  subtree(top: NodeId, includes?: (node: NodeId) => boolean): NodeId[] {
    const nodes: NodeId[] = [];
    const waiting = [top];
    while (waiting.length) {
      const node = waiting.pop()!;
      nodes.push(node);
      for (let at = this.childCount(node) - 1; at >= 0; at--) {
        const child = this.childAt(node, at);
        if (!includes || includes(child)) waiting.push(child);
      }
    }
    return nodes;
  }

  /** Every row, each parent before its children. */
  topDown(): Int32Array {
    if (this.ordered) return this.ordered;
    const { starts, counts, arena, branchNumbers } = this;
    const nodes = new Int32Array(this.size);
    let end = 0;
    for (const parent of this.branches()) {
      const branch = branchNumbers[parent];
      for (let at = starts[branch], stop = at + counts[branch]; at < stop; at++) nodes[end++] = arena[at];
    }
    return (this.ordered = nodes.subarray(0, end));
  }

  /** The root and every row that has had children, each before those below it. */
  branches(): Int32Array {
    if (this.orderedBranches) return this.orderedBranches;
    const { branchCount, branchNodes, branchNumbers, parents } = this;
    const nodes = new Int32Array(branchCount);
    const isPlaced = new Uint8Array(branchCount);
    const waiting: NodeId[] = [];
    let end = 0;
    for (let branch = 1; branch < branchCount; branch++) {
      for (
        let node = branchNodes[branch];
        node !== NONE && !isPlaced[branchNumbers[node]];
        node = parents[node]
      ) {
        isPlaced[branchNumbers[node]] = 1;
        // Removed rows have no parent.
        if (node === ROOT || parents[node] !== NONE) waiting.push(node);
      }
      while (waiting.length) nodes[end++] = waiting.pop()!;
    }
    return (this.orderedBranches = nodes.subarray(0, end));
  }

  /** Makes `count` nodes that have no parent yet, and returns the first. */
  create(count: number): NodeId {
    const first = this.size;
    this.size += count;
    this.parents = withCapacity(this.parents, this.size).fill(NONE, first, this.size);
    this.branchNumbers = withCapacity(this.branchNumbers, this.size);
    return first;
  }

  attach(nodes: ArrayLike<NodeId>, parent: NodeId, before: NodeId): void {
    const branch = this.branchNumbers[parent] || this.branchFor(parent);
    const { starts, counts } = this;
    const [start, count] = [starts[branch], counts[branch]];
    const position = before === NONE ? count : this.positionOf(before);
    // The arena's last group can grow where it is.
    if (start + count === this.arenaEnd && this.arenaEnd + nodes.length <= this.arena.length) {
      this.arena.copyWithin(start + position + nodes.length, start + position, start + count);
      this.arena.set(nodes, start + position);
    } else {
      const children = spliced(this.childrenOf(parent), position, 0, nodes);
      counts[branch] = 0;
      if (this.arenaEnd + children.length > this.arena.length) this.compact(children.length);
      this.arena.set(children, (starts[branch] = this.arenaEnd));
    }
    counts[branch] = count + nodes.length;
    this.arenaEnd = starts[branch] + counts[branch];
    for (let at = 0; at < nodes.length; at++) this.parents[this.childAt(parent, position + at)] = parent;
    this.ordered = this.orderedBranches = null;
  }

  detach(node: NodeId): void {
    const parent = this.parents[node];
    const branch = this.branchNumbers[parent];
    const position = this.positionOf(node);
    this.childrenOf(parent).copyWithin(position, position + 1);
    if (this.starts[branch] + this.counts[branch] === this.arenaEnd) this.arenaEnd--;
    this.counts[branch]--;
    this.parents[node] = NONE;
    this.ordered = this.orderedBranches = null;
  }

  private branchFor(node: NodeId): number {
    const branch = (this.branchNumbers[node] = this.branchCount++);
    this.starts = withCapacity(this.starts, this.branchCount);
    this.counts = withCapacity(this.counts, this.branchCount);
    this.branchNodes = withCapacity(this.branchNodes, this.branchCount);
    this.branchNodes[branch] = node;
    return branch;
  }

  /** A group that grows moves to the arena's end; this reclaims the ranges left behind. */
  private compact(extra: number): void {
    const { starts, counts } = this;
    const arena = new Int32Array(this.size + (this.size >> 2) + extra + 64);
    let end = 0;
    for (let branch = 1; branch < this.branchCount; branch++) {
      const start = starts[branch];
      starts[branch] = end;
      for (let at = 0; at < counts[branch]; at++) arena[end++] = this.arena[start + at];
    }
    this.arena = arena;
    this.arenaEnd = end;
  }
}
