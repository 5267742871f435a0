import { strings } from '@angular-devkit/schematics';
import { VARIANTS } from '../../projects/ngx-treelist/schematics/spec-support/variants';
import { expect } from '../support';
import { App } from './support/app';
import { addEditAndDelete, FIELDS } from './support/journey';
import { test } from './support/site';

test('Angular 22 without Zone.js, with every generator and Vitest', async ({ page, serve }) => {
  const app = await App.create('angular-22', { angular: 22 });
  await app.run('ng add ngx-treelist');
  expect(JSON.parse(app.read('package.json')).dependencies['@ngrx/store']).toBe('^22.0.0');
  await app.run(`ng generate ngx-treelist:tree-list parts ${FIELDS} --edit-mode incell --ngrx`);
  await app.run('npm install --save-dev papaparse');
  for (const [schematic, { name, from, ...options }] of VARIANTS) {
    if (from) app.write(`${name}.txt`, from);
    const flags = Object.entries({ ...options, ...(from && { from: `${name}.txt` }) }).map(
      ([option, value]) => `"--${strings.dasherize(option)}=${value}"`,
    );
    await app.run(`ng generate ngx-treelist:${schematic} ${name} ${flags.join(' ')}`);
  }

  app.show('parts', 'batched', 'lazy', 'catalogue');
  await app.build();
  await page.goto(await serve(app));
  expect(await page.evaluate(() => 'Zone' in window)).toBe(false);
  await addEditAndDelete(page);
  await addEditAndDelete(page, 'Batched', { isBatch: true });

  await page.getByRole('treeitem', { name: 'Node 2' }).locator('.tl-node-check').click();
  await expect(page.getByText('Checked: 1')).toBeVisible();
  await page.getByRole('treeitem', { name: 'Folder 1.1.1' }).click();
  await expect(page.locator('tl-explorer').getByText('Name 5')).toBeVisible();
  await app.passesItsSpecs();
});
