import type { ImportProblem, ProblemLog } from '../errors';
import type { ImportLimits } from '../limits';
import type { Task, TaskOptions } from '../task';

/** A workbook's dates and times arrive as ISO text. */
export type Cell = string | number | boolean | null | undefined;

export interface Sheet {
  readonly name: string;
  /** Every row of the file, headers and empty rows too. Rows differ in length. */
  readonly rows: readonly (readonly Cell[])[];
}

/** A file's cells, before any guess about what they mean. Pass it to `buildTree`. */
export interface TreeFile {
  readonly format: 'csv' | 'xlsx' | 'json';
  readonly encoding?: string;
  /** Absent for a text file of one column. */
  readonly delimiter?: string;
  readonly sheets: readonly Sheet[];
}

/** How to read a file. */
export interface ReadOptions extends TaskOptions {
  /** By default, told from the content. TSV is `'csv'`. */
  readonly format?: TreeFile['format'];
  /** A `TextDecoder` label. A byte-order mark overrules it. */
  readonly encoding?: string;
  readonly delimiter?: string;
  /** The JSON property that holds a record's children. */
  readonly childrenField?: string;
  readonly limits?: Partial<ImportLimits>;
}

export interface NumberStyle {
  readonly type: 'percent' | 'currency';
  readonly currency?: string;
}

/** A sheet with what its format says beyond the cells. The arrays run parallel to `rows`. */
export interface ReadSheet extends Sheet {
  readonly problems: ProblemLog;
  readonly hidden?: boolean;
  /** Row 0 holds JSON property names and is no row of the file. */
  readonly keyed?: boolean;
  /** JSON nesting, or a workbook's outline levels. */
  readonly depths?: readonly number[];
  /** The indent that a workbook's cell style gives, by column. */
  readonly indents?: ReadonlyMap<number, readonly number[]>;
  readonly numberStyles?: ReadonlyMap<number, NumberStyle>;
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
