import { expect, type Page } from '@playwright/test';
import { List } from '../../support';

export const FIELDS = '--fields name:text:required,added:date';

/** Adds, edits and deletes a row of a list that was generated with `FIELDS`. */
export async function addEditAndDelete(
  page: Page,
  listName = 'Parts',
  { isBatch = false } = {},
): Promise<void> {
  const list = new List(page, listName);
  const host = page.locator('tl-tree-list').filter({ has: page.getByRole('treegrid', { name: listName }) });
  const name = page.getByRole('textbox', { name: 'Name', exact: true });
  const saveBatch = async (): Promise<void> => {
    await host.locator('[data-command="saveBatch"]').click();
    await expect(host.locator('tl-batch-bar')).toBeHidden();
  };
  await expect(list.rows).toHaveCount(6);
  await expect(list.row('Name 1.1.1')).toHaveAttribute('aria-level', '3');

  await list.row('Name 2').getByRole('button', { name: 'Add' }).click();
  await name.press('Enter');
  await expect(name).toHaveAttribute('aria-invalid', 'true');
  await name.fill('Bolt');
  await name.press('Enter');
  await expect(list.row('Bolt')).toHaveAttribute('aria-level', '2');

  await list.row('Bolt').getByText('Bolt').click();
  await page.keyboard.press('F2');
  await name.fill('Hex bolt');
  await name.press('Enter');
  await expect(list.row('Hex bolt')).toBeVisible();
  if (isBatch) await saveBatch();
  await expect(list.rows).toHaveCount(7);

  await list.row('Hex bolt').getByRole('button', { name: 'Delete' }).click();
  if (isBatch) await saveBatch();
  else await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
  await expect(list.row('Hex bolt')).toBeHidden();
  await expect(list.rows).toHaveCount(6);
  await expect(host.getByRole('alert')).toHaveCount(0);
}
