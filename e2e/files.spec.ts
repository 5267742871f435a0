import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, List, test } from './support';

test.use({ timezoneId: 'Pacific/Auckland' });
test.beforeEach(({ page }) => page.goto('/open-your-file'));

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function choose(page: Page, file: string | { name: string; mimeType: string; buffer: Buffer }) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Choose a file').click();
  await (await chooser).setFiles(file);
}

async function exportAs(page: Page, format: string) {
  const download = page.waitForEvent('download');
  await button(page, 'Export').click();
  await button(page, `Export to ${format}`).click();
  const file = await download;
  return { name: file.suggestedFilename(), mimeType: '', buffer: readFileSync(await file.path()) };
}

test('a messy file is previewed, edited, undone, exported and opened again', async ({ page }) => {
  await button(page, 'Try a messy sample').click();
  await expect(new List(page, 'Preview').row('Wiring')).toHaveAttribute('aria-level', '3');
  await expect(new List(page, 'Things to check').row('13')).toContainText(/Cost.*ask supplier/);
  await expect(button(page, 'Import')).toBeDisabled();
  await expectAccessible(page);
  await button(page, 'Use the dark theme').click();
  await expectAccessible(page);
  await page.getByRole('radio', { name: 'Day first' }).check();
  await button(page, 'Import').click();

  const list = new List(page, 'Café renovation');
  await list.row('Survey').getByText('Survey').dblclick();
  await page.getByRole('textbox', { name: 'Task' }).fill('=Site survey');
  await page.keyboard.press('Enter');
  await list.row('Services').getByText('Services').click();
  await button(page, 'Delete').click();
  await expect(list.row('Wiring')).toBeHidden();
  await button(page, 'Undo').click();
  await expect(list.row('Wiring')).toBeVisible();

  const workbook = await exportAs(page, 'Excel');
  expect(workbook.name).toBe('Café renovation.xlsx');
  await choose(page, workbook);
  const preview = new List(page, 'Preview');
  await expect(page.locator('tl-import').getByText('Rows: 18 · Columns: 6')).toBeVisible();
  await expect(preview.row('=Site survey')).toContainText(/1\.1\s*0110\s*€1,250\.00\s*Mar 2, 2026/);
  await expect(preview.row('Wiring')).toHaveAttribute('aria-level', '3');
});

test('an old catalogue says why it is a tree, and offers its other readings', async ({ page }) => {
  await button(page, 'Try an old catalogue').click();
  const preview = new List(page, 'Preview');
  await expect(preview.row('Saws')).toHaveAttribute('aria-level', '3');
  await expect(preview.row('Saws')).toContainText('1.10');
  await expect(page.getByText('The codes in "Code" extend')).toBeVisible();
  await expect(page.getByRole('radio', { name: /Crème/ })).toBeChecked();
  await expect(new List(page, 'Things to check').row('15')).toContainText('a note below the table');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'A column per level' }).click();
  await expect(preview.row('Saws')).toHaveAttribute('aria-level', '2');
  await page.getByRole('button', { name: 'Codes (11' }).click();
  await expect(preview.row('Saws')).toHaveAttribute('aria-level', '3');
});

test('the import and the export menu work by keyboard, and fit a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await button(page, 'Try a messy sample').press('Enter');
  await expect(page.getByRole('radio', { name: 'Day first' })).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  for (const key of ['Tab', 'Tab', 'Enter', 'Space', 'Shift+Tab']) await page.keyboard.press(key);
  await expect(button(page, 'Import')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(button(page, 'Choose a file')).toBeFocused();

  await page.getByRole('searchbox').fill('oven');
  await expect(new List(page).rows).toHaveCount(3);
  await button(page, 'Export').press('Enter');
  await expect(page.getByRole('radio', { name: 'All' })).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Export')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('radio', { name: 'All' })).toBeFocused();
  const download = page.waitForEvent('download');
  for (const key of ['ArrowDown', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(
    /\n1,Fitting out,.*\s+2,Kitchen,.*\s+3,Oven,.*\s+$/,
  );
  await expect(button(page, 'Export')).toBeFocused();
});

for (const [name, rows, roots] of [
  ['harmonized-system.csv', '6,940', 1],
  ['shopify-categories.txt', '10,595', 26],
  ['flare.json', '252', 1],
  ['flare.csv', '252', 1],
] as const) {
  test(`${name} opens with no correction, and is exported whole`, async ({ page }) => {
    const folder = process.env['TREELIST_FIXTURES'];
    test.skip(!folder, 'TREELIST_FIXTURES is not set');
    await choose(page, join(folder!, name));
    await expect(page.locator('tl-import').getByText(`Rows: ${rows} ·`)).toBeVisible();
    await button(page, 'Import').click();
    const { buffer } = await exportAs(page, 'JSON');
    const size = (nodes: any[]): number =>
      nodes.reduce((sum, node) => sum + 1 + size(node.children ?? []), 0);
    const tree = JSON.parse(buffer.toString());
    expect([size(tree).toLocaleString('en'), tree.length]).toEqual([rows, roots]);
  });
}
