import type { Locator, Page } from '@playwright/test';
import { expect, expectAccessible, test } from './support';

const header = (page: Page, name: string) => page.getByRole('columnheader', { name, exact: true });
const cell = (page: Page, name: string) => page.getByRole('gridcell', { name, exact: true });
const titles = (page: Page) => page.locator('.tl-header-row > .tl-cell');
const widthOf = async (element: Locator) => (await element.boundingBox())!.width;

async function pressAndMove(page: Page, element: Locator, by: number) {
  const { x, y, width, height } = (await element.boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + by, y + height / 2, { steps: 5 });
}

test('columns are resized, fitted and moved with the mouse', async ({ page }) => {
  await page.goto('/columns');
  const product = header(page, 'Product');
  await pressAndMove(page, product.locator('tl-resize-handle'), 60);
  await page.mouse.up();
  await expect.poll(() => widthOf(product)).toBe(260);
  await product.locator('tl-resize-handle').dblclick();
  await expect.poll(() => widthOf(product)).toBeLessThan(220);

  await pressAndMove(page, header(page, 'Colour'), 110);
  await page.mouse.up();
  await expect(titles(page)).toHaveText([
    'Product',
    'List',
    'Discount',
    'Net',
    'Colour',
    'Stock',
    'Restock',
    'Notes',
  ]);
  await expect(page.locator('[aria-sort]')).toHaveCount(0);
});

test('the menus work by keyboard', async ({ page }) => {
  await page.goto('/columns');
  await header(page, 'Stock').press('Alt+ArrowDown');
  await expect(page.getByRole('menuitem', { name: 'Sort ascending' })).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(header(page, 'Stock')).toHaveAttribute('aria-sort', 'descending');
  await expect(header(page, 'Stock')).toBeFocused();

  await cell(page, '51').press('Shift+F10');
  await page.keyboard.press('o');
  await expect(page.getByRole('menuitem', { name: 'Order 10 more' })).toBeFocused();
  await page.keyboard.press('Space');
  await expect(cell(page, '61')).toBeFocused();
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`each menu is accessible in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto('/columns');
    for (const open of [
      () => page.getByRole('button', { name: 'Options for Discount' }).click(),
      () => cell(page, 'Bench').click({ button: 'right' }),
      () => page.locator('tl-column-chooser button').click(),
    ]) {
      await open();
      await expect(page.locator('.tl-popup')).toBeVisible();
      await expectAccessible(page);
      await page.keyboard.press('Escape');
      await expect(page.locator('.tl-popup')).toHaveCount(0);
    }
  });
}

test('of 500 columns, any can be reached, dragged past and hidden', async ({ page }) => {
  await page.goto('/wide');
  await header(page, 'Meter').press('End');
  await expect(header(page, 'Day 499')).toBeInViewport();
  expect(await titles(page).count()).toBeLessThan(30);

  await page.locator('tl-column-chooser button').click();
  await page.keyboard.type('day 498');
  await page.getByRole('checkbox', { name: 'Day 498' }).uncheck();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('treegrid')).toHaveAttribute('aria-colcount', '499');

  await pressAndMove(page, header(page, 'Day 499'), 60 - (await widthOf(page.getByRole('treegrid'))));
  await expect(header(page, 'Day 497')).toHaveCount(0);
  await page.mouse.up();
  await expect(header(page, 'Day 499')).toBeFocused();
  expect(Number(await header(page, 'Day 499').getAttribute('aria-colindex'))).toBeLessThan(490);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('an edge is dragged, and a long press opens the row menu', async ({ page, context }) => {
    await page.goto('/columns');
    const session = await context.newCDPSession(page);
    const touch = (
      type: 'touchStart' | 'touchMove' | 'touchEnd',
      ...touchPoints: { x: number; y: number }[]
    ) => session.send('Input.dispatchTouchEvent', { type, touchPoints });

    const edge = (await header(page, 'Product').locator('tl-resize-handle').boundingBox())!;
    await touch('touchStart', { x: edge.x + 8, y: edge.y + 10 });
    await touch('touchMove', { x: edge.x + 58, y: edge.y + 10 });
    await touch('touchEnd');
    await expect.poll(() => widthOf(header(page, 'Product'))).toBe(250);

    const { x, y } = (await cell(page, 'Bench').boundingBox())!;
    await touch('touchStart', { x: x + 150, y: y + 10 });
    await expect(page.getByRole('menu', { name: 'Actions for Bench' })).toBeVisible();
    await touch('touchEnd');
    await page.getByRole('menuitem', { name: 'Delete' }).tap();
    await expect(cell(page, 'Bench')).toHaveCount(0);
  });
});
