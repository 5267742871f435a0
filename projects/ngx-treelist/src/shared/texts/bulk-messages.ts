export const bulkMessages = {
  /** The command that edits the selected rows. */
  editSelected: 'Edit selected',
  /** The command that deletes the selected rows. */
  deleteSelected: 'Delete selected',
  /** The title of the dialog that edits the selected rows. */
  editRows: (rows: number): string => (rows === 1 ? 'Edit 1 row' : `Edit ${rows} rows`),
  /** The hint in the dialog that edits the selected rows. */
  editRowsHint: 'Only the fields that you change are saved.',
  /** Marks a field in which the selected rows have different values. */
  mixedValues: 'Mixed values',
  /** Marks a field that the user has changed for all selected rows. */
  goesToAllRows: 'Goes to all rows',
  /** The button that empties a field in all selected rows. */
  clearField: 'Clear',
  /** The button that leaves a field of the selected rows as it was. */
  resetField: 'Reset',
  /** The notice when no selected row has a field that can be edited. */
  nothingToEdit: 'None of the selected rows can be edited.',
  /** The title of the dialog that confirms deleting the selected rows. */
  deleteRowsQuestion: (rows: number): string => `Delete ${rows} rows?`,
  /** The text of the dialog that confirms deleting the selected rows, when they have descendants. */
  deleteRowsDetail: (rows: number): string =>
    rows === 1 ? 'The 1 row below them is deleted too.' : `The ${rows} rows below them are deleted too.`,
  /** Announced after the selected rows are deleted. */
  rowsDeleted: (rows: number): string => (rows === 1 ? 'Deleted 1 row' : `Deleted ${rows} rows`),
  /** The notice when some of the selected rows could not be deleted. */
  rowsKept: (kept: number, deleted: number): string =>
    `${kept === 1 ? '1 row was' : `${kept} rows were`} kept, and ${deleted} deleted.`,
  /** The reason why a selected row that is locked was not deleted. */
  rowIsUndeletable: 'This row cannot be deleted.',
  /** The notice when too many rows are selected to edit or delete at once. */
  tooManySelected: (limit: string): string => `Too many rows are selected. Choose at most ${limit}.`,
};
