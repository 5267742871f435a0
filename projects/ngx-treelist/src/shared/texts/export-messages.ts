/** Texts of `ngx-treelist/files`. They live here so that `TreeListMessages` and the translations cover them. */
export const exportMessages = {
  export: 'Export',
  exportXlsx: 'Export to Excel',
  exportCsv: 'Export to CSV',
  exportJson: 'Export to JSON',
  print: 'Print',
  exportRows: 'Rows',
  exportAll: 'All',
  exportFiltered: 'Filtered',
  exportSelected: 'Selected',
  exportVisible: 'Visible',
  exporting: 'Preparing the rows…',
  stopExport: 'Cancel',
  exportStopped: 'The export was cancelled',
  exported: (count: string): string => `Rows exported: ${count}`,
  exportedLoadedOnly: 'Branches that have not been loaded were left out.',
  exportNoRows: 'There are no rows to export.',
  exportNoSelection: 'Select the rows to export first.',
  /** @deprecated No longer shown, since a list in server mode can export. */
  exportPartialList: 'This list holds only a part of its rows, so it cannot export or print them.',
  exportTooLong: (most: string): string =>
    `There are more than ${most} rows. Narrow them down with a search, a filter or a selection.`,
  exportedWhileChanging: 'Rows changed while they were being read, so those changes may be missing.',
  printTooLong: (count: string, most: string): string =>
    `${count} rows are too many to print. Filter or select at most ${most}, or export them.`,
};
