import type { Route, Routes } from '@angular/router';
import { pages } from './pages/all-pages';
import { NotFound } from './shell/not-found';
import type { Page } from './shell/page';
import { IS_STATIC_SITE } from './shell/static-site';
import { pageTitle } from './shell/title';
import { mayLeave } from './shell/unsaved';

const loadDocs = (): Promise<Routes> => import('./docs/doc-routes').then((m) => m.docRoutes);

export const routes: Routes = [
  {
    path: '',
    pathMatch: 'full',
    title: 'ngx-treelist: an editable tree grid for Angular',
    loadComponent: () => import('./home/home').then((m) => m.Home),
  },
  { path: 'manual', loadChildren: loadDocs },
  { path: 'reference', loadChildren: loadDocs },
  {
    path: 'demos',
    title: pageTitle('Demos'),
    loadComponent: () => import('./demos/demo-index').then((m) => m.DemoIndex),
  },
  ...pages.map(routeTo),
  { path: '**', title: pageTitle('Page not found'), component: NotFound },
];

function routeTo(page: Page): Route {
  const canRun = !(page.needsServer && IS_STATIC_SITE);
  return {
    path: page.path,
    title: pageTitle(page.title),
    loadChildren: async (): Promise<Routes> => {
      const [{ PageFrame }, demo, providers] = await Promise.all([
        import('./demos/page-frame'),
        canRun ? page.load() : null,
        canRun ? page.loadProviders?.() : undefined,
      ]);
      return [{ path: '', component: PageFrame, canDeactivate: [mayLeave], data: { page, demo }, providers }];
    },
  };
}
