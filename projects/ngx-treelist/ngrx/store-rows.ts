import { ɵapplyChangeSet, ɵreplaceChildren } from 'ngx-treelist';
import {
  NONE,
  normalKey,
  ROOT,
  RowKey,
  Shape,
  shapeOf,
  TreeFields,
  TreeIndex,
  TreeModel,
  TreeWriter,
} from 'ngx-treelist/core';
import type { RowsPatch } from './types';

/**
 * Pure functions over the store's rows, in any of the three shapes. The index of the latest array is
 * remembered and carried over to the next, so a write does not index the tree again.
 */
export class StoreRows<T> {
  private readonly shape: Shape<T>;
  private readonly models = new WeakMap<readonly T[], TreeModel<T>>();

  constructor(readonly fields: TreeFields) {
    this.shape = shapeOf(fields);
  }

  indexOf(rows: readonly T[]): TreeIndex<T> {
    return this.modelOf(rows).index;
  }

  itemIn(rows: readonly T[], key: RowKey | null): T | undefined {
    const index = this.indexOf(rows);
    return index.items[index.find(key)];
  }

  /** Throws unless the row can become `item`: a reducer is no place to find that out. */
  checkUpdate(rows: readonly T[], key: RowKey, item: T): void {
    const model = this.modelOf(rows);
    if (this.itemIn(rows, key)) new TreeWriter(model).checkUpdate(model.index.find(key), item);
  }

  /** Throws unless these can be a row's children. */
  checkChildren(rows: readonly T[], key: RowKey, children: readonly T[]): readonly T[] {
    if (!Array.isArray(children))
      throw new TypeError(
        `"loadChildren" must give an array of rows, but did not for row ${JSON.stringify(key)}.`,
      );
    this.shape.parse(children, this.itemIn(rows, key));
    return children;
  }

  /** A patch for a row that has gone changes nothing. */
  patched(rows: readonly T[], patch: RowsPatch<T> | undefined): readonly T[] {
    if (!patch) return rows;
    const model = this.modelOf(rows);
    const { index } = model;
    const key = patch.op === 'changes' ? null : patch.op === 'insert' ? patch.parentKey : patch.key;
    const node = key === null ? ROOT : index.find(key);
    if (node === NONE) return rows;

    this.models.delete(rows);
    const writer = new TreeWriter(model);
    if (patch.op === 'insert') writer.insert(patch.rows, node, index.hierarchy.childAt(node, patch.position));
    else if (patch.op === 'replace') writer.update(node, patch.item);
    else if (patch.op === 'remove') writer.remove(node);
    else if (patch.op === 'changes') ɵapplyChangeSet(writer, index, patch.changes, patch.saved);
    else {
      const known = new Set(Array.from(index.childrenOf(node), (child) => normalKey(index.keyOf(child))));
      ɵreplaceChildren(writer, model, node, patch.rows, known);
    }
    const result = index.toData();
    this.models.set(result, model);
    return result;
  }

  private modelOf(rows: readonly T[]): TreeModel<T> {
    let model = this.models.get(rows);
    if (!model) {
      this.models.set(rows, (model = new TreeModel(this.shape)));
      model.setData(rows);
    }
    return model;
  }
}
