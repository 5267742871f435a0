export const bulkMessages = {
  editSelected: 'Edit selected',
  deleteSelected: 'Delete selected',
  editRows: (rows: number): string => (rows === 1 ? 'Edit 1 row' : `Edit ${rows} rows`),
  editRowsHint: 'Only the fields that you change are saved.',
  mixedValues: 'Mixed values',
  goesToAllRows: 'Goes to all rows',
  clearField: 'Clear',
  resetField: 'Reset',
  nothingToEdit: 'None of the selected rows can be edited.',
  deleteRowsQuestion: (rows: number): string => `Delete ${rows} rows?`,
  deleteRowsDetail: (rows: number): string =>
    rows === 1 ? 'The 1 row below them is deleted too.' : `The ${rows} rows below them are deleted too.`,
  rowsDeleted: (rows: number): string => (rows === 1 ? 'Deleted 1 row' : `Deleted ${rows} rows`),
  rowsKept: (kept: number, deleted: number): string =>
    `${kept === 1 ? '1 row was' : `${kept} rows were`} kept, and ${deleted} deleted.`,
  rowIsUndeletable: 'This row cannot be deleted.',
  tooManySelected: (limit: string): string => `Too many rows are selected. Choose at most ${limit}.`,
};
