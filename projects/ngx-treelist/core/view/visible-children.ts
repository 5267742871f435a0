import { NodeId } from '../data/nodes';
import { LazySort } from './lazy-sort';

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

/** Where each of a parent's children is among the rows that show below it. */
export class VisibleChildren {
  /** The children that the filter leaves. */
  length: number;
  /** For each child, the rows and the siblings that show before it. Unset if each child is one row. */
  private readonly offsets?: Int32Array;
  private readonly ranks?: Int32Array;
  private version = -1;

  /** `rowCountOf` gives the rows that a child shows as. Leave it out if that is one for each. */
  constructor(
    private readonly order: LazySort,
    private readonly rowCountOf?: (node: NodeId) => number,
  ) {
    this.length = order.nodes.length;
    if (!rowCountOf) return;
    this.offsets = new Int32Array(this.length);
    this.ranks = new Int32Array(this.length);
    this.length = this.countRows(0, this.length);
  }

  /** The child whose branch has the row at `offset`, with the offset of that child's own row. */
  childAt(offset: number): { node: NodeId; position: number; offset: number } {
    const { order, offsets, ranks } = this;
    if (!offsets) return { node: order.at(offset), position: offset, offset };
    const at = this.settled(() => lastAtMost(offsets, offset));
    return { node: order.nodes[at], position: ranks![at], offset: offsets[at] };
  }

  offsetOf(node: NodeId): number {
    const { order, offsets } = this;
    return offsets ? offsets[this.settled(() => order.nodes.indexOf(node))] : order.positionOf(node);
  }

  /**
   * Sorts until `find` returns a child that is in its final place. Sorting within a run does not change the run's row
   * count.
   */
  private settled(find: () => number): number {
    if (this.version !== this.order.version) this.countRows(0, this.order.nodes.length);
    for (;;) {
      const at = find();
      const run = this.order.refine(at);
      if (!run) return at;
      this.countRows(...run);
    }
  }

  /** Returns how many children show before `end`. */
  private countRows(start: number, end: number): number {
    const [{ nodes, version }, offsets, ranks] = [this.order, this.offsets!, this.ranks!];
    let offset = start && offsets[start];
    let rank = start && ranks[start];
    for (let at = start; at < end; at++) {
      offsets[at] = offset;
      ranks[at] = rank;
      const weight = this.rowCountOf!(nodes[at]);
      offset += weight;
      if (weight) rank++;
    }
    this.version = version;
    return rank;
  }
}
