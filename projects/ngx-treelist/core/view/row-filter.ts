import { NodeId, NONE, ROOT, withRoom } from '../data/nodes';
import { TreeIndex } from '../data/tree-index';

export interface FilterRule<T> {
  matches(item: T): boolean;
  /** Whether everything below a match stays too. Its ancestors always do. */
  readonly keepDescendants: boolean;
  /** Whether this rule matches no row that the other refuses, as when a search is typed on. */
  narrows?(other: FilterRule<T>): boolean;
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
    previous: RowFilter<T> | null = null,
  ) {
    const { items } = index;
    const marks = (this.marks = new Uint8Array(items.length));
    const wider = previous && rule.narrows?.(previous.rule) ? previous : null;
    for (let node = 1; node < items.length; node++) {
      if (wider && !wider.isMatch(node)) continue;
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
    const { hierarchy } = this.index;
    const { parents } = hierarchy;
    for (let node = 0; node < marks.length; node++) marks[node] &= MATCH;
    marks[ROOT] = MATCH_BELOW;
    let matchCount = 0;
    for (let node = 1; node < marks.length; node++) {
      if (!(marks[node] & MATCH) || parents[node] === NONE) continue;
      matchCount++;
      for (let above = parents[node]; !(marks[above] & MATCH_BELOW); above = parents[above]) {
        marks[above] |= MATCH_BELOW;
      }
    }
    this.matchCount = matchCount;
    if (!this.rule.keepDescendants) return;
    for (const parent of hierarchy.branches()) {
      if (!(marks[parent] & (MATCH | MATCH_ABOVE))) continue;
      for (let at = hierarchy.childCount(parent) - 1; at >= 0; at--)
        marks[hierarchy.childAt(parent, at)] |= MATCH_ABOVE;
    }
  }
}
