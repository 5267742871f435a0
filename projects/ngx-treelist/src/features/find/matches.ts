import { finish, inBlocks, NodeId, NONE, ROOT, RowSearch, TreeIndex, TreeModel } from 'ngx-treelist/core';

/** The rows that have a text and that the filter leaves, numbered in display order as if every row were open. */
export class Matches<T> {
  private readonly index: TreeIndex<T>;
  /** The rows as they were searched, and 1 for each that has the text. */
  private readonly items: readonly T[];
  private readonly marks: Uint8Array;
  /** 1 for each marked row that counts. */
  private readonly own: Uint8Array;
  /** For each row, the matches in its branch, itself included. */
  private readonly within: Int32Array;

  /** With `previous`, only the rows that have changed since are searched again. */
  constructor(
    private readonly model: TreeModel<T>,
    private readonly search: RowSearch<T>,
    previous?: Matches<T> | null,
  ) {
    const { hierarchy, fillers } = (this.index = model.index);
    const items = (this.items = model.index.items.slice());
    const marks = (this.marks = new Uint8Array(items.length));
    if (previous?.search === search && previous.index === this.index) {
      for (let node = 1; node < items.length; node++) {
        if (items[node] === undefined) continue;
        marks[node] =
          items[node] === previous.items[node] ? previous.marks[node] : +search.matches(items[node]);
      }
    } else finish(inBlocks(1, items.length, (start, end) => search.markMatches(items, marks, start, end)));

    const own = (this.own = new Uint8Array(items.length));
    const within = (this.within = new Int32Array(items.length));
    const order = hierarchy.topDown();
    for (let at = order.length - 1; at >= 0; at--) {
      const node = order[at];
      if (node === ROOT) continue;
      if (marks[node] && model.keeps(node) && !fillers.has(node)) within[node] += own[node] = 1;
      within[hierarchy.parents[node]] += within[node];
    }
  }

  get count(): number {
    return this.within[ROOT];
  }

  has(node: NodeId): boolean {
    return this.own[node] === 1;
  }

  /** How many matches come before a row. Its earlier siblings need no order among themselves to be counted. */
  countBefore(node: NodeId): number {
    let count = 0;
    for (let child = node; child !== ROOT; child = this.index.parentOf(child)) {
      const parent = this.index.parentOf(child);
      const siblings = this.model.sortedChildrenOf(parent);
      for (let at = siblings.positionOf(child) - 1; at >= 0; at--) count += this.within[siblings.nodes[at]];
      count += this.own[parent];
    }
    return count;
  }

  /** The match with this number, from 0. Only the runs of siblings that it lies in are sorted. */
  at(number: number): NodeId {
    if (!(number >= 0 && number < this.count)) return NONE;
    let [node, rest] = [ROOT, number];
    while (rest || !this.own[node]) {
      rest -= this.own[node];
      [node, rest] = this.childWith(node, rest);
    }
    return node;
  }

  /** The child whose branch has a match of those below a parent, and that match's number within the branch. */
  private childWith(parent: NodeId, number: number): [NodeId, number] {
    const siblings = this.model.sortedChildrenOf(parent);
    for (;;) {
      let [at, rest] = [0, number];
      while (rest >= this.within[siblings.nodes[at]]) rest -= this.within[siblings.nodes[at++]];
      if (!siblings.refine(at)) return [siblings.nodes[at], rest];
    }
  }
}
