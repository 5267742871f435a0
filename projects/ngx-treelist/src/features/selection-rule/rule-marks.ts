import { NodeId, normalKey, ROOT, RowKey, SelectionRules, TreeModel } from 'ngx-treelist/core';
import type { RemoteRows } from '../../model/remote-rows';
import type { Marks } from '../selection/selection-keeper';
import { entriesOf, TreeListSelectionRule } from './rule';

/** A rule as the loaded rows show it, and as the user's clicks change it. */
export class RuleMarks<T> implements Marks {
  private all: boolean;
  private readonly entries: Map<RowKey, boolean>;
  /** The rows that have a listed row below them. */
  private above: Set<NodeId> | undefined;

  constructor(
    private readonly model: TreeModel<T>,
    private readonly remote: RemoteRows<T>,
    private readonly rules: SelectionRules<T>,
    rule: TreeListSelectionRule,
  ) {
    this.all = rule.all;
    this.entries = entriesOf(rule);
  }

  rule(): Omit<TreeListSelectionRule, 'query'> {
    const { index } = this.model;
    const asInRow = (key: RowKey): RowKey => (index.find(key) > ROOT ? index.keyOf(index.find(key)) : key);
    const listed = (isOn: boolean): RowKey[] =>
      [...this.entries].flatMap(([key, value]) => (value === isOn ? asInRow(key) : []));
    return { all: this.all, included: listed(true), excluded: listed(false), cascade: this.rules.cascade };
  }

  isSelectable(node: NodeId): boolean {
    return this.rules.isSelectable?.(this.model.index.items[node]) ?? true;
  }

  stateOf(node: NodeId): boolean | 'mixed' {
    return this.hasEntryBelow(node) ? 'mixed' : this.isOn(node) && this.isSelectable(node);
  }

  overallState(): boolean | 'mixed' {
    return this.entries.size ? 'mixed' : this.all;
  }

  canSelectMore(node: NodeId): boolean {
    return this.stateOf(node) !== true;
  }

  clear(): void {
    this.setAll(false);
  }

  setAll(selected: boolean): void {
    this.all = selected;
    this.entries.clear();
    this.above = undefined;
  }

  set(nodes: Iterable<NodeId>, selected: boolean): void {
    const { index } = this.model;
    for (const node of nodes) {
      if (!this.isSelectable(node)) continue;
      this.put(node, selected);
      // Under a filter, the children that show are not all that the parent would stand for.
      if (!this.rules.cascade || (selected && this.model.filter)) continue;
      for (
        let parent = index.parentOf(node);
        parent >= ROOT && this.allChildrenAre(parent, selected);
        parent = index.parentOf(parent)
      ) {
        if (parent === ROOT) return this.setAll(selected);
        this.put(parent, selected);
      }
    }
  }

  /** A row is listed only if it differs from what it would inherit. */
  private put(node: NodeId, selected: boolean): void {
    const { hierarchy } = this.model.index;
    for (const each of this.rules.cascade ? hierarchy.subtree(node) : [node])
      this.entries.delete(this.keyOf(each));
    if (this.isOn(node) !== selected) this.entries.set(this.keyOf(node), selected);
    this.above = undefined;
  }

  private allChildrenAre(parent: NodeId, selected: boolean): boolean {
    const children = [...this.model.index.childrenOf(parent)];
    return (
      children.length === this.remote.childCountOf(parent === ROOT ? null : this.keyOf(parent)) &&
      children.every((child) => !this.isSelectable(child) || this.stateOf(child) === selected)
    );
  }

  private isOn(node: NodeId): boolean {
    for (let row = node; row > ROOT; row = this.rules.cascade ? this.model.index.parentOf(row) : ROOT) {
      const entry = this.entries.get(this.keyOf(row));
      if (entry !== undefined) return entry;
    }
    return this.all;
  }

  private hasEntryBelow(node: NodeId): boolean {
    if (!this.rules.cascade) return false;
    const { index } = this.model;
    const listed = (): NodeId[] =>
      [...this.entries.keys()].map((key) => index.find(key)).filter((each) => each > ROOT);
    return (this.above ??= new Set(listed().flatMap((each) => index.hierarchy.ancestorsOf(each)))).has(node);
  }

  private keyOf(node: NodeId): RowKey {
    return normalKey(this.model.index.keyOf(node));
  }
}
