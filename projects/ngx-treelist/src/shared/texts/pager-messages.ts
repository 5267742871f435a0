export const pagerMessages = {
  /** The accessible name of the pager. */
  pages: 'Pages',
  /** The label of the pager's choice of page sizes. */
  rowsPerPage: 'Rows per page',
  /** The pager's button that goes to the first page. */
  firstPage: 'First page',
  /** The pager's button that goes to the previous page. */
  previousPage: 'Previous page',
  /** The pager's button that goes to the next page. */
  nextPage: 'Next page',
  /** The pager's button that goes to the last page. */
  lastPage: 'Last page',
  /** The current page, as the pager shows it. */
  pageOf: (page: string, pages: string): string => `Page ${page} of ${pages}`,
  /** The rows of the current page, as the pager shows them. */
  rowRange: (first: string, last: string, total: string): string => `${first}–${last} of ${total}`,
};
