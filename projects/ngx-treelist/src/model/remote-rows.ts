import type { Signal } from '@angular/core';
import type { FilterRule, RowKey } from 'ngx-treelist/core';
import type { CommandDetails, TreeListBatchChange, TreeListMove } from './command-event';

/** One of the list's commands, a move or a batch. */
export type RemoteWrite<T> =
  | CommandDetails<T>
  | ({ readonly command: 'move' } & Pick<TreeListMove<T>, 'keys' | 'parentKey' | 'beforeKey'>)
  | { readonly command: string; readonly changes: readonly TreeListBatchChange<T>[] };

/** Present in server mode, where the model holds only the rows that are loaded, in the server's order. */
export interface RemoteRows<T> {
  /** Stands in for the query's own. It keeps every row, since the server has done the filtering. */
  readonly filterRule: Signal<FilterRule<T> | null>;
  /** Whether every row that the query shows is loaded. */
  readonly isWhole: Signal<boolean>;
  /**
   * Runs something that needs the visible rows from one key to another, or for null every row: at once if they
   * are loaded, else once they are. If they are too many, the user is told so and it does not run.
   */
  whenLoaded(range: readonly [RowKey, RowKey] | null, action: () => void): void;
  /** The same for all of one parent's children. */
  withChildren(parentKey: RowKey | null, action: () => void): void;
  /** On the server, whatever is loaded or filtered. Undefined if the server does not say. */
  descendantCountOf(key: RowKey): number | undefined;
  /** A field's distinct values among all rows, for a filter's checklist. */
  valuesOf(
    field: string,
    search: string,
    abort: AbortSignal,
  ): Promise<{ values: unknown[]; hasMore: boolean }>;
  /**
   * For a store that reviews changes first: the list stops sending them, and the store calls the result instead.
   * That resolves to the saved item, or to a batch's saved rows.
   */
  relayWrites(): (request: RemoteWrite<T>) => Promise<unknown>;
  refresh(): void;
  /** A column's total below a row, or for null of all rows. Undefined until it has come. */
  totalOf(key: RowKey | null, field: string): unknown;
}
