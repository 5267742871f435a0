import type { Page } from '../shell/page';

export const rowPages: Page[] = [
  {
    path: 'everything',
    title: 'Everything at once',
    group: 'Rows',
    description:
      'Selection, totals, paging, filters, menus, languages and saved state together, over a million rows.',
    manual: ['selection', 'paging', 'state', 'languages', 'themes', 'accessibility'],
    sources: ['everything.html', 'everything.ts'],
    load: () => import('./everything/everything').then((m) => m.Everything),
  },
  {
    path: 'price-board',
    title: 'Price board',
    group: 'Rows',
    description:
      'Live prices that light up as they change, a watch list pinned to the top, and find with next and previous.',
    manual: ['pinned-rows', 'custom-filters', 'search', 'themes'],
    sources: ['price-board.html', 'price-board.ts', 'market.ts'],
    load: () => import('./price-board/price-board').then((m) => m.PriceBoard),
  },
  {
    path: 'accounts',
    title: 'Accounts',
    group: 'Rows',
    description:
      'A ledger with notes across the columns, an account that is checked before it opens, and its own filter, footer and pager.',
    manual: ['totals', 'paging', 'layout', 'expanding', 'custom-filters'],
    sources: ['accounts.html', 'accounts.ts', 'ledger.ts'],
    load: () => import('./accounts/accounts').then((m) => m.Accounts),
  },
  {
    path: 'wrapped',
    title: 'Wrapped text',
    group: 'Rows',
    description: 'A hundred thousand rows, each as high as its text. Double-click a note to edit it.',
    manual: ['layout'],
    sources: ['wrapped.html', 'wrapped.ts'],
    load: () => import('./wrapped/wrapped').then((m) => m.Wrapped),
  },
];
