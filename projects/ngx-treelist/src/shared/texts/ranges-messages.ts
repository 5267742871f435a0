export const rangesMessages = {
  /** Announced when the range of selected cells changes. */
  rangeSelected: (rows: number, columns: number): string => `Selected ${rows} by ${columns} cells`,
  /** Announced after cells are copied. */
  cellsCopied: (cells: number): string => (cells === 1 ? 'Copied 1 cell' : `Copied ${cells} cells`),
  /** Announced after a paste, a fill or a clear. */
  cellsChanged: (cells: number): string => (cells === 1 ? 'Changed 1 cell' : `Changed ${cells} cells`),
  /** The first line of the notice about refused cells. */
  cellsRefused: (refused: number, changed: number): string =>
    `${refused === 1 ? '1 cell was' : `${refused} cells were`} refused, and ${changed} changed.`,
  /** The last line of a notice that lists only some of the refused cells or rows. */
  moreRefused: (count: number): string => `…and ${count} more.`,
  /** The reason for refusing a value for a read-only cell. */
  cellIsReadOnly: 'This cell cannot be edited.',
  /** The reason for a refused cell when a handler cancels without giving one. */
  cellVetoed: 'The change was turned down.',
  /** The notice when a paste does not fit into the rows and columns. */
  cellsPastEdge: (cells: number): string =>
    `${cells === 1 ? '1 value lies' : `${cells} values lie`} past the last row or column.`,
  /** Announced after a paste or a copy has added rows. */
  rowsAdded: (rows: number): string => (rows === 1 ? 'Added 1 row' : `Added ${rows} rows`),
  /** Names a pasted line that was to become a new row, in the notice about refused cells. */
  pastedLine: (line: number): string => `New row ${line}`,
  /** The reason for refusing a pasted or copied row whose parent takes no children. */
  takesNoChildren: (name: string): string => `${name} takes no new rows.`,
  /** The notice when a command needs selected rows that are not loaded. */
  selectionNotLoaded: 'Some of the selected rows are not loaded.',
  /** The notice when the cells to copy are still loading. */
  rangeNotLoaded: 'Some of these rows are still loading. Copy again in a moment.',
  /** The notice when a range is too large to copy or change. */
  tooManyCells: (limit: string): string => `This range is too large. Choose at most ${limit} cells.`,
};
