export const batchMessages = {
  saveBatch: 'Save changes',
  discardBatch: 'Discard changes',
  revert: 'Revert',
  stagedCount: (rows: number): string =>
    rows === 1 ? '1 row has unsaved changes' : `${rows} rows have unsaved changes`,
  markCreated: 'New',
  markUpdated: 'Edited',
  markMoved: 'Moved',
  markDeleted: 'Deleted',
  markFailed: 'Not saved',
  batchSaved: 'Changes saved',
  batchDiscarded: 'Changes discarded',
  reverted: (name: string): string => `Reverted ${name}`,
  batchStranded: (changes: string): string =>
    `These changes cannot be saved, because their rows are no longer in the list or no longer allow them:\n${changes}`,
};
