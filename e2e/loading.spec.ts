import { expect, expectAccessible, List, test } from './support';

test('loads a team, and retries a failure by keyboard', async ({ page }) => {
  await page.goto('/load-on-demand');
  const list = new List(page);
  const manager = list.rows.nth(1);
  const team = list.rows.and(page.locator('[aria-level="3"]'));
  await expect(manager).toBeVisible();
  await page.getByLabel('Fail requests').check();
  await manager.locator('.tl-toggle').click();
  await expect(manager).toContainText('The directory is down');
  await expectAccessible(page);

  await page.getByLabel('Fail requests').uncheck();
  await manager.getByRole('gridcell').first().press('Enter');
  await expect(team.first()).toBeVisible();
  await expect(manager.getByRole('button')).toHaveCount(0);
  await expect(manager.getByRole('gridcell').first()).toBeFocused();
});

test('reveals a row through unloaded managers, and expands all', async ({ page }) => {
  await page.goto('/load-on-demand');
  const list = new List(page);
  const find = page.getByRole('button', { name: /^Find / });
  await find.click();
  await expect(list.row((await find.innerText()).replace('Find ', ''))).toBeInViewport();
  await expect(page.getByText('Requests: 3 ')).toBeVisible();

  await page.getByRole('button', { name: 'Expand all' }).click();
  await expect.poll(async () => Number(await list.grid.getAttribute('aria-rowcount'))).toBeGreaterThan(70);
  await expect(list.rows.and(page.locator('[aria-expanded="false"], [aria-busy]'))).toHaveCount(0);
});
