export const serverMessages = {
  /** Shown below the rows when a read from the server fails. */
  rowsNotLoaded: (reason: string): string => `Some rows could not be loaded. ${reason}`,
  /** Shown below the rows when the server's totals fail to load. */
  totalsNotLoaded: (reason: string): string => `The totals could not be loaded. ${reason}`,
  /** The reason for a failed read when the server's blocks of rows do not fit together. */
  rowsUnsettled: 'The server keeps giving them in another order.',
  /** The notice when an action would load more rows than `cacheSize`. */
  tooManyToLoad: (limit: number): string =>
    `That would take more than the ${limit} rows that can be loaded at once. Narrow it down with a search or a filter.`,
  /** The reason for refusing a change when the source has no `write`. */
  serverReadOnly: 'These rows are read-only.',
  /** The notice when `reveal` needs the source's `locate`, and it has none. */
  serverCannotLocate: 'The server cannot say where that row is.',
  /** The notice when the filter menu needs the source's `values`, and it has none. */
  serverCannotListValues: 'The server cannot list the values of this column.',
  /** The error of a REST source that cannot serve a search or a filter. */
  serverCannotFilter: 'The server cannot search or filter.',
  /** The error of a REST source that cannot serve a sort. */
  serverCannotSort: 'The server cannot sort.',
  /** The error of a REST source when rows are reordered among their siblings. */
  serverCannotReorder: 'The server keeps no order among rows that have the same parent.',
  /** The error of a REST source when a batch is saved. */
  serverCannotBatch: 'The server saves one row at a time, so it cannot take a batch.',
  /** The error of a REST source when a delete is undone. */
  serverCannotUndelete: 'The server cannot bring a deleted row back.',
  /** The error for a row whose id cannot be put into a URL. */
  keyHasNoAddress: (key: string): string => `The id “${key}” cannot be part of an address.`,
  /** Added to the error of a REST source when a new row may have been stored after all. */
  createUnconfirmed: 'The row may have been saved all the same. Look for it before you try again.',
  /** Shown when the server refuses the change feed to this user. */
  feedRefused: 'Live updates have stopped, because you are not signed in or not allowed to see them.',
  /** Shown when the change feed stops because of another HTTP status. */
  feedStopped: (status: number): string =>
    `Live updates have stopped: the server has none to send (status ${status}).`,
  /** Shown when the server asks the change feed to pause. */
  feedWaiting: (time: string): string => `The server is busy. Live updates go on at ${time}.`,
  /** The error of an HTTP request that gets no reply. */
  serverUnreachable: 'The server cannot be reached.',
  /** The error of an HTTP request whose error reply has no message. */
  serverFailed: (status: number): string => `The server answered with status ${status}.`,
  /** The error of an HTTP request whose reply is not JSON. */
  serverSentNoJson: 'The server answered with something other than data, such as a sign-in page.',
  /** Added to the error of `treeListHttpSource` when a write may have been stored after all. */
  saveUnconfirmed: 'The change is not confirmed. Try again: it will not be made twice.',
  /** The notice when the server refuses values of a batch. */
  batchInvalid: 'Nothing was saved.',
  /** Shown while the change feed is disconnected. */
  reconnecting: 'Reconnecting. The rows may be out of date.',
  /** The title of the dialog about a row that somebody else has changed. */
  conflictTitle: (name: string): string => `Somebody else has changed “${name}”`,
  /** The instruction in the conflict dialog. */
  conflictDetail: 'Choose which value to keep.',
  /** The title of the conflict dialog when it concerns several rows. */
  conflictsTitle: (count: number): string => `Somebody else has changed ${count} of these rows`,
  /** The label of the user's own value in the conflict dialog. */
  conflictMine: 'Yours',
  /** The label of the other person's value in the conflict dialog. */
  conflictTheirs: 'Theirs',
  /** Stands for a blank value in the conflict dialog. */
  conflictBlank: '(blank)',
  /** The reason for a failed save whose conflict was not resolved. */
  conflictUnresolved: 'Not saved: somebody else has changed this row.',
  /** The reason for a failed save when a row has been deleted on the server. */
  conflictGone: 'Not saved: a row that this change needs has been deleted.',
  /** The button that deletes a branch although somebody else has changed it. */
  conflictDelete: 'Delete anyway',
};
