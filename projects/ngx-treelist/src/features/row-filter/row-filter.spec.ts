import { ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { manyRows, mount } from '../../spec-support/mount';

const list = (attributes = 'parentIdField="parentId"') => `
  <tl-tree-list [(data)]="data" defaultExpanded editMode="incell" [rowFilter]="test()" ${attributes}>
    <tl-column field="name" /><tl-column field="price" type="number" />
  </tl-tree-list>`;

describe('rowFilter', () => {
  async function over(price, fields = {}, attributes?) {
    const least = signal(price);
    const page = await mount(list(attributes), { test: signal((row) => row.price > least()), ...fields });
    return { page, least };
  }

  it('keeps the ancestors of what passes, follows signals, and can be turned off', async () => {
    const { page, least } = await over(2);
    expect(page.texts()).toEqual(['Fruit', 'Pear', 'Vegetables', 'Leek']);
    least.set(5);
    await page.settle();
    expect(page.texts()).toEqual(['Fruit', 'Pear']);
    page.host.test.set(null);
    await page.settle();
    expect(page.texts().length).toBe(5);
  });

  it('opens no row by itself, and says so when it leaves none', async () => {
    const { page, least } = await over(2);
    page.list.collapse(1);
    least.set(1);
    await page.settle();
    expect([page.texts(), page.list.getState().expansion!.collapsed]).toEqual([
      ['Fruit', 'Vegetables', 'Leek'],
      [1],
    ]);
    least.set(99);
    await page.settle();
    expect(page.one('tl-tree-list').textContent).toContain('No rows match');
  });

  it('combines with the search and the column filters', async () => {
    const { page } = await over(2);
    page.list.search.set('p');
    await page.settle();
    expect(page.texts()).toEqual(['Fruit', 'Pear']);
    page.list.search.set('');
    page.list.filters.set([{ field: 'price', conditions: [{ operator: 'lessThan', value: 5 }] }]);
    await page.settle();
    expect(page.texts()).toEqual(['Vegetables', 'Leek']);
  });

  it('tests a changed row, and leaves closed rows closed', async () => {
    const { page } = await over(2);
    page.list.collapse(4);
    page.host.data.update((rows) => rows.map((row) => (row.id === 2 ? { ...row, price: 9 } : row)));
    await page.settle();
    expect(page.texts()).toEqual(['Fruit', 'Apple', 'Pear', 'Vegetables']);
  });

  it('follows signals in a long list', async () => {
    const { page, least } = await over(4997, { data: signal(manyRows(5000)) });
    least.set(4998);
    await page.settle();
    expect(page.texts()).toEqual(['Row 5000']);
  });

  it('waits for an open edit to close', async () => {
    const { page, least } = await over(2);
    await page.list.editRow(5, 'name');
    least.set(5);
    await page.settle();
    expect(page.rows().length).toBe(4);
    await page.list.cancelEdit();
    await page.settle();
    expect(page.texts()).toEqual(['Fruit', 'Pear']);
  });

  it('is not asked about a path segment that has no row', async () => {
    const data = signal([{ id: 1, path: 'a/b', name: 'b' }]);
    const page = await mount(list('pathField="path"'), { data, test: signal((row) => row.name.length > 0) });
    expect(page.texts()).toEqual(['a', 'b']);
  });
});

describe('what needs every row, in server mode', () => {
  for (const [attributes, content, reason] of [
    ['[rowFilter]="required"', '', /"rowFilter" needs every row/],
    ['', '<tl-toolbar><tl-find-box /></tl-toolbar>', /<tl-find-box> needs every row/],
    ['[pinnedTopKeys]="[1]"', '', /cannot be pinned by key/],
  ] as const) {
    it(`refuses ${attributes || content}`, async () => {
      const handleError = jasmine.createSpy();
      TestBed.configureTestingModule({
        providers: [{ provide: ErrorHandler, useValue: { handleError } }],
        rethrowApplicationErrors: false,
      });
      await mount(
        `<tl-tree-list [serverSource]="server" ${attributes}>${content}<tl-column field="name" /></tl-tree-list>`,
        {
          server: { children: async () => ({ rows: [], count: 0 }) },
        },
      );
      expect(handleError.calls.first().args[0].message).toMatch(reason);
    });
  }
});
