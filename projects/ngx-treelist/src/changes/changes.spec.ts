import { signal } from '@angular/core';
import { of } from 'rxjs';
import { deferred, editable } from '../spec-support/edit-page';
import { deepFreeze } from '../spec-support/mount';

const withRows = (rows: object[], options = {}) =>
  editable('inline', { fields: { data: signal(deepFreeze(rows)) }, ...options });

describe('Changes', () => {
  it('put a child under the row with id 0', async () => {
    const page = await withRows([{ id: 0, parentId: null, name: 'Zero' }]);
    await page.add(0, 'Child');
    await page.press('Enter');
    expect(page.item(1).parentId).toBe(0);
    expect(page.row('Child').getAttribute('aria-level')).toBe('2');
  });

  it('edit only the chosen one of two rows with the same id', async () => {
    const page = await withRows([
      { id: 7, name: 'First' },
      { id: 7, name: 'Second' },
    ]);
    await page.click(page.button('Second', 'edit'));
    await page.fill('Changed');
    await page.press('Enter');
    expect(page.host.data()).toEqual([
      { id: 7, name: 'First' },
      { id: 7, name: 'Changed' },
    ]);
  });

  it('touch no prototype, whatever the fields and ids are called', async () => {
    const columns = '<tl-column field="name" /><tl-column field="__proto__.x" />';
    const page = await withRows([{ id: 'constructor', name: 'A' }], { columns });
    await page.edit('constructor', 'name', 'B');
    expect(page.all('tl-cell-editor').length).toBe(1);
    await page.press('Enter');
    expect(page.host.data()).toEqual([{ id: 'constructor', name: 'B' }]);
    expect('x' in {}).toBeFalse();
  });

  it('keep typed markup as text', async () => {
    const page = await editable('inline');
    await page.edit(2, 'name', '<img src=x>');
    await page.press('Enter');
    expect(page.texts()[1]).toBe('<img src=x>');
    expect(page.all('tl-tree-list img')).toEqual([]);
  });

  it('keep the class and the unedited fields of a row, and write dotted fields', async () => {
    class Product {
      id = 1;
      name = 'Tea';
      origin = { country: 'India', region: 'Assam' };
    }
    const columns = '<tl-column field="name" /><tl-column field="origin.region" />';
    const page = await withRows([new Product()], { columns });
    await page.edit(1, 'origin.region', 'Nilgiri');
    await page.press('Enter');
    expect(page.item(1)).toBeInstanceOf(Product);
    expect({ ...page.item(1) }).toEqual({
      id: 1,
      name: 'Tea',
      origin: { country: 'India', region: 'Nilgiri' },
    });
  });

  it('make new rows with createItem, at the bottom by option, and replace a default id that is taken', async () => {
    const page = await editable('inline', {
      attributes: '[createItem]="make" newRowPosition="bottom"',
      fields: { make: (parent: any) => ({ id: 1, name: `More ${parent.name}` }) },
    });
    await page.add(1);
    await page.press('Enter');
    expect(page.texts().slice(0, 4)).toEqual(['Fruit', 'Apple', 'Pear', 'More Fruit']);
    expect(page.item(6).name).toBe('More Fruit');
  });

  it('add, edit and delete in nested data', async () => {
    const rows = [
      {
        id: 1,
        name: 'A',
        items: [
          { id: 2, name: 'B' },
          { id: 3, name: 'C' },
        ],
      },
    ];
    const page = await withRows(rows, { shape: 'childrenField="items"' });
    await page.add(2, 'D');
    await page.press('Enter');
    await page.edit(2, 'name', 'E');
    await page.press('Enter');
    await page.list.deleteRow(3);
    expect(page.host.data()).toEqual([
      { id: 1, name: 'A', items: [{ id: 2, name: 'E', items: [{ id: 4, name: 'D' }] }] },
    ]);
  });

  it('give a new row of path data its path, and refuse one that is taken', async () => {
    const rows = [
      { path: 'a', name: 'a' },
      { path: 'a/b', name: 'b' },
    ];
    const page = await withRows(rows, { shape: 'pathField="path"' });
    await page.add('a', 'b');
    await page.press('Enter');
    expect(page.notice()).toBe('More than one row would have the id a/b.');
    await page.fill('c');
    await page.press('Enter');
    expect(page.host.data()).toContain({ path: 'a/c', name: 'c' });
  });

  it('refuse a parent id that makes a cycle', async () => {
    const columns = '<tl-column field="name" /><tl-column field="parentId" type="number" />';
    const page = await editable('inline', { columns });
    await page.edit(1, 'parentId', '2');
    await page.press('Enter');
    expect(page.notice()).toBe('A row cannot go under itself.');
    expect(page.commands()).toEqual(['edit']);
  });

  it("refuse a server's id that another row has", async () => {
    const page = await editable('inline');
    page.on['create'] = (event) => event.waitUntil(of({ ...event.item, id: 5 }));
    await page.add(1, 'Plum');
    await page.press('Enter');
    expect([page.focused.value, page.item(5).name]).toEqual(['Plum', 'Leek']);
    expect(page.notice()).toContain('id 5');
  });

  for (const [name, expected] of [
    ['Plum', ['Plum']],
    ['Fig', ['Fig']],
  ] as const) {
    it(`insert nothing over a ${name} that the app binds during the request for a new Plum`, async () => {
      // The answer gives the new row no id, of which the list may warn.
      spyOn(console, 'warn');
      const page = await editable('inline');
      const reply = deferred();
      page.on['create'] = (event) => event.waitUntil(reply.promise);
      await page.add(4, 'Plum');
      await page.press('Enter');
      page.host.data.update((rows: object[]) => [...rows, { id: 40, parentId: 4, name }]);
      await page.settle();
      reply.resolve();
      await page.settle();
      expect(
        page
          .texts()
          .slice(4)
          .filter((text) => text !== 'Leek'),
      ).toEqual(expected);
    });
  }

  it('keep data that was bound while an update was pending', async () => {
    const page = await editable('inline');
    const reply = deferred();
    page.on['update'] = (event) => event.waitUntil(reply.promise);
    await page.edit(2, 'name', 'Plum');
    await page.press('Enter');
    page.host.data.update((rows: object[]) => rows.map((row) => ({ ...row, price: 8 })));
    await page.settle();
    reply.resolve();
    await page.settle();
    expect(page.item(2)).toEqual({ id: 2, parentId: 1, name: 'Plum', price: 8 });
  });
});
