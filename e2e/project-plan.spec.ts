import type { Locator, Page } from '@playwright/test';
import { expect, expectAccessible, List, test } from './support';

async function dragOver(page: Page, from: Locator, to: Locator, fraction: number) {
  await from.hover();
  await page.mouse.down();
  const { x, y, height } = (await to.boundingBox())!;
  await page.mouse.move(x + 150, y + height * fraction, { steps: 4 });
}

test('stages a paste, a drag and a new task, undoes one, and saves after a refusal', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/project-plan');
  const list = new List(page);
  const hours = (task: string) => list.cell(list.row(task), 'Hours');

  await (await hours('Interview customers')).click();
  await page.evaluate(() => navigator.clipboard.writeText('300\t$1,000\r\nsoon\t2000\r\n'));
  await page.keyboard.press('Control+v');
  await expect(await hours('Discovery')).toHaveText('324');
  await expect(page.getByRole('alert')).toContainText('Audit the current site, Hours: Enter a value like');
  await page.keyboard.press('Control+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^300\t1000\r?\n16\t2000/);

  await dragOver(
    page,
    list.row('Test the prototype').locator('tl-drag-handle'),
    list.row('Agree on the scope'),
    0.1,
  );
  await page.mouse.up();
  await expect(await hours('Discovery')).toHaveText('344');
  await page.keyboard.press('Control+z');
  await expect(await hours('Discovery')).toHaveText('324');
  await page.getByRole('button', { name: 'Redo' }).click();
  await list.row('Map the navigation').getByRole('button', { name: 'Delete' }).click();
  await list.row('Design').getByRole('button', { name: 'Add child' }).click();
  await page.keyboard.type('Choose the type\n');
  await expect(list.row('Choose the type')).toContainText('New');

  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(list.row('Interview customers')).toContainText('Not saved');
  await expectAccessible(page);
  await list.row('Interview customers').getByRole('button', { name: 'Revert' }).click();
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(page.getByText('unsaved changes')).toBeHidden();
  await expect(list.row('Map the navigation')).toBeHidden();
  await expect(await hours('Discovery')).toHaveText('76');
});

test('selects cells by dragging, fills down, and asks before leaving', async ({ page }) => {
  await page.goto('/project-plan');
  const list = new List(page);
  await (await list.cell(list.row('Set up hosting'), 'Hours')).hover();
  await page.mouse.down();
  await (await list.cell(list.row('Build the checkout'), 'Cost')).hover();
  await page.mouse.up();
  await page.keyboard.press('Control+d');
  await expect(await list.cell(list.row('Build the checkout'), 'Cost')).toHaveText('$1,140');

  const asked = page
    .waitForEvent('dialog')
    .then(async (dialog) => (await dialog.dismiss(), dialog.message()));
  await page.getByRole('link', { name: 'Minimal' }).click();
  expect(await asked).toContain('unsaved changes');
  await expect(page.getByText('2 rows have unsaved changes')).toBeVisible();
});

async function fillHandle(page: Page) {
  const { x, y, width, height } = (await page.locator('.tl-fill-corner').boundingBox())!;
  return { x: x + width - 4, y: y + height - 4 };
}

