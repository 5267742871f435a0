import { expect, expectAccessible, List, test } from './support';

test('checks a name with the server and two fields together, and takes a failed save back', async ({
  page,
}) => {
  await page.goto('/editors');
  const list = new List(page);
  await list.row('Opening talk').getByRole('button', { name: 'Edit' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Closing panel');
  await page.getByRole('textbox', { name: 'Ends' }).fill('8:00 AM');
  await page.keyboard.press('Enter');
  await expect(list.grid.getByText('This name is taken.')).toBeVisible();
  await expect(list.grid.getByText('The end must come after the start.')).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel('Slow server').check();
  await page.getByLabel('Failing server').check();
  await page.getByRole('textbox', { name: 'Name' }).fill('Welcome');
  await page.getByRole('textbox', { name: 'Ends' }).fill('10:00 AM');
  await page.keyboard.press('Enter');
  await expect(list.row('Welcome')).toBeVisible();
  await expect(list.row('Opening talk')).toBeVisible();
  await page
    .getByRole('group', { name: '1 change was not saved' })
    .getByRole('button', { name: 'Edit' })
    .click();
  await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Welcome');
});
