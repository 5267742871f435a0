// The shapes of docs/openapi.yaml that the source reads, and their meaning to the list.
import type { TreeListKey, TreeListServerChange, TreeListServerRow } from 'ngx-treelist';

export type Values = Readonly<Record<string, unknown>>;

export interface Row extends Omit<TreeListServerRow<unknown>, 'item'> {
  readonly values: Values;
}

export interface Block {
  readonly count: number;
  readonly rows: readonly Row[];
}

export interface Commit {
  readonly sequence: number;
  readonly changes: readonly (Omit<TreeListServerChange<unknown>, 'row'> & { readonly row: Row })[];
}

export interface Problem {
  readonly errors?: readonly { operation?: number; field: string; message: string }[];
  readonly conflicts?: readonly { operation?: number; key: TreeListKey; current: Row | null }[];
}

/** The reply to each read, by its path. */
export interface Reads {
  children: Block & { readonly takesNeighbour?: boolean };
  search: Block & { readonly matchCount: number };
  locate: { readonly path: readonly { readonly index: number; readonly row: Row }[] | null };
  totals: { readonly totals: readonly { readonly value: unknown }[] };
  values: { readonly truncated: boolean; readonly values: readonly { readonly value: unknown }[] };
}
