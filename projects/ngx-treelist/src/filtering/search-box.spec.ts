import { signal } from '@angular/core';
import { mount, Page } from '../spec-support/mount';
import { enter, mountStock, typeAndWait } from './spec-support/stock';

describe('the search box', () => {
  let page: Page;
  const field = () => page.one<HTMLInputElement>('tl-search-box input');

  it('opens the ancestors of a match, and clearing restores the old expansion', async () => {
    page = await mountStock('');
    page.list.collapse(1);
    await typeAndWait(page, field(), 'Pear');
    expect(page.texts()).toEqual(['Fruit', 'Pear']);
    await enter(page, field(), '');
    expect(page.texts()).toEqual(['Fruit', 'Vegetables', 'Leek']);
  });

  it('is bound both ways', async () => {
    page = await mountStock('[(search)]="search"', { search: signal('leek') });
    expect(field().value).toBe('leek');
    await enter(page, field(), 'pear');
    expect(page.host.search()).toBe('pear');
  });

  it('highlights markup as text, and leaves a script link inert', async () => {
    const name = '<img src=x onerror=alert(1)>';
    page = await mount(
      `<tl-tree-list [data]="data()">
        <tl-toolbar><tl-search-box /></tl-toolbar>
        <tl-column field="name" /><tl-column field="url" type="link" />
      </tl-tree-list>`,
      { data: signal([{ id: 1, name, url: 'javascript:alert(1)' }]) },
    );
    await enter(page, field(), '<img src');
    expect([page.texts(), page.one('mark').textContent]).toEqual([[name], '<img src']);
    await enter(page, field(), 'alert(');
    expect(page.all('.tl-body :is(img, a[href^="javascript"])')).toEqual([]);
  });

  it('is put back when an open edit cannot be saved', async () => {
    page = await mountStock('editMode="inline" unsavedEdits="save"');
    await page.list.editRow(2);
    await page.settle();
    await page.fill('', page.one<any>('tl-cell-editor input'));
    await enter(page, field(), 'leek');
    expect([field().value, page.list.search(), page.rows().length]).toEqual(['', '', 5]);
  });
});
