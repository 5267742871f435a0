import type { ImportProblem, ProblemLog } from '../errors';
import type { ImportLimits } from '../limits';
import type { Task, TaskOptions } from '../task';
import type { NumberFormat } from './number-format';

/** A workbook's dates and times arrive as ISO text. */
export type Cell = string | number | boolean | null | undefined;

/** One table of a file. */
export interface Sheet {
  /** Empty for CSV and JSON. */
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
  /** Absent for a text file of one column. */
  readonly delimiter?: string;
  /** A workbook's sheets. CSV and JSON have one. */
  readonly sheets: readonly Sheet[];
}

/** How to read a file. */
export interface ReadOptions extends TaskOptions {
  /** By default, told from the content. TSV is `'csv'`. */
  readonly format?: TreeFile['format'];
  /** A `TextDecoder` label. A byte-order mark overrules it. */
  readonly encoding?: string;
  /** What divides a line of text into cells. By default, told from the content. */
  readonly delimiter?: string;
  /** The JSON property that holds a record's children. */
  readonly childrenField?: string;
  /** In place of `DEFAULT_IMPORT_LIMITS`. */
  readonly limits?: Partial<ImportLimits>;
}

/** A sheet with what its format says beyond the cells. The arrays run parallel to `rows`. */
export interface ReadSheet extends Sheet {
  readonly problems: ProblemLog;
  readonly hidden?: boolean;
  /** Row 0 holds JSON property names and is no row of the file. */
  readonly keyed?: boolean;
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
