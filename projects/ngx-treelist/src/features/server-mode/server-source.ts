import type { ColumnFilter, ColumnSort, RowKey, ServerChange, ServerRow } from 'ngx-treelist/core';
import type { Observable } from 'rxjs';
import type { TreeListMaybeAsync } from '../../shared/first-answer';

/** The second argument of each read of a server source. */
export interface TreeListServerReadOptions {
  /** Aborts when the reply is no longer needed. */
  readonly signal: AbortSignal;
}

/**
 * A loaded sibling that is next to the requested block. A server can continue from it instead of skipping `offset`
 * rows.
 */
export interface TreeListServerNeighbour {
  /** The sibling's key. */
  readonly key: RowKey;
  /** Whether the sibling is before or after the block. */
  readonly side: 'before' | 'after';
  /** How many siblings there were when it was read. If that number has changed, use the offset. */
  readonly count: number;
}

/** The second argument of a source's `children`. */
export interface TreeListServerBlockOptions extends TreeListServerReadOptions {
  /** The loaded row next to the block. It is set when the user scrolls on, and not after a jump. */
  readonly neighbour?: TreeListServerNeighbour;
}

/** What a server sorts and filters by. A row that matches is shown with its ancestors. */
export interface TreeListServerQuery {
  /** The sorted columns, the most important first. */
  readonly sort: readonly ColumnSort[];
  /** The column filters, all of which a row must pass. */
  readonly filters: readonly ColumnFilter[];
  /** The search text. It is empty if there is no search. */
  readonly search: string;
  /** During a search, the fields to look in: those of the visible, searchable columns. */
  readonly searchFields: readonly string[];
  /** Whether everything below a match is shown too. */
  readonly keepDescendants: boolean;
}

/** A request for a block of one parent's children. */
export interface TreeListServerBlockRequest {
  /** The parent's key, or null for the top level. */
  readonly parentKey: RowKey | null;
  /** How many children to skip. It is a multiple of `limit`. */
  readonly offset: number;
  /** How many children to return at most. */
  readonly limit: number;
  /** The sort, the search and the filters to apply. */
  readonly query: TreeListServerQuery;
}

/** A block of one parent's children. */
export interface TreeListServerBlock<T> {
  /** The rows of the block, in order. */
  readonly rows: readonly ServerRow<T>[];
  /** How many of the parent's children the query shows, in all blocks together. */
  readonly count: number;
}

/** One operation of a write. A later operation may name a created row by its `tempKey`. */
export type TreeListServerOperation<T> =
  | {
      /** Creates a row. */
      readonly type: 'create';
      /** The key that the new row has until the server gives it one. */
      readonly tempKey: RowKey;
      /** The parent's key, or null for the top level. */
      readonly parentKey: RowKey | null;
      /** Whether the row goes first or last among its siblings. */
      readonly position: 'top' | 'bottom';
      /** The new row. */
      readonly item: T;
      /** The item's fields, without its id and parent id. */
      readonly values: Readonly<Record<string, unknown>>;
    }
  | {
      /** Changes fields of a row. */
      readonly type: 'update';
      /** The row's key. */
      readonly key: RowKey;
      /** The version that the row had when the edit began. */
      readonly version: ServerRow<T>['version'];
      /** The row with its new values. */
      readonly item: T;
      /** The new values of the fields that changed. */
      readonly values: Readonly<Record<string, unknown>>;
    }
  | {
      /** Moves rows with their branches. */
      readonly type: 'move';
      /** The keys of the rows, in their new order. */
      readonly keys: readonly RowKey[];
      /** The new parent's key, or null for the top level. */
      readonly parentKey: RowKey | null;
      /** The key of the sibling to put the rows before, or null to put them last. */
      readonly beforeKey: RowKey | null;
    }
  | {
      /** Deletes a row with its branch. */
      readonly type: 'delete';
      /** The row's key. */
      readonly key: RowKey;
      /** The version of the row that the user saw. */
      readonly version: ServerRow<T>['version'];
      /** How many descendants the user expects to be deleted with the row. */
      readonly descendantCount: number | undefined;
    }
  | {
      /** Brings back a deleted row with its branch, for an undo. */
      readonly type: 'undelete';
      /** The key that the row had. */
      readonly key: RowKey;
    };

