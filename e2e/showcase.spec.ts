import { readdirSync, readFileSync } from 'node:fs';
import { expect, expectAccessible, expectToFit, List, test } from './support';

const paths = readdirSync('src/app/pages', { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

for (const path of paths) {
  test(`${path} shows its source, is accessible in both themes and fits any window`, async ({ page }) => {
    await page.goto(`/${path}`);
    await expect(new List(page).rows.first()).toBeVisible({ timeout: 30_000 });
    await expect(page.locator('app-source-view')).toContainText(/<tl-tree-(list|view)/);
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Use the dark theme' }).click();
    await expectAccessible(page);
    await expectToFit(page);
  });
}

test("the README's first example is the Minimal page", () => {
  expect(readFileSync('README.md', 'utf8')).toContain(
    readFileSync('src/app/pages/minimal/minimal.ts', 'utf8'),
  );
});

test('Employees logs a slow save', async ({ page }) => {
  await page.goto('/employees');
  const row = new List(page).rows.first();
  await page.getByRole('switch', { name: 'Slow server' }).check();
  await row.getByRole('button', { name: 'Edit' }).click();
  await page.keyboard.type('Ada Berg');
  await page.keyboard.press('Enter');
  await expect(row).toHaveAttribute('aria-busy', 'true');
  await expect(page.locator('app-activity-log li').first()).toContainText(/Succeeded\s*update · Ada Berg/);
  await expect(page.locator('app-activity-log')).toContainText('onUpdate');
  await expect(row).toContainText('Ada Berg');
});

test('a million rows are edited at the end, with few in the DOM', async ({ page }) => {
  await page.goto('/million');
  const list = new List(page);
  await expect(list.grid).toHaveAttribute('aria-rowcount', '1000001', { timeout: 30_000 });
  await list.scrollToEnd();
  const last = list.row('1,000,000');
  await (await list.cell(last, 'Name')).click();
  await page.keyboard.type('Last part');
  await page.keyboard.press('Tab');
  await expect(last).toContainText('Last part');
  expect(await list.rows.count()).toBeLessThan(100);

  // Tab goes through the two remaining editable cells, then out of the list.
  for (const next of ['Price', 'Due']) {
    await page.keyboard.press('Tab');
    await expect(page.getByRole('textbox', { name: next })).toBeFocused();
  }
  await page.keyboard.press('Tab');
  await expect(list.grid.locator('tl-cell-editor, :focus')).toHaveCount(0);
});

test('every feature works at once, and the view is back after a reload', async ({ page }) => {
  await page.goto('/everything');
  const list = new List(page);
  await page.getByRole('switch', { name: 'Paging' }).check();
  await page.getByRole('checkbox', { name: 'Select all rows' }).check();
  await expect(page.getByText('Selected rows: 1,000,000')).toBeVisible();
  await page.getByRole('button', { name: 'Next page' }).click();
  await list.header('Name').getByText('Name').click();
  await page.getByRole('combobox', { name: 'Language' }).selectOption('Deutsch');
  await expect(page.getByText('Seite 2 von 40.000')).toBeVisible();
  await page.getByRole('combobox', { name: 'Language' }).selectOption('العربية');
  await expect(list.grid).toHaveCSS('direction', 'rtl');
  await page.reload();
  await expect(list.header('Name')).toHaveAttribute('aria-sort', 'ascending', { timeout: 30_000 });
});

test('a million rows are reloaded and searched, and an open edit is saved into the new ones', async ({
  page,
}) => {
  await page.goto('/million');
  const list = new List(page);
  await expect(list.grid).toHaveAttribute('aria-rowcount', '1000001', { timeout: 30_000 });
  await (await list.cell(list.rows.first(), 'Name')).click();
  await page.keyboard.type('Typed meanwhile');
  await page.evaluate(() => (window as any).ng.getComponent(document.querySelector('app-million')).reload());
  await page.keyboard.press('Enter');
  await page.getByRole('searchbox').fill('typed meanwhile');
  await expect(list.grid).toHaveAttribute('aria-rowcount', '2', { timeout: 30_000 });
  const last = () => (window as any).ng.getComponent(document.querySelector('app-million')).parts().at(-1);
  expect(await page.evaluate(last)).toMatchObject({ id: 1, name: 'Typed meanwhile' });
});
