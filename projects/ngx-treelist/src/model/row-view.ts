import type { ListedRow, RowKey } from 'ngx-treelist/core';

/** The key of the row that is being added. */
export const DRAFT_KEY: RowKey = '\u2063new';

/** A row as it is drawn. Only rows in or near the view have one. */
export interface RowView<T> extends ListedRow {
  readonly key: RowKey;
  readonly item: T;
  /** In the list that is scrolled through. */
  readonly index: number;
  readonly hasChildren: boolean;
  readonly expanded: boolean;
  /** Out of view, but kept in the DOM because it has the focus or an editor. */
  readonly parked: boolean;
  /** Stands for a row that is still on the server. Its node is negative, and its item is empty. */
  readonly isPlaceholder?: boolean;
  /** A placeholder that heads a group of rows. */
  readonly isGroup?: boolean;
}

export function sameFields<V extends object>(a: V, b: V): boolean {
  for (const field in a) if (a[field] !== b[field]) return false;
  return true;
}
