import { signal } from '@angular/core';
import { TreeListCopyable } from 'ngx-treelist';
import { changeable, ChangePage, outline, START } from '../../spec-support/change-page';
import { mount, produce } from '../../spec-support/mount';
import { mountServer } from '../server-mode/spec-support/server-page';

const copying = (options: any = {}, mode = 'incell') =>
  changeable(mode, {
    ...options,
    attributes: `copyable undoable editOn="dblclick" ${options.attributes ?? ''}`,
  });
const duplicate = (page: ChangePage, ...keys: any[]) =>
  page.after(page.directive(TreeListCopyable).duplicateRows(keys));
const TWO_FRUITS = 'Fruit(Apple Pear) Fruit(Apple Pear) Vegetables(Leek)';

async function clipboard(page: ChangePage, type: string, text?: string) {
  const clipboardData = new DataTransfer();
  if (text !== undefined) clipboardData.setData('text/plain', text);
  page.focused.dispatchEvent(new ClipboardEvent(type, { clipboardData, bubbles: true, cancelable: true }));
  await page.frames();
  return clipboardData.getData('text/plain');
}

describe('duplicating', () => {
  it("puts a branch after its original, each child under its parent's real id, as one step", async () => {
    const page = await copying();
    let id = 100;
    page.on['create'] = (event) =>
      event.waitUntil(Promise.resolve({ ...event.item, id: event.item.id ?? ++id }));
    expect([await duplicate(page, 1, 2), page.saved()]).toEqual([true, TWO_FRUITS]);
    expect([page.item(103), page.last('create').origin]).toEqual([
      { id: 103, parentId: 101, name: 'Pear', price: 12.34 },
      'duplicate',
    ]);
    await page.after(page.history.undo());
    expect([page.saved(), page.history.canUndo()]).toEqual([START, false]);
    await page.after(page.history.redo());
    expect(page.saved()).toBe(TWO_FRUITS);
  });

  it('takes the selected rows from the toolbar, and the focused row by Ctrl+D', async () => {
    const columns =
      '<tl-toolbar><button tlCommand="duplicate"></button></tl-toolbar><tl-column field="name" />';
    const page = await copying({ columns, attributes: 'selectionMode="multiple" [selectedKeys]="[5, 2]"' });
    await page.click(page.one('[data-command="duplicate"]'));
    expect(page.saved()).toBe('Fruit(Apple Apple Pear) Vegetables(Leek Leek)');
    page.cell('Pear').focus();
    await page.press('d', { ctrlKey: true });
    await page.frames();
    expect([page.names().slice(3, 5), page.focused]).toEqual([['Pear', 'Pear'], page.cell(4)]);
  });

  it('works on nested data, with ids from createItem', async () => {
    let id = 0;
    const data = signal([{ id: 'a', name: 'A', kids: [{ id: 'b', name: 'B' }] }]);
    const page = await copying({
      shape: 'childrenField="kids"',
      attributes: '[createItem]="blank"',
      fields: { data, blank: () => ({ id: `n${++id}` }) },
    });
    await duplicate(page, 'a');
    expect(data()[1]).toEqual({ id: 'n1', name: 'A', kids: [{ id: 'n2', name: 'B' }] });
  });

  it('gives a copy in path data a free name, and keeps segments that have no row', async () => {
    const data = signal([
      { path: 'a', name: 'a' },
      { path: 'a/x/b', name: 'b' },
      { path: 'a/x/c', name: 'c' },
    ]);
    const page = await copying({ shape: 'pathField="path"', fields: { data } });
    await duplicate(page, 'a');
    expect(
      data()
        .map(({ path, name }) => `${path}:${name}`)
        .slice(3),
    ).toEqual(['a copy:a copy', 'a copy/x/b:b', 'a copy/x/c:c']);
    await page.after(page.history.undo());
    expect(data().length).toBe(3);
  });

  it('leaves out what a validator or onAdd refuses, and names it', async () => {
    const rules = [(form) => (form.value.name === 'Apple' ? { taken: 'Only one' } : null)];
    const page = await copying({ attributes: '[rowValidators]="rules"', fields: { rules } });
    page.on['add'] = (event) => event.item.name === 'Vegetables' && event.cancel('No more');
    expect([await duplicate(page, 1, 4), page.saved(), page.notice()]).toEqual([
      false,
      'Fruit(Apple Pear) Fruit(Pear) Vegetables(Leek)',
      'Copied 2 of 5 rows.\nApple: Only one\nVegetables: No more',
    ]);
  });

  it('obeys rowPermissions', async () => {
    const page = await copying({
      attributes: '[rowPermissions]="rules"',
      fields: { rules: () => ({ addChild: false, move: false }) },
    });
    await duplicate(page, 2);
    expect([page.saved(), page.notice()]).toEqual([
      START,
      'Copied 0 of 1 row.\nApple: Fruit takes no new rows.',
    ]);
    expect(page.directive(TreeListCopyable).cutRows([2])).toBeFalse();
  });

  it('obeys the schema, and node types that take no children', async () => {
    const validate = (row) =>
      row.price > 10 ? { issues: [{ message: 'Too dear', path: ['price'] }] } : { value: row };
    const fields = {
      schema: { '~standard': { version: 1, vendor: 'test', validate } },
      options: ({ id }) => ({ folder: id !== 5 }),
    };
    const page = await copying({ attributes: '[schema]="schema" [nodeOptions]="options"', fields });
    await duplicate(page, 3);
    expect(page.notice()).toContain('Pear: Price: Too dear');
    page.directive(TreeListCopyable).copyRows([2]);
    await page.after(page.directive(TreeListCopyable).pasteRows({ parentKey: 5 }));
    expect([page.saved(), page.notice()]).toEqual([START, 'These rows cannot go there.']);
  });

  it('does not ask a parent for a value where it shows a total', async () => {
    const page = await copying({
      columns:
        '<tl-column field="name" /><tl-column field="price" type="number" aggregate="sum" [validators]="required" />',
    });
    await duplicate(page, 1);
    expect(page.saved()).toBe(TWO_FRUITS);
  });

  it('works in the tree view', async () => {
    const page = new ChangePage(
      (
        await mount(
          '<tl-tree-view textField="name" [(data)]="data" parentIdField="parentId" editMode="incell" copyable />',
        )
      ).fixture,
    );
    page.rows()[0].focus();
    await page.press('d', { ctrlKey: true });
    await page.frames();
    expect(page.saved()).toBe(TWO_FRUITS);
  });

  it('stops at a save that fails, and goes on from there', async () => {
    const page = await copying();
    page.on['create'] = (event) =>
      event.item.name === 'Apple' && event.waitUntil(Promise.reject(new Error('Offline')));
    await duplicate(page, 1);
    expect([page.saved(), page.notice()]).toEqual([
      'Fruit(Apple Pear) Fruit Vegetables(Leek)',
      'Copied 1 of 3 rows.\nApple: Offline',
    ]);
    page.on['create'] = undefined;
    await page.click(
      page.all('.tl-notice button').find((button) => button.textContent.includes('Try again'))!,
    );
    await page.frames();
    expect([page.saved(), page.notice()]).toEqual([TWO_FRUITS, undefined]);
  });

  it('loads a branch first, and copies nothing if it cannot', async () => {
    const data = signal([{ id: 1, parentId: null, name: 'A', more: true }]);
    const load = jasmine.createSpy().and.rejectWith(new Error('Offline'));
    const template = `<tl-tree-list [(data)]="data" parentIdField="parentId" editMode="incell" copyable hasChildren="more" [loadChildren]="load"><tl-column field="name" /></tl-tree-list>`;
    const page = new ChangePage((await mount(template, { data, load })).fixture);
    expect([await duplicate(page, 1), page.saved(), page.notice()]).toEqual([
      false,
      'A',
      'Not all rows below A could be loaded.',
    ]);
    load.and.resolveTo([{ id: 2, parentId: 1, name: 'B' }]);
    await duplicate(page, 1);
    expect(page.saved()).toBe('A(B) A(B)');
  });

  it('fetches a closed branch in server mode', async () => {
    const { page, server } = await mountServer('editMode="incell" copyable');
    await page.until(() => page.rows().length === 2);
    expect(await new ChangePage(page.fixture).directive(TreeListCopyable).duplicateRows([1])).toBeTrue();
    expect(outline(server.rows)).toBe(TWO_FRUITS);
  });

  it('is staged in a batch', async () => {
    const page = await copying({}, 'batch');
    await duplicate(page, 4);
    expect([page.marks().slice(5), page.saved()]).toEqual([['New', 'New'], START]);
    await page.after(page.batch.saveBatch());
    expect(page.saved()).toBe(`${START} Vegetables(Leek)`);
  });
});

