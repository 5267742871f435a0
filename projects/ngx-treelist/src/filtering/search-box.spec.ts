import { mount } from '../spec-support/mount';

async function searchable() {
  const page = await mount(`
    <tl-tree-list [data]="data()" parentIdField="parentId" editMode="inline" (onCancel)="$event.cancel()">
      <tl-toolbar><tl-search-box /></tl-toolbar>
      <tl-column field="name" />
    </tl-tree-list>`);
  return { page, box: page.one<HTMLInputElement>('[type="search"]') };
}

describe('the search box', () => {
  it('sets the search, and follows it', async () => {
    const { page, box } = await searchable();
    await page.fill('pea', box);
    await page.press('Enter');
    expect([page.texts(), page.one('mark').textContent]).toEqual([['Fruit', 'Pear'], 'Pea']);
    page.list.search.set('leek');
    await page.settle();
    expect(box.value).toBe('leek');
  });

  it('goes back to the old text when an open edit refuses to close', async () => {
    const { page, box } = await searchable();
    await page.list.editRow(1);
    await page.fill('pea', box);
    await page.press('Enter');
    expect([box.value, page.list.search()]).toEqual(['', '']);
  });
});
