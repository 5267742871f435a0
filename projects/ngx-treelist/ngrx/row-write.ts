import { isBlank, NONE, readField, ROOT, RowKey, withField, withFields } from 'ngx-treelist/core';
import type { StoreRows } from './store-rows';
import type { RowsPatch, TreeListRequest, Write } from './types';

/** Starts the id that an optimistic new row has until the data source gives it one. */
export const UNSAVED_ID = 'unsaved:';

/** The patches that one create, update or delete makes, worked out from the rows as they are at each step. */
export class RowWrite<T> implements Write<T> {
  /** What the data source is given. */
  readonly item: T;
  private readonly before: T | undefined;
  private shown: { item: T; undo: RowsPatch<T> | undefined } | null = null;

  constructor(
    private readonly request: TreeListRequest<T>,
    reviewed: T,
    private readonly storeRows: StoreRows<T>,
    private readonly rows: () => readonly T[],
  ) {
    const before = (this.before = storeRows.itemIn(rows(), request.key));
    // An earlier write to the row may have finished, or been rolled back, while this one waited.
    const isStale = before && request.changes && reviewed === request.item && before !== request.originalItem;
    this.item = isStale ? withFields(before, request.changes!) : reviewed;
  }

  /** Makes the change ahead of its answer. */
  show(): { item: T; patch: RowsPatch<T> } {
    const { request, storeRows } = this;
    const index = storeRows.indexOf(this.rows());
    const item = request.command === 'create' ? this.withId(this.item, UNSAVED_ID + request.id) : this.item;
    const patch = this.patchFor(item);
    const node = index.find(request.key);
    let undo: RowsPatch<T> | undefined;
    if (request.command === 'create') undo = { op: 'remove', key: this.keyOf(item) };
    if (request.command === 'delete' && node !== NONE) {
      const parent = index.parentOf(node);
      const parentKey = parent === ROOT ? null : index.keyOf(parent);
      undo = {
        op: 'insert',
        rows: index.branchOf(node),
        parentKey,
        position: index.hierarchy.positionOf(node),
      };
    }
    this.shown = { item, undo };
    return { item, patch };
  }

  confirm(answer: unknown): { item: T; patch?: RowsPatch<T> } {
    const { request, shown } = this;
    if (request.command === 'delete')
      return { item: this.item, patch: shown ? undefined : this.patchFor(this.item) };
    const index = this.storeRows.indexOf(this.rows());
    // Work may also answer with something that is no row, such as `{ ok: true }`.
    const isRow = !!answer && typeof answer === 'object' && !isBlank(index.shape.idOf(answer as T));
    const saved = isRow ? (answer as T) : this.item;
    const item = request.command === 'create' ? this.withId(saved, index.freeId()) : saved;
    return { item, patch: shown ? this.replacing(this.shownKey(), item) : this.patchFor(item) };
  }

  /** Takes back this change alone: a field that has changed again since keeps its newer value. */
  rollBack(): RowsPatch<T> | undefined {
    const { shown, before } = this;
    if (!shown || this.request.command !== 'update') return shown?.undo;
    const key = this.shownKey();
    const now = this.storeRows.itemIn(this.rows(), key);
    if (!now || !before) return undefined;
    if (now === shown.item) return { op: 'replace', key, item: before };
    const ours = Object.keys(this.request.changes ?? (shown.item as object)).filter(
      (field) => readField(now, field) === readField(shown.item, field),
    );
    const item = withFields(now, Object.fromEntries(ours.map((field) => [field, readField(before, field)])));
    return { op: 'replace', key, item };
  }

  private patchFor(item: T): RowsPatch<T> {
    const { command, key, parentKey, position, beforeKey } = this.request;
    if (command === 'delete') return { op: 'remove', key: key! };
    if (command === 'update') return this.replacing(key!, item);
    // A reload may have brought the new row already.
    if (this.storeRows.itemIn(this.rows(), this.keyOf(item))) return this.replacing(this.keyOf(item), item);
    const index = this.storeRows.indexOf(this.rows());
    const before = index.find(beforeKey);
    const isLast = beforeKey === undefined ? position === 'bottom' : before === NONE;
    const at = isLast ? Number.MAX_SAFE_INTEGER : before === NONE ? 0 : index.hierarchy.positionOf(before);
    return { op: 'insert', rows: [item], parentKey, position: at };
  }

  private replacing(key: RowKey, item: T): RowsPatch<T> {
    this.storeRows.checkUpdate(this.rows(), key, item);
    return { op: 'replace', key, item };
  }

  private shownKey(): RowKey {
    const { item } = this.shown!;
    const keepsId = this.before && this.keyOf(this.before) === this.keyOf(item);
    return keepsId ? this.request.key! : this.keyOf(item);
  }

  private keyOf(item: T): RowKey {
    return this.storeRows.indexOf(this.rows()).shape.idOf(item) as RowKey;
  }

  private withId(item: T, id: RowKey): T {
    return isBlank(this.keyOf(item)) ? withField(item, this.storeRows.fields.idField, id) : item;
  }
}
