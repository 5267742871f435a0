import { expect } from '../support';
import { App } from './support/app';
import { addEditAndDelete, FIELDS } from './support/journey';
import { test } from './support/site';

test('Angular 21 with NgModules, Zone.js, NgRx and Karma', { tag: '@ci' }, async ({ page, serve }) => {
  const app = await App.create('modules', { flags: '--no-standalone --no-zoneless --test-runner karma' });
  await app.run('ng add ngx-treelist');
  const generate = `ng generate ngx-treelist:tree-list parts ${FIELDS} --ngrx`;
  const before = app.read('src/app/app-module.ts');
  expect(await app.run(`${generate} --dry-run`)).toContain('CREATE src/app/parts/parts.ts');
  expect(app.read('src/app/app-module.ts')).toBe(before);
  await app.run(generate);
  expect(await app.run(generate)).toContain('Nothing to be done');

  app.show('parts');
  await app.build();
  const unused = [
    'tl-explorer',
    'tl-tree-view',
    'tl-pager',
    'tl-drag-handle',
    'tl-search-box',
    'tl-column-chooser',
  ];
  expect(app.bundled(['tl-tree-list', ...unused]), 'the components in the bundle').toEqual(['tl-tree-list']);
  await page.goto(await serve(app));
  expect(await page.evaluate(() => 'Zone' in window)).toBe(true);
  await addEditAndDelete(page);
  await app.passesItsSpecs('--browsers ChromeHeadlessNoSandbox');
});
