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
  {
    path: 'wrapped',
    title: 'Wrapped text',
    group: 'Rows',
    description: 'A hundred thousand rows, each as high as its text. Double-click a note to edit it.',
    sources: ['wrapped.html', 'wrapped.ts'],
    load: () => import('./wrapped/wrapped').then((m) => m.Wrapped),
  },
];
