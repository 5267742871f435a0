import { expect, expectAccessible, List, test } from './support';

const onServer = (page) =>
  page.evaluate(() => [
    ...(window as any).ng.getComponent(document.querySelector('app-saving')).api.lines.values(),
  ]);
const allSaved = (page) =>
  expect(page.locator('.demo-note strong')).toHaveText('Everything is saved.', { timeout: 20_000 });

test.beforeEach(async ({ page }) => {
  await page.goto('/saving');
  await expect(new List(page).row('Hall')).toBeVisible();
});

test('clicks, arrows, Tab and Escape go where they are aimed during slow saves', async ({ page }) => {
  const list = new List(page);
  const { keyboard } = page;
  await page.getByRole('button', { name: 'Let a colleague add a line' }).click();
  await list.row('Hall').getByText('Hall').click();
  await keyboard.type('main hall\n');
  await list.row('Hotels').getByText('Hotels').click();
  await keyboard.type('Rooms');
  await keyboard.press('Tab');
  await keyboard.type('2500\n');
  await keyboard.type('999');
  await keyboard.press('Escape');
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowLeft']) await keyboard.press(key);
  await keyboard.type('Trains\n');
  await expect(list.row('main hall')).toHaveAttribute('aria-busy', 'true');

  // The reloads arrive while this is half typed.
  await list.row('Coffee').getByText('Coffee').click();
  await keyboard.type('Tea and');
  await expect(list.row('Main hall')).toBeVisible();
  await keyboard.type(' coffee\n');
  await allSaved(page);

  const lines = (await onServer(page)).map(({ name, amount }) => `${name} ${amount ?? ''}`.trim());
  expect(lines.join('; ')).toBe(
    'Venue; Main hall 4200; Stage 1350; Cleaning 480; Catering; Lunch 2760; Tea and coffee 640; Reception 1900; ' +
      'Speakers; Trains 3100; Rooms 2500; Gifts 300; Extra 13, from a colleague 250',
  );
  await expect(list.rows.locator('[aria-colindex="1"]')).toHaveText(
    (await onServer(page)).map(({ name }) => name),
  );
});

test('a new row is filled in while it is being created, and its add is undone', async ({ page }) => {
  const list = new List(page);
  await page.getByRole('button', { name: 'Let a colleague add a line' }).click();
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await page.keyboard.type('printing\n');
  await (await list.cell(list.row('printing'), 'Amount')).click();
  await page.keyboard.type('75\n');
  await allSaved(page);
  expect((await onServer(page)).at(-1)).toEqual({ id: 14, parentId: null, name: 'Printing', amount: 75 });
  await expect(list.rows).toHaveCount(14);

  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  await expect(list.rows).toHaveCount(13, { timeout: 20_000 });
  expect((await onServer(page)).at(-1).name).toBe('Extra 13, from a colleague');
});

test('failures are reached, corrected and retried by keyboard', async ({ page }) => {
  const list = new List(page);
  const failing = page.getByRole('switch', { name: 'Failing server' });
  await failing.check();
  await (await list.cell(list.row('Hall'), 'Amount')).click();
  await page.keyboard.type('1\n2\n');
  await page.keyboard.press('ArrowDown');
  const failures = page.getByRole('group', { name: '2 changes were not saved' });
  await expect(failures).toContainText(/Hall\s*Amount: €1\.00/);
  await expectAccessible(page);
  await failing.uncheck();

  await failures.getByRole('button', { name: 'Edit' }).first().press('Enter');
  await expect(page.getByRole('textbox', { name: 'Amount' })).toBeFocused();
  await page.keyboard.press('Control+a');
  await page.keyboard.type('11\n');
  const retry = page.getByRole('button', { name: 'Retry', exact: true });
  for (let tabs = 0; tabs < 6 && !(await retry.evaluate((button) => button.matches(':focus'))); tabs++)
    await page.keyboard.press('Tab');
  await expect(retry).toBeFocused();
  await page.keyboard.press('Enter');
  await allSaved(page);
  expect((await onServer(page)).slice(1, 3).map(({ amount }) => amount)).toEqual([11, 2]);
  await expect(list.grid.locator(':focus')).toHaveCount(1);
});
