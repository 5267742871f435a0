import { expect, expectAccessible, List, test } from './support';

const stateOf = (page) =>
  page.evaluate(() => (window as any).ng.getComponent(document.querySelector('app-territories')).state());

for (const mode of ['In-cell', 'Inline', 'Popup']) {
  test(`edits the territories through NgRx: ${mode}`, async ({ page }) => {
    await page.goto('/territories');
    const list = new List(page);
    const name = page.getByRole('textbox', { name: 'Name' });
    const state = () => stateOf(page);
    const stored = async (text) => (await state()).rows.find((row) => row.name === text);
    const open = async (text) => {
      if (mode === 'In-cell') await list.row(text).getByText(text, { exact: true }).dblclick();
      else await list.row(text).getByRole('button', { name: 'Edit' }).click();
      await expect(name).toBeFocused();
    };
    const submit = async (text) => {
      await name.fill(text);
      await name.press('Enter');
    };
    // By script, since the popup is modal and a real click would save an in-cell edit.
    const flip = (label) => page.locator('label', { hasText: label }).locator('input').dispatchEvent('click');
    const alert = (text) => expect(page.getByRole('alert').filter({ hasText: text }).first()).toBeVisible();

    await page.getByRole('radio', { name: mode }).check();
    await page.getByRole('searchbox').fill('Switzerland');
    await expect(list.rows).toHaveCount(4);
    await expect(list.row('Western Europe')).toBeVisible();
    const before = (await state()).rows.length;

    await list.row('Switzerland').getByRole('button', { name: 'Add child' }).click();
    await name.press('Enter');
    await expect(name).toHaveAccessibleDescription('A value is required.');
    await expectAccessible(page);
    expect((await state()).rows.length).toBe(before);

    await submit('Switzerland North');
    await expect(name).toBeHidden();
    await expect(list.row('Switzerland North')).toHaveAttribute('aria-level', '5');
    expect((await stored('Switzerland North')).parentId).toBe((await stored('Switzerland')).id);

    await flip('Veto changes');
    await open('Switzerland North');
    await submit('Switzerland South');
    await alert('The atlas is locked.');
    await expect(name).toHaveValue('Switzerland South');
    expect(await stored('Switzerland South')).toBeUndefined();

    await flip('Veto changes');
    await flip('Failing server');
    await name.press('Enter');
    await alert('The server is not available.');
    expect((await state()).errors).toHaveLength(1);
    await flip('Failing server');
    await name.press('Enter');
    await expect(name).toBeHidden();
    await expect.poll(() => stored('Switzerland South')).toBeDefined();

    await open('Switzerland South');
    await page.keyboard.type('Atlantis');
    await page.keyboard.press('Escape');
    await expect(name).toBeHidden();
    expect(await stored('Atlantis')).toBeUndefined();

    await list.row('Switzerland South').getByRole('button', { name: 'Delete' }).click();
    await page
      .getByRole('alertdialog', { name: 'Delete Switzerland South?' })
      .getByRole('button', { name: 'Delete' })
      .click();
    await expect(list.rows).toHaveCount(4);
    const { rows, pending, errors } = await state();
    expect([rows.length, pending, errors]).toEqual([before, [], []]);
  });
}

test('twenty cells typed at full speed against a slow, flaky server are saved or listed', async ({
  page,
}) => {
  await page.goto('/territories');
  const list = new List(page);
  await page.getByRole('switch', { name: 'Slow server' }).check();
  await page.getByRole('switch', { name: 'Flaky server' }).check();
  await page.getByRole('button', { name: 'Expand all' }).click();
  const before = (await stateOf(page)).rows;
  const inOrder = (parentId) =>
    before.filter((row) => row.parentId === parentId).flatMap((row) => [row, ...inOrder(row.id)]);
  const typed = new Map<number, string>(
    inOrder(null)
      .slice(0, 20)
      .map(({ id }, at) => [id, `C${at}x`]),
  );

  await (await list.cell(list.rows.first(), 'Code')).click();
  for (const code of typed.values()) await page.keyboard.type(`${code}\n`);
  await page.keyboard.press('ArrowUp');
  await expect.poll(async () => (await stateOf(page)).pending).toEqual([]);

  const { rows, failures } = await stateOf(page);
  const failed = new Map(failures.map(({ changes: [change] }) => [change.key, change.changes.code]));
  const withCodes = (keeps) =>
    before.map((row) => (typed.has(row.id) && keeps(row.id) ? { ...row, code: typed.get(row.id) } : row));
  expect(failed.size).toBe(6);
  expect(failed).toEqual(new Map([...typed].filter(([id]) => failed.has(id))));
  expect(rows).toEqual(withCodes((id) => !failed.has(id)));
  await expect(page.getByRole('group', { name: '6 changes were not saved' })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('switch', { name: 'Flaky server' }).uncheck();
  await page.getByRole('button', { name: 'Retry all' }).click();
  await expect.poll(async () => (await stateOf(page)).rows).toEqual(withCodes(() => true));
  await expect(page.locator('tl-failure-list')).toHaveCount(0);
});
