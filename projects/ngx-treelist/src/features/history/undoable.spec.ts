import { signal } from '@angular/core';
import { changeable, START } from '../../spec-support/change-page';
import { produce } from '../../spec-support/mount';

const undoable = (mode = 'incell', options: any = {}) =>
  changeable(mode, { ...options, attributes: `undoable ${options.attributes ?? ''}` });

describe('undo and redo', () => {
  it('takes an edit back by keys, as an update that says so', async () => {
    const page = await undoable();
    await page.change(2, 'price', '9');
    await page.press('z', { ctrlKey: true });
    expect([page.item(2).price, page.last('update').origin]).toEqual([1.5, 'undo']);
    await page.press('Z', { metaKey: true, shiftKey: true });
    expect([page.item(2).price, page.last('update').origin]).toEqual([9, 'redo']);
    await page.press('я', { ctrlKey: true, code: 'KeyZ' });
    expect(page.item(2).price).toBe(1.5);
  });

  it('leaves the keys to an open editor', async () => {
    const page = await undoable();
    await page.change(2, 'price', '9');
    await page.edit(3);
    expect([await page.press('z', { ctrlKey: true }), page.item(2).price]).toEqual([false, 9]);
  });

  it('has toolbar commands that know when they can run', async () => {
    const columns =
      '<tl-toolbar><button tlCommand="undo"></button><button tlCommand="redo"></button></tl-toolbar><tl-column field="name" />';
    const page = await undoable('incell', { columns });
    const states = () => page.all('tl-toolbar button').map((button) => button.ariaDisabled);
    expect(states()).toEqual(['true', 'true']);
    await page.create(1, 'Fig');
    await page.click(page.one('[data-command="undo"]'));
    expect([page.saved(), states()]).toEqual([START, ['true', null]]);
  });

  it('brings a deleted branch back in its place, a row an event, under the ids that the server gives', async () => {
    const page = await undoable();
    await page.change(3, 'name', 'Quince');
    await page.after(page.list.deleteRow(1));
    page.on['create'] = (event) =>
      event.waitUntil(Promise.resolve({ ...event.item, id: event.item.id + 10 }));
    await page.after(page.history.undo());
    const creates = page.events.filter(({ command }) => command === 'create');
    expect(creates.map(({ item, parentKey, beforeKey }) => [item.name, parentKey, beforeKey])).toEqual([
      ['Fruit', null, 4],
      ['Apple', 11, null],
      ['Quince', 11, null],
    ]);
    await page.after(page.history.undo());
    expect([page.saved(), page.last('update').key]).toEqual([START, 13]);
  });

  it('keeps a vetoed step, and what is left of one that stopped halfway', async () => {
    const page = await undoable();
    await page.after(page.list.deleteRow(1));
    page.on['create'] = (event) => event.item.name === 'Pear' && event.cancel('Not now');
    expect(await page.after(page.history.undo())).toBeFalse();
    expect([page.saved(), page.notice()]).toEqual(['Fruit(Apple) Vegetables(Leek)', 'Not now']);
    page.on['create'] = undefined;
    expect(await page.after(page.history.undo())).toBeTrue();
    expect([page.saved(), page.history.canUndo()]).toEqual([START, false]);
  });

  it('does not overwrite a value that has been changed from elsewhere', async () => {
    const page = await undoable();
    await page.change(2, 'price', '9');
    page.host.data.set(produce().map((row) => ({ ...row, price: 4 })));
    await page.settle();
    expect(await page.after(page.history.undo())).toBeFalse();
    expect([page.item(2).price, page.history.canUndo()]).toEqual([4, false]);
    expect(page.notice()).toContain('Apple has been changed since');
  });

  it('undoes the rest of a paste around such a value', async () => {
    const page = await undoable('incell', { attributes: 'cellRanges' });
    await page.click(page.cell('Apple', 1));
    await page.after(page.ranges.pasteText('7\n8'));
    page.host.data.update((rows) => rows.map((row) => (row.id === 3 ? { ...row, price: 4 } : row)));
    await page.settle();
    await page.after(page.history.undo());
    expect([page.item(2).price, page.item(3).price, page.history.canUndo()]).toEqual([1.5, 4, false]);
    expect(page.notice()).toContain('Pear has been changed since');
  });

  it('keeps as many steps as told, and drops the redo steps at a new change', async () => {
    const page = await undoable('incell', { attributes: 'undoLimit="2"' });
    for (const price of ['2', '3', '4']) await page.change(2, 'price', price);
    expect(await Promise.all([1, 2, 3].map(() => page.history.undo()))).toEqual([true, true, false]);
    expect(page.item(2).price).toBe(2);
    await page.change(3, 'price', '1');
    expect(page.history.canRedo()).toBeFalse();
  });

  it('opens the ancestors of the row that it changes', async () => {
    const page = await undoable();
    await page.change(2, 'name', 'Quince');
    page.list.collapseAll();
    await page.after(page.history.undo());
    expect(page.names()).toContain('Apple');
  });

  it('restores rows that have no ids, and path rows whose parents have no row', async () => {
    const data = signal<any[]>([{ name: 'a', children: [{ name: 'b' }] }, { name: 'c' }]);
    const start = data();
    const page = await undoable('incell', { shape: 'childrenField="children"', fields: { data } });
    await page.click(page.button('b', 'delete'));
    await page.click(page.button('a', 'delete'));
    await page.history.undo();
    await page.after(page.history.undo());
    expect(data()).toEqual(start);
    page.fixture.destroy();

    const paths = signal([
      { path: 'x/y/z', name: 'z' },
      { path: 'w', name: 'w' },
    ]);
    const other = await undoable('incell', { shape: 'pathField="path"', fields: { data: paths } });
    await other.list.deleteRow('x/y/z');
    await other.after(other.history.undo());
    expect([other.names(), paths().map(({ path }) => path)]).toEqual([
      ['w', 'x', 'y', 'z'],
      ['w', 'x/y/z'],
    ]);
  });

  it('in a batch, unstages; after its save, stages the way back', async () => {
    const page = await undoable('batch');
    await page.after(page.list.deleteRow(1));
    await page.after(page.history.undo());
    expect(page.list.dirty()).toBeFalse();
    await page.create(4, 'Kale');
    await page.after(page.batch.saveBatch());
    await page.after(page.history.undo());
    expect(page.batch.changes()).toEqual([jasmine.objectContaining({ type: 'delete', key: 6 })]);
  });
});
