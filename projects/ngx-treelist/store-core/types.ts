import type {
  TreeListBatchChange,
  TreeListChangeOrigin,
  TreeListFailedChange,
  TreeListChanges,
  TreeListField,
  TreeListKey,
  TreeListMaybeAsync,
  TreeListProvisionalIds,
  TreeListRowError,
  TreeListSavedRow,
  TreeListState,
} from 'ngx-treelist';
import type { FieldValues, Reversal } from 'ngx-treelist/core';

/** The command that a request stands for. */
export type TreeListRequestKind =
  'add' | 'edit' | 'create' | 'update' | 'delete' | 'cancel' | 'move' | 'batch';

/** One of the list's cancellable events, as plain data. */
export interface TreeListRequest<T> extends TreeListProvisionalIds {
  /** The request's id. The action that answers the request has the same one. */
  readonly id: string;
  /** The command that is requested. */
  readonly command: TreeListRequestKind;
  /** The row. For a move or a batch, it is the first row. */
  readonly item: T;
  /** The row's key, or null for a new row. */
  readonly key: TreeListKey | null;
  /** The parent's key, or null at the top level. For a move, it is the new parent's. */
  readonly parentKey: TreeListKey | null;
  /** The parent row, or null at the top level. */
  readonly parentItem?: T | null;
  /** Whether the row is being added. */
  readonly isNew?: boolean;
  /** In an in-cell edit, the cell's field. */
  readonly field?: string;
  /** In an in-cell edit, the cell's value. */
  readonly value?: unknown;
  /** In an update, the row as it was before. */
  readonly originalItem?: T;
  /** In an update, the new values by field. */
  readonly changes?: Readonly<Record<string, unknown>>;
  /** Where a new row goes among its siblings. The default is `top`. */
  readonly position?: 'top' | 'bottom';
  /** What started the change, if it was something like an undo or a paste. */
  readonly origin?: TreeListChangeOrigin;
  /** In a move, or for a row that an undo restores, the key of the next sibling. It is null for the last place. */
  readonly beforeKey?: TreeListKey | null;
  /** In a create whose item has no id, the key that the row has until it gets one. It stays the same on a retry. */
  readonly temporaryKey?: TreeListKey;
  /** In a move, the keys of the rows in their new order. */
  readonly keys?: readonly TreeListKey[];
  /** In a delete, the keys of the loaded descendants, which are deleted too. */
  readonly descendantKeys?: readonly TreeListKey[];
  /** In a batch, its changes. */
  readonly changeSet?: readonly TreeListBatchChange<T>[];
}

/** The request of an update. */
export interface TreeListUpdateRequest<T> extends Omit<TreeListRequest<T>, 'changes'> {
  /** The key of the changed row. */
  readonly key: TreeListKey;
  /** The row as it was before. */
  readonly originalItem: T;
  /** The new values, by field. */
  readonly changes: TreeListChanges<T>;
}

/** Why a request or a load failed, as plain data. */
export interface TreeListFailure {
  /** The text to show to the user. */
  readonly message: string;
  /** Messages about single values, by field. */
  readonly fieldErrors?: Readonly<Record<string, string | readonly string[]>>;
  /** For a batch, the errors of its rows. */
  readonly rowErrors?: readonly TreeListRowError[];
}

/**
 * Loads and saves a store's rows. If a method for a write is left out, that kind of change is made only in the store.
 */
export interface TreeListDataSource<T> {
  /** Loads the rows. */
  load?(): TreeListMaybeAsync<readonly T[]>;
  /** Saves a new row. It may return the saved row, or a part of it that has the id. */
  create?(item: T, request: TreeListRequest<T>): TreeListMaybeAsync<T | void>;
  /** Saves a changed row. It may return the saved row, or a part of it that has the id. */
  update?(item: T, request: TreeListRequest<T>): TreeListMaybeAsync<T | void>;
  /** Deletes a row with its branch. */
  delete?(item: T, request: TreeListRequest<T>): TreeListMaybeAsync<unknown>;
  /** Saves a move. The request has `keys`, `parentKey` and `beforeKey`. */
  move?(request: TreeListRequest<T>): TreeListMaybeAsync<unknown>;
  /** Saves all changes of a batch or none. It may return the saved rows. */
  saveBatch?(
    changes: readonly TreeListBatchChange<T>[],
    request: TreeListRequest<T>,
  ): TreeListMaybeAsync<readonly TreeListSavedRow<T>[] | void>;
  /** Loads a row's children, for a list that has `hasChildren`. */
  loadChildren?(item: T, key: TreeListKey): TreeListMaybeAsync<readonly T[]>;
}

/** A data source whose `update` gets a request with a typed `key` and `changes`. */
export interface TreeListTypedDataSource<T> extends Omit<TreeListDataSource<T>, 'update'> {
  /** Saves a changed row. It may return the saved row, or a part of it that has the id. */
  update?(item: T, request: TreeListUpdateRequest<T> & TreeListRequest<T>): TreeListMaybeAsync<T | void>;
}

