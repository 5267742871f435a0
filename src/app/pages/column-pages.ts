import type { Page } from '../shell/page';

export const columnPages: Page[] = [
  {
    path: 'columns',
    title: 'Columns',
    group: 'Columns',
    description:
      'Drag a header or its edge, open its menu, or right-click a row. On a header, Shift and the arrows move, Alt and the arrows resize, and Alt+↓ opens the menu.',
    manual: ['columns', 'layout', 'column-tools', 'context-menu'],
    sources: ['columns.html', 'columns.ts'],
    load: () => import('./columns/columns').then((m) => m.default),
  },
  {
    path: 'wide',
    title: '500 columns',
    group: 'Columns',
    description: '10,000 rows by 500 columns. Only the cells near the view are drawn.',
    manual: ['layout', 'long-lists'],
    sources: ['wide.html', 'wide.ts'],
    load: () => import('./wide/wide').then((m) => m.default),
  },
];