describe('the clipboard for rows', () => {
  it('copies a branch as it is now, and pastes it after a row or into it', async () => {
    const page = await copying();
    await page.click(page.cell('Vegetables'));
    const text = await clipboard(page, 'copy');
    expect(text).toBe('Vegetables\t\t4\r\nLeek\t3\t5\r\n');
    await page.after(page.list.deleteRow(4));
    await page.click(page.cell('Apple'));
    await clipboard(page, 'paste', 'Something newer');
    await clipboard(page, 'paste', text);
    await page.click(page.cell('Pear'));
    await page.press('V', { ctrlKey: true, shiftKey: true });
    await page.frames();
    expect(page.saved()).toBe('Fruit(Apple Vegetables(Leek) Pear(Vegetables(Leek)))');
  });

  it('marks a cut branch and moves it at the paste, but not under itself', async () => {
    const page = await copying();
    await page.click(page.cell('Fruit'));
    const text = await clipboard(page, 'cut');
    await page.click(page.cell('Apple'));
    await clipboard(page, 'paste', text);
    expect([page.notice(), page.all('.tl-cut').length]).toEqual(['A row cannot go under itself.', 3]);
    await page.click(page.cell('Leek'));
    await clipboard(page, 'paste', text);
    expect([page.saved(), page.commands(), page.all('.tl-cut')]).toEqual([
      'Vegetables(Leek Fruit(Apple Pear))',
      ['move'],
      [],
    ]);
    await clipboard(page, 'cut');
    await page.press('Escape');
    expect(page.all('.tl-cut')).toEqual([]);
  });

  it('leaves a cell to cell ranges, unless the paste is of rows', async () => {
    const page = await copying({ attributes: 'cellRanges' });
    await page.click(page.cell('Leek'));
    expect(await clipboard(page, 'copy')).toBe('Leek');
    await page.press('ArrowLeft');
    const text = await clipboard(page, 'copy');
    await page.click(page.cell('Apple'));
    await clipboard(page, 'paste', text);
    expect(page.saved()).toBe('Fruit(Apple Leek Pear) Vegetables(Leek)');
  });

  it('is in the context menu, and asks canDrop', async () => {
    const page = await copying({
      attributes: 'contextMenu [canDrop]="never"',
      fields: { never: () => false },
    });
    const choose = async (label: string) => {
      await page.click(page.cell('Leek'));
      await page.press('F10', { shiftKey: true });
      await page.frames();
      await page.click(page.all('[role="menuitem"]').find((item) => item.textContent.trim() === label)!);
      await page.frames();
    };
    await choose('Copy');
    await choose('Paste');
    expect([page.saved(), page.notice()]).toEqual([START, 'These rows cannot go there.']);
  });

  it('goes between lists of one group, whatever their shapes', async () => {
    const list = (attributes: string) =>
      `<tl-tree-list ${attributes} editMode="incell" copyable undoable><tl-column field="name" /></tl-tree-list>`;
    const nested = signal<any[]>([]);
    const template =
      list('[(data)]="data" parentIdField="parentId" moveGroup="g"') +
      list('[(data)]="nested" childrenField="kids" moveGroup="g"') +
      list('[data]="[]"');
    const page = new ChangePage((await mount(template, { nested })).fixture);
    const [from, to, stranger] = [0, 1, 2].map((at) => page.directive(TreeListCopyable, at));
    from.cutRows([4]);
    expect([to.canPaste(), stranger.canPaste(), await page.after(to.pasteRows())]).toEqual([
      true,
      false,
      true,
    ]);
    from.copyRows([1]);
    await page.after(to.pasteRows());
    expect(page.host.data()).toEqual(produce().slice(0, 3));
    expect(nested().map(({ name, kids }) => `${name}(${kids.map((kid) => kid.name)})`)).toEqual([
      'Vegetables(Leek)',
      'Fruit(Apple,Pear)',
    ]);
  });
});
