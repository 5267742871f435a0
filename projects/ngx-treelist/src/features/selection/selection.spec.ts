import { signal } from '@angular/core';
import { manyRows, mount, Page, produce } from '../../spec-support/mount';

const list = (attributes: string, boxes = '') => `
  <tl-tree-list [(data)]="data" parentIdField="parentId" [defaultExpanded]="true" [(selectedKeys)]="keys" ${attributes}>
    <tl-column field="name" />
    ${boxes}
  </tl-tree-list>`;
const rows = (attributes = '', fields = {}) =>
  mount(list(`selectionMode="multiple" ${attributes}`), { keys: signal([]), ...fields });
const ticks = (attributes = '', fields = {}) =>
  mount(list(`selectionMode="multiple" cascade ${attributes}`, '<tl-checkbox-column />'), {
    keys: signal([]),
    ...fields,
  });
const box = (page: Page, name: string) => page.row(name).querySelector('input')!;
const selected = (page: Page) => page.texts().filter((name) => page.row(name).ariaSelected === 'true');

describe('selection', () => {
  it('holds one row in single mode, whatever the modifier', async () => {
    const page = await mount(list('selectionMode="single"'), { keys: signal([]) });
    await page.click(page.cell('Apple'));
    await page.click(page.cell('Leek'), { ctrlKey: true });
    expect(page.host.keys()).toEqual([5]);
    expect(page.one('[role="treegrid"]').ariaMultiSelectable).toBeNull();
  });

  it('takes ranges with Shift and single rows with Ctrl', async () => {
    const page = await rows();
    await page.click(page.cell('Apple'));
    await page.click(page.cell('Vegetables'), { shiftKey: true });
    expect(selected(page)).toEqual(['Apple', 'Pear', 'Vegetables']);
    await page.click(page.cell('Pear'), { ctrlKey: true });
    expect(page.host.keys()).toEqual([2, 4]);
  });

  it('works by Space, Shift+arrow and Ctrl+A', async () => {
    const page = await rows();
    page.row('Apple').focus();
    await page.press(' ');
    await page.press('ArrowDown', { shiftKey: true });
    expect(selected(page)).toEqual(['Apple', 'Pear']);
    await page.press('a', { ctrlKey: true });
    expect(page.host.keys()).toEqual([1, 2, 3, 4, 5]);
  });

  it('follows the bound keys, as numbers or as text', async () => {
    const page = await rows();
    page.host.keys.set(['3', 5]);
    await page.settle();
    expect(selected(page)).toEqual(['Pear', 'Leek']);
  });

  it('keeps expansion and selection when fresh objects are bound', async () => {
    const page = await rows();
    page.list.collapse(4);
    await page.click(page.cell('Pear'));
    page.host.data.set(
      produce()
        .toReversed()
        .map((row) => ({ ...row, name: `${row.name}!` })),
    );
    await page.settle();
    expect(page.texts()).toEqual(['Vegetables!', 'Fruit!', 'Pear!', 'Apple!']);
    expect(selected(page)).toEqual(['Pear!']);
  });

  it('passes over unselectable rows', async () => {
    const page = await ticks('[isSelectable]="notPear"', { notPear: (row) => row.id !== 3 });
    expect(box(page, 'Pear').disabled).toBeTrue();
    await page.click(box(page, 'Fruit'));
    expect(page.host.keys()).toEqual([1, 2]);
  });

  it('cascades down and up', async () => {
    const page = await ticks();
    await page.click(box(page, 'Fruit'));
    expect(page.host.keys()).toEqual([1, 2, 3]);
    await page.click(box(page, 'Apple'));
    expect(page.host.keys()).toEqual([3]);
    expect(box(page, 'Fruit').indeterminate).toBeTrue();
    expect(page.header(1).querySelector('input')!.indeterminate).toBeTrue();
  });

  it('leaves the parent mixed when a filter hid one of its children', async () => {
    const page = await ticks();
    page.list.search.set('Apple');
    await page.settle();
    await page.click(box(page, 'Apple'));
    page.list.search.set('');
    await page.settle();
    expect(box(page, 'Fruit').indeterminate).toBeTrue();
    expect(page.host.keys()).toEqual([2]);
  });

  it('drops a deleted branch, but not a row that is only absent', async () => {
    const page = await rows('', { keys: signal([2, 5, 99]) });
    await page.list.deleteRow(1);
    await page.settle();
    expect(page.host.keys()).toEqual([5, 99]);
  });

  it('selects and clears a million rows from the header', async () => {
    const page = await ticks('', { data: signal(manyRows(1_000_000, 10)) });
    await page.click(page.header(1).querySelector('input')!);
    expect(page.host.keys().length).toBe(1_000_000);
    await page.click(page.header(1).querySelector('input')!);
    expect(page.host.keys().length).toBe(0);
  });

  it('says what a checkbox column needs', async () => {
    await expectAsync(mount('<tl-tree-list><tl-checkbox-column /></tl-tree-list>')).toBeRejectedWithError(
      /selectionMode/,
    );
  });
});
