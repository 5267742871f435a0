export const fillMessages = {
  fillStarted: 'Choose how far to fill with the arrow keys, then press Enter.',
  fillReaches: (cells: number, last: string): string =>
    `Fill ${cells === 1 ? '1 cell' : `${cells} cells`}, up to ${last}`,
  fillCancelled: 'Fill cancelled',
};
