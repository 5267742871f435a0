import type { ImportProblem, ProblemLog } from '../errors';
import type { ImportLimits } from '../limits';
import type { Task, TaskOptions } from '../task';
import type { NumberFormat } from './number-format';

/** The value of one cell as it was read. A workbook's dates and times are ISO text. */
export type Cell = string | number | boolean | null | undefined;

/** One table of a file. */
export interface Sheet {
  /** The worksheet's name. It is empty for CSV and JSON. */
  readonly name: string;
  /** Every row of the file, headers and empty rows too. Rows differ in length. */
  readonly rows: readonly (readonly Cell[])[];
}

/** An encoding that a text file may be in. */
export interface EncodingCandidate {
  /** A label to pass as the option `encoding`. */
  readonly encoding: string;
  /** A few of the file's words as this encoding reads them. */
  readonly sample: string;
}

/** A file's cells, before any guess about what they mean. Pass it to `buildTree`. */
export interface TreeFile {
  /** The format that the file was read as. */
  readonly format: 'csv' | 'xlsx' | 'json';
  /** The encoding that a text file's bytes were read in. */
  readonly encoding?: string;
  /** Set when the encoding is in doubt: the likely ones, starting with the one that was used. */
  readonly encodingCandidates?: readonly EncodingCandidate[];
  /**
   * The text that separates the cells of a CSV file. It is absent for other formats and for a file with one
   * column.
   */
  readonly delimiter?: string;
  /** A workbook's sheets. CSV and JSON have one. */
  readonly sheets: readonly Sheet[];
}

/** How to read a file. */
export interface ReadOptions extends TaskOptions {
  /** The file's format. By default it is detected from the content. Use `'csv'` for TSV too. */
  readonly format?: TreeFile['format'];
  /** A text file's encoding, as a `TextDecoder` label. By default it is detected. A byte-order mark overrules it. */
  readonly encoding?: string;
  /** The text that separates the cells of a CSV file. By default it is detected from the content. */
  readonly delimiter?: string;
  /** The JSON property that holds a record's children. By default it is detected. */
  readonly childrenField?: string;
  /** Limits to use in place of those in `DEFAULT_IMPORT_LIMITS`. */
  readonly limits?: Partial<ImportLimits>;
}

/** A sheet with what its format says beyond the cells. The arrays run parallel to `rows`. */
export interface ReadSheet extends Sheet {
  readonly problems: ProblemLog;
  readonly hidden?: boolean;
  /** Row 0 holds JSON property names and is no row of the file. */
  readonly hasJsonKeys?: boolean;
  /** Each line starts with an id, although no header says so. */
  readonly startsWithId?: boolean;
  /** JSON nesting, or a workbook's outline levels. */
  readonly depths?: readonly number[];
  /** The indent that a workbook's cell style gives, by column. */
  readonly indents?: ReadonlyMap<number, readonly number[]>;
  /** The formats of a workbook's numbers, by column. */
  readonly formats?: ReadonlyMap<number, readonly (NumberFormat | undefined)[]>;
  /** Whether a workbook puts the summary of a row group below it. */
  readonly summaryBelow?: boolean;
}

export interface ReadFile extends TreeFile {
  readonly sheets: readonly ReadSheet[];
  readonly limits: ImportLimits;
  readonly problems: readonly ImportProblem[];
}

export interface ReadContext {
  readonly task: Task;
  readonly limits: ImportLimits;
}
