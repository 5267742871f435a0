import { TreeListBatchChange, ɵinPlacingOrder, ɵplaceOf, ɵsavedRowsOf } from 'ngx-treelist';
import { NONE } from 'ngx-treelist/core';
import type { StoreRows } from './store-rows';
import type { RowsPatch, TreeListRequest, Write } from './types';

/** The patches that a move or a batch makes. Each is one patch, so the store never shows half of it. */
export class GroupWrite<T> implements Write<T> {
  readonly item: T;
  private undo: RowsPatch<T> | undefined;

  constructor(
    private readonly request: TreeListRequest<T>,
    private readonly storeRows: StoreRows<T>,
    private readonly rows: () => readonly T[],
  ) {
    this.item = request.item;
  }

  /** For a move alone: a batch shows already, as staged. */
  show(): { item: T; patch: RowsPatch<T> } {
    const index = this.storeRows.indexOf(this.rows());
    const parent = this.storeRows.itemIn(this.rows(), this.request.parentKey);
    const nodes = this.request.keys!.map((key) => index.find(key)).filter((node) => node !== NONE);
    const changes = ɵinPlacingOrder(index, nodes).map((node): TreeListBatchChange<T> => {
      const item = index.items[node];
      // A row that is known by its path has another key by then.
      const key = index.shape.named
        ? (index.shape.idOf(index.shape.linked(item, parent)) as string)
        : index.keyOf(node);
      return { type: 'move', key, item, ...ɵplaceOf(index, node) };
    });
    this.undo = { op: 'changes', changes, saved: [] };
    return { item: this.item, patch: { op: 'changes', changes: this.changes(), saved: [] } };
  }

  confirm(answer: unknown): { item: T; patch?: RowsPatch<T> } {
    const { storeRows, item } = this;
    if (this.undo) return { item };
    const changes = this.changes();
    const saved = ɵsavedRowsOf(answer, changes, storeRows.indexOf(this.rows()), storeRows.fields.idField);
    return { item, patch: { op: 'changes', changes, saved } };
  }

  rollBack(): RowsPatch<T> | undefined {
    return this.undo;
  }

  private changes(): readonly TreeListBatchChange<T>[] {
    const { changeSet, keys = [], parentKey, beforeKey = null, item } = this.request;
    return changeSet ?? keys.map((key) => ({ type: 'move', key, item, parentKey, beforeKey }));
  }
}
