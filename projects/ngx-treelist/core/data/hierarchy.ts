import { NodeId, NONE, ROOT, roomyInts, spliced, withRoom } from './nodes';

/** Who is whose child, in typed arrays. Each node's children are one range of a shared arena. */
export class Hierarchy {
  /** One more than the highest node ever made. */
  size: number;
  private starts: Int32Array;
  private counts: Int32Array;
  private arena: Int32Array;
  private arenaEnd: number;
  private ordered: Int32Array | null = null;
  private orderedBranches: Int32Array | null = null;

  constructor(public parents: Int32Array) {
    const size = (this.size = parents.length);
    const starts = (this.starts = roomyInts(size));
    const counts = (this.counts = roomyInts(size));
    const arena = (this.arena = new Int32Array(size + (size >> 6) + 16));
    parents[ROOT] = NONE;
    for (let node = 1; node < size; node++) counts[parents[node]]++;
    let end = 0;
    for (let node = 0; node < size; node++) starts[node] = end += counts[node];
    for (let node = size - 1; node > ROOT; node--) arena[--starts[parents[node]]] = node;
    this.arenaEnd = end;
  }

  childCount(node: NodeId): number {
    return this.counts[node];
  }

  childAt(node: NodeId, position: number): NodeId {
    return position < this.counts[node] ? this.arena[this.starts[node] + position] : NONE;
  }

  /** A view that is valid until the next structural change. */
  childrenOf(node: NodeId): Int32Array {
    return this.arena.subarray(this.starts[node], this.starts[node] + this.counts[node]);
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
      for (let at = this.starts[node] + this.counts[node] - 1; at >= this.starts[node]; at--) {
        if (!includes || includes(this.arena[at])) waiting.push(this.arena[at]);
      }
    }
    return nodes;
  }

  /** Every row, each parent before its children. */
  topDown(): Int32Array {
    if (this.ordered) return this.ordered;
    const { starts, counts, arena } = this;
    const queue = new Int32Array(this.size);
    let end = 1;
    for (let next = 0; next < end; next++) {
      const node = queue[next];
      for (let at = starts[node], stop = at + counts[node]; at < stop; at++) queue[end++] = arena[at];
    }
    return (this.ordered = queue.subarray(1, end));
  }

  /** The root and every row that has children, each before those below it. Most rows are leaves, so this is short. */
  branches(): Int32Array {
    if (this.orderedBranches) return this.orderedBranches;
    const { starts, counts, arena } = this;
    const queue = [ROOT];
    for (const node of queue) {
      for (let at = starts[node], stop = at + counts[node]; at < stop; at++) {
        if (counts[arena[at]]) queue.push(arena[at]);
      }
    }
    return (this.orderedBranches = new Int32Array(queue));
  }

  /** Makes `count` nodes that have no parent yet, and returns the first. */
  create(count: number): NodeId {
    const first = this.size;
    this.size += count;
    this.parents = withRoom(this.parents, this.size).fill(NONE, first, this.size);
    this.starts = withRoom(this.starts, this.size);
    this.counts = withRoom(this.counts, this.size);
    return first;
  }

  attach(nodes: ArrayLike<NodeId>, parent: NodeId, before: NodeId): void {
    const position = before === NONE ? this.counts[parent] : this.positionOf(before);
    const count = this.counts[parent];
    const start = this.starts[parent];
    // The arena's last group can grow where it is.
    if (start + count === this.arenaEnd && this.arenaEnd + nodes.length <= this.arena.length) {
      this.arena.copyWithin(start + position + nodes.length, start + position, start + count);
      this.arena.set(nodes, start + position);
    } else {
      const children = spliced(this.childrenOf(parent), position, 0, nodes);
      this.counts[parent] = 0;
      if (this.arenaEnd + children.length > this.arena.length) this.compact(children.length);
      this.arena.set(children, (this.starts[parent] = this.arenaEnd));
    }
    this.counts[parent] = count + nodes.length;
    this.arenaEnd = this.starts[parent] + this.counts[parent];
    for (let at = 0; at < nodes.length; at++) this.parents[this.childAt(parent, position + at)] = parent;
    this.ordered = this.orderedBranches = null;
  }

  detach(node: NodeId): void {
    const parent = this.parents[node];
    const position = this.positionOf(node);
    this.childrenOf(parent).copyWithin(position, position + 1);
    if (this.starts[parent] + this.counts[parent] === this.arenaEnd) this.arenaEnd--;
    this.counts[parent]--;
    this.parents[node] = NONE;
    this.ordered = this.orderedBranches = null;
  }

  /** A group that grows moves to the arena's end; this reclaims the ranges left behind. */
  private compact(extra: number): void {
    const { starts, counts } = this;
    const arena = new Int32Array(this.size + (this.size >> 2) + extra + 64);
    let end = 0;
    for (let node = 0; node < this.size; node++) {
      const start = starts[node];
      starts[node] = end;
      for (let at = 0; at < counts[node]; at++) arena[end++] = this.arena[start + at];
    }
    this.arena = arena;
    this.arenaEnd = end;
  }
}
