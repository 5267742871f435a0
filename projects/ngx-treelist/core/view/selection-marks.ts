import { RowKey } from '../data/key-index';
import { NodeId, NONE, ROOT } from '../data/nodes';
import { TreeModel } from '../tree-model';

export interface SelectionRules<T> {
  /** Whether a parent follows its children, and they follow it. */
  readonly cascade: boolean;
  readonly isSelectable?: (item: T) => boolean;
}

const OFF = 0;
const ON = 1;
const MIXED = 2;
/** A branch with nothing to select. It does not affect its parent's state. */
const NEUTRAL = 3;

/** A selection by node. It holds for one structure of the model, and is made anew from keys for the next. */
export class SelectionMarks<T> {
  private readonly marks: Uint8Array;
  /** Keys that name no row yet, such as rows that are still to be loaded. */
  private absent: RowKey[] = [];

  constructor(
    private readonly model: TreeModel<T>,
    private readonly rules: SelectionRules<T>,
    keys: readonly RowKey[],
  ) {
    const { index } = model;
    const marks = (this.marks = new Uint8Array(index.items.length));
    for (const key of keys) {
      const node = index.find(key);
      if (node === NONE) this.absent.push(key);
      else marks[node] = ON;
    }
    if (!rules.cascade || !keys.length) return;
    for (const node of index.hierarchy.topDown()) if (marks[index.parentOf(node)]) marks[node] = ON;
    this.deriveAll();
  }

  isSelectable(node: NodeId): boolean {
    return !this.rules.isSelectable || this.rules.isSelectable(this.model.index.items[node]);
  }

  stateOf(node: NodeId): boolean | 'mixed' {
    return this.marks[node] === MIXED ? 'mixed' : this.marks[node] === ON && this.isSelectable(node);
  }

  /** The state of the select-all checkbox, which covers the rows that pass the filter. */
  overallState(): boolean | 'mixed' {
    let seen = 0;
    for (const node of this.everyRowInReach()) {
      if (!this.hasOwnMark(node)) continue;
      seen |= this.marks[node] === ON ? 1 : 2;
      if (seen === 3) return 'mixed';
    }
    return seen === 1;
  }

  /** Whether selecting the node would change anything. A mixed node may have nothing left to select under a filter. */
  canSelectMore(node: NodeId): boolean {
    return this.cascadeTargets(node).some((below) => this.marks[below] !== ON && this.hasOwnMark(below));
  }

  clear(): void {
    this.marks.fill(OFF);
    this.absent = [];
  }

  set(nodes: ArrayLike<NodeId> & Iterable<NodeId>, selected: boolean): void {
    const done = new Uint8Array(nodes.length > 1 ? this.marks.length : 0);
    for (const top of nodes) {
      if (done[top]) continue;
      for (const node of this.cascadeTargets(top)) {
        done[node] = 1;
        if (this.isSelectable(node)) this.marks[node] = +selected;
      }
    }
    if (!this.rules.cascade) return;
    // Rows that cannot be selected may not have been marked neutral yet.
    if (nodes.length !== 1 || this.rules.isSelectable) return this.deriveAll();
    const { hierarchy } = this.model.index;
    this.derive(hierarchy.ancestorsOf(nodes[0]).concat(hierarchy.subtree(nodes[0])));
  }

  /** Selects or clears every row that the filter leaves. */
  setAll(selected: boolean): void {
    if (!selected && !this.model.filter) return this.clear();
    for (const node of this.everyRowInReach()) if (this.isSelectable(node)) this.marks[node] = +selected;
    if (this.rules.cascade) this.deriveAll();
  }

  keys(): RowKey[] {
    const keys = this.absent.slice();
    const { marks, model } = this;
    for (let node = marks.indexOf(ON, 1); node > ROOT && node < marks.length; node++) {
      if (marks[node] === ON && this.isSelectable(node)) keys.push(model.index.keyOf(node));
    }
    return keys;
  }

  private cascadeTargets(node: NodeId): NodeId[] {
    const { model } = this;
    if (!this.rules.cascade) return [node];
    return model.index.hierarchy.subtree(node, (below) => this.isCovered(below));
  }

  /** A cascade reaches the rows that the filter leaves, and all below one that shows no children. */
  private isCovered(node: NodeId): boolean {
    const { model } = this;
    if (model.keeps(node)) return true;
    const parent = model.index.parentOf(node);
    return parent !== ROOT && !model.visible.countBelow(parent);
  }

  /** Whether the user sets this row's mark directly: under a cascade, a parent's comes from its children. */
  private hasOwnMark(node: NodeId): boolean {
    return this.isSelectable(node) && !(this.rules.cascade && this.followsChildren(node));
  }

  private everyRowInReach(): Iterable<NodeId> {
    const { model } = this;
    const nodes = model.index.hierarchy.topDown();
    if (!model.filter) return nodes;
    return this.rules.cascade
      ? this.cascadeTargets(ROOT).slice(1)
      : nodes.filter((node) => model.keeps(node));
  }

  private followsChildren(parent: NodeId): boolean {
    const { hierarchy } = this.model.index;
    for (let at = 0; at < hierarchy.childCount(parent); at++) {
      const child = hierarchy.childAt(parent, at);
      if (this.isSelectable(child) || (hierarchy.childCount(child) && this.marks[child] !== NEUTRAL))
        return true;
    }
    return false;
  }

  private deriveAll(): void {
    this.derive(this.model.index.hierarchy.topDown());
  }

  /** Gives each of these rows the state of its children. */
  private derive(parentsFirst: ArrayLike<NodeId>): void {
    const { marks } = this;
    const { hierarchy } = this.model.index;
    for (let at = parentsFirst.length - 1; at >= 0; at--) {
      const node = parentsFirst[at];
      let state = NEUTRAL;
      for (let position = hierarchy.childCount(node) - 1; position >= 0 && state !== MIXED; position--) {
        const mark = marks[hierarchy.childAt(node, position)];
        if (mark !== NEUTRAL) state = state === NEUTRAL || state === mark ? mark : MIXED;
      }
      if (state !== NEUTRAL || !this.isSelectable(node)) marks[node] = state;
    }
  }
}
