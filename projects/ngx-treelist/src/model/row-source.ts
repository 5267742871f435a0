import type { Signal } from '@angular/core';
import type { RowKey, TreeFields } from 'ngx-treelist/core';

/** Rows that come from somewhere other than the `data` input, such as a store. Confirmed changes come back through `rows`. */
export interface RowSource<T> {
  readonly rows: Signal<readonly T[] | null | undefined>;
  readonly loading: Signal<boolean>;
  readonly fields: TreeFields;
  /** Goes up when `rows` has been loaded anew, as opposed to changed. */
  readonly reloadCount?: () => number;
  /** Resolves once the row's children are in `rows`. */
  readonly loadChildren?: (key: RowKey, signal: AbortSignal) => Promise<readonly T[]>;
}

/** New confirmed rows that are about to enter the model. */
export interface Binding {
  /** False if the rows only echo the list's own changes. */
  readonly isReload: boolean;
  /** Whether the rows are new objects throughout, as those from a server are. */
  readonly isAllNew: boolean;
}

/** Is called before the rows enter, and what it gives afterwards. Both see the model without unconfirmed changes. */
export type BindingWatcher = (binding: Binding) => () => void;
