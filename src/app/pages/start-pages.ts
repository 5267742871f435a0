import type { Page } from '../shell/page';

export const startPages: Page[] = [
  {
    path: 'minimal',
    title: 'Minimal',
    group: 'Start here',
    description: 'The smallest NgModule app: import one module, bind your rows and name the columns.',
    sources: ['minimal.ts'],
    load: () => import('./minimal/minimal').then((m) => m.Plan),
  },
];
