export const batchMessages = {
  /** The button that saves the batch. */
  saveBatch: 'Save changes',
  /** The button that discards the batch. */
  discardBatch: 'Discard changes',
  /** The command that takes back one row's staged changes. */
  revert: 'Revert',
  /** The count in the bar below the rows, while changes are staged. */
  stagedCount: (rows: number): string =>
    rows === 1 ? '1 row has unsaved changes' : `${rows} rows have unsaved changes`,
  /** The mark on a staged new row. */
  markCreated: 'New',
  /** The mark on a row with staged edits. */
  markUpdated: 'Edited',
  /** The mark on a row with a staged move. */
  markMoved: 'Moved',
  /** The mark on a row that is staged for deletion. */
  markDeleted: 'Deleted',
  /** The mark on a row of a batch that was refused without a reason. */
  markFailed: 'Not saved',
  /** Announced after the batch is saved. */
  batchSaved: 'Changes saved',
  /** Announced after the batch is discarded. */
  batchDiscarded: 'Changes discarded',
  /** Announced after a row's staged changes are taken back. */
  reverted: (name: string): string => `Reverted ${name}`,
  /** The notice about staged changes that can no longer be applied. `changes` has one on each line. */
  batchStranded: (changes: string): string =>
    `These changes cannot be saved, because their rows are no longer in the list or no longer allow them:\n${changes}`,
};
