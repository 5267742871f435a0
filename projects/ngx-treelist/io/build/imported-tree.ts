import type { ImportProblem } from '../errors';
import type { FileMessage } from '../messages';
import type { Cell } from '../read/tree-file';
import type { TaskOptions } from '../task';

/** The types that a column of a file can be read as. */
export type ImportColumnType =
  'text' | 'number' | 'currency' | 'percent' | 'boolean' | 'date' | 'datetime' | 'time';
/** The decimal sign. */
export type Decimal = '.' | ',';
/** The order of day, month and year. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** How a file says which row is under which. Columns are named by their key, or by their header. */
export type ImportHierarchy =
  | { readonly kind: 'none' }
  | {
      readonly kind: 'parent';
      readonly id: string;
      readonly parent: string;
      /** A second pair of columns for the rows that `parent` leaves empty, such as a tracker's link to an epic. */
      readonly fallback?: { readonly id: string; readonly parent: string };
    }
  /** With `name`, the path leads to the row's parent and that column names the row itself. */
  | { readonly kind: 'path'; readonly column: string; readonly separator: string; readonly name?: string }
  | {
      readonly kind: 'levels';
      readonly columns: readonly string[];
      /** For each of `columns`, the column with that level's code, or null. */
      readonly codes?: readonly (string | null)[];
      /** Rows may share all their levels, as when an item has a row for each quarter. */
      readonly repeats?: boolean;
    }
  | { readonly kind: 'outline' | 'level' | 'indent'; readonly column: string }
  /** Codes that extend their parent's code: `11`, `111`, `1111`. */
  | { readonly kind: 'code'; readonly column: string }
  /** JSON's nesting or a workbook's row groups. */
  | { readonly kind: 'nesting'; readonly parentsBelow?: boolean };

/** One way to read a file's hierarchy, and how well the whole file bears it out. */
export interface ImportHierarchyCandidate {
  /** Pass it as the option `hierarchy` to use it. */
  readonly hierarchy: ImportHierarchy;
  /** From 0 to 1. The best candidate is taken if it reaches 0.6. */
  readonly score: number;
  /** The evidence, in a sentence. */
  readonly reason: FileMessage;
}

/** What to make of one column of the file, in place of the guess. */
export interface ImportColumnChoice {
  /** The type to read the cells as. */
  readonly type?: ImportColumnType;
  /** The property to fill, in place of the key. */
  readonly field?: string;
  /** Leaves the column out of the rows. */
  readonly skip?: boolean;
  /** This column's decimal sign. */
  readonly decimal?: Decimal;
  /** The order of day, month and year in this column. */
  readonly dateOrder?: DateOrder;
}

/** Whatever is left out is guessed. */
export interface BuildOptions extends TaskOptions {
  /** A name, or an index from 0. */
  readonly sheet?: string | number;
  /** Counted from 1; 0 for no header. */
  readonly headerRow?: number;
  /** How the file says which row is under which. */
  readonly hierarchy?: ImportHierarchy;
  /** The decimal sign of every column. */
  readonly decimal?: Decimal;
  /** The order of day, month and year in every column. */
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
  /** The property of a row that holds its value. */
  readonly field: string;
  /** Its header as the file spells it. */
  readonly title: string;
  /** The type that its cells were read as. */
  readonly type: ImportColumnType;
  /** For a currency column whose currency the file names. */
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
  /** The property that holds a row's id. */
  readonly idField: string;
  /** The property that holds the id of a row's parent. */
  readonly parentIdField: string;
  /** The columns to show. */
  readonly columns: readonly ImportColumn[];
  /** At most 1,000 of each code, in row order. */
  readonly problems: readonly ImportProblem[];
  /** How many problems there are, listed or not. */
  readonly problemCount: number;
  /** Every column of the sheet, also those skipped or used up by the hierarchy. `column` counts from 1. */
  readonly fileColumns: readonly { readonly key: string; readonly title: string; readonly column: number }[];
  /** The index of the sheet that was used. */
  readonly sheet: number;
  /** Counted from 1; 0 for no header. */
  readonly headerRow: number;
  /** The hierarchy that was used. */
  readonly hierarchy: ImportHierarchy;
  /** Why that one, in a sentence. */
  readonly hierarchyReason: FileMessage;
  /** The hierarchies that the file may have, best first. Empty when the option `hierarchy` is given. */
  readonly hierarchyCandidates: readonly ImportHierarchyCandidate[];
}
