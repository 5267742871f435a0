import type { Page } from '@playwright/test';
import { expect, expectAccessible, List, test } from './support';

async function open(page: Page, mode: string) {
  await page.goto('/bill-of-materials');
  await page.getByText(mode, { exact: true }).click();
  const list = new List(page);
  await expect(list.row('Fork')).toContainText('Elm Tubing');
  return { list, cell: (name: string, title: string) => list.cell(list.row(name), title) };
}

test.describe('west of Greenwich', () => {
  // Material's calendar does not close while it is still opening.
  test.use({ timezoneId: 'America/Los_Angeles', contextOptions: { reducedMotion: 'reduce' } });

  test("Material's calendar opens on the row's day and saves the one that is picked", async ({ page }) => {
    const { cell } = await open(page, 'In-cell');
    await (await cell('Fork', 'Due')).dblclick();
    await expect(page.getByRole('textbox', { name: 'Due' })).toHaveValue('2/13/2027');
    await page.keyboard.press('Alt+ArrowDown');
    await expect(page.getByRole('button', { name: 'February 13, 2027' })).toBeFocused();
    await page.keyboard.press('ArrowRight');
    await expect(page.getByRole('button', { name: 'February 14, 2027' })).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(page.locator('mat-calendar')).toHaveCount(0);
    await page.keyboard.press('Enter');
    await expect(await cell('Fork', 'Due')).toHaveText('Feb 14, 2027');

    await page.keyboard.press('F2');
    await expect(page.getByRole('textbox', { name: 'Due' })).toHaveValue('2/14/2027');
    await page.keyboard.type('3/1/2027\n');
    await expect(await cell('Headset', 'Due')).toHaveText('Mar 1, 2027');
  });
});

test('the first key reaches each kind of editor', async ({ page }) => {
  const { cell } = await open(page, 'In-cell');
  for (const [title, keys, text] of [
    ['Quantity', '125\n', '125'],
    ['Price', '.5\n', '€0.50'],
    ['Material', 'zinc\n', 'zinc'],
  ]) {
    await (await cell('Fork', title)).click();
    await page.keyboard.type(keys);
    await expect(await cell('Fork', title)).toHaveText(text);
  }
  await (await cell('Fork', 'Unit')).click();
  await page.keyboard.type('k');
  await expect(page.getByRole('combobox', { name: 'Unit' })).toHaveText('kg');
  await page.keyboard.press('Enter');
  await expect(await cell('Fork', 'Unit')).toHaveText('kg');
});

test('suppliers typed down a column all arrive, ahead of a slow server', async ({ page }) => {
  const { cell } = await open(page, 'In-cell');
  await page.getByRole('switch', { name: 'Slow server' }).check();
  await (await cell('Rim', 'Supplier')).click();
  await page.keyboard.type('birch m\nelm f\ncedar c\n');
  await expect(await cell('Nipple', 'Supplier')).toHaveText('Cedar Castings', { timeout: 15_000 });
  await expect(await cell('Rim', 'Supplier')).toHaveText('Birch Metals');
  await expect(await cell('Spoke', 'Supplier')).toHaveText('Elm Fasteners');
});

test('a look-up is accessible while it is open, and when its server fails', async ({ page }) => {
  const { list } = await open(page, 'Inline');
  await list.row('Fork').getByRole('button', { name: 'Edit' }).click();
  const supplier = page.getByRole('combobox', { name: 'Supplier' });
  await supplier.fill('tub');
  await expect(page.getByRole('option')).toHaveCount(8);
  await expectAccessible(page);

  await page.getByRole('switch', { name: 'Failing server' }).check();
  await supplier.fill('maple t');
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await expectAccessible(page);
  await page.getByRole('switch', { name: 'Failing server' }).uncheck();
  await supplier.press('Enter');
  await expect(supplier).toHaveValue('Maple Tubing');
});

test('a resource that fails says so, and loads again by keyboard', async ({ page }) => {
  await page.goto('/any-rows');
  await page.getByRole('switch', { name: 'Failing server' }).check();
  await page.getByText('Sensors', { exact: true }).click();
  await expect(page.getByRole('alert')).toHaveText(/not available/);
  await expectAccessible(page);
  await page.getByRole('switch', { name: 'Failing server' }).uncheck();
  await page.getByRole('button', { name: 'Try again' }).press('Enter');
  await expect(new List(page).header('Last seen')).toBeVisible();
});
