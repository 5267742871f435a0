/** Texts of `ngx-treelist/files`. They live here so that `TreeListMessages` and the translations cover them. */
export const exportMessages = {
  /** The label of the `tl-export-menu` button. */
  export: 'Export',
  /** The command that exports an XLSX file. */
  exportXlsx: 'Export to Excel',
  /** The command that exports a CSV file. */
  exportCsv: 'Export to CSV',
  /** The command that exports a JSON file. */
  exportJson: 'Export to JSON',
  /** The command that prints the rows. */
  print: 'Print',
  /** The heading over the choice of rows in the export menu. */
  exportRows: 'Rows',
  /** The choice of all rows in the export menu. */
  exportAll: 'All',
  /** The choice of the filtered rows in the export menu. */
  exportFiltered: 'Filtered',
  /** The choice of the selected rows in the export menu. */
  exportSelected: 'Selected',
  /** The choice of the visible rows in the export menu. */
  exportVisible: 'Visible',
  /** The label of the progress bar during an export. */
  exporting: 'Preparing the rows…',
  /** The button that stops an export. */
  stopExport: 'Cancel',
  /** Announced after an export is stopped. */
  exportStopped: 'The export was cancelled',
  /** Announced after an export has finished. */
  exported: (count: string): string => `Rows exported: ${count}`,
  /** The notice after an export that left out branches that are not loaded. */
  exportedLoadedOnly: 'Branches that have not been loaded were left out.',
  /** The notice when an export would have no rows. */
  exportNoRows: 'There are no rows to export.',
  /** The notice when the selected rows are to be exported, and none is selected. */
  exportNoSelection: 'Select the rows to export first.',
  /**
   * Was the notice that a list in server mode cannot export.
   *
   * @deprecated No longer shown, since a list in server mode can export.
   */
  exportPartialList: 'This list holds only a part of its rows, so it cannot export or print them.',
  /** The notice when a server has more rows than can be exported. */
  exportTooLong: (most: string): string =>
    `There are more than ${most} rows. Narrow them down with a search, a filter or a selection.`,
  /** The notice when the server reported changes during an export. */
  exportedWhileChanging: 'Rows changed while they were being read, so those changes may be missing.',
  /** The notice when there are too many rows to print. */
  printTooLong: (count: string, most: string): string =>
    `${count} rows are too many to print. Filter or select at most ${most}, or export them.`,
};
