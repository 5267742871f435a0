import { NodeId, ROOT } from '../data/nodes';
import { inBlocks, Steps } from '../steps';
import type { TreeModel } from '../tree-model';
import { compareBy, SortRule } from './sibling-order';

export type GroupKey = string | number | null;

/** Top-level rows for which `value` is the same form a group. The model has to be sorted by these rules first. */
export interface GroupRule<T> extends SortRule<T> {
  value(item: T): GroupKey;
}

/** Below `DRAFT`. */
const FIRST_NODE = -3;

/** Some top-level rows with their branches. It lasts as long as the rules do, also while it is empty. */
export class RowGroup {
  readonly depth: number;
  readonly subgroups = new Map<GroupKey, RowGroup>();
  /** The subgroups in display order. It falls short of `subgroups` while new ones wait to be sorted in. */
  ordered: RowGroup[] = [];
  /** Its top-level rows that the filter leaves. Only the innermost groups have any. */
  ownRows: NodeId[] = [];
  /** How many top-level rows it has, and how many rows they show as with their open branches. */
  size = 0;
  visibleRowCount = 0;

  constructor(
    readonly node: NodeId,
    readonly key: GroupKey,
    readonly parent: RowGroup | null,
  ) {
    this.depth = parent ? parent.depth + 1 : -1;
  }

  /** From the outermost group to this one. */
  get lineage(): RowGroup[] {
    return this.parent ? [...this.parent.lineage, this] : [];
  }

  /** Names it in saved state. */
  get path(): string {
    return JSON.stringify(this.lineage.map(({ key }) => key));
  }

  get rows(): NodeId[] {
    return this.subgroups.size ? this.ordered.flatMap((group) => group.rows) : this.ownRows;
  }
}

/** Sorts a model's top-level rows into nested groups, without putting the rows themselves in order. */
export class RowGroups<T> {
  readonly root = new RowGroup(ROOT, null, null);

  private readonly all: RowGroup[] = [];
  /** By node: the innermost group, and the item that it was found for. */
  private groups: RowGroup[] = [];
  private items: T[] = [];

  constructor(
    private readonly model: TreeModel<T>,
    readonly rules: readonly GroupRule<T>[],
  ) {}

  byNode(node: NodeId): RowGroup | undefined {
    return this.all[FIRST_NODE - node];
  }

  byPath(path: string): RowGroup | undefined {
    const keys = JSON.parse(path) as GroupKey[];
    return keys.reduce<RowGroup | undefined>((group, key) => group?.subgroups.get(key), this.root);
  }

  /** The innermost group that a row is in, by itself or through an ancestor. */
  groupOf(node: NodeId): RowGroup {
    const { index } = this.model;
    while (index.parentOf(node) > ROOT) node = index.parentOf(node);
    const item = index.items[node];
    if (this.items[node] !== item) {
      this.items[node] = item;
      this.groups[node] = this.groupFor(item);
    }
    return this.groups[node];
  }

  /** Reads the top-level rows ahead of `recount`. */
  *readRows(): Steps {
    const nodes = this.model.index.childrenOf(ROOT);
    this.makeRoom();
    yield* inBlocks(0, nodes.length, (start, end) => {
      for (let at = start; at < end; at++) this.groupOf(nodes[at]);
    });
  }

  /** Updates the groups from the model. Only rows that have changed are read. */
  recount(): void {
    const { visible, index } = this.model;
    this.makeRoom();
    for (const group of [this.root, ...this.all])
      group.size = group.visibleRowCount = group.ownRows.length = 0;
    for (const node of index.childrenOf(ROOT)) {
      const rowCount = visible.rowCountOf(node);
      if (!rowCount) continue;
      const group = this.groupOf(node);
      group.size = group.ownRows.push(node);
      group.visibleRowCount += rowCount;
    }
    // A group is made after its parent, so going backwards passes the sums up.
    for (let at = this.all.length - 1; at >= 0; at--) {
      const { parent, size, visibleRowCount } = this.all[at];
      parent!.size += size;
      parent!.visibleRowCount += visibleRowCount;
    }
    for (const group of [this.root, ...this.all])
      if (group.ordered.length < group.subgroups.size) this.sort(group);
  }

  /** At their full length from the start, since an array with far-apart entries is a slow dictionary. */
  private makeRoom(): void {
    const { length } = this.model.index.items;
    if (this.items.length < length >> 1) [this.items, this.groups] = [new Array(length), new Array(length)];
  }

  private groupFor(item: T): RowGroup {
    let group = this.root;
    for (const rule of this.rules) {
      const key = rule.value(item);
      if (!group.subgroups.has(key)) {
        const made = new RowGroup(FIRST_NODE - this.all.length, key, group);
        group.subgroups.set(key, made);
        this.all.push(made);
      }
      group = group.subgroups.get(key)!;
    }
    return group;
  }

  private sort(group: RowGroup): void {
    const rule = this.rules[group.depth + 1];
    group.ordered = [...group.subgroups.values()].sort((a, b) =>
      compareBy<T>(rule, a.key, b.key, undefined!, undefined!),
    );
  }
}
