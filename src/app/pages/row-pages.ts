import type { Page } from '../shell/page';

export const rowPages: Page[] = [
  {
    path: 'everything',
    title: 'Everything at once',
    group: 'Rows',
    description:
      'Selection, totals, paging, filters, menus, languages and saved state together, over a million rows.',
    sources: ['everything.html', 'everything.ts'],
    load: () => import('./everything/everything').then((m) => m.Everything),
  },
];
