import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { expect, List } from '../support';
import { App } from './support/app';
import { addEditAndDelete, FIELDS } from './support/journey';
import { checkout, run, scratch } from './support/run';
import { test } from './support/site';
import { tarball } from './support/tarball';

test('the tarball holds the library alone, and publint finds nothing', { tag: '@ci' }, async () => {
  const path = await tarball();
  const files = (await run(scratch, `tar -tzf "${path}"`)).trim().split(/\r?\n/);
  expect(files.filter((file) => !file.startsWith('package/dist/ngx-treelist/')).sort()).toEqual([
    'package/LICENSE',
    'package/README.md',
    'package/package.json',
  ]);

  const { messages, pkg } = await publint({ pack: { tarball: new Uint8Array(readFileSync(path)).buffer } });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  // npm asks each app to approve these, and the tarball has no files for them to run.
  expect(Object.keys(pkg.scripts).filter((name) => /^(prepare|(pre|post)?install)$/.test(name))).toEqual([]);
});

test('the build draws only the first rows of a long list in Node', { tag: '@ci' }, async ({ page }) => {
  await tarball();
  const script = 'e2e/support/render-on-server.mjs';
  const { stdout, stderr } = spawnSync(process.execPath, [script], { cwd: checkout, encoding: 'utf8' });
  expect(stderr).toBe('');
  await page.setContent(stdout);
  await expect(new List(page).row('Row 2')).toHaveAttribute('aria-level', '2');
  expect(await new List(page).rows.count()).toBeLessThan(100);
});

test('a list with NgRx on a lazy route stays out of the initial bundle', async ({ page, serve }) => {
  const app = await App.create('lazy-route');
  await app.run('ng add ngx-treelist');
  await app.run(`ng generate ngx-treelist:tree-list parts ${FIELDS} --ngrx`);
  const route = "{ path: '', loadComponent: () => import('./parts/parts').then((file) => file.Parts) }";
  app.edit('src/app/app.routes.ts', '= []', `= [${route}]`);
  app.write('src/app/app.html', '<router-outlet />');

  expect(await app.build('--stats-json')).not.toContain('WARNING');
  const sources = app.initialSources();
  expect(sources).toContain('src/app/app.config.ts');
  const ofTheList = /ngx-treelist|app\/parts|@ngrx\/effects|@angular\/(cdk|forms)/;
  expect(sources.filter((path) => ofTheList.test(path))).toEqual([]);
  await page.goto(await serve(app));
  await addEditAndDelete(page);
});
