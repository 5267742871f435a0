import { signal } from '@angular/core';
import { TreeListHarness } from 'ngx-treelist/testing';
import { loaderOf, mountList } from '../src/spec-support/harness';
import { manyRows, mount } from '../src/spec-support/mount';

const COLUMNS = '<tl-column field="name" /><tl-column field="price" type="number" />';
const produce = (attributes = '', content = COLUMNS, fields = {}) =>
  mountList(
    `<tl-tree-list [(data)]="data" parentIdField="parentId" defaultExpanded ${attributes}>${content}</tl-tree-list>`,
    fields,
  );

describe('TreeListHarness', () => {
  it('finds a list by its accessible name', async () => {
    const page = await mount(`
      <h2 id="a">Old</h2><h3 id="b">stock</h3>
      <tl-tree-list aria-label="New stock">${COLUMNS}</tl-tree-list>
      <tl-tree-list aria-labelledby="a b" [data]="data()">${COLUMNS}</tl-tree-list>`);
    const named = (label) => loaderOf(page).getHarness(TreeListHarness.with({ label }));
    expect(await (await named('Old stock')).getRowCount()).toBe(5);
    expect(await (await named(/^New/)).getEmptyText()).toBe('No rows to show');
  });

  it('reads the changes that were not saved', async () => {
    const fail = (event) => event.waitUntil(Promise.reject(new Error('Offline')));
    const { list, page } = await produce('(onDelete)="fail($event)"', COLUMNS, { fail });
    expect(await list.getFailures()).toEqual([]);
    await page.list.deleteRow(2);
    await page.list.deleteRow(5);
    expect(await list.getFailures()).toEqual(['Delete Apple: Offline', 'Delete Leek: Offline']);
  });

  it('reads rows by the tree column, wherever that stands, and leaves out buttons', async () => {
    const { list } = await produce(
      'sortable resizable columnMenu filterMenu',
      `<tl-column-group title="Cost"><tl-column field="price" type="number" /></tl-column-group>
       <tl-column field="name" expandable /><tl-command-column />`,
    );
    expect(await list.getOutline()).toEqual(['Fruit', '  Apple', '  Pear', 'Vegetables', '  Leek']);
    expect(await list.getColumnTitles()).toEqual(['Price', 'Name', 'Actions']);
    expect((await list.getCellTexts())[1]).toEqual(['1.5', 'Apple', '']);
    expect(await list.getRowNames({ level: 1, name: /e/ })).toEqual(['Apple', 'Pear', 'Leek']);
    expect(await (await list.getCell('Pear', 'Price')).getText()).toBe('12.34');
    expect([await list.getRowCount(), await list.getEmptyText()]).toEqual([5, null]);
  });

  it('says what there is when it cannot find something', async () => {
    const { list } = await produce();
    const fails = (work, message) => expectAsync(work).toBeRejectedWithError(message);
    await fails(list.getRow('Plum'), /^Found no drawn row "Plum". Present: "Fruit", "Apple"/);
    await fails(list.getHeader('Cost'), 'Found no drawn column "Cost". Present: "Name", "Price".');
    await fails(list.fill({ Name: 'x' }), 'Found no editor "Name". Present: none.');
    await fails(list.save(), 'No edit is open.');
    await fails(list.getDialog(), 'No dialog is open.');
    await fails(list.getTotal('Price'), /has no total/);
    await fails(list.filterBy('Name', 'x'), /no field in a filter row/);
    await fails(list.turnPage('next'), /no button for the next page/);
    await fails((await list.getRow('Pear')).expand(), '"Pear" has no expander.');
  });

  it('expands and collapses, however often it is asked', async () => {
    const { list } = await produce();
    for (let times = 0; times < 2; times++) await (await list.getRow('Fruit')).collapse();
    expect(await list.getRowNames({ expanded: true })).toEqual(['Vegetables']);
    for (let times = 0; times < 2; times++) await (await list.getRow('Fruit')).expand();
    expect(await list.getRowCount()).toBe(5);
  });

  for (const checkboxes of ['', '<tl-checkbox-column />']) {
    it(`selects and deselects ${checkboxes ? 'with' : 'without'} checkboxes`, async () => {
      const { list } = await produce('selectionMode="multiple"', checkboxes + COLUMNS);
      for (const name of ['Apple', 'Leek', 'Leek', 'Pear']) await (await list.getRow(name)).select();
      await (await list.getRow('Pear')).deselect();
      expect(await list.getRowNames({ selected: true })).toEqual(['Apple', 'Leek']);
    });
  }

  it('clicks with modifiers, and moves the focus as a click does', async () => {
    const { list } = await produce('selectionMode="multiple"');
    await (await list.getRow('Apple')).click();
    const cell = await list.getCell('Vegetables', 'Price');
    await cell.click({ shift: true });
    expect(await list.getRowNames({ selected: true })).toEqual(['Apple', 'Pear', 'Vegetables']);
    expect([await cell.isFocused(), await cell.getColumnIndex()]).toEqual([true, 1]);
    expect(await (await list.getRow('Apple')).isFocused()).toBeFalse();
  });

  it('counts and reaches rows that are not drawn', async () => {
    const { list } = await produce('', COLUMNS, { data: signal(manyRows(80)) });
    expect(await list.getRowCount()).toBe(80);
    expect(await list.getRowNames()).not.toContain('Row 80');
    for (const name of ['Row 80', 'Row 31'])
      expect(await (await list.scrollToRow(name)).getName()).toBe(name);
    await expectAsync(list.scrollToRow('Row 81')).toBeRejectedWithError(/from the top to the bottom/);
  });

  it('filters by text and by option, and reads the total', async () => {
    const { list } = await produce(
      'filterRow',
      `<tl-column field="name" /><tl-column field="price" type="number" aggregate="sum" />
       <tl-column field="parentId" title="Kind" [options]="[{ value: 1, label: 'Sweet' }, { value: 4, label: 'Green' }]" />`,
    );
    await list.filterBy('Kind', 'Sweet');
    expect([await list.getRowCount(), await list.getTotal('Price')]).toEqual([3, '13.84']);
    await list.filterBy('Kind', '');
    await list.filterBy('Name', 'lee');
    expect(await list.getRowNames()).toEqual(['Vegetables', 'Leek']);
  });

  it('turns pages', async () => {
    const { list } = await produce('[pageSize]="2"', COLUMNS, { data: signal(manyRows(5)) });
    await list.turnPage('last');
    await list.turnPage('previous');
    expect([await list.getPageText(), await list.getRowNames()]).toEqual(['Page 2 of 3', ['Row 3', 'Row 4']]);
    expect(await list.getRowCount()).toBe(5);
  });

  it('does not wait for a load that is still open', async () => {
    const { list } = await produce('[loadChildren]="load" loading', COLUMNS, {
      data: signal([{ id: 1, name: 'Far', hasChildren: true }]),
      load: () => new Promise(() => undefined),
    });
    const row = await list.getRow('Far');
    await row.expand();
    expect([await row.isBusy(), await list.isLoading()]).toEqual([true, true]);
  });

  it('discards and saves a batch', async () => {
    const { page, list } = await produce('editMode="batch"');
    for (const [name, end] of [
      ['Plum', () => list.discardBatch()],
      ['Quince', () => list.saveBatch()],
    ] as const) {
      await (await list.getCell('Pear', 'Name')).edit();
      await list.fill({ Name: name });
      await list.save();
      expect(await list.getRowNames()).toContain(name);
      await end();
    }
    expect(page.host.data()[2].name).toBe('Quince');
  });

  it('chooses from the context menu, and answers a question', async () => {
    const { list } = await produce('contextMenu confirmDelete');
    await (await list.getRow('Fruit')).chooseFromMenu('Delete');
    const dialog = await list.getDialog();
    expect([await dialog.getTitle(), await dialog.getText()]).toEqual([
      jasmine.stringContaining('Fruit'),
      jasmine.stringContaining('2'),
    ]);
    await dialog.clickButton('Delete');
    expect(await list.getRowNames()).toEqual(['Vegetables', 'Leek']);
  });
});
