export const listMessages = {
  /** Shown in place of the rows when there are none. */
  empty: 'No rows to show',
  /** Shown in place of the rows when the search and the filters leave none. */
  noMatches: 'No rows match',
  /** Shown in place of the rows while the first ones load. */
  loading: 'Loading…',
  /** The text of a true value in a boolean column. */
  yes: 'Yes',
  /** The text of a false value in a boolean column. */
  no: 'No',
  /** The accessible name of the button that closes a notice. */
  dismiss: 'Dismiss',
  /** The name of a command column that has no title. */
  actions: 'Actions',
  /** Announced after a column is sorted ascending. */
  sortedAscending: (column: string): string => `Sorted by ${column}, ascending`,
  /** Announced after a column is sorted descending. */
  sortedDescending: (column: string): string => `Sorted by ${column}, descending`,
  /** Announced after a column's sort is removed. */
  sortCleared: (column: string): string => `No longer sorted by ${column}`,
  /** Announced after the search or a filter changes. */
  matches: (count: number): string => (count === 1 ? '1 row matches' : `${count} rows match`),
  /** The label of the `tl-search-box` field. */
  search: 'Search',
  /** Announced after the search and all filters are cleared. */
  filterCleared: 'Showing all rows',
};