/** The fields that make the hierarchy, checked against the row type. */
export interface TreeListHierarchyFields<T> {
  /** The field that holds a row's id. The default is `id`. */
  readonly id?: TreeListField<T>;
  /** For flat rows, the field that holds the parent's id. */
  readonly parentId?: TreeListField<T>;
  /** For nested rows, the field that holds the children. */
  readonly children?: TreeListField<T>;
  /** For path data, the field that holds the row's path. */
  readonly path?: TreeListField<T>;
}

/** A change that your reducer has to apply to the rows in your own state slice. */
export interface TreeListRowsChange<T> {
  /** The rows that are new or have changed. */
  readonly saved: readonly T[];
  /** The keys of the removed rows, including all their descendants. */
  readonly removedKeys: readonly TreeListKey[];
  /** The keys of all rows, if their order is not simply the old one with the new rows at the end. */
  readonly order?: readonly TreeListKey[];
  /** The id of the request that this change confirms. A load has none. */
  readonly requestId?: string;
}

/** The settings of `createTreeListFeature`. */
export interface TreeListFeatureConfig<T> {
  /** The key of the feature's state in the store, and the source in its action types. */
  readonly name: string;
  /** The fields that make the hierarchy. Unlike `idField` and the like, they are checked against the row type. */
  readonly fields?: TreeListHierarchyFields<NoInfer<T>>;
  /** The field that holds a row's id. The default is `id`. */
  readonly idField?: string;
  /** For nested data, the field that holds a row's children. */
  readonly childrenField?: string;
  /** For flat data, the field that holds the id of a row's parent. */
  readonly parentIdField?: string;
  /** For path data, the field that holds a row's path. */
  readonly pathField?: string;
  /** The text between the segments of a path. The default is `/`. */
  readonly pathSeparator?: string;
  /** Selects the rows from your own state slice. Your reducer then has to apply `rowsChanged`. */
  readonly rows?: (state: object) => readonly T[];
  /** A function that creates the data source. It runs in an injection context. */
  readonly dataSource?: () => TreeListTypedDataSource<T>;
  /** Whether a change shows before the data source has confirmed it. */
  readonly optimistic?: boolean;
  /** The milliseconds that a review may take, and then again the data source. The default is 30,000. */
  readonly timeout?: number;
}

/** A list's view state. It has the parts of `TreeListState`, without the version. */
export type TreeListView = Omit<TreeListState, 'version'>;

/** A feature's part of the store. */
export interface TreeListFeatureState<T> {
  /** The rows, in their own shape and with any optimistic changes. */
  readonly rows: readonly T[];
  /** The state of the last load of the rows. */
  readonly status: 'idle' | 'loading' | 'loaded' | 'failed';
  /** The message of the last load, if it failed. */
  readonly loadError: string | null;
  /** The requests that have not been answered yet. */
  readonly pending: readonly Pick<TreeListRequest<T>, 'id' | 'command' | 'key'>[];
  /** The last failure of each row, until its next request. A new row's key is null. */
  readonly errors: readonly (TreeListFailure & { readonly key: TreeListKey | null })[];
  /** The list's view state, such as its expansion, sort and filters. */
  readonly view: TreeListView;
  /** The list's changes that were not saved. They are kept here so that they outlast the list. */
  readonly failures?: readonly TreeListFailedChange<T>[];
  /** The optimistic changes that are in `rows` and not confirmed, oldest first. */
  readonly unconfirmed?: readonly AppliedPatch<T>[];
}

/** An optimistic change, with the data that is needed to take it back. */
export interface AppliedPatch<T> {
  /** The id of the request that made the change. */
  readonly id: string;
  /** The change. It is absent once a load has brought the new row that it added. */
  readonly patch?: RowsPatch<T>;
  /** The steps that take the change out of the rows again. */
  readonly reversals: readonly Reversal<T>[];
}

/** A change to the rows in the store. */
export type RowsPatch<T> =
  | {
      /** Adds rows. */
      readonly op: 'insert';
      /** The rows to add. */
      readonly rows: readonly T[];
      /** The parent's key, or null for the top level. */
      readonly parentKey: TreeListKey | null;
      /** The index among the siblings at which the rows go. */
      readonly position: number;
    }
  | {
      /** Changes a row. */
      readonly op: 'replace';
      /** The row's key. */
      readonly key: TreeListKey;
      /** The row with its new values. */
      readonly item: T;
      /** The fields that change. Without it, they are found by comparing `item` with the stored row. */ readonly values?: FieldValues;
    }
  | {
      /** Removes a row with its branch. */
      readonly op: 'remove';
      /** The row's key. */
      readonly key: TreeListKey;
    }
  | {
      /** Replaces a row's children. */
      readonly op: 'children';
      /** The parent's key. */
      readonly key: TreeListKey;
      /** The new children. */
      readonly rows: readonly T[];
    }
  | {
      /** Applies the changes of a batch or a move. */
      readonly op: 'changes';
      /** The changes, in order. */
      readonly changes: readonly TreeListBatchChange<T>[];
      /** The rows that the data source returned for them. */
      readonly saved: readonly TreeListSavedRow<T>[];
    };
