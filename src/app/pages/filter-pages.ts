import type { Page } from '../shell/page';

export const filterPages: Page[] = [
  {
    path: 'sort-and-filter',
    title: 'Sort and filter',
    group: 'Rows',
    description:
      'Sort by several columns, search, and filter from a row of fields or from a menu in each header.',
    manual: ['sorting', 'search', 'filtering'],
    sources: ['sort-and-filter.html', 'sort-and-filter.ts'],
    load: () => import('./sort-and-filter/sort-and-filter').then((m) => m.SortAndFilter),
  },
];
