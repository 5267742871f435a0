import { normalKey, RowKey } from 'ngx-treelist/core';
import type { TreeListServerQuery } from '../server-mode/server-source';

/** A selection of a server's rows, written as a rule with exceptions, so that it can cover rows that are not loaded. */
export interface TreeListSelectionRule {
  /** Whether a row is selected unless the lists of keys say otherwise. */
  readonly all: boolean;
  /** The keys of rows that are selected, whatever `all` or their ancestors say. */
  readonly included: readonly RowKey[];
  /** The keys of rows that are not selected, whatever `all` or their ancestors say. */
  readonly excluded: readonly RowKey[];
  /** Whether a key stands for its row's whole branch. A row then follows its nearest ancestor that is listed. */
  readonly cascade: boolean;
  /**
   * The search and filters under which the rule was made. It covers only the rows that they show, or every row if this
   * is null.
   */
  readonly query: TreeListServerQuery | null;
}

export const EMPTY_RULE: TreeListSelectionRule = {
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
