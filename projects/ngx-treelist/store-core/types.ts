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
  /** Ties the request to its answer. */
  readonly id: string;
  readonly command: TreeListRequestKind;
  /** For a move or a batch, its first row. */
  readonly item: T;
  /** Null for a new row. */
  readonly key: TreeListKey | null;
  readonly parentKey: TreeListKey | null;
  readonly parentItem?: T | null;
  readonly isNew?: boolean;
  readonly field?: string;
  readonly value?: unknown;
  readonly originalItem?: T;
  readonly changes?: Readonly<Record<string, unknown>>;
  /** Where among its siblings a new row goes; at the top unless given. */
  readonly position?: 'top' | 'bottom';
  readonly origin?: TreeListChangeOrigin;
  /** For a move, and a row that comes back by an undo: the next sibling, or null for the last place. */
  readonly beforeKey?: TreeListKey | null;
  /** For a create whose item has no id: the key that the row has until it gets one. Every retry has the same. */
  readonly temporaryKey?: TreeListKey;
  /** For a move: its rows, in order. */
  readonly keys?: readonly TreeListKey[];
  /** For a delete: the keys of the loaded rows below its row, which go with it. */
  readonly descendantKeys?: readonly TreeListKey[];
  /** For a batch: its changes. */
  readonly changeSet?: readonly TreeListBatchChange<T>[];
}

/** The request of an update. */
export interface TreeListUpdateRequest<T> extends Omit<TreeListRequest<T>, 'changes'> {
  readonly key: TreeListKey;
  readonly originalItem: T;
  /** The new values, by field. */
  readonly changes: TreeListChanges<T>;
}

/** Why a request or a load failed, as plain data. */
export interface TreeListFailure {
  readonly message: string;
  readonly fieldErrors?: Readonly<Record<string, string | readonly string[]>>;
  readonly rowErrors?: readonly TreeListRowError[];
}

/** Where the rows are kept. A write may answer with the saved item, or a part of it that has its id. Without a method, that write stays in the store. */
export interface TreeListDataSource<T> {
  load?(): TreeListMaybeAsync<readonly T[]>;
  create?(item: T, request: TreeListRequest<T>): TreeListMaybeAsync<T | void>;
  update?(item: T, request: TreeListRequest<T>): TreeListMaybeAsync<T | void>;
  delete?(item: T, request: TreeListRequest<T>): TreeListMaybeAsync<unknown>;
  /** The request has `keys`, `parentKey` and `beforeKey`. */
  move?(request: TreeListRequest<T>): TreeListMaybeAsync<unknown>;
  /** Saves a batch, all of it or none. */
  saveBatch?(
    changes: readonly TreeListBatchChange<T>[],
    request: TreeListRequest<T>,
  ): TreeListMaybeAsync<readonly TreeListSavedRow<T>[] | void>;
  /** For a list with `hasChildren`. */
  loadChildren?(item: T, key: TreeListKey): TreeListMaybeAsync<readonly T[]>;
}

/** A data source whose `update` knows that its request has a key and changes. */
export interface TreeListTypedDataSource<T> extends Omit<TreeListDataSource<T>, 'update'> {
  update?(item: T, request: TreeListUpdateRequest<T> & TreeListRequest<T>): TreeListMaybeAsync<T | void>;
}

/** The fields that make the hierarchy, checked against the row type. */
export interface TreeListHierarchyFields<T> {
  /** `id` unless given. */
  readonly id?: TreeListField<T>;
  /** For flat rows. */
  readonly parentId?: TreeListField<T>;
  /** For nested rows. */
  readonly children?: TreeListField<T>;
  /** For rows that hold their path. */
  readonly path?: TreeListField<T>;
}

/** What has become of the rows in the app's own slice. */
export interface TreeListRowsChange<T> {
  /** The rows that are new or have changed. */
  readonly saved: readonly T[];
  /** The rows that have gone, with all their descendants. */
  readonly removedKeys: readonly TreeListKey[];
  /** The keys of all rows, if their order is not simply the old one with the new rows at the end. */
  readonly order?: readonly TreeListKey[];
  /** The request that this confirms. A load has none. */
  readonly requestId?: string;
}

/** The settings of `createTreeListFeature`. */
export interface TreeListFeatureConfig<T> {
  /** The state's key in the store, and the source in action types. */
  readonly name: string;
  /** In place of `idField` and the three after it, which take any text. */
  readonly fields?: TreeListHierarchyFields<NoInfer<T>>;
  readonly idField?: string;
  readonly childrenField?: string;
  readonly parentIdField?: string;
  readonly pathField?: string;
  readonly pathSeparator?: string;
  /** Selects the rows from the app's own slice, whose reducer then applies `rowsChanged`. */
  readonly rows?: (state: object) => readonly T[];
  /** Runs in an injection context. */
  readonly dataSource?: () => TreeListTypedDataSource<T>;
  /** Whether a change shows before the data source has confirmed it. */
  readonly optimistic?: boolean;
  /** Milliseconds that a review, and then the data source, may each take. 30,000 unless given. */
  readonly timeout?: number;
}

/** The parts of a list's saved state. */
export type TreeListView = Omit<TreeListState, 'version'>;

/** A feature's part of the store. */
export interface TreeListFeatureState<T> {
  readonly rows: readonly T[];
  readonly status: 'idle' | 'loading' | 'loaded' | 'failed';
  readonly loadError: string | null;
  readonly pending: readonly Pick<TreeListRequest<T>, 'id' | 'command' | 'key'>[];
  /** The last failure of each row, until its next request. A new row's key is null. */
  readonly errors: readonly (TreeListFailure & { readonly key: TreeListKey | null })[];
  readonly view: TreeListView;
  /** The list's changes that were not saved. They are kept here so that they outlast the list. */
  readonly failures?: readonly TreeListFailedChange<T>[];
  /** The optimistic changes that are in `rows` and not confirmed, oldest first. */
  readonly unconfirmed?: readonly AppliedPatch<T>[];
}

/** An optimistic change, with what takes it out of the rows again. */
export interface AppliedPatch<T> {
  /** That of its request. */
  readonly id: string;
  /** Absent once loaded rows have the new row that it stood in for. */
  readonly patch?: RowsPatch<T>;
  readonly reversals: readonly Reversal<T>[];
}

/** A change to the rows in the store. */
export type RowsPatch<T> =
  | {
      readonly op: 'insert';
      readonly rows: readonly T[];
      readonly parentKey: TreeListKey | null;
      readonly position: number;
    }
  | {
      readonly op: 'replace';
      readonly key: TreeListKey;
      readonly item: T;
      /** The fields that change, if not the whole item. */ readonly values?: FieldValues;
    }
  | { readonly op: 'remove'; readonly key: TreeListKey }
  | { readonly op: 'children'; readonly key: TreeListKey; readonly rows: readonly T[] }
  | {
      readonly op: 'changes';
      readonly changes: readonly TreeListBatchChange<T>[];
      readonly saved: readonly TreeListSavedRow<T>[];
    };
