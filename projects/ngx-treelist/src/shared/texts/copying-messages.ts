export const copyingMessages = {
  /** The command that duplicates rows. */
  duplicate: 'Duplicate',
  /** The command that cuts rows. */
  cut: 'Cut',
  /** The command that copies rows. */
  copy: 'Copy',
  /** The command that pastes rows after a row. */
  paste: 'Paste',
  /** The command that pastes rows as a row's children. */
  pasteChild: 'Paste as child',
  /** Announced after rows are cut. */
  rowsCut: (name: string): string => `Cut ${name}`,
  /** Announced after rows are copied. */
  rowsCopied: (name: string): string => `Copied ${name}`,
  /** The name of a copy in path data, where siblings need different names. `count` starts at 1. */
  copyName: (name: string, count: number): string => (count === 1 ? `${name} copy` : `${name} copy ${count}`),
  /** The notice when only some of the rows were copied. */
  copiesMade: (made: number, all: number): string =>
    `Copied ${made} of ${all === 1 ? '1 row' : `${all} rows`}.`,
  /** The notice, after unsaved work is restored, about a copy that was interrupted. */
  copyCutShort: (name: string, made: number, all: number): string =>
    `The copy of ${name} is incomplete: the page closed after ${made} of ${all} rows.`,
  /** The notice when a branch cannot be copied because it could not be loaded. */
  branchNotCopied: (name: string): string => `Not all rows below ${name} could be loaded.`,
  /** The notice when there are too many rows to copy. */
  tooManyCopies: (limit: string): string => `At most ${limit} rows can be copied at once.`,
  /** The notice when the rows to paste have been removed since they were cut. */
  cutRowsGone: 'The rows that were cut are no longer there.',
};
