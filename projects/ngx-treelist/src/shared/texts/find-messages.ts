export const findMessages = {
  /** The label of the `tl-find-box` field. */
  find: 'Find',
  /** The button of the find box that goes to the next match. */
  findNext: 'Next match',
  /** The button of the find box that goes to the previous match. */
  findPrevious: 'Previous match',
  /** The status of the find box while there is a current match. */
  findPosition: (position: string, count: string): string => `${position} of ${count}`,
  /** The status of the find box while no match is the current one. */
  findCount: (count: string): string => `${count} found`,
  /** The status of the find box when no row has the text. */
  findNothing: 'No matches',
};
