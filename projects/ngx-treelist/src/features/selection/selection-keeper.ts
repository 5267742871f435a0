import type { RowKey, SelectionMarks, SelectionRules } from 'ngx-treelist/core';

/** A selection by node. */
export type Marks = Pick<
  SelectionMarks<unknown>,
  'isSelectable' | 'stateOf' | 'overallState' | 'canSelectMore' | 'clear' | 'set' | 'setAll'
>;

/** Keeps a selection that covers rows which are not loaded, in place of `selectedKeys`. Its methods read signals. */
export interface SelectionKeeper<T> {
  marksFor(rules: SelectionRules<T>): Marks;
  /** Stores marks that `marksFor` returned, after they were changed. */
  keep(marks: Marks): void;
  isEmpty(): boolean;
  /** Whether the selection covers only the rows that the current filter shows. */
  isFiltered(): boolean;
  /** Whether a row is selected, given the keys from the top level down to it. */
  takes(path: readonly RowKey[]): boolean;
  mayTakeBelow(path: readonly RowKey[]): boolean;
}
