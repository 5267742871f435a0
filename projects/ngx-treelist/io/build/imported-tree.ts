import type { ImportProblem } from '../errors';
import type { Cell } from '../read/tree-file';
import type { TaskOptions } from '../task';

/** The types that a column of a file can be read as. */
export type ImportColumnType =
  'text' | 'number' | 'currency' | 'percent' | 'boolean' | 'date' | 'datetime' | 'time';
export type Decimal = '.' | ',';
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** How a file says which row is under which. Columns are named by their key, or by their header. */
export type ImportHierarchy =
  | { readonly kind: 'none' }
  | { readonly kind: 'parent'; readonly id: string; readonly parent: string }
  /** With `name`, the path leads to the row's parent and that column names the row itself. */
  | { readonly kind: 'path'; readonly column: string; readonly separator: string; readonly name?: string }
  | { readonly kind: 'levels'; readonly columns: readonly string[] }
  | { readonly kind: 'outline' | 'level' | 'indent'; readonly column: string }
  /** JSON's nesting or a workbook's row groups. */
  | { readonly kind: 'nesting'; readonly parentsBelow?: boolean };

/** What to make of one column of the file, in place of the guess. */
export interface ImportColumnChoice {
  readonly type?: ImportColumnType;
  /** The property to fill, in place of the key. */
  readonly field?: string;
  readonly skip?: boolean;
  readonly decimal?: Decimal;
  readonly dateOrder?: DateOrder;
}

/** Whatever is left out is guessed. */
export interface BuildOptions extends TaskOptions {
  /** A name, or an index from 0. */
  readonly sheet?: string | number;
  /** Counted from 1; 0 for no header. */
  readonly headerRow?: number;
  readonly hierarchy?: ImportHierarchy;
  readonly decimal?: Decimal;
  readonly dateOrder?: DateOrder;
  /** By key or header. */
  readonly columns?: Readonly<Record<string, ImportColumnChoice>>;
  /** Makes only this many rows and their ancestors. The guesses still rest on the whole file. */
  readonly preview?: number;
}

/** A column of an imported tree. */
export interface ImportColumn {
  /** The column's name in `BuildOptions`: its header in camel case. */
  readonly key: string;
  readonly field: string;
  readonly title: string;
  readonly type: ImportColumnType;
  readonly format?: Intl.NumberFormatOptions;
  /** Set on the column that names the rows. */
  readonly expandable?: boolean;
  /** The option that must be given before this column can be more than text. */
  readonly needs?: 'decimal' | 'dateOrder';
  /** With `needs`: the first value that can be read in two ways. */
  readonly ambiguous?: string;
}

/** Flat rows, their columns, and how the file was read. */
export interface ImportedTree {
  /** In file order. Dates and times are ISO text; an empty cell and a root's parent id are null. */
  readonly rows: Record<string, Exclude<Cell, undefined>>[];
  /** How many rows there are without `preview`. */
  readonly rowCount: number;
  readonly idField: string;
  readonly parentIdField: string;
  /** The columns to show. */
  readonly columns: readonly ImportColumn[];
  /** At most 1,000 of each code, in row order. */
  readonly problems: readonly ImportProblem[];
  readonly problemCount: number;
  /** Every column of the sheet, also those skipped or used up by the hierarchy. `column` counts from 1. */
  readonly fileColumns: readonly { readonly key: string; readonly title: string; readonly column: number }[];
  readonly sheet: number;
  readonly headerRow: number;
  readonly hierarchy: ImportHierarchy;
}
