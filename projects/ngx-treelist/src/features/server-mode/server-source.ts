import type { ColumnFilter, ColumnSort, RowKey, ServerChange, ServerRow } from 'ngx-treelist/core';
import type { Observable } from 'rxjs';
import type { TreeListMaybeAsync } from '../../shared/first-answer';

/** What comes with each read of a server source. */
export interface TreeListServerReadOptions {
  /** Aborts when the reply is no longer needed. */
  readonly signal: AbortSignal;
}

/** A loaded sibling that is next to a block. A server can go on from it, instead of skipping `offset` rows. */
export interface TreeListServerNeighbour {
  /** The sibling's key. */
  readonly key: RowKey;
  /** Where it lies, seen from the block. */
  readonly side: 'before' | 'after';
  /** How many siblings there were when it was read. If that has changed, go by the offset. */
  readonly count: number;
}

/** What comes with the read of a block. */
export interface TreeListServerBlockOptions extends TreeListServerReadOptions {
  /** There is one when the user scrolls on, and none after a jump. */
  readonly neighbour?: TreeListServerNeighbour;
}

/** What a server sorts and filters by. A row that matches is shown with its ancestors. */
export interface TreeListServerQuery {
  readonly sort: readonly ColumnSort[];
  readonly filters: readonly ColumnFilter[];
  /** Empty if nothing is sought. */
  readonly search: string;
  /** Under a search, the fields of the visible, searchable columns. */
  readonly searchFields: readonly string[];
  /** Whether everything below a match is shown too. */
  readonly keepDescendants: boolean;
}

/** Asks for `limit` of one parent's children, from `offset`, which is a multiple of `limit`. */
export interface TreeListServerBlockRequest {
  readonly parentKey: RowKey | null;
  readonly offset: number;
  readonly limit: number;
  readonly query: TreeListServerQuery;
}

/** Some of a parent's children. */
export interface TreeListServerBlock<T> {
  readonly rows: readonly ServerRow<T>[];
  /** All of the parent's children that the query shows. */
  readonly count: number;
}

/** One step of a write. A later step may name a created row by its `tempKey`. */
export type TreeListServerOperation<T> =
  | {
      readonly type: 'create';
      readonly tempKey: RowKey;
      readonly parentKey: RowKey | null;
      readonly position: 'top' | 'bottom';
      readonly item: T;
      /** The item's fields, without its id and parent id. */
      readonly values: Readonly<Record<string, unknown>>;
    }
  | {
      readonly type: 'update';
      readonly key: RowKey;
      readonly version: ServerRow<T>['version'];
      readonly item: T;
      /** The fields that changed. */
      readonly values: Readonly<Record<string, unknown>>;
    }
  | {
      readonly type: 'move';
      readonly keys: readonly RowKey[];
      readonly parentKey: RowKey | null;
      /** Null puts the rows last. */
      readonly beforeKey: RowKey | null;
    }
  | {
      readonly type: 'delete';
      readonly key: RowKey;
      readonly version: ServerRow<T>['version'];
      /** How many descendants the user expects to go with the row. */
      readonly descendantCount: number | undefined;
    }
  | { readonly type: 'undelete'; readonly key: RowKey };

/** Why a write failed. `operation` is an index into the write. */
export interface TreeListServerRefusal<T> {
  readonly message?: string;
  /** No reply came, so the write may have been stored all the same. */
  readonly isUnconfirmed?: boolean;
  /** Values that were turned down. */
  readonly errors?: readonly { operation: number; field: string; message: string }[];
  /** Rows that are no longer as the user saw them. `current` is null for one that is gone. */
  readonly conflicts?: readonly { operation: number; key: RowKey; current: ServerRow<T> | null }[];
}

/** News from a server. After `reset`, the list reads its rows again. */
export type TreeListServerEvent<T> =
  | { readonly type: 'changes'; readonly changes: readonly ServerChange<T>[] }
  | {
      readonly type: 'reset' | 'connected' | 'disconnected';
      /** With `disconnected`: what the user is told in place of "Reconnecting". */
      readonly reason?: string;
      /** With a `reason`: offers a button, for a feed that has stopped. */
      retry?(): void;
    };

/** Where a list in server mode gets its rows. A read that is no longer needed is unsubscribed from and aborted. */
export interface TreeListServerSource<T> {
  /** A block of one parent's children. */
  children(
    request: TreeListServerBlockRequest,
    options: TreeListServerBlockOptions,
  ): TreeListMaybeAsync<TreeListServerBlock<T>>;
  /** The first rows of a search or filter, in display order and with their ancestors. `count` is that of the roots. */
  search?(
    request: { readonly limit: number; readonly query: TreeListServerQuery },
    options: TreeListServerReadOptions,
  ): TreeListMaybeAsync<TreeListServerBlock<T> & { readonly matchCount: number }>;
  /** A row's ancestors and the row, each with its index among its siblings; null if the query does not show it. */
  locate?(
    request: { readonly key: RowKey; readonly query: TreeListServerQuery },
    options: TreeListServerReadOptions,
  ): TreeListMaybeAsync<readonly { readonly index: number; readonly row: ServerRow<T> }[] | null>;
  /** One value for each total, over a parent and the rows that the query shows below it. */
  totals?(
    request: {
      readonly parentKey: RowKey | null;
      readonly totals: readonly { field: string; aggregate: string; over: 'leaves' | 'rows' }[];
      readonly query: TreeListServerQuery;
    },
    options: TreeListServerReadOptions,
  ): TreeListMaybeAsync<readonly unknown[]>;
  /** A field's distinct values, for a filter's checklist. */
  values?(
    request: {
      readonly field: string;
      readonly contains: string;
      readonly limit: number;
      readonly query: TreeListServerQuery;
    },
    options: TreeListServerReadOptions,
  ): TreeListMaybeAsync<{ readonly values: readonly unknown[]; readonly hasMore: boolean }>;
  /** Stores all operations or none, or fails with a `TreeListServerRefusal`. A repeated write has the same key. After an answer with no changes, the list reads its rows again. */
  write?(
    operations: readonly TreeListServerOperation<T>[],
    idempotencyKey: string,
  ): TreeListMaybeAsync<readonly ServerChange<T>[]>;
  /** Everybody's changes, in order, for as long as the list is subscribed. */
  watch?(): Observable<TreeListServerEvent<T>>;
}
