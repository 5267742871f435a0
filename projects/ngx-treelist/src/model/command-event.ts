import type { RowKey } from 'ngx-treelist/core';
import type { Observable } from 'rxjs';

/** A place in the tree, given by a parent and the next sibling. */
export interface TreeListPlace {
  /** The parent's key, or null for the top level. */
  readonly parentKey: RowKey | null;
  /** The key of the next sibling, or null for the last place. */
  readonly beforeKey: RowKey | null;
}

/**
 * What started a change, if it was not an editor, a command or a move. `transfer` is a drop from another list, `group`
 * is a drop on another group, and `bulk` is an edit or a delete of the selected rows.
 */
export type TreeListChangeOrigin =
  'undo' | 'redo' | 'paste' | 'fill' | 'clear' | 'transfer' | 'group' | 'duplicate' | 'bulk';

/** The part of an event with which a handler cancels or delays a command. */
export interface TreeListCancellable {
  /** Whether a handler has cancelled the command. */
  readonly isCancelled: boolean;
  /** Cancels the command. If you give a reason, it is shown to the user. */
  cancel(reason?: string): void;
  /** Delays the command until the work is done. If the work fails, the command is cancelled and the error is shown. */
  waitUntil(work: PromiseLike<unknown> | Observable<unknown>): void;
}

/** Says which ids the list has made up because no reply gave one. Your server does not know a row by such an id. */
export interface TreeListProvisionalIds {
  /** Whether the row's id is made up. For a move, it is true if that holds for any of its rows. */
  readonly hasProvisionalId?: boolean;
  /** Whether the parent's id is made up. */
  readonly hasProvisionalParentId?: boolean;
}

/** What an event says about its command. */
export interface CommandDetails<T> extends TreeListProvisionalIds {
  /**
   * The command: `add`, `edit`, `create`, `update`, `delete` or `cancel`. In a button's own event, it is that button's
   * command.
   */
  readonly command: string;
  /** The row. A handler may replace it, and a row that the work of `waitUntil` resolves to is merged into it. */
  item: T;
  /** The row's key, or null for a new row. */
  readonly key: RowKey | null;
  /** The row's parent, or null at the top level. */
  readonly parentItem: T | null;
  /** The parent's key, or null at the top level. */
  readonly parentKey: RowKey | null;
  /** Whether the row is being added. */
  readonly isNew: boolean;
  /** In an in-cell edit, the cell's field. */
  readonly field?: string;
  /** In an in-cell edit, the cell's value. */
  readonly value?: unknown;
  /** In an update, the row as it was before. */
  readonly originalItem?: T;
  /** In an update, the new values by field. */
  readonly changes?: Readonly<Record<string, unknown>>;
  /** What started the change, if it was not an editor or a command. */
  readonly origin?: TreeListChangeOrigin;
  /**
   * For a row that an undo restores or that comes from another list, the key of its next sibling. It is null for the
   * last place.
   */
  readonly beforeKey?: RowKey | null;
  /** In a create whose item has no id, the key that the row has until it gets one. It stays the same on a retry. */
  readonly temporaryKey?: RowKey;
}

/** The event of an add, an edit, a save, a delete or a cancel that has not happened yet. */
export interface TreeListCommandEvent<T> extends CommandDetails<T>, TreeListCancellable {}

/** A move of rows, each with its branch, to a new place. */
export interface TreeListMove<T> extends TreeListPlace, TreeListProvisionalIds {
  /** The keys of the rows, in their new order. */
  readonly keys: readonly RowKey[];
  /** The rows, in the same order as `keys`. */
  readonly items: readonly T[];
  /** The new parent, or null for the top level. */
  readonly parentItem: T | null;
  /** What started the move, if it was something like an undo or a paste. */
  readonly origin?: TreeListChangeOrigin;
}

/** The event of a move that has not happened yet. */
export interface TreeListMoveEvent<T> extends TreeListMove<T>, TreeListCancellable {
  /** Is always `move`. */
  readonly command: 'move';
}

/** One change of a batch, or of a failed save. */
export type TreeListBatchChange<T> = {
  /** The key that the row had before the batch. For a new row, it is that row's own key. */
  readonly key: RowKey;
  /** The row, with its new values. */
  readonly item: T;
} & (
  | ({
      /** Adds a row at the given place. */
      readonly type: 'create';
      /** Whether the list has made up the row's id, which the server should replace. */
      readonly hasTemporaryId: boolean;
    } & TreeListPlace)
  | ({
      /** Moves a row with its branch to the given place. */
      readonly type: 'move';
    } & TreeListPlace)
  | {
      /** Changes fields of a row. */
      readonly type: 'update';
      /** The row as it was before. */
      readonly originalItem: T;
      /** The new values, by field. */
      readonly changes: Readonly<Record<string, unknown>>;
    }
  | {
      /** Deletes a row with its branch. */
      readonly type: 'delete';
    }
);

/** A row of a batch as the server has saved it. */
export interface TreeListSavedRow<T> {
  /** The key that the row has in the batch. */
  readonly key: RowKey;
  /** The saved row, which is merged into the staged one. */
  readonly item: T;
}

/** The event of a batch that is about to be saved or discarded. */
export interface TreeListBatchEvent<T> extends TreeListCancellable {
  /** Is `batch` for a save, and `discard` for a discard. */
  readonly command: 'batch' | 'discard';
  /**
   * The net changes, in an order in which they can be applied: creates and moves with parents first, then updates, then
   * deletes.
   */
  readonly changes: readonly TreeListBatchChange<T>[];
}

/** Why one row of a batch could not be saved. */
export interface TreeListRowError {
  /** The key that the row has in the batch. */
  readonly key: RowKey;
  /** A message about the whole row. */
  readonly message?: string;
  /** Messages about single values, by field. */
  readonly fieldErrors?: Readonly<Record<string, string | readonly string[]>>;
}

/** A change that was not saved, and waits for the user to retry or discard it. */
export interface TreeListFailedChange<T> {
  /** The id to pass to `retryFailed` or `discardFailed`. */
  readonly id: string;
  /** What was to be saved: one change, or one for each row of a move. */
  readonly changes: readonly TreeListBatchChange<T>[];
  /** Why it was not saved. */
  readonly message: string;
  /** The server's messages, by field. */
  readonly fieldErrors?: TreeListRowError['fieldErrors'];
  /** Whether a validator refused the change. It then has to be edited, and cannot be retried. */
  readonly isInvalid?: boolean;
}
