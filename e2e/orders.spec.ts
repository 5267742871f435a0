import { expect, expectAccessible, List, test } from './support';

test('an order is dragged to another group, and its details take the keyboard', async ({ page }) => {
  await page.goto('/orders');
  const list = new List(page, 'Orders');
  const heading = (status: string) => list.row(`Status: ${status}`);
  const first = list.rows.nth(1);
  const name = (await first.locator('.tl-text').first().textContent())!;
  await first.getByText(name).dragTo(heading('Packed'), { steps: 4 });
  await expect(await list.cell(list.row(name), 'Status')).toHaveText('Packed');

  await list.row(name).getByText(name).click();
  await page.keyboard.press('Control+Enter');
  const note = page.getByRole('textbox', { name: 'Note for the warehouse' });
  await expect(note).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(note).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(list.row(name).locator(':focus')).toHaveCount(1);
});

test('what was typed outlasts a reload, and another tab is not offered it', async ({ page, context }) => {
  await page.goto('/orders');
  const list = new List(page, 'Orders');
  await (await list.cell(list.rows.nth(1), 'Country')).click();
  await page.keyboard.type('Norw');
  await page.waitForFunction(() => JSON.stringify(localStorage).includes('Norw'));

  const other = await context.newPage();
  await other.goto('/orders');
  await expect(new List(other, 'Orders').rows.first()).toBeVisible();
  await expect
    .poll(() => other.evaluate(async () => (await navigator.locks.query()).pending?.length))
    .toBe(0);
  await expect(other.getByRole('button', { name: 'Restore' })).toHaveCount(0);

  await page.reload();
  await page.getByRole('button', { name: 'Restore' }).click();
  await expect(page.getByRole('textbox', { name: 'Country' })).toHaveValue('Norw');
  await expect(other.getByRole('button', { name: 'Restore' })).toHaveCount(0);
});
