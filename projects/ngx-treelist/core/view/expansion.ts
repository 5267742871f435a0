import { normalKey, RowKey } from '../data/key-index';
import { NodeId, NONE, ROOT, withCapacity } from '../data/nodes';
import { TreeIndex } from '../data/tree-index';
import { inBlocks, Steps } from '../steps';
import { RowFilter } from './row-filter';

/**
 * Which rows start open: all or none, a number of levels, or those that a function picks. Top-level rows have level 0.
 */
export type DefaultExpanded<T> = boolean | number | ((item: T, level: number) => boolean);

/** The user's changes to the default expansion. It stays small however many rows there are. */
export interface ExpansionState {
  /** Is true after "expand all", false after "collapse all", and null if there has been neither. */
  readonly all: boolean | null;
  /** The keys of the rows that have been opened since. */
  readonly expanded: readonly RowKey[];
  /** The keys of the rows that have been closed since. */
  readonly collapsed: readonly RowKey[];
}

const UNTOUCHED = 0;
const OPENED = 1;
const CLOSED = 2;

/** Which rows are open. While a filter is on, toggles go to a layer that is dropped with the filter. */
export class Expansion<T> {
  rule: DefaultExpanded<T> = false;
  private index: TreeIndex<T> | null = null;
  private open = new Uint8Array(1);
  private all: boolean | null = null;
  private readonly toggled = new Map<RowKey, boolean>();
  private filter: RowFilter<T> | null = null;
  private filterLayer = new Uint8Array(0);

  isOpen(node: NodeId): boolean {
    if (!this.filter) return this.open[node] === 1;
    const toggle = this.filterLayer[node];
    return toggle === UNTOUCHED
      ? this.open[node] === 1 || this.filter.hasMatchBelow(node)
      : toggle === OPENED;
  }

  /** May be false under a filter, though no row is open. */
  isAllClosed(): boolean {
    return !this.filter && !this.open.includes(1, 1);
  }

  set(node: NodeId, open: boolean): void {
    if (this.filter) {
      this.filterLayer[node] = open ? OPENED : CLOSED;
    } else {
      this.open[node] = +open;
      this.toggled.set(normalKey(this.index!.keyOf(node)), open);
    }
  }

  setAll(open: boolean): void {
    if (this.filter) {
      this.filterLayer.fill(open ? OPENED : CLOSED, 1);
    } else {
      this.open.fill(+open, 1);
      this.all = this.index ? open : null;
      this.toggled.clear();
    }
  }

  /** `sameRule` keeps the toggles made under the filter, for new data under an unchanged one. */
  useFilter(filter: RowFilter<T> | null, sameRule = false): void {
    this.filter = filter?.rule.keepsExpansion ? null : filter;
    if (!sameRule) this.filterLayer = new Uint8Array(this.filter ? this.open.length : 0);
  }

  /** For each node of a new index, the node that its row has now. Null if there is nothing to carry over. */
  *formerNodes(index: TreeIndex<T>): Steps<Int32Array | null> {
    const previous = this.index;
    if (!previous || previous.keys === index.keys) return null;
    const nodes = new Int32Array(index.items.length);
    yield* inBlocks(1, nodes.length, (start, end) => {
      for (let node = start; node < end; node++) nodes[node] = previous.find(index.keyOf(node));
    });
    return nodes;
  }

  /** Carries each row's state over to new data. */
  useIndex(index: TreeIndex<T>, formerNodes: Int32Array | null): void {
    // Data that is empty while it loads must not make the list forget.
    if (!index.rowCount) return;
    const { index: previous, open, filterLayer } = this;
    this.index = index;
    if (previous?.keys === index.keys) return;
    this.applyRule(previous ? this.rule : (this.all ?? this.rule));
    this.filterLayer = new Uint8Array(this.filter ? this.open.length : 0);
    for (let node = 1; formerNodes && node < formerNodes.length; node++) {
      const old = formerNodes[node];
      if (old === NONE) continue;
      this.open[node] = open[old];
      if (this.filter) this.filterLayer[node] = filterLayer[old];
    }
    this.applyToggles();
  }

  /** Gives rows that were just added their first state. `nodes` has parents before their children. */
  initialiseRows(index: TreeIndex<T>, nodes: readonly NodeId[], parent: NodeId): void {
    this.index = index;
    this.open = withCapacity(this.open, index.items.length);
    if (this.filter) this.filterLayer = withCapacity(this.filterLayer, index.items.length);
    const levels = new Map([[parent, parent === ROOT ? -1 : index.hierarchy.ancestorsOf(parent).length]]);
    for (const node of nodes) {
      const level = levels.get(index.parentOf(node))! + 1;
      if (index.hierarchy.childCount(node)) levels.set(node, level);
      if (this.filter) this.filterLayer[node] = UNTOUCHED;
      const toggled = this.toggled.get(normalKey(index.keyOf(node)));
      this.open[node] = +(toggled ?? startsOpen(this.rule, index.items[node], level));
    }
  }

  /** Carries a row's toggle over to its new key, and gives that toggle. */
  rename(from: RowKey, to: RowKey | null): boolean | undefined {
    const open = this.toggled.get(normalKey(from));
    this.toggled.delete(normalKey(from));
    if (open !== undefined && to !== null) this.toggled.set(normalKey(to), open);
    return open;
  }

  state(): ExpansionState {
    const keys = (open: boolean): RowKey[] =>
      [...this.toggled.keys()].filter((key) => this.toggled.get(key) === open);
    return { all: this.all, expanded: keys(true), collapsed: keys(false) };
  }

  restore({ all, expanded, collapsed }: ExpansionState): void {
    this.all = all;
    this.toggled.clear();
    for (const key of expanded) this.toggled.set(normalKey(key), true);
    for (const key of collapsed) this.toggled.set(normalKey(key), false);
    if (!this.index) return;
    this.applyRule(all ?? this.rule);
    this.applyToggles();
  }

  private applyRule(rule: DefaultExpanded<T>): void {
    const { items, hierarchy } = this.index!;
    const open = (this.open = new Uint8Array(items.length));
    if (typeof rule === 'boolean') {
      open.fill(+rule);
      return;
    }
    const depths = new Int32Array(items.length);
    for (const node of hierarchy.topDown()) {
      const level = depths[hierarchy.parents[node]];
      depths[node] = level + 1;
      open[node] = +startsOpen(rule, items[node], level);
    }
  }

  private applyToggles(): void {
    for (const [key, open] of this.toggled) {
      const node = this.index!.find(key);
      if (node !== NONE) this.open[node] = +open;
    }
  }
}

function startsOpen<T>(rule: DefaultExpanded<T>, item: T, level: number): boolean {
  if (typeof rule === 'function') return !!rule(item, level);
  return typeof rule === 'number' ? level < rule : rule;
}
