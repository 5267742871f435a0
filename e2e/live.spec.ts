import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, List, test } from './support';
import { LiveServer } from './support/live-server';

// One server for the file. The browser logs each refused or lost request.
test.describe.configure({ mode: 'default' });
test.use({ expectedErrors: /Failed to load resource/ });

let server: LiveServer;
test.beforeAll(async ({ baseURL }) => {
  server = new LiveServer(Number(new URL(baseURL!).port));
  await server.start();
});
test.afterEach(() => (server.meddle = null));
test.afterAll(() => server.stop());

async function open(page: Page, search = '') {
  await page.goto(`${server.url}/live`);
  const list = new List(page);
  await expect(list.row('Europe')).toBeVisible();
  const editor = (title: string) => list.grid.locator('.tl-edited').getByRole('textbox', { name: title });
  const command = (row: string, name: string) => list.row(row).getByRole('button', { name }).click();
  const find = (text: string) => page.getByRole('searchbox').fill(text);
  const names = list.grid.locator('tl-body tl-row:not(.tl-parked) [aria-colindex="2"]');
  if (search) {
    await find(search);
    // The row may be in view before the search has begun, which would then close an editor.
    await expect(list.row(search).locator('mark').first()).toBeVisible();
    await expect(list.grid).not.toHaveAttribute('aria-busy');
  }
  return { list, editor, command, find, names, notice: page.locator('.tl-notice') };
}

function gate() {
  let release!: () => void;
  const promise = new Promise<void>((resolve) => (release = resolve));
  return { promise, release };
}

test('a branch that is not loaded is selected and exported', async ({ page }) => {
  const { list } = await open(page);
  await list.row('Oceania').getByRole('checkbox').check();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('radio', { name: /Selected/ }).check();
  await page.getByRole('button', { name: /CSV/ }).click();
  const text = await readFile(await (await download).path(), 'utf8');
  expect([text.includes('Tasmania'), text.includes('Portugal')]).toEqual([true, false]);
});

