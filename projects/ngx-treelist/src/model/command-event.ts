import type { RowKey } from 'ngx-treelist/core';
import type { Observable } from 'rxjs';

/** Where a row stands: under a parent, or at the top level, and ahead of a sibling, or last. */
export interface TreeListPlace {
  readonly parentKey: RowKey | null;
  readonly beforeKey: RowKey | null;
}

/** What started a change, other than an editor, a command or a move. `transfer` is a drop from another list, `group` one on another group, and `bulk` an edit or a delete of the selected rows. */
export type TreeListChangeOrigin =
  'undo' | 'redo' | 'paste' | 'fill' | 'clear' | 'transfer' | 'group' | 'duplicate' | 'bulk';

/** The event of a command that has not happened yet, and that a handler may stop or hold up. */
export interface TreeListCancellable {
  readonly isCancelled: boolean;
  /** Stops the command. A reason is shown to the user. */
  cancel(reason?: string): void;
  /** Holds the command until the work is done. If that fails, the command is cancelled and the error shown. */
  waitUntil(work: PromiseLike<unknown> | Observable<unknown>): void;
}

/** Set where the list made an id up, because no reply gave one. A server does not know a row by such an id. */
export interface TreeListProvisionalIds {
  /** Of the row, or of any of the rows of a move. */
  readonly hasProvisionalId?: boolean;
  /** Of the parent. */
  readonly hasProvisionalParentId?: boolean;
}

/** What an event says about its command. */
export interface CommandDetails<T> extends TreeListProvisionalIds {
  /** `add`, `edit`, `create`, `update`, `delete` or `cancel`; for a button's own event, its command. */
  readonly command: string;
  /** May be replaced. A row that `waitUntil` resolves to is merged into it. */
  item: T;
  /** Null for a new row. */
  readonly key: RowKey | null;
  /** Null at the top level. */
  readonly parentItem: T | null;
  readonly parentKey: RowKey | null;
  readonly isNew: boolean;
  /** For in-cell edits: the cell's field and its value. */
  readonly field?: string;
  readonly value?: unknown;
  /** For updates: the row as it was, and the new values by field. */
  readonly originalItem?: T;
  readonly changes?: Readonly<Record<string, unknown>>;
  readonly origin?: TreeListChangeOrigin;
  /** For a row that an undo brings back, or another list hands over: its next sibling, or null if it is last. */
  readonly beforeKey?: RowKey | null;
  /** For a create whose item has no id: the key that the row has until it gets one. Every retry has the same. */
  readonly temporaryKey?: RowKey;
}

/** The event of an add, an edit, a save, a delete or a cancel that has not happened yet. */
export interface TreeListCommandEvent<T> extends CommandDetails<T>, TreeListCancellable {}

/** Rows, each with its branch, and the place that they go to in this order. */
export interface TreeListMove<T> extends TreeListPlace, TreeListProvisionalIds {
  readonly keys: readonly RowKey[];
  readonly items: readonly T[];
  readonly parentItem: T | null;
  readonly origin?: TreeListChangeOrigin;
}

/** The event of a move that has not happened yet. */
export interface TreeListMoveEvent<T> extends TreeListMove<T>, TreeListCancellable {
  readonly command: 'move';
}

/** One change of a batch. `key` is the row's key before the batch, or a new row's own. */
export type TreeListBatchChange<T> = { readonly key: RowKey; readonly item: T } & (
  | ({ readonly type: 'create'; readonly hasTemporaryId: boolean } & TreeListPlace)
  | ({ readonly type: 'move' } & TreeListPlace)
  | { readonly type: 'update'; readonly originalItem: T; readonly changes: Readonly<Record<string, unknown>> }
  | { readonly type: 'delete' }
);

/** A row as it was saved, by the key that it has in the batch. */
export interface TreeListSavedRow<T> {
  readonly key: RowKey;
  readonly item: T;
}

/** The event of a batch that is about to be saved or discarded. */
export interface TreeListBatchEvent<T> extends TreeListCancellable {
  readonly command: 'batch' | 'discard';
  /** In an order in which they can be applied: creates and moves, parents first, then updates, then deletes. */
  readonly changes: readonly TreeListBatchChange<T>[];
}

/** Why one row of a batch could not be saved. */
export interface TreeListRowError {
  readonly key: RowKey;
  readonly message?: string;
  readonly fieldErrors?: Readonly<Record<string, string | readonly string[]>>;
}

/** A change that was not saved, and waits for the user to retry or discard it. */
export interface TreeListFailedChange<T> {
  readonly id: string;
  /** What was asked for: one change, or one for each row of a move. */
  readonly changes: readonly TreeListBatchChange<T>[];
  /** Why it was not saved. */
  readonly message: string;
  /** The server's messages, by field. */
  readonly fieldErrors?: TreeListRowError['fieldErrors'];
  /** Set if a validator refused it, so that it has to be edited and cannot be retried. */
  readonly isInvalid?: boolean;
}