test('continues dates by the fill handle, and numbers by keyboard', async ({ page }) => {
  await page.goto('/project-plan');
  const list = new List(page);
  const cell = (task: string, column: string) => list.cell(list.row(task), column);
  await (await cell('Set up hosting', 'Start')).hover();
  await page.mouse.down();
  await (await cell('Set up hosting', 'Hours')).hover();
  await page.mouse.up();
  const handle = await fillHandle(page);
  await page.mouse.move(handle.x, handle.y);
  await page.mouse.down();
  await (await cell('Move the content', 'Hours')).hover();
  await expect(page.locator('tl-fill-label')).toHaveText('12');
  await page.mouse.up();
  await expect(await cell('Move the content', 'Start')).toHaveText('Feb 25, 2027');
  await expect(await cell('Set up hosting', 'Start')).toBeFocused();

  for (const key of ['Control+z', 'Escape']) await page.keyboard.press(key);
  await (await cell('Set up hosting', 'Hours')).focus();
  for (const key of ['Shift+ArrowDown', 'Control+e', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(await cell('Build the checkout', 'Hours')).toHaveText('148');
});

test('copies a phase and pastes new tasks, and keeps them through a failing server', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/project-plan');
  const list = new List(page);
  const named = (name: string) => page.getByRole('row').filter({ hasText: name });
  await list.row('Discovery').getByRole('checkbox').check();
  await page.keyboard.press('Control+c');
  await (await list.cell(list.row('Design'), 'Task')).focus();
  await page.keyboard.press('Control+v');
  await expect(named('Interview customers')).toHaveCount(2);
  await page.keyboard.press('Control+z');
  await expect(named('Interview customers')).toHaveCount(1);
  await page.getByRole('button', { name: 'Duplicate' }).click();
  await expect(named('Agree on the scope')).toHaveCount(2);

  await (await list.cell(named('Discovery').first(), 'Task')).focus();
  await page.keyboard.press('Control+End');
  await (await list.cell(list.row('Switch the domain'), 'Task')).focus();
  await page.evaluate(() =>
    navigator.clipboard.writeText('Switch the domain\nTell the press\tContent\nCelebrate\tBuild'),
  );
  await page.keyboard.press('Control+v');
  await expect(list.row('Celebrate')).toHaveAttribute('aria-level', '2');

  for (const name of ['Slow server', 'Failing server']) await page.getByRole('switch', { name }).check();
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(page.getByText('The server is not available')).toBeVisible();
  await expect(page.getByText('6 rows have unsaved changes')).toBeVisible();
  await page.getByRole('switch', { name: 'Failing server' }).uncheck();
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(page.getByText('unsaved changes')).toBeHidden();
  await expect(list.row('Tell the press')).toContainText('Content');
});

test('edits and deletes the ticked tasks together', async ({ page }) => {
  await page.goto('/project-plan');
  const list = new List(page);
  for (const task of ['Interview customers', 'Audit the current site'])
    await list.row(task).getByRole('checkbox').check();
  await page.keyboard.press('F2');
  const hours = page.getByRole('dialog', { name: 'Edit 2 rows' }).getByRole('textbox', { name: 'Hours' });
  await expect(hours).toHaveAccessibleDescription('Mixed values');
  await hours.fill('5');
  await expectAccessible(page);
  await hours.press('Enter');
  await expect(await list.cell(list.row('Discovery'), 'Hours')).toHaveText('18');

  await list.row('Audit the current site').getByRole('checkbox').press('Delete');
  await page
    .getByRole('alertdialog', { name: 'Delete 2 rows?' })
    .getByRole('button', { name: 'Delete' })
    .click();
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(list.row('Interview customers')).toBeHidden();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(await list.cell(list.row('Discovery'), 'Hours')).toHaveText('18');
});

test('moves stories between two lists by mouse and by button', async ({ page }) => {
  await page.goto('/two-lists');
  const [backlog, sprint] = [new List(page, 'Backlog'), new List(page, 'Sprint')];
  await dragOver(page, backlog.row('Filter by price'), sprint.row('Checkout'), 0.5);
  await page.mouse.up();
  await expect(sprint.row('Checkout')).toContainText('13');
  await expect(backlog.row('Filter by price')).toBeHidden();

  await backlog.row('Returns').click();
  await page.getByRole('button', { name: 'Add to sprint' }).click();
  await expect(sprint.row('Track a refund')).toHaveAttribute('aria-level', '2');
  await page.getByRole('button', { name: 'Undo' }).last().click();
  await expect(backlog.row('Track a refund')).toBeVisible();
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('pulls the fill handle', async ({ page, context }) => {
    await page.goto('/project-plan');
    const list = new List(page);
    await (await list.cell(list.row('Interview customers'), 'Start')).focus();
    const { x, y } = await fillHandle(page);
    const screen = await context.newCDPSession(page);
    const touch = (type, ...ys: number[]) =>
      screen.send('Input.dispatchTouchEvent', { type, touchPoints: ys.map((at) => ({ x, y: at })) });
    await touch('touchStart', y);
    for (const down of [20, 50, 60]) await touch('touchMove', y + down);
    await touch('touchEnd');
    await expect(await list.cell(list.row('Agree on the scope'), 'Start')).toHaveText('Jan 13, 2027');
  });

  test('drags a row by its grip', async ({ page, context }) => {
    await page.goto('/two-lists');
    const backlog = new List(page, 'Backlog');
    const grip = (await backlog.row('Filter by price').locator('tl-drag-handle').boundingBox())!;
    const target = (await backlog.row('Accounts').boundingBox())!;
    const screen = await context.newCDPSession(page);
    const touch = (type, ...ys: number[]) =>
      screen.send('Input.dispatchTouchEvent', { type, touchPoints: ys.map((y) => ({ x: grip.x + 12, y })) });
    await touch('touchStart', grip.y + 18);
    for (const y of [grip.y + 40, target.y + 17, target.y + 18]) await touch('touchMove', y);
    await touch('touchEnd');
    await expect(backlog.row('Accounts')).toContainText('16');
  });
});
