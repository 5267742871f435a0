import type { Page } from '../shell/page';

export const treePages: Page[] = [
  {
    path: 'load-on-demand',
    title: 'Load on demand',
    group: 'Data',
    description:
      'Each team is fetched when its manager is opened, from a slow service that you can make fail.',
    sources: ['load-on-demand.html', 'load-on-demand.ts', 'directory.ts'],
    load: () => import('./load-on-demand/load-on-demand').then((m) => m.LoadOnDemand),
  },
];
