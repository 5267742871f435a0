import type { Signal } from '@angular/core';
import type { FilterRule, RowKey, ServerRow } from 'ngx-treelist/core';

/** Present in server mode, where the model holds only the rows that are loaded, in the server's order. */
export interface RemoteRows<T> {
  /** Stands in for the query's own. It keeps every row, since the server has done the filtering. */
  readonly filterRule: Signal<FilterRule<T> | null>;
  /** Whether every row that the query shows is loaded. */
  readonly isWhole: Signal<boolean>;
  /**
   * Runs something that needs the visible rows from one key to another, or for null every row: at once if they
   * are loaded, else once they are. If they are too many, the user is told so and it does not run.
   * `onDropped` is called instead in that case, if the load fails, or if another action takes its place.
   */
  whenLoaded(range: readonly [RowKey, RowKey] | null, action: () => void, onDropped?: () => void): void;
  /** The same for all of one parent's children. */
  withChildren(parentKey: RowKey | null, action: () => void, onDropped?: () => void): void;
  /** On the server, whatever is loaded or filtered. Undefined if the server does not say. */
  descendantCountOf(key: RowKey): number | undefined;
  /** Passes on the user's answer about deleting these rows. Their deletes then fail if the branches have changed since. */
  confirmDelete(keys: readonly RowKey[], answer: Promise<boolean>): Promise<boolean>;
  /** A field's distinct values among all rows, for a filter's checklist. */
  valuesOf(
    field: string,
    search: string,
    abort: AbortSignal,
  ): Promise<{ values: unknown[]; hasMore: boolean }>;
  refresh(): void;
  /** How many children the query shows, loaded or not. */
  childCountOf(parentKey: RowKey | null): number | undefined;
  /** Goes up whenever the server's rows may have changed. */
  readonly revision: Signal<number>;
  /** All of a parent's children in the list's order, block by block and past the cache. */
  blocksOf(
    parentKey: RowKey | null,
    isFiltered: boolean,
    blockSize: number | undefined,
    abort: AbortSignal,
  ): AsyncIterable<{ readonly rows: readonly ServerRow<T>[]; readonly count: number }>;
  /** A column's total below a row, or for null of all rows. Undefined until it has come. */
  totalOf(key: RowKey | null, field: string): unknown;
}