test('two tabs edit one row, and the second chooses between the values', async ({ page, context }) => {
  const [first, second] = [await open(await context.newPage(), 'Portugal'), await open(page, 'Portugal')];
  for (const [{ command, editor }, name, code] of [
    [first, 'Portugal One', 'P1'],
    [second, 'Portugal Two', 'P2'],
  ] as const) {
    await command('Portugal', 'Edit');
    await editor('Name').fill(name);
    await editor('Code').fill(code);
  }
  await first.editor('Name').press('Enter');
  await expect(first.list.row('Portugal One')).toBeVisible();
  await expect(second.editor('Name')).toHaveValue('Portugal Two');
  await second.editor('Name').press('Enter');

  const dialog = page.getByRole('alertdialog', { name: /Somebody else has changed/ });
  await expect(dialog.getByRole('group', { name: 'Name' })).toHaveText(
    /Yours\s*Portugal Two\s*Theirs\s*Portugal One/,
  );
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(second.editor('Name')).toBeFocused();
  expect((await server.find('Portugal'))[0].values).toMatchObject({ name: 'Portugal One', code: 'P1' });

  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('radio').first()).toBeFocused();
  for (const key of ['Tab', 'ArrowRight', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  for (const { list } of [first, second]) await expect(list.row('Portugal Two')).toContainText('P1');
  expect((await server.find('Portugal'))[0].values).toMatchObject({ name: 'Portugal Two', code: 'P1' });
});

test('a server killed during a save loses nothing, and the retry makes no second row', async ({ page }) => {
  const { list, editor, notice } = await open(page);
  const add = async (name: string) => {
    await page.locator('tl-toolbar').getByRole('button', { name: 'Add' }).click();
    await editor('Name').fill(name);
    await page.keyboard.press('Enter');
  };
  for (const name of ['Atlantis 1', 'Atlantis 2']) {
    await add(name);
    await expect(list.row(name)).toBeVisible();
  }
  // The row is stored, but the server dies before its reply is through.
  server.meddle = ({ path }) => (path.endsWith('/rows') ? server.kill().then(() => 'lose') : undefined);
  await add('Atlantis 3');
  await expect(notice.filter({ hasText: 'not confirmed' })).toBeVisible();
  await expect(page.locator('tl-server-status')).toHaveText(/Reconnecting|could not be loaded/);
  await expect(editor('Name')).toHaveValue('Atlantis 3');

  server.meddle = null;
  await server.start();
  await server.send('POST', 'rows', { values: { name: 'Lemuria' } });
  await editor('Name').press('Enter');
  await expect(editor('Name')).toBeHidden();
  const stored = await server.find('Atlantis');
  expect(stored.map(({ values }) => values.name)).toEqual(['Atlantis 3', 'Atlantis 2', 'Atlantis 1']);
  await expect(list.rows.filter({ hasText: 'Atlantis' })).toHaveCount(3);
  await expect(list.row('Lemuria')).toBeVisible({ timeout: 30_000 });
});

test('slow and reordered replies never show the wrong rows', async ({ page }) => {
  const { list, find, names } = await open(page);
  const held: { body: any; release(): void }[] = [];
  server.meddle = ({ path, body }) => {
    if (!/(search|children)$/.test(path)) return;
    const { promise, release } = gate();
    held.push({ body, release });
    return promise;
  };
  const shown = await list.grid.evaluateHandle((grid) => {
    const texts = new Set<string>();
    const note = () =>
      grid
        .querySelectorAll('tl-row [aria-colindex="2"]')
        .forEach((cell) => texts.add(cell.textContent!.trim()));
    new MutationObserver(note).observe(grid, { subtree: true, childList: true, characterData: true });
    return texts;
  });
  const arrival = (count: number) => expect.poll(() => held.length).toBe(count);

  // Two searches, answered last first.
  await find('Uruguay');
  await arrival(1);
  await find('Iceland');
  await arrival(2);
  for (const { release } of held.splice(0).reverse()) release();
  await expect(names).toHaveText(
    ['World', 'Europe', 'Northern Europe', 'Iceland'].map((name) => RegExp(name)),
  );

  // Two branches, answered last first, of which one has changed since it was read.
  const { meddle } = server;
  server.meddle = null;
  await find('');
  await expect(list.row('Oceania')).toBeVisible();
  server.meddle = meddle;
  await list.toggle('Oceania');
  await list.toggle('Asia');
  await arrival(2);
  await expect(list.grid.locator('.tl-placeholder').first()).toBeVisible();
  await expectAccessible(page);
  for (const [old, name] of [
    ['Melanesia', 'Melanesia II'],
    ['Africa', 'Africa II'],
  ]) {
    const { key, version } = (await server.find(old)).find(({ values }) => values.name === old);
    await server.send('PATCH', `rows/${key}`, { version, values: { name } });
  }
  await expect(list.row('Africa II')).toBeVisible();
  for (const { release } of held.splice(0).reverse()) release();
  await expect(list.row('Melanesia II')).toHaveAttribute('aria-level', '3');
  await expect(list.row('Eastern Asia')).toHaveAttribute('aria-level', '3');
  const order = (await names.allTextContents()).map((name) => name.trim());
  const at = (name: string) => order.indexOf(name);
  expect([at('Asia'), at('Eastern Asia'), at('Europe'), at('Oceania'), at('Melanesia II')]).toEqual(
    ['Asia', 'Eastern Asia', 'Europe', 'Oceania', 'Melanesia II'].map(at).sort((a, b) => a - b),
  );
  const everShown = await shown.evaluate((texts) => [...texts]);
  expect(everShown).toContain('Iceland');
  expect(everShown.filter((name) => ['Uruguay', 'Melanesia'].includes(name))).toEqual([]);
});

test('the server’s field error lands on its control, and the draft outlasts being offline', async ({
  page,
  context,
}) => {
  const { list, editor, command, notice } = await open(page, 'Kenya');
  await command('Kenya', 'Edit');
  await editor('Literacy').fill('140');
  await page.keyboard.press('Enter');
  await expect(editor('Literacy')).toHaveAccessibleDescription('Must be at most 100.');

  await context.setOffline(true);
  await editor('Literacy').fill('88');
  await page.keyboard.press('Enter');
  await expect(notice.first()).toContainText('The server cannot be reached. The change is not confirmed.');
  await expect(page.getByText('Reconnecting')).toBeVisible();
  await context.setOffline(false);
  await expect(page.getByText('Reconnecting')).toBeHidden();
  await editor('Literacy').press('Enter');
  await expect(await list.cell(list.row('Kenya'), 'Literacy, %')).toHaveText('88');
});

test('other people’s rows disturb neither the scroll position nor an open editor', async ({ page }) => {
  const { list, editor } = await open(page, 'Slovenia');
  const [{ key: parentKey }] = await server.find('Slovenia');
  await page.getByRole('searchbox').fill('SI-');
  await expect(list.rows.nth(12)).toBeVisible();
  await list.grid.evaluate((grid) => grid.scrollTo({ top: 3500 }));
  const edit = list.grid.locator('tl-row[data-index="103"]').getByRole('button', { name: 'Edit' });
  await expect(edit).toBeInViewport();
  await expect(list.grid.locator('.tl-placeholder')).toHaveCount(0);
  await edit.click();
  await editor('Name').fill('Half typed');
  const [before, rowCount] = [
    await editor('Name').boundingBox(),
    await list.grid.getAttribute('aria-rowcount'),
  ];

  const operations = [1, 2, 3].map((at) => ({
    type: 'create',
    parentKey,
    position: 'first',
    values: { name: `New ${at}`, code: 'SI-X' },
  }));
  await server.send('POST', 'batch', { operations });
  await expect(list.grid).toHaveAttribute('aria-rowcount', String(Number(rowCount) + 3));
  await expect.poll(() => editor('Name').boundingBox()).toEqual(before);
  await page.keyboard.type('!');
  await expect(editor('Name')).toHaveValue('Half typed!');
});

test('through NgRx, an effect vetoes a delete and an in-cell edit survives a conflict', async ({ page }) => {
  await page.goto(`${server.url}/live-store`);
  const list = new List(page);
  await list.row('Americas').getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByRole('alert')).toHaveText('Regions cannot be deleted here.');

  await list.row('Northern Africa').getByText('015').dblclick();
  await page.getByRole('textbox', { name: 'Code' }).fill('MINE');
  const [{ key, version }] = await server.find('Northern Africa');
  await server.send('PATCH', `rows/${key}`, { version, values: { code: 'THEIRS' } });
  await page.keyboard.press('Enter');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Save' }).click();
  await expect(list.row('Northern Africa')).toContainText('MINE');
  await expect(list.grid.locator(':focus')).toBeVisible();
  expect((await server.find('Northern Africa'))[0].values.code).toBe('MINE');
});

