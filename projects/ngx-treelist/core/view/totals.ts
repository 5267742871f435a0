import { isBlank } from '../data/field';
import { NodeId, ROOT } from '../data/nodes';
import type { NextView } from '../next-view';
import { BLOCK, finish, Steps } from '../steps';
import { TreeModel } from '../tree-model';

/**
 * The name of a built-in total, or a function that computes one from a branch's values and rows. Blank values are left
 * out.
 */
export type Aggregate<T> =
  'sum' | 'average' | 'count' | 'min' | 'max' | ((values: never[], items: T[]) => unknown);

export interface TotalRule<T> {
  readonly aggregate: Aggregate<T>;
  /** Whether only rows without children count, all rows, or only those at the top level. */
  readonly over: 'leaves' | 'rows' | 'top';
  value(item: T): unknown;
  /** The value on a numeric scale, for sums and extremes; `NaN` if it has none. */
  magnitude(value: unknown): number;
}

const MAX_UNCACHED_LEAVES = 32;

class Summary {
  count = 0;
  numbers = 0;
  sum = 0;
  lowest = Infinity;
  highest = -Infinity;
  min: unknown = null;
  max: unknown = null;

  constructor(public version: number) {}

  addValue(value: unknown, magnitude: number): void {
    this.count++;
    if (Number.isNaN(magnitude)) return;
    this.numbers++;
    this.sum += magnitude;
    this.updateExtremes(magnitude, value, magnitude, value);
  }

  addSummary(other: Summary): void {
    this.count += other.count;
    this.numbers += other.numbers;
    this.sum += other.sum;
    this.updateExtremes(other.lowest, other.min, other.highest, other.max);
  }

  private updateExtremes(lowest: number, min: unknown, highest: number, max: unknown): void {
    if (lowest < this.lowest) {
      this.lowest = lowest;
      this.min = min;
    }
    if (highest > this.highest) {
      this.highest = highest;
      this.max = max;
    }
  }
}

/** One column's totals over the rows that the filter leaves. A change redoes only its ancestors'. */
export class Totals<T> {
  private summaries = new Map<NodeId, Summary>();
  private readonly custom = new Map<NodeId, { version: number; total: unknown }>();

  constructor(
    private readonly model: Pick<TreeModel<T>, 'index' | 'keeps' | 'versionOf'>,
    private readonly rule: TotalRule<T>,
  ) {}

  /** The total of a node's branch; that of `ROOT` covers the list. Null if there is no value to go on. */
  of(node: NodeId): unknown {
    const { aggregate } = this.rule;
    if (typeof aggregate === 'function') return this.customTotal(node, aggregate);
    return this.totalIn(this.summarise(node));
  }

  /** The total of several rows with their branches. */
  ofRows(nodes: readonly NodeId[]): unknown {
    const { aggregate } = this.rule;
    if (typeof aggregate === 'function') return this.aggregateOver(nodes, aggregate);
    const summary = new Summary(0);
    for (const node of nodes) {
      if (this.hasSummary(node)) summary.addSummary(this.summarise(node));
      else this.addLeaves(summary, node);
    }
    return this.totalIn(summary);
  }

  /** Totals the rows that the model is about to show. Call the returned function as soon as it shows them. */
  *prepare({ index, filter, hasOtherRows }: NextView<T>): Steps<(() => void) | void> {
    const { model, rule } = this;
    if (!hasOtherRows || typeof rule.aggregate === 'function') return;
    const keeps = (node: NodeId): boolean => !filter || filter.keeps(node);
    const ahead = new Totals({ index, keeps, versionOf: () => 0 }, rule);
    yield* ahead.summariseStale(ROOT);
    return () => {
      this.summaries = ahead.summaries;
      for (const [node, summary] of this.summaries) summary.version = model.versionOf(node);
    };
  }

