import { TreeListActionCreator } from './action-helpers';
import type { TreeListFailedChange, TreeListKey } from 'ngx-treelist';
import type {
  RowsPatch,
  TreeListRowsChange,
  TreeListFailure,
  TreeListRequest,
  TreeListRequestKind,
  TreeListView,
} from './types';

/** A feature's action creators. */
export type TreeListActions<T> = Record<
  `${TreeListRequestKind}Requested`,
  TreeListActionCreator<{ request: TreeListRequest<T> }>
> & {
  /** Dispatched as soon as a request is seen, it makes the request wait for `approved` or `vetoed`. */
  held: TreeListActionCreator<{ id: string }>;
  /** Ends one hold. An item amends the request. */
  approved: TreeListActionCreator<{ id: string; item?: T }>;
  vetoed: TreeListActionCreator<{ id: string; reason?: string }>;

  /** An optimistic change shows; its answer is still to come. */
  applied: TreeListActionCreator<{ request: TreeListRequest<T>; item: T; patch: RowsPatch<T> }>;
  succeeded: TreeListActionCreator<{ request: TreeListRequest<T>; item: T; patch?: RowsPatch<T> }>;
  cancelled: TreeListActionCreator<{ request: TreeListRequest<T>; reason?: string }>;
  /** Its patch rolls an optimistic change back. */
  failed: TreeListActionCreator<{
    request: TreeListRequest<T>;
    error: TreeListFailure;
    patch?: RowsPatch<T>;
  }>;
  /** Comes from the list, for a change that now waits for the user. It replaces a failure with the same id. */
  failureListed: TreeListActionCreator<{ failure: TreeListFailedChange<T> }>;
  /** Comes from the list, and may be dispatched to discard a failure. */
  failureCleared: TreeListActionCreator<{ id: string }>;

  /** For a feature whose rows are in the app's own slice, whose reducer has to apply it. */
  rowsChanged: TreeListActionCreator<TreeListRowsChange<T>>;
  load: TreeListActionCreator;
  loaded: TreeListActionCreator<{ rows: readonly T[] }>;
  loadFailed: TreeListActionCreator<{ error: TreeListFailure }>;
  loadChildren: TreeListActionCreator<{ key: TreeListKey }>;
  childrenLoaded: TreeListActionCreator<{ key: TreeListKey; children: readonly T[] }>;
  childrenFailed: TreeListActionCreator<{ key: TreeListKey; error: TreeListFailure }>;
  /** The list no longer wants the answer. */
  childrenDropped: TreeListActionCreator<{ key: TreeListKey }>;
  /** Comes from the list, and may be dispatched to change it. Parts that are left out stay as they are. */
  viewChanged: TreeListActionCreator<{ view: TreeListView }>;

  addRow: TreeListActionCreator<{ parentKey: TreeListKey | null }>;
  editRow: TreeListActionCreator<{ key: TreeListKey; field?: string }>;
  deleteRow: TreeListActionCreator<{ key: TreeListKey }>;
  moveRows: TreeListActionCreator<{
    keys: readonly TreeListKey[];
    parentKey: TreeListKey | null;
    beforeKey?: TreeListKey | null;
  }>;
  saveEdit: TreeListActionCreator;
  cancelEdit: TreeListActionCreator;
  saveBatch: TreeListActionCreator;
  discardBatch: TreeListActionCreator;
  undo: TreeListActionCreator;
  redo: TreeListActionCreator;
  expand: TreeListActionCreator<{ key: TreeListKey }>;
  collapse: TreeListActionCreator<{ key: TreeListKey }>;
  expandAll: TreeListActionCreator;
  collapseAll: TreeListActionCreator;
  reveal: TreeListActionCreator<{ key: TreeListKey }>;
};

const REQUEST_KINDS = ['add', 'edit', 'create', 'update', 'delete', 'cancel', 'move', 'batch'] as const;

const NAMES: readonly (keyof TreeListActions<unknown>)[] = [
  ...REQUEST_KINDS.map((kind) => `${kind}Requested` as const),
  ...(['held', 'approved', 'vetoed', 'applied', 'succeeded', 'cancelled', 'failed'] as const),
  ...(['failureListed', 'failureCleared', 'rowsChanged'] as const),
  ...(['load', 'loaded', 'loadFailed', 'viewChanged'] as const),
  ...(['loadChildren', 'childrenLoaded', 'childrenFailed', 'childrenDropped'] as const),
  ...(['moveRows', 'saveBatch', 'discardBatch', 'undo', 'redo'] as const),
  ...(['addRow', 'editRow', 'deleteRow', 'saveEdit', 'cancelEdit'] as const),
  ...(['expand', 'collapse', 'expandAll', 'collapseAll', 'reveal'] as const),
];

/** `updateRequested` has the type `[source] Update Requested`. */
export function createActions<T>(source: string, createAction: (type: string) => object): TreeListActions<T> {
  const entries = NAMES.map((name) => {
    const event = name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, ' $&');
    return [name, createAction(`[${source}] ${event}`)];
  });
  return Object.fromEntries(entries);
}

export function requestActions<T>(
  actions: TreeListActions<T>,
  kinds: readonly TreeListRequestKind[] = REQUEST_KINDS,
): TreeListActionCreator<{ request: TreeListRequest<T> }>[] {
  return kinds.map((kind) => actions[`${kind}Requested`]);
}
