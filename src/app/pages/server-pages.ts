import type { Page } from '../shell/page';

export const serverPages: Page[] = [
  {
    path: 'live',
    title: 'Live database',
    group: 'Data',
    description:
      'Rows in PostgreSQL, loaded as you scroll. Open a second window: each sees the other’s edits.',
    manual: ['server-mode', 'server-selection', 'server-http', 'server'],
    needsServer: true,
    sources: ['live.html', 'live.ts'],
    load: () => import('./live/live').then((m) => m.Live),
  },
  {
    path: 'live-store',
    title: 'Live database with NgRx',
    group: 'Data',
    description:
      'The same table through a store: an effect reviews each change before it goes to the server.',
    manual: ['server-mode', 'ngrx'],
    needsServer: true,
    sources: ['live-store.html', 'live-store.ts', 'atlas.ts'],
    load: () => import('./live-store/live-store').then((m) => m.LiveStore),
    loadProviders: () => import('./live-store/atlas').then((m) => m.providers),
  },
  {
    path: 'rest',
    title: 'A plain REST API',
    group: 'Data',
    description: 'GET, POST, PATCH and DELETE against an API that knows nothing of the list.',
    manual: ['rest'],
    needsServer: true,
    sources: ['rest.ts', 'tasks.ts'],
    load: () => import('./rest/rest').then((m) => m.Rest),
    loadProviders: () => import('./rest/tasks').then((m) => m.providers),
  },
];