test('a batch is one write, and a deleted branch comes back whole', async ({ page }) => {
  const { list, command } = await open(page, 'Austria');
  const toolbar = (name: string) => page.locator('tl-toolbar').getByRole('button', { name }).click();
  await command('Austria', 'Delete');
  await expect(page.getByRole('alertdialog')).toContainText('9 rows');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
  await expect.poll(() => server.find('Vorarlberg')).toHaveLength(0);
  // With its only match gone, the search no longer shows the row's parent.
  await expect(list.rows).toHaveCount(0);
  await toolbar('Undo');
  await expect(list.row('Austria')).toBeVisible();
  expect(await server.find('Vorarlberg')).toHaveLength(1);

  await page.getByText('Batch', { exact: true }).click();
  for (const name of ['Batched 1', 'Batched 2']) {
    await list.row('Austria').getByRole('button', { name: 'Add' }).click();
    await page.getByRole('textbox', { name: 'Name' }).fill(name);
    await page.keyboard.press('Enter');
    await expect(list.row(name)).toBeVisible();
  }
  const write = page.waitForResponse('**/batch');
  await page.locator('tl-batch-bar').getByRole('button', { name: 'Save' }).click();
  expect((await write).status()).toBe(200);
  expect((await server.find('Batched')).map(({ values }) => values.name)).toEqual(['Batched 2', 'Batched 1']);
  await expect(list.rows.filter({ hasText: 'Batched' })).toHaveText([/^\s*Batched 2/, /^\s*Batched 1/]);
});
