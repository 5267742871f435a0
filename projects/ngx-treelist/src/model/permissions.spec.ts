import { signal } from '@angular/core';
import { ALL_NAMES, editable } from '../spec-support/edit-page';

const refusing = (rules: Record<string, object>, mode = 'inline', attributes = '') =>
  editable(mode, {
    attributes: `[rowPermissions]="may" ${attributes}`,
    fields: { may: ({ name }) => rules[name] },
  });
const disabledIn = (page, row) =>
  ['add', 'edit', 'delete'].filter((command) => page.button(row, command).ariaDisabled === 'true');

describe('rowPermissions', () => {
  it('disables the buttons of what is refused, and only those', async () => {
    const page = await refusing({ Apple: { edit: false }, Pear: { delete: false, addChild: false } });
    expect(['Fruit', 'Apple', 'Pear'].map((row) => disabledIn(page, row))).toEqual([
      [],
      ['edit'],
      ['add', 'delete'],
    ]);
    expect([await page.list.editRow(2), await page.list.deleteRow(3), await page.list.addRow(3)]).toEqual([
      false,
      false,
      false,
    ]);
    expect(page.commands()).toEqual([]);
    expect(await page.list.deleteRow(2)).toBeTrue();
  });

  it('disables menu items, and toolbar buttons for the focused row', async () => {
    const page = await editable('inline', {
      attributes: 'contextMenu [rowPermissions]="may"',
      columns: '<tl-toolbar><button tlCommand="delete"></button></tl-toolbar><tl-column field="name" />',
      fields: { may: ({ id }) => ({ delete: id !== 2 }) },
    });
    await page.click(page.cell('Pear'));
    expect(page.one('tl-toolbar button').ariaDisabled).toBeNull();
    await page.click(page.cell('Apple'));
    expect(page.one('tl-toolbar button').ariaDisabled).toBe('true');
    await page.press('F10', { shiftKey: true });
    expect(
      page.all('[role="menuitem"][aria-disabled="true"]').map((item) => item.textContent.trim()),
    ).toEqual(['Delete']);
  });

  it('is obeyed by typing and by a paste', async () => {
    const page = await refusing({ Apple: { edit: false } }, 'incell', 'cellRanges');
    await page.click(page.cell('Apple'));
    await page.type('x');
    expect(page.list.editForm()).toBeNull();
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Fig\nPlum');
    page.focused.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
    await page.frames();
    expect(page.texts().slice(1, 3)).toEqual(['Apple', 'Plum']);
  });

  it('is obeyed by moves, though children may still change their order', async () => {
    const page = await refusing({ Leek: { move: false }, Fruit: { addChild: false } }, 'inline', 'movable');
    expect(await page.list.moveRows([5], { parentKey: null })).toBeFalse();
    expect(await page.list.moveRows([4], { parentKey: 1 })).toBeFalse();
    expect(await page.list.moveRows([3], { parentKey: 1, beforeKey: 2 })).toBeTrue();
  });

  it('keeps a branch that holds a row that may not be deleted, and says why', async () => {
    const page = await refusing({ Pear: { delete: false } });
    await page.click(page.button('Fruit', 'delete'));
    expect(page.texts()).toEqual(ALL_NAMES);
    expect(page.notice()).toBe('This row cannot be deleted, because it contains Pear.');
  });

  it('follows the signals that it reads', async () => {
    const isAdmin = signal(false);
    const page = await editable('inline', {
      attributes: '[rowPermissions]="may"',
      fields: { may: () => ({ delete: isAdmin() }) },
    });
    expect(disabledIn(page, 'Apple')).toEqual(['delete']);
    isAdmin.set(true);
    await page.settle();
    expect(disabledIn(page, 'Apple')).toEqual([]);
  });
});

describe('nodeOptions', () => {
  const withOptions = (options) =>
    editable('inline', {
      attributes: '[nodeOptions]="options"',
      fields: { options: ({ id }) => (id === 2 ? options : null) },
    });

  it('disable Edit and Delete of a row that is not editable', async () => {
    expect(disabledIn(await withOptions({ editable: false }), 'Apple')).toEqual(['edit', 'delete']);
  });

  it('disable only Add of a row that is no folder', async () => {
    expect(disabledIn(await withOptions({ folder: false }), 'Apple')).toEqual(['add']);
  });
});
