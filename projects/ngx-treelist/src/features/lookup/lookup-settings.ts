import type { Choice } from 'ngx-treelist/core';
import type { Untyped } from '../../model/column-templates';
import type { TreeListMaybeAsync } from '../../shared/first-answer';

/** What a look-up's `search` function is called with. */
export interface TreeListLookupQuery<T> {
  /** What the user has typed. It is empty when the list of options opens. */
  readonly text: string;
  /** The row, with what has been entered in its other fields. */
  readonly item: T;
  /** Aborts when the answer is no longer needed. */
  readonly signal: AbortSignal;
}

/** Where a look-up's options come from. Their values are ids, and an id has the same label in every row. */
export interface TreeListLookupSettings<T = Untyped> {
  /** A function that returns a row's options, instead of the column's `options`. The editor searches them itself. */
  readonly options?: (item: T) => readonly (Choice | string | number)[];
  /** Asks a server for the options that match. */
  readonly search?: (query: TreeListLookupQuery<T>) => TreeListMaybeAsync<readonly Choice[]>;
  /** Asks a server for the labels of ids that the rows hold, at most 200 at a time. */
  labels?(values: readonly unknown[], signal: AbortSignal): TreeListMaybeAsync<readonly Choice[]>;
  /** Whether the field holds an array of ids. */
  readonly multiple?: boolean;
}
