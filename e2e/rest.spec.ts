import { expect, List, test } from './support';

test.use({ expectedErrors: /status of 422/ });

for (const way of ['Server mode', 'NgRx']) {
  test(`a plain REST API is edited through ${way}`, async ({ page, request }) => {
    await page.goto('/rest');
    await page.getByText(way, { exact: true }).click();
    const list = new List(page, 'Tasks');
    const title = `Order cake ${way} ${Date.now()}`;
    const stored = async () =>
      (await (await request.get('/api/tasks')).json()).filter((task) => task.title === title);
    const field = (name: string) => list.grid.getByRole('textbox', { name });

    await list.row('Choose the menu').getByRole('button', { name: /^Add/ }).click();
    await field('Title').fill(title);
    await field('Hours').fill('-1');
    await field('Hours').press('Enter');
    await expect(page.getByText('Hours cannot be negative.').first()).toBeVisible();
    await field('Hours').fill('2');
    await field('Hours').press('Enter');
    await expect.poll(stored).toMatchObject([{ parentId: 8, hours: 2 }]);

    await list.row(title).getByRole('button', { name: 'Edit' }).click();
    await field('Owner').fill('Reception');
    await field('Owner').press('Enter');
    await expect.poll(stored).toMatchObject([{ parentId: 8, hours: 2, owner: 'Reception' }]);

    await list
      .row(title)
      .getByText(title)
      .dragTo(list.row('Book the boat').getByText('Book the boat'), { steps: 4 });
    await expect.poll(stored).toMatchObject([{ parentId: 7, owner: 'Reception' }]);

    await list.row(title).getByRole('button', { name: 'Delete' }).click();
    await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
    await expect.poll(stored).toEqual([]);
    await expect(list.row(title)).toHaveCount(0);
  });
}
