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

/** A feature's action creators. Each request ends in exactly one of `succeeded`, `cancelled` and `failed`. */
// eslint-disable-next-line @typescript-eslint/consistent-type-definitions -- an interface would not fit a `Record`, as this always has
export type TreeListActions<T> = {
  /** The list dispatches this before a new row's editor opens, and waits for the answer. */
  addRequested: TreeListActionCreator<{ request: TreeListRequest<T> }>;
  /** The list dispatches this before a row's editor opens, and waits for the answer. */
  editRequested: TreeListActionCreator<{ request: TreeListRequest<T> }>;
  /** The list dispatches this to save a new row, and waits for the answer. */
  createRequested: TreeListActionCreator<{ request: TreeListRequest<T> }>;
  /** The list dispatches this to save a changed row, and waits for the answer. */
  updateRequested: TreeListActionCreator<{ request: TreeListRequest<T> }>;
  /** The list dispatches this to delete a row, and waits for the answer. */
  deleteRequested: TreeListActionCreator<{ request: TreeListRequest<T> }>;
  /** The list dispatches this before an edit is abandoned, and waits for the answer. */
  cancelRequested: TreeListActionCreator<{ request: TreeListRequest<T> }>;
  /** The list dispatches this to move rows, and waits for the answer. */
  moveRequested: TreeListActionCreator<{ request: TreeListRequest<T> }>;
  /** The list dispatches this to save a batch, and waits for the answer. */
  batchRequested: TreeListActionCreator<{ request: TreeListRequest<T> }>;

  /** Makes a request wait for `approved` or `vetoed`. Dispatch it as soon as your effect sees the request. */
  held: TreeListActionCreator<{ id: string }>;
  /** Ends one hold on a request. If you give an `item`, it replaces the request's row. */
  approved: TreeListActionCreator<{ id: string; item?: T }>;
  /** Cancels a held request. If you give a `reason`, it is shown to the user. */
  vetoed: TreeListActionCreator<{ id: string; reason?: string }>;

  /** Reports that an optimistic change has been applied to the rows, before the data source has answered. */
  applied: TreeListActionCreator<{ request: TreeListRequest<T>; item: T; patch: RowsPatch<T> }>;
  /** Reports that a request has gone through. Its `patch` changes the rows. */
  succeeded: TreeListActionCreator<{ request: TreeListRequest<T>; item: T; patch?: RowsPatch<T> }>;
  /** Reports that a request was vetoed. */
  cancelled: TreeListActionCreator<{ request: TreeListRequest<T>; reason?: string }>;
  /** Reports that a request has failed. Its `patch` describes the rollback of an optimistic change. */
  failed: TreeListActionCreator<{
    request: TreeListRequest<T>;
    error: TreeListFailure;
    patch?: RowsPatch<T>;
  }>;
  /**
   * The list dispatches this for a change that now waits for the user to retry or discard it. It replaces a failure
   * with the same id.
   */
  failureListed: TreeListActionCreator<{ failure: TreeListFailedChange<T> }>;
  /** The list dispatches this when a failure leaves its list. Dispatch it yourself to discard one. */
  failureCleared: TreeListActionCreator<{ id: string }>;

  /** Reports a change for your reducer to apply, in a feature whose `rows` are in your own state slice. */
  rowsChanged: TreeListActionCreator<TreeListRowsChange<T>>;
  /** Loads the rows from the data source. */
  load: TreeListActionCreator;
  /** Sets the rows. It follows a `load`, and you can also dispatch it yourself. */
  loaded: TreeListActionCreator<{ rows: readonly T[] }>;
  /** Reports that the rows could not be loaded. */
  loadFailed: TreeListActionCreator<{ error: TreeListFailure }>;
  /** The list dispatches this to load a row's children from the data source. */
  loadChildren: TreeListActionCreator<{ key: TreeListKey }>;
  /** Sets a row's children after they have loaded. */
  childrenLoaded: TreeListActionCreator<{ key: TreeListKey; children: readonly T[] }>;
  /** Reports that a row's children could not be loaded. */
  childrenFailed: TreeListActionCreator<{ key: TreeListKey; error: TreeListFailure }>;
  /** The list dispatches this when it no longer needs the children that it asked for. */
  childrenDropped: TreeListActionCreator<{ key: TreeListKey }>;
  /** The list dispatches this when its view state changes. Dispatch it yourself to set any parts of that state. */
  viewChanged: TreeListActionCreator<{ view: TreeListView }>;

  /** Opens an editor for a new row in the connected list. */
  addRow: TreeListActionCreator<{ parentKey: TreeListKey | null }>;
  /** Opens a row's editor in the connected list. */
  editRow: TreeListActionCreator<{ key: TreeListKey; field?: string }>;
  /** Deletes a row with its descendants, through the connected list. */
  deleteRow: TreeListActionCreator<{ key: TreeListKey }>;
  /** Moves rows with their branches, through the connected list. */
  moveRows: TreeListActionCreator<{
    keys: readonly TreeListKey[];
    parentKey: TreeListKey | null;
    beforeKey?: TreeListKey | null;
  }>;
  /** Validates and saves the connected list's open edit. */
  saveEdit: TreeListActionCreator;
  /** Abandons the connected list's open edit. */
  cancelEdit: TreeListActionCreator;
  /** Saves the staged changes, if the connected list is in batch mode. */
  saveBatch: TreeListActionCreator;
  /** Discards the staged changes, if the connected list is in batch mode. */
  discardBatch: TreeListActionCreator;
  /** Undoes the last step, if the connected list is `undoable`. */
  undo: TreeListActionCreator;
  /** Redoes the last undone step, if the connected list is `undoable`. */
  redo: TreeListActionCreator;
  /** Opens a row of the connected list. */
  expand: TreeListActionCreator<{ key: TreeListKey }>;
  /** Closes a row of the connected list. */
  collapse: TreeListActionCreator<{ key: TreeListKey }>;
  /** Opens every row of the connected list. */
  expandAll: TreeListActionCreator;
  /** Closes every row of the connected list. */
  collapseAll: TreeListActionCreator;
  /** Opens a row's ancestors in the connected list, and scrolls to it. */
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
