export const columnToolsMessages = {
  /** The accessible name of a column's menu. */
  columnMenu: (column: string): string => `Options for ${column}`,
  /** The accessible name of a row's context menu. */
  rowMenu: (row: string): string => `Actions for ${row}`,
  /** The item of the column menu that sorts ascending. */
  sortAscending: 'Sort ascending',
  /** The item of the column menu that sorts descending. */
  sortDescending: 'Sort descending',
  /** The item of the column menu that stops sorting by the column. */
  clearSort: 'Clear sort',
  /** The item of the column menu that pins the column on the left. */
  pinLeft: 'Pin left',
  /** The item of the column menu that pins the column on the right. */
  pinRight: 'Pin right',
  /** The item of the column menu that unpins the column. */
  unpin: 'Unpin',
  /** The item of the column menu that moves the column left. */
  moveColumnLeft: 'Move left',
  /** The item of the column menu that moves the column right. */
  moveColumnRight: 'Move right',
  /** The item of the column menu that fits the column to its content. */
  fitColumn: 'Fit to content',
  /** The item of the column menu that makes the column wider. */
  widenColumn: 'Wider',
  /** The item of the column menu that makes the column narrower. */
  narrowColumn: 'Narrower',
  /** The item of the column menu that hides the column. */
  hideColumn: 'Hide column',
  /** The item of the column menu that opens the column chooser, and the chooser's accessible name. */
  chooseColumns: 'Choose columns',
  /** The label of the `tl-column-chooser` button, and the accessible name of its list. */
  columns: 'Columns',
  /** The label of the search field in the column chooser. */
  findColumn: 'Find a column',
  /** Shown in the column chooser when its search finds nothing. */
  noColumnFound: 'No column has that name',
  /** The button of the column chooser that shows all columns. */
  showAllColumns: 'Show all',
  /** The button of the column chooser that hides all columns. */
  hideAllColumns: 'Hide all',
  /** The button of the column chooser that restores the declared columns. */
  resetColumns: 'Reset',
  /** Shown in the column chooser at the last visible column, which cannot be hidden. */
  lastColumnStays: 'One column has to stay',
  /** The count of visible columns in the column chooser. It is also announced. */
  columnsShown: (shown: number, total: number): string => `${shown} of ${total} shown`,
  /** Announced after a column is resized. */
  columnResized: (column: string, width: number): string => `${column} is ${width} pixels wide`,
  /** Announced after a column is moved. */
  columnMoved: (column: string, position: number, total: number): string =>
    `${column} is column ${position} of ${total}`,
  /** Announced after a column is pinned. */
  columnPinned: (column: string): string => `${column} pinned`,
  /** Announced after a column is unpinned. */
  columnUnpinned: (column: string): string => `${column} unpinned`,
  /** Announced after a column is hidden. */
  columnHidden: (column: string): string => `${column} hidden`,
  /** Announced after the columns are reset. */
  columnsReset: 'Columns reset',
};
