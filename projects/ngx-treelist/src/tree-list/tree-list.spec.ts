import { signal } from '@angular/core';
import { manyRows, mount } from '../spec-support/mount';

const list = (attributes = '') => `
  <tl-tree-list [(data)]="data" parentIdField="parentId" aria-label="Produce" [defaultExpanded]="true" ${attributes}>
    <tl-toolbar><button tlCommand="add">Add</button></tl-toolbar>
    <tl-column field="name" [validators]="[required]" />
    <tl-column field="price" type="number" />
    <tl-command-column />
  </tl-tree-list>`;

describe('TreeList', () => {
  it('draws the hierarchy as a treegrid', async () => {
    const page = await mount(list());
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
    const page = await mount(list('sortable'));
    await page.click(page.row('Vegetables').querySelector('.tl-toggle')!);
    await page.click(page.header(0));
    await page.click(page.header(0));
    expect(page.texts()).toEqual(['Vegetables', 'Fruit', 'Pear', 'Apple']);
  });

  it('reaches the last of a million rows with few in the DOM', async () => {
    const page = await mount(list(), { data: signal(manyRows(1_000_000)) });
    await page.scrollTo(1e9);
    expect(page.texts().at(-1)).toBe('Row 1000000');
    expect(page.rows().length).toBeLessThan(100);
  });

  for (const mode of ['incell', 'inline', 'popup']) {
    it(`adds, edits and deletes a row in ${mode} mode`, async () => {
      const page = await mount(list(`editMode="${mode}"`));
      await page.click(page.row('Fruit').querySelector('[data-command="add"]')!);
      await page.frames();
      await page.press('Enter');
      expect(page.one('.tl-errors').textContent).toContain('A value is required.');
      await page.fill('Plum');
      await page.press('Enter');
      expect(page.texts()).toEqual(['Fruit', 'Plum', 'Apple', 'Pear', 'Vegetables', 'Leek']);

      await page.click(page.cell('Plum', 1));
      await page.press('F2');
      await page.frames();
      await page.fill('2.5');
      await page.press('Enter');
      expect(page.host.data()[1]).toEqual({ id: 6, parentId: 1, name: 'Plum', price: 2.5 });

      await page.click(page.row('Fruit').querySelector('[data-command="delete"]')!);
      expect(page.texts()).toEqual(['Vegetables', 'Leek']);
      expect(page.row('Vegetables').contains(page.focused)).toBeTrue();
    });
  }
});
