export const fillMessages = {
  /** Announced when the user takes hold of the fill handle by keyboard. */
  fillStarted: 'Choose how far to fill with the arrow keys, then press Enter.',
  /** Announced as the user pulls the fill handle by keyboard. `last` is the last value that would be filled in. */
  fillReaches: (cells: number, last: string): string =>
    `Fill ${cells === 1 ? '1 cell' : `${cells} cells`}, up to ${last}`,
  /** Announced when a fill is cancelled. */
  fillCancelled: 'Fill cancelled',
};
