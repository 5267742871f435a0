export const dialogMessages = {
  /** The button that returns to the edit, in the dialog about unsaved changes. */
  keepEditing: 'Keep editing',
  /** The title of the popup editor for an existing row. */
  editTitle: (name: string): string => `Edit ${name}`,
  /** The title of the popup editor for a new child row. */
  addChildTitle: (parent: string): string => `New row under ${parent}`,
  /** Shown while a save runs: as the name of the popup's spinner, and on the explorer's Save button. */
  working: 'Working…',
  /** The title of the dialog that confirms a delete. */
  deleteQuestion: (name: string): string => `Delete ${name}?`,
  /** The text of the dialog that confirms a delete, when the row has descendants. */
  deleteDetail: (descendants: number): string =>
    descendants === 1
      ? 'The 1 row below it is deleted too.'
      : `The ${descendants} rows below it are deleted too.`,
  /** The title of the dialog that `unsavedEdits="ask"` opens. */
  unsavedQuestion: (name: string): string => `${name} has unsaved changes`,
  /** The heading of the list of errors in the popup editor. */
  errorSummary: 'Correct the following to save:',
};
