import { NodeId, NONE, ROOT, withRoom } from '../data/nodes';
import { TreeIndex } from '../data/tree-index';
import { inBlocks, Steps } from '../steps';

export interface FilterRule<T> {
  matches(item: T): boolean;
  /** A faster way to try `matches` on the items of a block that are not undefined. It puts 1 in `marks` for each match. */
  markMatches?(items: readonly T[], marks: Uint8Array, start: number, end: number): void;
  /** Whether everything below a match stays too. Its ancestors always do. */
  readonly keepDescendants: boolean;
  /** Whether rows stay open and closed as they are. Otherwise the ancestors of the matches open. */
  readonly keepsExpansion?: boolean;
  /** Whether this rule matches no row that the other refuses, as when a search is typed on. */
  narrows?(other: FilterRule<T>): boolean;
}

/** Which rows a filter leaves. */
export class RowFilter<T> {
  matchCount = 0;
  /** For each branch, how many of its children are a match or have one below them. */
  private leads = new Int32Array(0);
  /** For each branch, whether all its children stay because it is a match or lies below one. */
  private isWhole = new Uint8Array(0);

  /** `matches` has 1 for each matching node, or with `isPartial` for those that have been found so far. */
  constructor(
    private readonly index: TreeIndex<T>,
    readonly rule: FilterRule<T>,
    private matches: Uint8Array,
    readonly isPartial = false,
  ) {
    this.spread();
  }

  /** Tests every row, or only the matches of a `previous` filter on the same rows if the rule narrows that. */
  static *inSteps<T>(
    index: TreeIndex<T>,
    rule: FilterRule<T>,
    previous: RowFilter<T> | null,
    onProgress?: (matches: Uint8Array, share: number) => void,
  ): Steps<RowFilter<T>> {
    const { items } = index;
    const matches = new Uint8Array(items.length);
    const wider = previous && !previous.isPartial && rule.narrows?.(previous.rule) ? previous : null;
    yield* inBlocks(1, items.length, (start, end) => {
      if (!wider && rule.markMatches) rule.markMatches(items, matches, start, end);
      else {
        for (let node = start; node < end; node++) {
          if (wider && !wider.isMatch(node)) continue;
          if (items[node] !== undefined && rule.matches(items[node])) matches[node] = 1;
        }
      }
      onProgress?.(matches, end / items.length);
    });
    return new RowFilter(index, rule, matches);
  }

  keeps(node: NodeId): boolean {
    if (node === ROOT || this.isMatch(node) || this.hasMatchBelow(node)) return true;
    const { branchNumbers, parents } = this.index.hierarchy;
    return this.rule.keepDescendants && this.isWhole[branchNumbers[parents[node]]] === 1;
  }

  /** For each branch, in a new array. */
  keptChildCounts(): Int32Array {
    const { leads, isWhole } = this;
    if (!this.rule.keepDescendants) return leads.slice();
    return this.index.hierarchy
      .childCounts()
      .map((count, branch) => (isWhole[branch] ? count : leads[branch]));
  }

  isMatch(node: NodeId): boolean {
    return this.matches[node] === 1;
  }

  hasMatchBelow(node: NodeId): boolean {
    return this.leads[this.index.hierarchy.branchNumbers[node]] > 0;
  }

  /** Tests one row again, or takes it as a match. Says whether that changed anything; if so, `spread`. */
  retest(node: NodeId, forced = false): boolean {
    this.matches = withRoom(this.matches, node + 1);
    if ((forced || this.rule.matches(this.index.items[node])) === this.isMatch(node)) return false;
    this.matches[node] ^= 1;
    return true;
  }

  /** Works out from the matches which other rows stay. It reads no row. */
  spread(): void {
    const { matches } = this;
    const { hierarchy } = this.index;
    const { parents, branchNumbers, branchCount } = hierarchy;
    const leads = (this.leads = new Int32Array(branchCount));
    const isWhole = (this.isWhole = new Uint8Array(branchCount));
    this.matchCount = 0;
    for (let node = matches.indexOf(1); node > ROOT; node = matches.indexOf(1, node + 1)) {
      let above = parents[node];
      if (above !== NONE) this.matchCount++;
      // An ancestor counts towards its own parent once: as a match, or else at its first lead.
      while (above !== NONE && !leads[branchNumbers[above]]++ && !matches[above]) above = parents[above];
    }
    if (!this.rule.keepDescendants) return;
    for (const node of hierarchy.branches().subarray(1)) {
      isWhole[branchNumbers[node]] = matches[node] | isWhole[branchNumbers[parents[node]]];
    }
  }
}
