import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import Fastify from 'fastify';
import { fileRoutes } from '../projects/showcase-api/files/routes';
import { expect, expectAccessible, List, test } from './support';

const items = (page: Page) => page.getByRole('treegrid').locator('tl-row');
const item = (page: Page, name: string) => items(page).filter({ has: page.getByText(name, { exact: true }) });
const breadcrumbs = (page: Page) => page.getByRole('navigation', { name: 'Path' }).getByRole('button');

test('the file explorer walks the checkout by keyboard', async ({ page }) => {
  await page.goto('/file-explorer');
  await items(page).first().dblclick();
  await item(page, 'projects').press('Enter');
  await expect(item(page, 'ngx-treelist')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(item(page, 'package.json')).toContainText(/\d B/);
  await expect(new List(page, 'Folders').grid.getByRole('treeitem', { selected: true })).toHaveText(
    'ngx-treelist',
  );
  await breadcrumbs(page).nth(2).click();
  await expect(item(page, 'showcase-api')).toBeVisible();

  const splitter = page.getByRole('separator', { name: 'Width of the folder tree' });
  await splitter.press('ArrowRight');
  await expect(splitter).toHaveAttribute('aria-valuenow', '30');
  const { x, y } = (await splitter.boundingBox())!;
  await page.mouse.move(x + 1, y + 100);
  await page.mouse.down();
  await page.mouse.move(x + 121, y + 100, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await splitter.boundingBox())!.x).toBeCloseTo(x + 120, -0.7);
  await expectAccessible(page);
});

test('the file explorer shows 100,000 files, any script, and a root that cannot be read', async ({
  page,
}) => {
  test.slow();
  const home = mkdtempSync(join(tmpdir(), 'treelist-files-'));
  const api = Fastify().register(fileRoutes, {
    prefix: '/api/files',
    roots: [join(home, 'disk'), join(home, 'gone')],
  });
  try {
    for (const name of ['many', 'مجلد 100%/日本語 #1'])
      mkdirSync(join(home, 'disk', name), { recursive: true });
    for (let n = 1; n <= 100_000; n++) writeFileSync(join(home, 'disk/many', `${n}.txt`), '');
    await page.route(/\/api\/files/, async (route) => {
      const { statusCode, body } = await api.inject(route.request().url());
      await route.fulfill({ status: statusCode, body, contentType: 'application/json' });
    });
    await page.goto('/file-explorer');
    const tree = new List(page, 'Folders');
    await expect(tree.row('gone')).toBeDisabled();
    await tree.toggle('disk');
    await tree.row('مجلد 100%').click();
    await expect(item(page, '日本語 #1')).toBeVisible();

    await tree.row('many').hover();
    await expect(page.getByRole('tooltip')).toHaveText('0 folders, 100,000 files');
    await tree.row('many').click();
    await item(page, '1.txt').press('End', { timeout: 90_000 });
    await expect(item(page, '100000.txt')).toBeFocused();
    expect(await items(page).count()).toBeLessThan(60);
  } finally {
    await api.close();
    rmSync(home, { recursive: true });
  }
});

test.describe('with the server down', () => {
  test.use({ expectedErrors: /Failed to load resource/ });

  test('the file explorer says so, and comes back', async ({ page }) => {
    await page.route('/api/**', (route) => route.abort());
    await page.goto('/file-explorer');
    await expect(page.getByRole('alert')).toContainText('The file server is not running.');
    await expectAccessible(page);
    await page.unrouteAll();
    await page.getByRole('button', { name: 'Try again' }).click();
    await expect(items(page).first()).toBeVisible();
  });
});

test('an order is typed across folders, and submitted as a whole', async ({ page }) => {
  await page.goto('/order-form');
  const [tree, total] = [new List(page, 'Departments'), page.getByLabel('Order total')];
  await page.getByLabel('Quantity, Harbour tee').pressSequentially('12');
  await expect(item(page, 'Harbour tee')).toContainText('€234.00');
  await expect(total).toHaveText('€234.00');
  await page.keyboard.press('Tab');
  await expect(page.getByLabel('Size, Meadow tee')).toBeFocused();
  for (const key of ['L', 'Tab', '1']) await page.keyboard.press(key);
  await tree.row('Mugs').click();
  await page.getByLabel('Gift, Plum mug').check();
  await page.getByLabel('Quantity, Plum mug').fill('2.5');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('alert')).toHaveText('Plum mug, Quantity: Enter a whole number from 0 to 99.');
  await expectAccessible(page);

  await page.getByLabel('Quantity, Plum mug').fill('2');
  await tree.row('Shirts').click();
  await expect(page.getByLabel('Quantity, Harbour tee')).toHaveValue('12');
  await expect(page.getByText('5 unsaved changes')).toBeVisible();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('region', { name: 'Last saved' }).getByRole('code')).toHaveText([
    'SH-101 quantity = 12',
    'SH-102 size = L',
    'SH-102 quantity = 1',
    'MU-350 giftWrap = true',
    'MU-350 quantity = 2',
  ]);
  await expect(total).toHaveText('€282.50');
});

test('an order is saved change by change, and a failed save is not lost', async ({ page }) => {
  await page.goto('/order-form');
  const saved = page.getByRole('region', { name: 'Last saved' }).getByRole('code');
  await page.getByRole('radio', { name: 'On each change' }).check();
  await page.getByLabel('Quantity, Harbour tee').pressSequentially('3\n');
  await expect(saved).toHaveText(['SH-101 quantity = 3']);
  await page.getByLabel('Failing server').check();
  await page.getByLabel('Size, Ember polo').selectOption('XL');
  await expect(page.getByRole('alert')).toContainText('The server is not available.');
  await page.getByLabel('Failing server').uncheck();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(saved).toHaveText(['SH-140 size = XL']);
});
