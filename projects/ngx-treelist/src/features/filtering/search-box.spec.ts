import { mountList } from '../../spec-support/harness';

async function searchable() {
  const { page, list } = await mountList(`
    <tl-tree-list [data]="data()" parentIdField="parentId" editMode="inline" (onCancel)="$event.cancel()">
      <tl-toolbar><tl-search-box /></tl-toolbar>
      <tl-column field="name" />
    </tl-tree-list>`);
  return { page, list, toolbar: await list.getToolbar() };
}

describe('the search box', () => {
  it('sets the search, and follows it', async () => {
    const { page, list, toolbar } = await searchable();
    await toolbar.search('pea');
    expect([await list.getRowNames(), page.one('mark').textContent]).toEqual([['Fruit', 'Pear'], 'Pea']);
    page.list.search.set('leek');
    expect(await toolbar.getSearchText()).toBe('leek');
  });

  it('goes back to the old text when an open edit refuses to close', async () => {
    const { page, toolbar } = await searchable();
    await page.list.editRow(1);
    await toolbar.search('pea');
    expect([await toolbar.getSearchText(), page.list.search()]).toEqual(['', '']);
  });
});
