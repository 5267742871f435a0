import { normalKey, RowKey } from 'ngx-treelist/core';
import type { TreeListServerQuery } from '../server-mode/server-source';

/** A selection of a server's rows, which may be far more than are loaded. */
export interface TreeListSelectionRule {
  /** Whether a row is selected unless the lists of keys say otherwise. */
  readonly all: boolean;
  /** Rows that are selected although `all`, or an ancestor, says no. */
  readonly included: readonly RowKey[];
  /** Rows that are not selected although `all`, or an ancestor, says yes. */
  readonly excluded: readonly RowKey[];
  /** Whether a key stands for its row's whole branch. The nearest ancestor that is listed then decides. */
  readonly cascade: boolean;
  /** The rule covers only the rows that this search and these filters show. Null covers every row. */
  readonly query: TreeListServerQuery | null;
}

export const NOTHING: TreeListSelectionRule = {
  all: false,
  included: [],
  excluded: [],
  cascade: false,
  query: null,
};

/** The listed rows, and whether each is selected. */
export function entriesOf({ included, excluded }: TreeListSelectionRule): Map<RowKey, boolean> {
  return new Map([
    ...included.map((key) => [normalKey(key), true] as const),
    ...excluded.map((key) => [normalKey(key), false] as const),
  ]);
}

/** Whether the rule is no more than a list of keys. */
export function isPlain({ all, cascade, included }: TreeListSelectionRule): boolean {
  return !all && (!cascade || !included.length);
}
