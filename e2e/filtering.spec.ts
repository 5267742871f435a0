import { expect, expectAccessible, List, test } from './support';

test.beforeEach(({ page }) => page.goto('/sort-and-filter'));

test('the filter row works by keyboard alone', async ({ page }) => {
  const list = new List(page);
  await list.header('Part').focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.type('brass v');
  await expect(page.getByRole('textbox', { name: 'Filter by Part' })).toHaveValue('brass v');
  await expect(list.row('Brass valve')).toBeVisible();
  await expect(list.grid).not.toHaveAttribute('aria-rowcount', '1002');

  for (const key of ['Escape', 'ArrowRight', 'ArrowRight', 'Enter', 'Tab', 'Shift+Tab', 'x'])
    await page.keyboard.press(key);
  await expect(list.grid.getByRole('alert')).toHaveText('Enter a value such as 1234.5');
  await expectAccessible(page);

  for (const key of ['Escape', 'Delete', 'Home', 'Delete']) await page.keyboard.press(key);
  await expect(list.grid).toHaveAttribute('aria-rowcount', '1002');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the filter menu is accessible and works by keyboard, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    const header = new List(page).header('Status');
    const menu = page.getByRole('dialog', { name: 'Filter by Status' });
    await header.focus();
    await page.keyboard.press('Alt+Enter');
    await expect(menu.getByRole('searchbox')).toBeFocused();
    await expect(menu.getByRole('status')).toHaveText('4 values');
    for (const key of ['ArrowDown', 'Space', 'ArrowDown', 'Space']) await page.keyboard.press(key);
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await expect(header).toBeFocused();
    await expect(page.getByRole('combobox', { name: 'Filter by Status' })).toContainText('2 values');

    await page.getByRole('button', { name: 'Filter by Due' }).click();
    await page.getByRole('textbox', { name: 'Value 1' }).fill('soon');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('12/31/2025');
    await expectAccessible(page);
  });
}

test('the checklist finds a value among a million rows', async ({ page }) => {
  await page.getByRole('switch', { name: 'A million rows' }).check();
  await page.getByRole('button', { name: 'Filter by Price' }).click();
  const menu = page.getByRole('dialog');
  await menu.getByRole('radio', { name: 'Values' }).check();
  await expect(menu.getByRole('status')).toContainText('more values');
  await menu.getByRole('searchbox').fill('$777.77');
  await expect(menu.getByRole('status')).toHaveText('1 value');
  await menu.getByRole('checkbox', { name: '$777.77' }).check();
  await menu.getByRole('button', { name: 'Apply' }).click();
  await expect(new List(page).row('$777.77')).toBeVisible();
});

test('the menu stays on a narrow screen from right to left', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.locator('tl-tree-list').evaluate((list) => list.setAttribute('dir', 'rtl'));
  await page.getByRole('button', { name: 'Filter by Part' }).click();
  await expect(page.locator('tl-filter-panel')).toBeInViewport({ ratio: 1 });
  await expect(page.locator('tl-filter-panel')).toHaveCSS('direction', 'rtl');
});
