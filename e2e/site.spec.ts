import { readdirSync, readFileSync } from 'node:fs';
import { expect, expectAccessible, expectToFit, List, test } from './support';

test('the first page has a list to edit, which keeps the keys that open the search', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto('/');
  const list = new List(page);
  await expect(list.grid).toBeInViewport({ ratio: 1 });
  await list.row('Discovery').getByText('Discovery').click();
  await page.keyboard.type('Plan/do');
  await page.keyboard.press('Enter');
  await expect(list.row('Plan/do')).toBeVisible();
  await page.keyboard.press('Control+k');
  await expectAccessible(page);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expectToFit(page);
});

test('the search loads on first use, and leads to a section by keyboard', async ({ page }) => {
  let loads = 0;
  page.on('request', (request) => (loads += Number(request.url().endsWith('search.json'))));
  await page.goto('/manual/nothing-here');
  await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible();
  expect(loads).toBe(0);

  await page.keyboard.press('/');
  await expect(page.getByRole('combobox')).toBeFocused();
  await page.keyboard.type('editMode');
  await expect(page.getByRole('option').first()).toContainText('editMode');
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('option').nth(1)).toHaveAttribute('aria-selected', 'true');
  await expectAccessible(page);
  const address = await page.getByRole('option').nth(1).getAttribute('href');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(address!);
  await expect(page.locator('article :focus')).toBeInViewport();
  expect(loads).toBe(1);
});

test('a demo has all of its files, and links to the manual and back', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read']);
  const folder = 'src/app/pages/bill-of-materials';
  await page.goto('/bill-of-materials');
  for (const name of readdirSync(folder))
    await expect(page.getByRole('button', { name, exact: true })).toBeVisible();
  await page.getByRole('button', { name: 'part-api.ts' }).click();
  await page.getByRole('button', { name: 'Copy', exact: true }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    readFileSync(`${folder}/part-api.ts`, 'utf8'),
  );

  await page.getByRole('navigation', { name: 'About this demo' }).getByRole('link').nth(1).click();
  const title = page.locator('article h1');
  await expect(title).toBeFocused();
  await expect(page).toHaveTitle(`${await title.textContent()} · ngx-treelist`);
  await expect(
    page.locator('article').getByRole('link', { name: 'Bill of materials' }).first(),
  ).toBeVisible();
  await expect(page.getByRole('button', { name: 'Copy', exact: true })).toHaveCount(
    await page.locator('pre').count(),
  );
  await expectAccessible(page);
  await expectToFit(page);
});

test.describe('on a static host', () => {
  test.use({ expectedErrors: /Failed to load resource/ });
  test.beforeEach(({ page }) =>
    page.route('/', async (route) => {
      const html = await (await route.fetch()).text();
      await route.fulfill({
        contentType: 'text/html',
        body: html.replace('<base href="/"', '<base href="./"'),
      });
    }),
  );

  test('a page that failed is tried again, its links keep to the hash, and a server is missed', async ({
    page,
  }) => {
    await page.route('/content/manual.json', (route) => route.abort());
    await page.goto('/#/manual');
    await expect(page.getByRole('alert')).toContainText('could not be loaded');
    await page.unroute('/content/manual.json');
    await page.getByRole('button', { name: 'Try again' }).click();

    const link = page.locator('app-prose li a').first();
    await expect(link).toHaveAttribute('href', /^#\/manual\//);
    await link.click();
    await page.getByRole('navigation', { name: 'On this page' }).getByRole('link').last().click();
    await expect(page).toHaveURL(/#\/manual\/.+#.+/);
    await page.reload();
    await expect(page.locator('.anchored:focus')).toBeInViewport();

    await page.goto('/#/live');
    await expect(page.getByRole('heading', { name: 'This demo needs the reference server' })).toBeVisible();
  });
});
