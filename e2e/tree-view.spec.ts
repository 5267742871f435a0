import { expect, expectAccessible, List, test } from './support';

test('a tree from markup is worked by keyboard, and follows a router link', async ({ page }) => {
  await page.goto('/tree-view');
  const tree = new List(page, 'Markup and links');
  await tree.row('Source').click();
  await expect(tree.row('samples.ts').getByRole('link')).toHaveAttribute('target', '_blank');
  await page.keyboard.type('my s');
  await expect(tree.row('My stuff')).toBeFocused();
  await expect(tree.row('My stuff')).toHaveAccessibleDescription('A router link');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toBeHidden();
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/my-stuff');
});

test("a pointer left on the tree does not take the keyboard's tooltip away", async ({ page }) => {
  await page.clock.install();
  await page.goto('/tree-view');
  const tree = new List(page, 'Markup and links');
  await tree.row('Source').click();
  await page.keyboard.press('m');
  await expect(tree.row('My stuff')).toBeFocused();
  await tree.row('samples.ts').hover();
  await page.clock.runFor(1000);
  await expect(tree.row('My stuff')).toHaveAccessibleDescription('A router link');
});

test('typed nodes are added, renamed, found and removed', async ({ page }) => {
  await page.goto('/tree-view');
  const tree = new List(page, 'Node types');
  await tree.row('Gymnopédies').hover();
  await expect(page.getByRole('tooltip')).toHaveText('Gymnopédies holds 1');
  await tree.row('Gymnopédies').click();
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(tree.grid.getByRole('textbox')).toBeFocused();
  await page.keyboard.type('Lent et triste\n');
  await expect(tree.row('Lent et triste')).toBeFocused();
  await page.getByRole('searchbox').fill('lent');
  await expect(tree.rows).toHaveText([/Piano/, /Gymnopédies/, /triste/, /grave/]);
  await page.getByRole('button', { name: 'Remove' }).click();
  await expect(tree.rows).toHaveCount(0);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Undo' }).click();
  await page.getByRole('searchbox').clear();
  await tree.row('Menuet').dragTo(tree.row('Gymnopédies'), { steps: 5 });
  await expect(tree.row('Suite bergamasque').locator('+ tl-row + tl-row')).toContainText('Clair de lune');
});

test('an index path selects a node, or says why not', async ({ page }) => {
  await page.goto('/tree-view');
  const path = page.getByRole('textbox', { name: 'Index path' });
  await path.press('Enter');
  await expect(new List(page, 'Index paths').row('Rabat')).toHaveAttribute('aria-selected', 'true');
  await path.fill('1.3');
  await path.press('Enter');
  await expect(page.getByText('There is no node at "1.3": "1" holds 1 node.')).toBeVisible();
});

test('a checkbox tree is a form control', async ({ page }) => {
  await page.goto('/tree-view');
  const tree = new List(page, 'Checkboxes');
  const status = page.getByRole('form').getByRole('status');
  await expect(tree.row('Orders')).toHaveAttribute('aria-checked', 'mixed');
  await tree.row('People').locator('.tl-node-check').click();
  await expect(status).toContainText('Value: orders.read, people.read.');
  await tree.row('Orders').press('Space');
  await expect(status).toContainText('2 checked, 0 unchecked');
  await page.getByRole('button', { name: 'Clear' }).click();
  await expect(status).toContainText('Grant at least one permission.');
  await page.getByLabel('Disable the form').check();
  await tree.row('Orders').press('Space');
  await expect(tree.row('Orders')).toHaveAttribute('aria-checked', 'false');
  await expectAccessible(page);
});

test('My stuff keeps three sources apart, with no server', async ({ page }) => {
  await page.route('/api/**', (route) => route.abort());
  await page.goto('/my-stuff');
  const tree = new List(page);
  const facts = page.getByRole('definition');
  await tree.row('Contracts').click();
  await expect(facts).toHaveText(['documents:2', 'documents', '1']);
  await tree.row('Office move').click();
  await expect(facts).toHaveText(['documents:2', 'discussions', '1']);
  await expect(tree.row('Nothing is planned')).toBeVisible();
  await page.getByRole('button', { name: 'Add an event' }).click();
  await tree.row('Planning day').click();
  await expect(facts).toHaveText(['documents:2', 'events', '1']);
  await expect(tree.row('Nothing is planned')).toBeHidden();
  await page.getByLabel('Mount the discussions').uncheck();
  await expect(tree.row('Office move')).toBeHidden();
  await expectAccessible(page);
});

test('two document libraries follow their own options', async ({ page }) => {
  await page.goto('/document-library');
  const options = page.getByRole('group', { name: 'Browse' });
  const [browse, recent] = [new List(page, 'Browse'), new List(page, 'Recent')];
  const top = browse.rows.and(page.locator('[aria-level="1"]'));
  await browse.row('Handbook').getByRole('link').click();
  await expect(page.getByRole('status').first()).toHaveText('The link leads to Handbook');

  await options.getByLabel('Projects').uncheck();
  await expect(top).toHaveText(['Benefits', 'Travel', 'org-chart.png', 'welcome.docx']);
  await expect(browse.row('Forms')).toHaveAttribute('aria-level', '2');
  await options.getByLabel('Folders at').selectOption('Bottom');
  await options.getByLabel('Sort by').selectOption('Sequence');
  await expect(top).toHaveText(['welcome.docx', 'org-chart.png', 'Travel', 'Benefits']);
  await options.getByLabel('Show files').uncheck();
  await expect(browse.rows).toHaveText(['Travel', 'Forms', 'Benefits']);

  await options.getByLabel('Show files').check();
  await options.getByLabel('Show folders').uncheck();
  await options.getByLabel('Changed in the last days').fill('7');
  await options.getByLabel('Label, from').fill('{title} ({name})');
  await expect(browse.rows).toHaveText(['Your first week (welcome.docx)', 'Daily allowances (rates.xlsx)']);
  await options.getByLabel('Widest label').fill('60');
  await expect(browse.rows.first().getByRole('link')).toHaveCSS('width', '60px');
  await expect(recent.rows).toHaveText([/^Company structure · /, /^Daily/, /^Expense/, /^Your first/]);
  await expectAccessible(page);
});
