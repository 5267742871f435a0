import { isBlank } from './data/field';
import { sameKey } from './data/key-index';
import { NodeId, NONE, ROOT } from './data/nodes';
import { asKey, RefusedChange } from './data/shape';
import { TreeIndex } from './data/tree-index';
import { finish } from './steps';
import { TreeModel } from './tree-model';

/** Changes rows, and keeps their parent ids, paths or children arrays right. It copies rows and never mutates them. */
export class TreeWriter<T> {
  constructor(readonly model: TreeModel<T>) {}

  get index(): TreeIndex<T> {
    return this.model.index;
  }

  /** Adds rows, which may include their own descendants. Returns the new children of `parent`. */
  insert(rows: readonly T[], parent: NodeId, before: NodeId = NONE): Int32Array {
    const tops = this.model.insertBranches(this.linkedUnder(rows, parent), parent, before);
    this.copyAncestors(parent);
    return tops;
  }

  /** Replaces a row's item. A changed parent id or path moves it; a changed id takes its children along. */
  update(node: NodeId, item: T): void {
    const { shape, items } = this.index;
    const old = items[node];
    const parent = this.checkUpdate(node, item);
    const { nesting } = shape;
    if (nesting && nesting.childrenOf(item) !== nesting.childrenOf(old)) {
      item = nesting.withChildren(item, nesting.childrenOf(old));
    }
    this.model.replace(node, item);
    if (parent !== this.index.parentOf(node)) this.model.reattach(node, parent, NONE);
    if (!shape.sameLink(old, item) || !sameKey(shape.idOf(old), shape.idOf(item))) this.relinkBelow(node);
    this.copyAncestors(parent);
  }

  /** Removes a row with its descendants. */
  remove(node: NodeId): void {
    const parent = this.index.parentOf(node);
    this.model.removeBranch(node);
    const isEmptyFiller = this.index.fillers.has(parent) && !this.index.hierarchy.childCount(parent);
    if (isEmptyFiller) this.remove(parent);
    else this.copyAncestors(parent);
  }

  move(node: NodeId, parent: NodeId, before: NodeId = NONE): void {
    const item = this.checkMove(node, parent);
    if (before === node) return;
    const oldParent = this.index.parentOf(node);
    this.model.reattach(node, parent, before);
    if (item !== this.index.items[node]) {
      this.model.replace(node, item);
      this.relinkBelow(node);
    }
    this.copyAncestors(oldParent);
    this.copyAncestors(parent);
  }

  /** Throws `RefusedChange` unless the row can become `item`. Returns the parent that it would have. */
  checkUpdate(node: NodeId, item: T): NodeId {
    const { shape, items, hierarchy } = this.index;
    const id = shape.idOf(item);
    if (!sameKey(id, shape.idOf(items[node]))) this.checkIdIsFree(item);
    if (shape.sameLink(items[node], item)) return this.index.parentOf(node);
    const parent = shape.parentNamedBy(item, this.index);
    if (parent === NONE) throw new RefusedChange('missing-parent', asKey(id));
    if (hierarchy.contains(node, parent)) throw new RefusedChange('cycle', asKey(id));
    return parent;
  }

  /** Throws `RefusedChange` unless the row can go under `parent`. Returns the item that it would have. */
  checkMove(node: NodeId, parent: NodeId): T {
    const { shape, items, hierarchy } = this.index;
    if (hierarchy.contains(node, parent)) throw new RefusedChange('cycle', this.index.keyOf(node));
    if (parent === this.index.parentOf(node)) return items[node];
    this.checkCanBeParent(parent);
    const item = shape.linked(items[node], items[parent]);
    if (!sameKey(shape.idOf(item), shape.idOf(items[node]))) this.checkIdIsFree(item);
    return item;
  }

  checkIdIsFree(item: T): void {
    const id = this.index.shape.idOf(item);
    if (!isBlank(id) && this.index.find(id) !== NONE) throw new RefusedChange('duplicate-id', asKey(id));
  }

  /** In flat data, a row with a missing or duplicate id cannot be given children. */
  checkCanBeParent(parent: NodeId): void {
    const { shape, keys, items } = this.index;
    if (shape.nesting || keys.standInOf(parent) === undefined) return;
    const id = shape.idOf(items[parent]);
    throw new RefusedChange(isBlank(id) ? 'missing-parent' : 'duplicate-id', asKey(id ?? ''));
  }

  private linkedUnder(rows: readonly T[], parent: NodeId): readonly T[] {
    const { shape, items } = this.index;
    if (shape.nesting) return rows;
    const parsed = finish(shape.parse(rows, items[parent]));
    return rows.map((row, at) => (parsed.parents[at + 1] === ROOT ? shape.linked(row, items[parent]) : row));
  }

  private relinkBelow(top: NodeId): void {
    const { shape, items, hierarchy } = this.index;
    const changed = [top];
    for (const parent of changed) {
      for (const child of hierarchy.childrenOf(parent)) {
        const item = shape.linked(items[child], items[parent]);
        if (item === items[child]) continue;
        this.model.replace(child, item);
        changed.push(child);
      }
    }
  }

  /** In nested data, a changed row needs a new children array in each of its ancestors. */
  private copyAncestors(parent: NodeId): void {
    const { index } = this;
    const { nesting } = index.shape;
    for (let node = parent; nesting && node !== ROOT; node = index.parentOf(node)) {
      index.setItem(node, nesting.withChildren(index.items[node], index.itemsOf(index.childrenOf(node))));
    }
  }
}
