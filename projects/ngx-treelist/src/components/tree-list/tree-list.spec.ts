import { signal } from '@angular/core';
import { mountList } from '../../spec-support/harness';
import { manyRows, mount } from '../../spec-support/mount';

const template = (attributes = '') => `
  <tl-tree-list [(data)]="data" parentIdField="parentId" aria-label="Produce" [defaultExpanded]="true" ${attributes}>
    <tl-toolbar><button tlCommand="add">Add</button></tl-toolbar>
    <tl-column field="name" [validators]="[required]" />
    <tl-column field="price" type="number" />
    <tl-command-column />
  </tl-tree-list>`;

describe('TreeList', () => {
  it('draws the hierarchy as a treegrid', async () => {
    const page = await mount(template());
    expect(page.texts()).toEqual(['Fruit', 'Apple', 'Pear', 'Vegetables', 'Leek']);
    const aria = ['role', 'aria-level', 'aria-posinset', 'aria-setsize', 'aria-rowindex', 'aria-expanded'];
    expect(aria.map((name) => page.row('Pear').getAttribute(name))).toEqual([
      'row',
      '2',
      '2',
      '2',
      '4',
      null,
    ]);
    expect(page.one('[role="treegrid"]').getAttribute('aria-label')).toBe('Produce');
    expect(page.one('tl-body').getAttribute('role')).toBe('rowgroup');
  });

  it('toggles and sorts by pointer', async () => {
    const page = await mount(template('sortable'));
    await page.click(page.row('Vegetables').querySelector('.tl-toggle')!);
    await page.click(page.header(0));
    await page.click(page.header(0));
    expect(page.texts()).toEqual(['Vegetables', 'Fruit', 'Pear', 'Apple']);
  });

  it('reaches the last of a million rows with few in the DOM', async () => {
    const page = await mount(template(), { data: signal(manyRows(1_000_000)) });
    await page.scrollTo(1e9);
    expect(page.texts().at(-1)).toBe('Row 1000000');
    expect(page.rows().length).toBeLessThan(100);
  });

  for (const mode of ['incell', 'inline', 'popup']) {
    it(`adds, edits and deletes a row in ${mode} mode`, async () => {
      const { page, list } = await mountList(template(`editMode="${mode}"`));
      await (await list.getRow('Fruit')).clickCommand('add');
      await list.save();
      const name = await list.getEditor('Name');
      expect([await name.getErrors(), await name.isFocused()]).toEqual([['A value is required.'], true]);
      await name.setValue('Plum');
      await list.save();
      expect(await list.getRowNames()).toEqual(['Fruit', 'Plum', 'Apple', 'Pear', 'Vegetables', 'Leek']);

      await (await list.getCell('Plum', 'Price')).edit();
      expect(await (await list.getEditor('Price')).isFocused()).toBeTrue();
      await list.fill({ Price: '2.5' });
      await list.save();
      expect(page.host.data()[1]).toEqual({ id: 6, parentId: 1, name: 'Plum', price: 2.5 });

      await (await list.getRow('Fruit')).clickCommand('delete');
      expect(await list.getRowNames()).toEqual(['Vegetables', 'Leek']);
      expect(await (await list.getRow('Vegetables')).isFocused()).toBeTrue();
    });
  }
});
