import { NodeId, ROOT, withRoom } from '../data/nodes';
import { TreeIndex } from '../data/tree-index';

export interface FilterRule<T> {
  matches(item: T): boolean;
  /** Whether everything below a match stays too. Its ancestors always do. */
  readonly keepDescendants: boolean;
}

const MATCH = 1;
const MATCH_BELOW = 2;
const MATCH_ABOVE = 4;

/** Which rows a filter leaves. */
export class RowFilter<T> {
  matchCount = 0;
  private marks: Uint8Array;

  constructor(
    private readonly index: TreeIndex<T>,
    readonly rule: FilterRule<T>,
  ) {
    const { items } = index;
    const marks = (this.marks = new Uint8Array(items.length));
    for (let node = 1; node < items.length; node++) {
      if (items[node] !== undefined && rule.matches(items[node])) marks[node] = MATCH;
    }
    this.spread();
  }

  keeps(node: NodeId): boolean {
    return this.marks[node] !== 0;
  }

  isMatch(node: NodeId): boolean {
    return (this.marks[node] & MATCH) !== 0;
  }

  hasMatchBelow(node: NodeId): boolean {
    return (this.marks[node] & MATCH_BELOW) !== 0;
  }

  /** Tests one row again, or takes it as a match. Says whether that changed anything; if so, `spread`. */
  retest(node: NodeId, forced = false): boolean {
    this.marks = withRoom(this.marks, node + 1);
    if ((forced || this.rule.matches(this.index.items[node])) === this.isMatch(node)) return false;
    this.marks[node] ^= MATCH;
    return true;
  }

  /** Works out from the matches which other rows stay. It reads no row. */
  spread(): void {
    const { marks } = this;
    const { parents } = this.index.hierarchy;
    const nodes = this.index.hierarchy.topDown();
    for (let node = 0; node < marks.length; node++) marks[node] &= MATCH;
    let matchCount = 0;
    for (let at = nodes.length - 1; at >= 0; at--) {
      const mark = marks[nodes[at]];
      if (mark) marks[parents[nodes[at]]] |= MATCH_BELOW;
      matchCount += mark & MATCH;
    }
    this.matchCount = matchCount;
    marks[ROOT] = MATCH_BELOW;
    if (!this.rule.keepDescendants) return;
    for (const node of nodes) if (marks[parents[node]] & (MATCH | MATCH_ABOVE)) marks[node] |= MATCH_ABOVE;
  }
}
