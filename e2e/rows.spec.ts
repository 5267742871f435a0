import { expect, expectAccessible, List, test } from './support';

test('a share is found and watched by keyboard', async ({ page }) => {
  await page.goto('/price-board');
  await page.getByRole('switch', { name: 'Live prices' }).uncheck();
  const list = new List(page);
  await list.header('Company').focus();
  await page.keyboard.press('Control+f');
  await page.keyboard.type('kestrel');
  for (const key of ['Enter', 'Shift+Enter', 'Escape', 'End', 'Enter']) await page.keyboard.press(key);
  await expect(page.locator('tl-find-box').getByRole('status')).toHaveText('5 of 5');
  await expect(list.grid.locator('tl-top-rows').getByRole('row')).toHaveCount(3);
  await expect(list.grid.locator('tl-top-rows').getByRole('row').last()).toContainText('Kestrel');
  await expectAccessible(page);
});

test('an account opens only once it is reconciled', async ({ page }) => {
  await page.goto('/accounts');
  const list = new List(page);
  await expect(list.grid.getByRole('gridcell', { name: /^Auditor/ })).toHaveAttribute('aria-colspan', '4');
  await list.toggle('Payroll');
  await expect(page.locator('.tl-notice')).toContainText('still being reconciled');
  await page.getByRole('switch').check();
  await list.toggle('Payroll');
  await expect(list.row('Payroll')).toHaveAttribute('aria-expanded', 'true');
});
