import { NodeId, spliced } from '../data/nodes';
import { finish, inBlocks, Steps } from '../steps';

/** How nodes are ordered. Each row is read once for many comparisons. */
export interface Ranking<K = unknown> {
  read(node: NodeId): K;
  compare(a: K, b: K): number;
}

/** A run up to this long is sorted outright. A longer one is split into `PARTS` runs, by a sample. */
const SHORT_RUN = 512;
const PARTS = 32;
const SAMPLES_PER_PART = 8;

/**
 * Siblings that are sorted only where they are read. They are split into runs, and the runs are in order. Within a run,
 * rows are still in data order, which keeps the sort stable.
 */
export class LazySort {
  /** Goes up whenever nodes change places. */
  version = 0;
  /** 1 where a run starts, and after the last. Null once every row is in its place. */
  private cuts: Uint8Array | null = null;

  /** Without a ranking, the nodes stay as they are. With one, this takes the array over. */
  constructor(
    public nodes: Int32Array,
    private readonly ranking?: Ranking,
  ) {
    if (!ranking) return;
    this.cuts = new Uint8Array(nodes.length + 1);
    this.cuts[0] = this.cuts[nodes.length] = 1;
    if (nodes.length <= SHORT_RUN) this.all();
  }

  at(position: number): NodeId {
    while (position in this.nodes && this.refine(position));
    return this.nodes[position];
  }

  positionOf(node: NodeId): number {
    let position = this.nodes.indexOf(node);
    for (let run; position >= 0 && (run = this.refine(position));)
      position = this.nodes.indexOf(node, run[0]);
    return position;
  }

  /** The first node that passes the test, going by `step` from a position on. */
  find(test: (node: NodeId) => boolean, from = 0, step = 1): NodeId | undefined {
    for (let position = from; position >= 0 && position < this.nodes.length; position += step) {
      if (test(this.at(position))) return this.nodes[position];
    }
    return undefined;
  }

  all(): Int32Array {
    if (this.cuts) this.find(() => false);
    this.cuts = null;
    return this.nodes;
  }

  remove(node: NodeId): void {
    const position = this.nodes.indexOf(node);
    if (this.cuts) this.cuts[position + 1] |= this.cuts[position];
    this.cuts &&= spliced(this.cuts, position, 1);
    this.nodes = spliced(this.nodes, position, 1);
  }

  insert(node: NodeId, goesBefore: (other: NodeId) => boolean): void {
    let low = 0;
    for (let high = this.nodes.length; low < high;) {
      const middle = (low + high) >> 1;
      if (goesBefore(this.at(middle))) high = middle;
      else low = middle + 1;
    }
    // The search has put both neighbours in their places.
    this.cuts &&= spliced(this.cuts, low, 0, [1]);
    this.nodes = spliced(this.nodes, low, 0, [node]);
  }

  /** Sorts or splits the run around a position, and returns its bounds. Null if that row is already in its place. */
  refine(position: number): [start: number, end: number] | null {
    const { cuts } = this;
    return !cuts || (cuts[position] && cuts[position + 1]) ? null : finish(this.refineInSteps(position));
  }

  /** For a row that is not in its place. */
  *refineInSteps(position: number): Steps<[start: number, end: number]> {
    const cuts = this.cuts!;
    const [start, end] = [cuts.lastIndexOf(1, position), cuts.indexOf(1, position + 1)];
    const nodes = this.nodes.slice(start, end);
    if (nodes.length <= SHORT_RUN || !(yield* this.split(nodes, start))) {
      this.inOrder(nodes, nodes.keys()).forEach(({ at }, place) => (this.nodes[start + place] = nodes[at]));
      cuts.fill(1, start, end);
    }
    this.version++;
    return [start, end];
  }

  /** Sorts some positions of `nodes`, which are given in ascending order. */
  private inOrder(nodes: Int32Array, positions: Iterable<number>): { at: number; key: unknown }[] {
    const { read, compare } = this.ranking!;
    return Array.from(positions, (at) => ({ at, key: read(nodes[at]) })).sort((a, b) =>
      compare(a.key, b.key),
    );
  }

  /** False if the rows all fall in one part, as they may under a comparison that contradicts itself. */
  private *split(nodes: Int32Array, start: number): Steps<boolean> {
    const { read, compare } = this.ranking!;
    const { length } = nodes;
    const stride = length / (PARTS * SAMPLES_PER_PART);
    const drawn = new Int32Array(PARTS * SAMPLES_PER_PART).map((_, at) => (at + Math.random()) * stride);
    const sample = this.inOrder(nodes, drawn);
    const parts = new Uint8Array(length);
    const ends = new Int32Array(PARTS);
    yield* inBlocks(0, length, (from, to) => {
      for (let at = from; at < to; at++) {
        const key = read(nodes[at]);
        let part = 0;
        for (let step = PARTS >> 1; step; step >>= 1) {
          const first = sample[(part + step) * SAMPLES_PER_PART];
          if ((compare(key, first.key) || at - first.at) >= 0) part += step;
        }
        ends[(parts[at] = part)]++;
      }
    });
    if (ends.includes(length)) return false;
    for (let part = 0, end = start; part < PARTS; part++) this.cuts![(ends[part] = end += ends[part])] = 1;
    for (let at = length - 1; at >= 0; at--) this.nodes[--ends[parts[at]]] = nodes[at];
    return true;
  }
}
