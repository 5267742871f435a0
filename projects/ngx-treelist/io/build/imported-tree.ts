import type { ImportProblem } from '../errors';
import type { FileMessage } from '../messages';
import type { Cell } from '../read/tree-file';
import type { TaskOptions } from '../task';

/** The types that a column of a file can be read as. */
export type ImportColumnType =
  'text' | 'number' | 'currency' | 'percent' | 'boolean' | 'date' | 'datetime' | 'time';
/** The character that separates the whole part of a number from its fraction. */
export type Decimal = '.' | ',';
/** The order of day, month and year in a date such as `03/04/2026`. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** How a file says which row is under which. Columns are named by their key, or by their header. */
export type ImportHierarchy =
  | {
      /** A flat list, in which every row is at the top level. */
      readonly kind: 'none';
    }
  | {
      /** Each row has an id, and names the id of its parent. */
      readonly kind: 'parent';
      /** The column with each row's id. */
      readonly id: string;
      /** The column with the id of each row's parent. */
      readonly parent: string;
      /** A second pair of columns for the rows that `parent` leaves empty, such as a tracker's link to an epic. */
      readonly fallback?: { readonly id: string; readonly parent: string };
    }
  | {
      /** Each row has a path such as `Tools > Saws`. Ancestors that have no row of their own are added. */
      readonly kind: 'path';
      /** The column with the paths. */
      readonly column: string;
      /** The text between two parts of a path. */
      readonly separator: string;
      /** The column that names the row itself, if the path only leads to the row's parent. */
      readonly name?: string;
    }
  | {
      /** Each level has a column, such as continent, country and city. */
      readonly kind: 'levels';
      /** The column of each level, from the top level down. */
      readonly columns: readonly string[];
      /** For each of `columns`, the column with that level's code, or null. */
      readonly codes?: readonly (string | null)[];
      /** Whether rows may share all their levels, as when an item has a row for each quarter. */
      readonly repeats?: boolean;
    }
  | {
      /** The column has outline numbers such as `1.2.3`, each row's level as a number, or indented text. */
      readonly kind: 'outline' | 'level' | 'indent';
      /** The column that shows the hierarchy. */
      readonly column: string;
    }
  | {
      /** Each row has a code that extends its parent's code: `11`, `111`, `1111`. */
      readonly kind: 'code';
      /** The column with the codes. */
      readonly column: string;
    }
  | {
      /** The hierarchy is the nesting of JSON records, or the row groups of a workbook. */
      readonly kind: 'nesting';
      /** Whether each parent comes after its children, as a subtotal does. */
      readonly parentsBelow?: boolean;
    };

/** A hierarchy that the file may have, and how well it fits the whole file. */
export interface ImportHierarchyCandidate {
  /** The hierarchy. Pass it as the option `hierarchy` to use it. */
  readonly hierarchy: ImportHierarchy;
  /** How well it fits, from 0 to 1. The best candidate is used if its score is at least 0.6. */
  readonly score: number;
  /** A sentence that says what in the file suggests this hierarchy. */
  readonly reason: FileMessage;
}

/** How to import one column of the file. Each setting replaces a guess. */
export interface ImportColumnChoice {
  /** The type to read the cells as. */
  readonly type?: ImportColumnType;
  /** The row property that gets the column's values. By default it is the column's key. */
  readonly field?: string;
  /** Leaves the column out of the rows. */
  readonly skip?: boolean;
  /** This column's decimal sign. */
  readonly decimal?: Decimal;
  /** The order of day, month and year in this column. */
  readonly dateOrder?: DateOrder;
}

/** How `buildTree` turns cells into rows. Any option that is left out is guessed from the file. */
export interface BuildOptions extends TaskOptions {
  /**
   * The sheet to use, by name or by index from 0. By default it is the first visible sheet that has a
   * hierarchy, or else the longest.
   */
  readonly sheet?: string | number;
  /** The number of the row with the column titles, counted from 1. Use 0 if the file has no header. */
  readonly headerRow?: number;
  /** How the file says which row is under which. */
  readonly hierarchy?: ImportHierarchy;
  /** The decimal sign of every column. */
  readonly decimal?: Decimal;
  /** The order of day, month and year in every column. */
  readonly dateOrder?: DateOrder;
  /** Settings for single columns, by key or by header. A column that the file lacks is ignored. */
  readonly columns?: Readonly<Record<string, ImportColumnChoice>>;
  /** Builds only this many rows and their ancestors, for a quick preview. The guesses still use the whole file. */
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
  /** The number format of a currency column, if the file names its currency. */
  readonly format?: Intl.NumberFormatOptions;
  /** True for the column that names the rows, which should show the expand buttons. */
  readonly expandable?: boolean;
  /** Set if the values can be read in two ways. The column stays text until this option is given. */
  readonly needs?: 'decimal' | 'dateOrder';
  /** With `needs`: the first value that can be read in two ways. */
  readonly ambiguous?: string;
}

/** The result of an import: flat rows with ids and parent ids, their columns, and how the file was read. */
export interface ImportedTree {
  /**
   * The rows in file order. Dates and times are ISO text. An empty cell and the parent id of a top-level row
   * are null.
   */
  readonly rows: Record<string, Exclude<Cell, undefined>>[];
  /** How many rows there are without `preview`. */
  readonly rowCount: number;
  /** The property that holds a row's id. */
  readonly idField: string;
  /** The property that holds the id of a row's parent. */
  readonly parentIdField: string;
  /** The columns to show. */
  readonly columns: readonly ImportColumn[];
  /** What the import worked around, in row order. At most 1,000 problems of each code are listed. */
  readonly problems: readonly ImportProblem[];
  /** How many problems there are, listed or not. */
  readonly problemCount: number;
  /**
   * Every column of the sheet, including those that were skipped or only hold the hierarchy. `column` counts
   * from 1.
   */
  readonly fileColumns: readonly { readonly key: string; readonly title: string; readonly column: number }[];
  /** The index of the sheet that was used. */
  readonly sheet: number;
  /** The number of the row that was used as the header, counted from 1, or 0 if there is none. */
  readonly headerRow: number;
  /** The hierarchy that was used. */
  readonly hierarchy: ImportHierarchy;
  /** A sentence that says why this hierarchy was used. */
  readonly hierarchyReason: FileMessage;
  /** The hierarchies that the file may have, best first. Empty when the option `hierarchy` is given. */
  readonly hierarchyCandidates: readonly ImportHierarchyCandidate[];
}
