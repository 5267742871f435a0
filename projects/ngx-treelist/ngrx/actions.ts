import { Action, ActionCreator, createAction, props } from '@ngrx/store';
import type { TreeListFailedChange, TreeListKey } from 'ngx-treelist';
import type { RowsPatch, TreeListFailure, TreeListRequest, TreeListRequestKind, TreeListView } from './types';

type Creator<P extends object> = ActionCreator<string, (props: P) => P & Action>;
type Plain = ActionCreator<string, () => Action>;

/** A feature's action creators. */
export type TreeListActions<T> = Record<
  `${TreeListRequestKind}Requested`,
  Creator<{ request: TreeListRequest<T> }>
> & {
  /** Dispatched as soon as a request is seen, it makes the request wait for `approved` or `vetoed`. */
  held: Creator<{ id: string }>;
  /** Ends one hold. An item amends the request. */
  approved: Creator<{ id: string; item?: T }>;
  vetoed: Creator<{ id: string; reason?: string }>;

  /** An optimistic change shows; its answer is still to come. */
  applied: Creator<{ request: TreeListRequest<T>; item: T; patch: RowsPatch<T> }>;
  succeeded: Creator<{ request: TreeListRequest<T>; item: T; patch?: RowsPatch<T> }>;
  cancelled: Creator<{ request: TreeListRequest<T>; reason?: string }>;
  /** Its patch rolls an optimistic change back. */
  failed: Creator<{ request: TreeListRequest<T>; error: TreeListFailure; patch?: RowsPatch<T> }>;
  /** Comes from the list, for a change that now waits for the user. It replaces a failure with the same id. */
  failureListed: Creator<{ failure: TreeListFailedChange<T> }>;
  /** Comes from the list, and may be dispatched to discard a failure. */
  failureCleared: Creator<{ id: string }>;

  load: Plain;
  loaded: Creator<{ rows: readonly T[] }>;
  loadFailed: Creator<{ error: TreeListFailure }>;
  loadChildren: Creator<{ key: TreeListKey }>;
  childrenLoaded: Creator<{ key: TreeListKey; children: readonly T[] }>;
  childrenFailed: Creator<{ key: TreeListKey; error: TreeListFailure }>;
  /** The list no longer wants the answer. */
  childrenDropped: Creator<{ key: TreeListKey }>;
  /** Comes from the list, and may be dispatched to change it. Parts that are left out stay as they are. */
  viewChanged: Creator<{ view: TreeListView }>;

  addRow: Creator<{ parentKey: TreeListKey | null }>;
  editRow: Creator<{ key: TreeListKey; field?: string }>;
  deleteRow: Creator<{ key: TreeListKey }>;
  moveRows: Creator<{
    keys: readonly TreeListKey[];
    parentKey: TreeListKey | null;
    beforeKey?: TreeListKey | null;
  }>;
  saveEdit: Plain;
  cancelEdit: Plain;
  saveBatch: Plain;
  discardBatch: Plain;
  undo: Plain;
  redo: Plain;
  expand: Creator<{ key: TreeListKey }>;
  collapse: Creator<{ key: TreeListKey }>;
  expandAll: Plain;
  collapseAll: Plain;
  reveal: Creator<{ key: TreeListKey }>;
};

const REQUEST_KINDS = ['add', 'edit', 'create', 'update', 'delete', 'cancel', 'move', 'batch'] as const;

const NAMES: readonly (keyof TreeListActions<unknown>)[] = [
  ...REQUEST_KINDS.map((kind) => `${kind}Requested` as const),
  ...(['held', 'approved', 'vetoed', 'applied', 'succeeded', 'cancelled', 'failed'] as const),
  ...(['failureListed', 'failureCleared'] as const),
  ...(['load', 'loaded', 'loadFailed', 'viewChanged'] as const),
  ...(['loadChildren', 'childrenLoaded', 'childrenFailed', 'childrenDropped'] as const),
  ...(['moveRows', 'saveBatch', 'discardBatch', 'undo', 'redo'] as const),
  ...(['addRow', 'editRow', 'deleteRow', 'saveEdit', 'cancelEdit'] as const),
  ...(['expand', 'collapse', 'expandAll', 'collapseAll', 'reveal'] as const),
];

/** `updateRequested` has the type `[source] Update Requested`. */
export function createActions<T>(source: string): TreeListActions<T> {
  const entries = NAMES.map((name) => {
    const event = name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, ' $&');
    return [name, createAction(`[${source}] ${event}`, props<{ payload?: unknown }>())];
  });
  return Object.fromEntries(entries);
}

export function requestActions<T>(
  actions: TreeListActions<T>,
  kinds: readonly TreeListRequestKind[] = REQUEST_KINDS,
): Creator<{ request: TreeListRequest<T> }>[] {
  return kinds.map((kind) => actions[`${kind}Requested`]);
}
