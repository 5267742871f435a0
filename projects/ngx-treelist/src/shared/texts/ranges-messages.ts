export const rangesMessages = {
  rangeSelected: (rows: number, columns: number): string => `Selected ${rows} by ${columns} cells`,
  cellsCopied: (cells: number): string => (cells === 1 ? 'Copied 1 cell' : `Copied ${cells} cells`),
  cellsChanged: (cells: number): string => (cells === 1 ? 'Changed 1 cell' : `Changed ${cells} cells`),
  cellsRefused: (refused: number, changed: number): string =>
    `${refused === 1 ? '1 cell was' : `${refused} cells were`} refused, and ${changed} changed.`,
  moreRefused: (count: number): string => `…and ${count} more.`,
  cellIsReadOnly: 'This cell cannot be edited.',
  cellVetoed: 'The change was turned down.',
  cellsPastEdge: (cells: number): string =>
    `${cells === 1 ? '1 value lies' : `${cells} values lie`} past the last row or column.`,
  rowsAdded: (rows: number): string => (rows === 1 ? 'Added 1 row' : `Added ${rows} rows`),
  pastedLine: (line: number): string => `New row ${line}`,
  takesNoChildren: (name: string): string => `${name} takes no new rows.`,
  selectionNotLoaded: 'Some of the selected rows are not loaded.',
  rangeNotLoaded: 'Some of these rows are still loading. Copy again in a moment.',
  tooManyCells: (limit: string): string => `This range is too large. Choose at most ${limit} cells.`,
};
