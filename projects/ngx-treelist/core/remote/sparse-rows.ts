import { RowKey } from '../data/key-index';
import { NodeId, NONE, ROOT } from '../data/nodes';
import type { TreeModel } from '../tree-model';
import { lastAtMost } from '../view/visible-children';
import type { VisibleRow } from '../view/visible-rows';
import { parentKeyFrom, RowCache } from './row-cache';
import type { Span } from './server-row';

/** The placeholder at index `n` is this node minus `n`, clear of `NONE` and `DRAFT`. */
const FIRST_PLACEHOLDER = -3;
const PLACEHOLDER_KEY = '\u2063unloaded';

/** One loaded row, or the placeholders of one gap. */
interface Run {
  readonly node: NodeId;
  readonly gap?: Span;
  readonly parent: NodeId;
  readonly level: number;
  readonly position: number;
}

/** The model's visible rows with placeholders for those that are not loaded. A gap of any length costs one entry. */
export class SparseRows<T> {
  readonly count: number = 0;
  private readonly runs: Run[] = [];
  private readonly starts: number[] = [];
  private readonly runOf = new Map<NodeId, number>();
  private readonly groupSizes = new Map<NodeId, number>();

  constructor(
    private readonly model: TreeModel<T>,
    private readonly cache: RowCache<T>,
  ) {
    const waiting = this.groupOf(ROOT, 0).reverse();
    for (let run = waiting.pop(); run; run = waiting.pop()) {
      if (!run.gap) this.runOf.set(run.node, this.runs.length);
      this.runs.push(run);
      this.starts.push(this.count);
      this.count += run.gap?.length ?? 1;
      if (run.gap || !model.expansion.isOpen(run.node)) continue;
      for (const child of this.groupOf(run.node, run.level + 1).reverse()) waiting.push(child);
    }
  }

  /** The rows that show below an open, visible row. */
  countBelow(node: NodeId): number {
    const at = this.runOf.get(node);
    if (at === undefined) return node === ROOT ? this.count : 0;
    let end = at + 1;
    while (this.runs[end]?.level > this.runs[at].level) end++;
    return (this.starts[end] ?? this.count) - this.starts[at] - 1;
  }

  shownChildCount(parent: NodeId): number {
    return this.groupSizes.get(parent) ?? 0;
  }

  indexOf(node: NodeId): number {
    return node <= FIRST_PLACEHOLDER
      ? FIRST_PLACEHOLDER - node
      : (this.starts[this.runOf.get(node) ?? -1] ?? -1);
  }

  slice(start: number, end: number): VisibleRow[] {
    const rows: VisibleRow[] = [];
    for (let index = start; index >= 0 && index < Math.min(end, this.count); index++) {
      const { run, step } = this.runAt(index);
      const { node, gap, parent, level } = run;
      const row = { node, level, position: run.position + step, siblingCount: this.groupSizes.get(parent)! };
      rows.push(gap ? { ...row, node: FIRST_PLACEHOLDER - index, parent } : row);
    }
    return rows;
  }

  isPlaceholder(node: NodeId): boolean {
    return node <= FIRST_PLACEHOLDER;
  }

  /** Where the server has a row, loaded or not. */
  spanOf(node: NodeId): Span | undefined {
    if (this.isPlaceholder(node)) {
      const { run, step } = this.runAt(this.indexOf(node));
      return { parentKey: run.gap!.parentKey, offset: run.gap!.offset + step, length: 1 };
    }
    const row = node > ROOT ? this.cache.get(this.model.index.keyOf(node)) : undefined;
    return row && { parentKey: row.parentKey, offset: Math.max(0, Math.floor(row.offset)), length: 1 };
  }

  placeholderKeyOf(node: NodeId): RowKey {
    const { parentKey, offset } = this.spanOf(node)!;
    return PLACEHOLDER_KEY + JSON.stringify([parentKey, offset]);
  }

  /** A placeholder's key goes on to name the row that is loaded in its place. */
  nodeOf(key: RowKey): NodeId {
    if (typeof key !== 'string' || !key.startsWith(PLACEHOLDER_KEY)) return this.model.index.find(key);
    const [parentKey, offset] = JSON.parse(key.slice(PLACEHOLDER_KEY.length)) as [RowKey | null, number];
    const loaded = this.cache
      .childrenOf(parentKey)
      .find((row) => row.offset === offset && !row.isPlacedProvisionally);
    if (loaded) return this.model.index.find(loaded.key);
    const at = this.runs.findIndex(
      ({ gap }) => gap?.parentKey === parentKey && offset >= gap.offset && offset < gap.offset + gap.length,
    );
    return at < 0 ? NONE : FIRST_PLACEHOLDER - this.starts[at] - (offset - this.runs[at].gap!.offset);
  }

  private runAt(index: number): { run: Run; step: number } {
    const at = lastAtMost(this.starts, index);
    return { run: this.runs[at], step: index - this.starts[at] };
  }

  /** Keeps the model's order, since unsaved changes may have added or moved rows, and inserts the gaps between them. */
  private groupOf(parent: NodeId, level: number): Run[] {
    const { index } = this.model;
    const parentKey = parent === ROOT ? null : parentKeyFrom(index.keyOf(parent));
    const children = Array.from(index.childrenOf(parent), (node) => {
      const cached = this.cache.get(index.keyOf(node));
      return { node, offset: cached?.parentKey === parentKey ? cached.offset : undefined };
    });
    const offsets = children.flatMap(({ offset }) => offset ?? []).sort((a, b) => a - b);
    const gaps = this.cache.gapsOf(parentKey);
    const runs: Run[] = [];
    let [position, rank] = [0, 0];
    const addGapsBefore = (offset: number): void => {
      while (gaps.length && gaps[0].offset < offset) {
        runs.push({ node: NONE, gap: gaps[0], parent, level, position });
        position += gaps.shift()!.length;
      }
    };
    for (const { node, offset } of children) {
      if (offset !== undefined) addGapsBefore(offsets[rank++]);
      else if (rank && rank === offsets.length) addGapsBefore(Infinity);
      runs.push({ node, parent, level, position: position++ });
    }
    addGapsBefore(Infinity);
    this.groupSizes.set(parent, position);
    return runs;
  }
}
