import type { Table } from '../build/table';
import type { ProblemLog } from '../errors';
import type { ImportLimits } from '../limits';
import type { Task } from '../task';

export const NO_PARENT = -1;

/** The tree's nodes. Without `records`, node n is record n. */
export interface Links {
  readonly parents: ArrayLike<number>;
  /** Each node's record, or -1 for an ancestor that the file only mentions. */
  readonly records?: readonly number[];
  /** Each node's own part of its path. */
  readonly names?: readonly string[];
  /** Each node's code, where levels are pairs of a code and a name. */
  readonly codes?: readonly string[];
  /** Set when the id column was found to have a different value in every row. */
  readonly idsAreUnique?: boolean;
}

export interface LinkContext {
  readonly table: Table;
  readonly task: Task;
  readonly limits: ImportLimits;
  readonly problems: ProblemLog;
}
