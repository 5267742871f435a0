import { NodeId, NONE, ROOT, withCapacity } from '../data/nodes';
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
  /** Whether this rule matches only rows that the other matches too, as when the user adds letters to a search. */
  narrows?(other: FilterRule<T>): boolean;
}

/** The rows that pass a filter, and the relatives that stay with them. */
export class RowFilter<T> {
  matchCount = 0;
  /** For each branch, how many of its children are a match or have one below them. */
  private matchingChildCounts = new Int32Array(0);
  /** For each branch, whether all its children stay because it is a match or lies below one. */
  private keepsAllChildren = new Uint8Array(0);

  /** `matches` has 1 for each matching node, or with `isPartial` for those that have been found so far. */
  constructor(
    private readonly index: TreeIndex<T>,
    readonly rule: FilterRule<T>,
    private matches: Uint8Array,
    readonly isPartial = false,
  ) {
    this.updateRelatives();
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
    return this.rule.keepDescendants && this.keepsAllChildren[branchNumbers[parents[node]]] === 1;
  }

  /** Returns a new array with one count for each branch. */
  keptChildCounts(): Int32Array {
    const { matchingChildCounts, keepsAllChildren } = this;
    if (!this.rule.keepDescendants) return matchingChildCounts.slice();
    return this.index.hierarchy
      .childCounts()
      .map((count, branch) => (keepsAllChildren[branch] ? count : matchingChildCounts[branch]));
  }

  isMatch(node: NodeId): boolean {
    return this.matches[node] === 1;
  }

  hasMatchBelow(node: NodeId): boolean {
    return this.matchingChildCounts[this.index.hierarchy.branchNumbers[node]] > 0;
  }

  /** Tests one row again, or forces it to match. If it returns true, the result changed: call `updateRelatives`. */
  retest(node: NodeId, forced = false): boolean {
    this.matches = withCapacity(this.matches, node + 1);
    if ((forced || this.rule.matches(this.index.items[node])) === this.isMatch(node)) return false;
    this.matches[node] ^= 1;
    return true;
  }

  /** Works out from the matches which other rows stay. It reads no row. */
  updateRelatives(): void {
    const { matches } = this;
    const { hierarchy } = this.index;
    const { parents, branchNumbers, branchCount } = hierarchy;
    const matchingChildCounts = (this.matchingChildCounts = new Int32Array(branchCount));
    const keepsAllChildren = (this.keepsAllChildren = new Uint8Array(branchCount));
    this.matchCount = 0;
    for (let node = matches.indexOf(1); node > ROOT; node = matches.indexOf(1, node + 1)) {
      let above = parents[node];
      if (above !== NONE) this.matchCount++;
      // Each ancestor is counted in its own parent once: as a match, or else when the first match below it is found.
      while (above !== NONE && !matchingChildCounts[branchNumbers[above]]++ && !matches[above])
        above = parents[above];
    }
    if (!this.rule.keepDescendants) return;
    for (const node of hierarchy.branches().subarray(1)) {
      keepsAllChildren[branchNumbers[node]] = matches[node] | keepsAllChildren[branchNumbers[parents[node]]];
    }
  }
}