  private totalIn(summary: Summary): unknown {
    const aggregate = this.rule.aggregate as Extract<Aggregate<T>, string>;
    if (aggregate === 'count' || aggregate === 'min' || aggregate === 'max') return summary[aggregate];
    if (!summary.numbers) return null;
    return aggregate === 'sum' ? summary.sum : summary.sum / summary.numbers;
  }

  private ownValue(node: NodeId): unknown {
    const { hierarchy, items } = this.model.index;
    const { over } = this.rule;
    const counts =
      node !== ROOT &&
      (over === 'top' ? hierarchy.parents[node] === ROOT : over === 'rows' || !hierarchy.childCount(node));
    return counts ? this.rule.value(items[node]) : null;
  }

  private isStale(node: NodeId): boolean {
    return this.summaries.get(node)?.version !== this.model.versionOf(node);
  }

  private summarise(top: NodeId): Summary {
    if (this.isStale(top)) finish(this.summariseStale(top));
    return this.summaries.get(top)!;
  }

  private *summariseStale(top: NodeId): Steps {
    const { model, summaries } = this;
    const { hierarchy, rowCount } = model.index;
    const stale = hierarchy.subtree(
      top,
      (node) => this.hasSummary(node) && model.keeps(node) && this.isStale(node),
    );
    let count = 0;
    for (const node of stale.reverse()) {
      const summary = new Summary(model.versionOf(node));
      this.addOwnValue(summary, node);
      for (let at = 0; at < hierarchy.childCount(node); at++) {
        const child = hierarchy.childAt(node, at);
        // Pauses more often than other work, since each child may bring its own leaves.
        if (++count % (BLOCK / 8) === 0) yield rowCount;
        if (!model.keeps(child)) continue;
        if (this.hasSummary(child)) summary.addSummary(summaries.get(child)!);
        else this.addLeaves(summary, child);
      }
      summaries.set(node, summary);
    }
  }

  private hasSummary(node: NodeId): boolean {
    return (
      this.rule.over !== 'top' && this.model.index.hierarchy.childCount(node) > 0 && !this.hasFewLeaves(node)
    );
  }

  /** Whether a row has only a few leaves below it. Most parents do, and adding those up beats keeping their sum. */
  private hasFewLeaves(node: NodeId): boolean {
    const { hierarchy } = this.model.index;
    const count = hierarchy.childCount(node);
    if (count > MAX_UNCACHED_LEAVES) return false;
    for (let at = 0; at < count; at++) if (hierarchy.childCount(hierarchy.childAt(node, at))) return false;
    return true;
  }

  private addLeaves(summary: Summary, parent: NodeId): void {
    const { hierarchy } = this.model.index;
    this.addOwnValue(summary, parent);
    if (this.rule.over === 'top') return;
    for (let at = 0; at < hierarchy.childCount(parent); at++) {
      const leaf = hierarchy.childAt(parent, at);
      if (this.model.keeps(leaf)) this.addOwnValue(summary, leaf);
    }
  }

  private addOwnValue(summary: Summary, node: NodeId): void {
    const value = this.ownValue(node);
    if (!isBlank(value)) summary.addValue(value, this.rule.magnitude(value));
  }

  private customTotal(top: NodeId, aggregate: (values: never[], items: T[]) => unknown): unknown {
    const { model } = this;
    const version = model.versionOf(top);
    if (this.custom.get(top)?.version !== version)
      this.custom.set(top, { version, total: this.aggregateOver([top], aggregate) });
    return this.custom.get(top)!.total;
  }

  private aggregateOver(
    tops: readonly NodeId[],
    aggregate: (values: never[], items: T[]) => unknown,
  ): unknown {
    const { model } = this;
    const branches = tops.flatMap((top) => model.index.hierarchy.subtree(top, (node) => model.keeps(node)));
    const nodes = branches.filter((node) => !isBlank(this.ownValue(node)));
    const values = nodes.map((node) => this.ownValue(node) as never);
    return nodes.length ? aggregate(values, model.index.itemsOf(nodes)) : null;
  }
}