/** Says why a write failed. Each `operation` in it is an index into the write's operations. */
export interface TreeListServerRefusal<T> {
  /** The text to show to the user. */
  readonly message?: string;
  /** Whether no reply came, so that the write may have been stored after all. */
  readonly isUnconfirmed?: boolean;
  /** The values that were refused, each with a message to show at its field. */
  readonly errors?: readonly { operation: number; field: string; message: string }[];
  /** The rows that are no longer as the user saw them. `current` is null for a row that has been deleted. */
  readonly conflicts?: readonly { operation: number; key: RowKey; current: ServerRow<T> | null }[];
}

/** An event from a source's `watch`. */
export type TreeListServerEvent<T> =
  | {
      /** Rows have changed on the server. */
      readonly type: 'changes';
      /** The changes, in the order in which they were made. */
      readonly changes: readonly ServerChange<T>[];
    }
  | {
      /** `reset` makes the list read its rows again. The other two report the state of the connection. */
      readonly type: 'reset' | 'connected' | 'disconnected';
      /** With `disconnected`, the text to show instead of "Reconnecting". */
      readonly reason?: string;
      /** With a `reason`, a function that restarts the feed. The list shows a button for it. */
      retry?(): void;
    };

/**
 * Reads and writes the rows of a list in server mode. Only `children` is required. A read that is no longer needed is
 * unsubscribed and aborted.
 */
export interface TreeListServerSource<T> {
  /** Reads a block of one parent's children. */
  children(
    request: TreeListServerBlockRequest,
    options: TreeListServerBlockOptions,
  ): TreeListMaybeAsync<TreeListServerBlock<T>>;
  /**
   * Reads the first rows of a search or a filter, in display order and with their ancestors. `count` is the number of
   * top-level rows.
   */
  search?(
    request: { readonly limit: number; readonly query: TreeListServerQuery },
    options: TreeListServerReadOptions,
  ): TreeListMaybeAsync<TreeListServerBlock<T> & { readonly matchCount: number }>;
  /**
   * Reads a row's ancestors and the row itself, each with its index among its siblings. It returns null if the query
   * does not show the row.
   */
  locate?(
    request: { readonly key: RowKey; readonly query: TreeListServerQuery },
    options: TreeListServerReadOptions,
  ): TreeListMaybeAsync<readonly { readonly index: number; readonly row: ServerRow<T> }[] | null>;
  /** Reads one value for each total, over a parent and the rows that the query shows below it. */
  totals?(
    request: {
      readonly parentKey: RowKey | null;
      readonly totals: readonly { field: string; aggregate: string; over: 'leaves' | 'rows' }[];
      readonly query: TreeListServerQuery;
    },
    options: TreeListServerReadOptions,
  ): TreeListMaybeAsync<readonly unknown[]>;
  /** Reads a field's distinct values, for the checklist of the filter menu. */
  values?(
    request: {
      readonly field: string;
      readonly contains: string;
      readonly limit: number;
      readonly query: TreeListServerQuery;
    },
    options: TreeListServerReadOptions,
  ): TreeListMaybeAsync<{ readonly values: readonly unknown[]; readonly hasMore: boolean }>;
  /**
   * Stores all operations or none, and fails with a `TreeListServerRefusal` to refuse them. A repeated write has the
   * same `idempotencyKey`. If it returns no changes, the list reads its rows again.
   */
  write?(
    operations: readonly TreeListServerOperation<T>[],
    idempotencyKey: string,
  ): TreeListMaybeAsync<readonly ServerChange<T>[]>;
  /** Emits everybody's changes, in order, for as long as the list is subscribed. */
  watch?(): Observable<TreeListServerEvent<T>>;
}
