export const editingMessages = {
  /** The command that adds a row. */
  add: 'Add',
  /** The command that adds a row, when it is in a row and adds a child. */
  addChild: 'Add child',
  /** The command that edits a row. */
  edit: 'Edit',
  /** The command that deletes a row, and the button that confirms it. */
  delete: 'Delete',
  /** The command and the button that save an edit. */
  save: 'Save',
  /** The command that cancels an edit, and the button that closes a dialog. */
  cancel: 'Cancel',
  /** The button that discards an unsaved edit, a failed change or recovered work. */
  discard: 'Discard',
  /** The name of a row that has none yet, and the title of the popup editor for a new top-level row. */
  newRow: 'New row',
  /** The accessible name of the button that opens a date or time picker. */
  openPicker: 'Open the picker',
  /** Announced after a row is saved. */
  saved: (name: string): string => `Saved ${name}`,
  /** Announced after a change is staged in batch mode. */
  staged: (name: string): string => `Changed ${name}, not saved yet`,
  /** Announced after a row is deleted. */
  deleted: (name: string): string => `Deleted ${name}`,
  /** The reason for a failed change whose error has no message. */
  failed: 'The change could not be made.',
  /** The reason for a failure when a store's reviewer or data source exceeds its `timeout`. */
  timedOut: 'There was no answer in time. Try again.',
  /** The reason for a failed load whose error has no message. */
  loadFailed: 'The rows could not be loaded.',
  /** The notice when a change has to wait for a save that is still running. */
  stillSaving: 'This row is still being saved.',
  /** The button that repeats a failed load or copy. */
  retry: 'Try again',
  /** The button that sends one change again, in the list of failures. */
  retryChange: 'Retry',
  /** The button that sends all changes again, in the list of failures. */
  retryAll: 'Retry all',
  /** The button that discards all changes, in the list of failures. */
  discardAll: 'Discard all',
  /** The button that shows more of the list of failures. */
  showMore: 'Show more',
  /** The heading of the list of failures. */
  failedCount: (count: number): string =>
    count === 1 ? '1 change was not saved' : `${count} changes were not saved`,
  /** Names a failed add in the list of failures. */
  failedCreate: (name: string): string => `Add ${name}`,
  /** Names a failed delete in the list of failures. */
  failedDelete: (name: string): string => `Delete ${name}`,
  /** Names a failed move in the list of failures. */
  failedMove: (name: string): string => `Move ${name}`,
  /** The reason in the list of failures for a change that was refused without one. */
  turnedDown: 'The change was turned down.',
  /** The reason for a change that was still waiting when its list was destroyed. */
  notSent: 'You left the page before this was saved.',
  /** The error for a value that is not one of the column's options. */
  notAnOption: 'Choose one of the options.',
  /** The reason why a row cannot be deleted when one of its descendants is locked. */
  holdsUndeletable: (name: string): string => `This row cannot be deleted, because it contains ${name}.`,
  /** The notice when the user tries to edit a row that is being deleted. */
  beingDeleted: 'This row is being deleted.',
  /** The reason why a failed change cannot be retried before the new row that it needs. */
  needsUnsavedRow: 'This needs a new row that is not saved yet.',
  /** The reason why a failed delete cannot be retried before a failed move out of its branch. */
  holdsUnmovedRow: 'A row that was to move out of it is still there.',
  /** The reason for refusing a change to a row that has been removed. */
  missingRow: 'The row is no longer in the list.',
  /** The reason for refusing a change that would give two siblings the same path. */
  duplicatePath: 'Another row here has the same name.',
  /**
   * The notice when the row that is being edited is removed. `typed` is what the user had entered, and may be empty.
   */
  rowGone: (name: string, typed: string): string =>
    `${name} is no longer in the list, so it cannot be saved.` + (typed && ` You had entered: ${typed}`),
  /** The reason for refusing a change that would give two rows the same id. */
  duplicateId: (id: string): string => `More than one row would have the id ${id}.`,
  /** The reason for refusing a change that names a parent that does not exist. */
  missingParent: 'The parent row does not exist.',
  /** The reason for refusing a change that would put a row into its own branch. */
  cycle: 'A row cannot go under itself.',
  /** The notice when rows may not be moved or pasted to a place. */
  cannotMove: 'These rows cannot go there.',
  /** The error of `Validators.required`. */
  required: 'A value is required.',
  /** The error of `Validators.email`. */
  email: 'Enter an email address.',
  /** The error of `Validators.pattern`. */
  pattern: 'This is not in the expected form.',
  /** The error of `Validators.min`. */
  min: (limit: string): string => `Enter ${limit} or more.`,
  /** The error of `Validators.max`. */
  max: (limit: string): string => `Enter ${limit} or less.`,
  /** The error of `Validators.minLength`. */
  minLength: (length: number): string => `Enter at least ${length} characters.`,
  /** The error of `Validators.maxLength`. */
  maxLength: (length: number): string => `Enter at most ${length} characters.`,
  /** The error for text that cannot be read as the column's type. */
  unreadable: (example: string): string => `Enter a value like ${example}.`,
  /** The error when an asynchronous validator itself fails. */
  checkFailed: 'This value could not be checked. Try again.',
  /** The error for any validator that has no message. */
  invalid: 'This value is not valid.',
};
