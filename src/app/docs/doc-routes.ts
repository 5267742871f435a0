import { inject } from '@angular/core';
import type { ResolveFn, Routes } from '@angular/router';
import { Content } from '../content/content';
import { pageTitle } from '../shell/title';
import { DocView, type DocResult } from './doc-view';

const loadPage = (url: string): Promise<DocResult> =>
  inject(Content)
    .page(decodeURIComponent(url.replace(/\/?([?#;].*)?$/, '')))
    .then(
      (page) => page ?? 'missing',
      () => 'failed',
    );

const page: ResolveFn<DocResult> = (_, { url }) => loadPage(url);

const title: ResolveFn<string> = async (_, { url }) => {
  const result = await loadPage(url);
  if (result === 'missing') return pageTitle('Page not found');
  return pageTitle(result === 'failed' ? 'Page not loaded' : result.title);
};

// A resolver, so that the page is there when the router scrolls. It always runs, since a retry has the same address.
export const docRoutes: Routes = [
  { path: '**', component: DocView, title, resolve: { result: page }, runGuardsAndResolvers: 'always' },
];
