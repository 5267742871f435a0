import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, List } from '../support';
import { partsServer } from './bill-of-materials/parts-server';
import { App } from './support/app';
import { checkout } from './support/run';
import { test } from './support/site';

const FOLDER = 'src/app/pages/bill-of-materials';

/** The showcase's editor on a real HTTP API, beside its page that uses Signal Forms and a signal store. */
async function createApp(angular: number): Promise<App> {
  const app = await App.create(`bill-of-materials-${angular}`, { angular });
  const packages = [
    '@angular/cdk',
    '@angular/material',
    '@ngrx/store',
    '@ngrx/effects',
    '@ngrx/entity',
    '@ngrx/signals',
  ];
  await app.run(`npm install zod ${packages.map((name) => `${name}@${angular}`).join(' ')}`);

  const copy = (from: string, to = from) =>
    cpSync(join(checkout, from), join(app.folder, to), { recursive: true });
  for (const path of [
    FOLDER,
    'src/app/pages/crew',
    'src/app/data/simulation.ts',
    'src/app/controls/simulation-switches.ts',
  ])
    copy(path);
  for (const name of ['bill-of-materials.ts', 'providers.ts', 'material-theme.scss'])
    rmSync(join(app.folder, FOLDER, name));
  for (const path of [`${FOLDER}/part-api.ts`, 'src/app/app.ts', 'src/app/app.config.ts'])
    copy(`e2e/consumers/bill-of-materials/${path.split('/').at(-1)}.template`, path);
  app.write('src/styles.css', "@import '@angular/material/prebuilt-themes/azure-blue.css';");
  // Material and Zod take a new app past its limit of 1 MB.
  app.edit('angular.json', '"maximumError": "1MB"', '"maximumError": "2MB"');
  return app;
}

/** The casts, non-null assertions and `any`s in a file. */
function escapesIn(name: string, code: string): string[] {
  const found: string[] = code.match(/\$any\(|[\w)\]]![.)"\s]/g) ?? [];
  const visit = (node: ts.Node) => {
    if (
      ts.isAssertionExpression(node) ||
      ts.isNonNullExpression(node) ||
      node.kind === ts.SyntaxKind.AnyKeyword
    )
      found.push(node.getText());
    node.forEachChild(visit);
  };
  if (name.endsWith('.ts')) visit(ts.createSourceFile(name, code, ts.ScriptTarget.Latest, true));
  return found;
}

test.use({
  expectedErrors: /status of 422/,
  timezoneId: 'Europe/Berlin',
  viewport: { width: 1400, height: 900 },
});

for (const angular of [21, 22]) {
  test(
    `a bill of materials with Material, Zod and an entity slice, on Angular ${angular}`,
    { tag: angular === 21 ? ['@ci'] : [] },
    async ({ page, serve }) => {
      const app = await createApp(angular);
      const names = readdirSync(join(app.folder, FOLDER));
      expect(
        names.flatMap((name) => escapesIn(name, readFileSync(join(app.folder, FOLDER, name), 'utf8'))),
      ).toEqual([]);
      await app.build();
      const { parts, routes } = partsServer();
      await page.goto(await serve(app, routes));
      const list = new List(page, 'Bill of materials');
      const press = (row: string, name: string) => list.row(row).getByRole('button', { name }).click();
      await expect(list.row('Frame')).toContainText('Alder Tubing');

      await press('Frame', 'Edit');
      await page.getByRole('spinbutton', { name: 'Quantity' }).fill('1.5');
      await expect(list.grid).toContainText('Pieces are whole.');
      await page.getByRole('combobox', { name: 'Unit' }).click();
      await page.getByRole('option', { name: 'kg' }).click();
      await page.getByRole('combobox', { name: 'Material' }).fill('alu');
      await page.getByRole('option', { name: 'Aluminium' }).click();
      await page.getByRole('combobox', { name: 'Supplier' }).fill('bir');
      await page.getByRole('option', { name: 'Birch Metals' }).click();
      await page.getByRole('button', { name: 'Open calendar' }).click();
      await page.getByRole('button', { name: 'January 28, 2027' }).click();
      await page.getByRole('checkbox', { name: 'Released' }).check();
      await page.getByRole('textbox', { name: 'Part' }).fill('Wheel');
      await page.keyboard.press('Enter');
      await expect(list.grid).toContainText('Another part has this name.');
      await page.getByRole('textbox', { name: 'Part' }).fill('Main frame');
      await list.grid.getByRole('button', { name: 'Save' }).click();
      await expect(list.row('Main frame')).toContainText('Jan 28, 2027');
      const changes = {
        quantity: 1.5,
        unit: 'kg',
        material: 'Aluminium',
        supplierId: 8,
        due: '2027-01-28',
        isReleased: true,
      };
      await expect.poll(() => parts.get(2)).toMatchObject({ name: 'Main frame', ...changes });
      await expect(list.row('Main frame').getByRole('button', { name: 'Delete' })).toBeDisabled();

      await page.getByRole('button', { name: 'New product' }).click();
      await page.keyboard.type('Trailer\n');
      await press('Wheel', 'Delete');
      await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
      await expect
        .poll(() => [...parts.values()].map(({ name }) => name))
        .toEqual(['Bicycle', 'Main frame', 'Trailer']);
      await expect(list.rows).toHaveText([/Bicycle/, /Main frame/, /Trailer/]);

      const jobs = new List(page, 'Jobs');
      await jobs.row('Backdrop').getByRole('button', { name: 'Edit' }).click();
      await page.getByRole('combobox', { name: 'Site' }).selectOption('Theatre');
      await page.getByRole('textbox', { name: 'Hours' }).fill('-1');
      await page.keyboard.press('Enter');
      await expect(jobs.grid.locator('.tl-errors > div')).toHaveText(['Not at this site.', /0/]);
      await page.getByRole('textbox', { name: 'Hours' }).fill('128');
      await page.getByRole('combobox', { name: 'Room' }).fill('Foyer');
      await jobs.grid.getByRole('button', { name: 'Save' }).click();
      await expect(page.getByText('81 hours are left.')).toBeVisible();
    },
  );
}
