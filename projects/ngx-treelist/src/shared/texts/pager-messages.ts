export const pagerMessages = {
  pages: 'Pages',
  rowsPerPage: 'Rows per page',
  firstPage: 'First page',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  lastPage: 'Last page',
  pageOf: (page: string, pages: string): string => `Page ${page} of ${pages}`,
  rowRange: (first: string, last: string, total: string): string => `${first}–${last} of ${total}`,
};
