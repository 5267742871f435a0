import type { Route, Routes } from '@angular/router';
import { appPages } from './pages/app-pages';
import { filterPages } from './pages/filter-pages';
import { rowPages } from './pages/row-pages';
import { columnPages } from './pages/column-pages';
import { editPages } from './pages/edit-pages';
import { filePages } from './pages/file-pages';
import { serverPages } from './pages/server-pages';
import { startPages } from './pages/start-pages';
import { treePages } from './pages/tree-pages';
import type { Page } from './shell/page';
import { PageFrame } from './shell/page-frame';
import { mayLeave } from './shell/unsaved';

export const pages: readonly Page[] = [
  ...startPages,
  ...rowPages,
  ...filterPages,
  ...columnPages,
  ...editPages,
  ...appPages,
  ...filePages,
  ...serverPages,
  ...treePages,
];

export const routes: Routes = [...pages.map(routeTo), { path: '**', redirectTo: pages[0].path }];

function routeTo(page: Page): Route {
  return {
    path: page.path,
    title: `${page.title} · ngx-treelist`,
    loadChildren: async (): Promise<Routes> => {
      const [demo, providers] = await Promise.all([page.load(), page.loadProviders?.()]);
      return [{ path: '', component: PageFrame, canDeactivate: [mayLeave], data: { page, demo }, providers }];
    },
  };
}
