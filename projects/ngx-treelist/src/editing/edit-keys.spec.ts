import { signal } from '@angular/core';
import { deferred, editable, MODES } from '../spec-support/edit-page';
import { manyRows } from '../spec-support/mount';

for (const mode of MODES) {
  describe(`Keys in ${mode} mode`, () => {
    it('open with F2, and cancel with Escape back to the cell', async () => {
      const page = await editable(mode);
      await page.click(page.cell('Pear', 1));
      await page.press('F2');
      await page.frames();
      expect(page.focused.value).toBe('12.34');
      await page.fill('1');
      await page.press('Escape');
      expect(page.last('cancel').item.price).toBe(1);
      expect(page.item(3).price).toBe(12.34);
      expect(document.activeElement).toBe(page.cell('Pear', 1));
    });

    it('belong to the input method during composition', async () => {
      const page = await editable(mode);
      await page.edit(2, 'name', 'りんご');
      for (const key of ['Enter', 'Escape']) expect(await page.press(key, { isComposing: true })).toBeFalse();
      expect(page.commands()).toEqual(['edit']);
    });
  });
}

describe('In-cell editing', () => {
  it('starts with a double click, but not on the expander or a read-only cell', async () => {
    const page = await editable('incell');
    await page.doubleClick(page.row('Fruit').querySelector('.tl-toggle')!);
    await page.doubleClick(page.cell('Pear', 2));
    await page.click(page.cell('Pear'));
    expect(page.commands()).toEqual([]);
    await page.doubleClick(page.cell('Pear'));
    expect(page.last('edit')).toEqual(jasmine.objectContaining({ field: 'name', value: 'Pear' }));
    expect(page.all('tl-cell-editor').length).toBe(1);
  });

  it('starts with one click by option', async () => {
    const page = await editable('incell', { attributes: 'editOn="click"' });
    await page.click(page.cell('Pear'));
    expect(page.focused.value).toBe('Pear');
  });

  it('starts with Enter, saves with Enter and moves down, where typing replaces the text', async () => {
    const page = await editable('incell');
    await page.click(page.cell('Apple'));
    await page.press('Enter');
    await page.fill('Plum');
    await page.press('Enter');
    expect(document.activeElement).toBe(page.cell('Pear'));
    await page.press('F');
    expect([page.item(2).name, page.focused.value, page.focused.selectionStart]).toEqual(['Plum', 'F', 1]);
  });

  it('tabs over read-only and command columns, across rows and back', async () => {
    const page = await editable('incell');
    await page.edit(2, 'price', '2');
    await page.press('Tab');
    expect([page.item(2).price, page.focused.value]).toEqual([2, 'Pear']);
    await page.press('Tab', { shiftKey: true });
    expect(page.cell('Apple', 1).contains(page.editor('Price'))).toBeTrue();
  });

  it('lets Tab leave the last cell only if it is valid', async () => {
    const page = await editable('incell');
    await page.edit(5, 'price', 'x');
    expect(await page.press('Tab')).toBeTrue();
    await page.fill('4');
    expect(await page.press('Tab')).toBeFalse();
    expect(page.item(5).price).toBe(4);
  });

  it('puts keys that are typed during a slow save into the cells they were meant for', async () => {
    const page = await editable('incell');
    const reply = deferred();
    page.on['update'] = (event) => event.waitUntil(reply.promise);
    await page.edit(1, 'price', '1');
    await page.type('Enter', '2', '9', 'Backspace', '0', 'Enter', '3', 'Tab', 'V', 'Enter');
    reply.resolve();
    await page.frames();
    expect([1, 2, 3].map((id) => page.item(id).price)).toEqual([1, 20, 3]);
    expect(page.item(4).name).toBe('V');
  });

  it('saves when the focus leaves, unless the value is invalid', async () => {
    const page = await editable('incell');
    await page.edit(2, 'name', '');
    await page.click(page.one('#outside'));
    expect(page.errors()).toEqual(['A value is required.']);
    await page.fill('Plum', page.editor('Name'));
    page.one('#outside').focus();
    await page.settle();
    expect([page.item(2).name, page.focused.id]).toEqual(['Plum', 'outside']);
  });

  it('does not send refused values again on each click elsewhere', async () => {
    const page = await editable('incell');
    page.on['update'] = (event) => event.cancel('No');
    await page.edit(2, 'name', 'Plum');
    await page.click(page.one('#outside'));
    await page.click(page.cell('Leek'));
    expect(page.commands()).toEqual(['edit', 'update']);
  });

  it('stays where the user clicks, far from the edited row', async () => {
    const page = await editable('incell', { fields: { data: signal(manyRows(500)) } });
    await page.edit(1, 'name', 'First');
    await page.scrollTo(9000);
    await page.click(page.cell('Row 255'));
    expect([page.item(1).name, page.one('.tl-scroller').scrollTop]).toEqual(['First', 9000]);
  });

  it('creates a draft row only once all of it is valid', async () => {
    const page = await editable('incell', {
      columns:
        '<tl-column field="name" /><tl-column field="price" type="number" [validators]="[required]" />',
    });
    await page.add(1, 'Plum');
    await page.click(page.one('#outside'));
    expect(page.errors()).toEqual(['Price: A value is required.']);
    page.editor('Name').focus();
    await page.press('Tab');
    expect(page.commands()).toEqual(['add']);
    await page.fill('2');
    await page.press('Enter');
    expect(page.item(6)).toEqual({ id: 6, parentId: 1, name: 'Plum', price: 2 });
  });

  it('goes to the cell that code names, wherever the focus is', async () => {
    const page = await editable('incell');
    await page.add(4, 'Kale');
    await page.press('Tab');
    await page.fill('2');
    await page.edit(6, 'name');
    expect([page.item(6).price, page.focused.value]).toEqual([2, 'Kale']);
  });
});

describe('Inline editing', () => {
  it('tabs from editor to editor, and stays open when the focus leaves', async () => {
    const page = await editable('inline');
    await page.edit(2, 'name', 'Plum');
    await page.press('Tab');
    expect(page.focused).toBe(page.editor('Price'));
    await page.click(page.one('#outside'));
    expect(page.editor('Name').value).toBe('Plum');
    expect(page.commands()).toEqual(['edit']);
  });

  it('is not ended by a click in its own row when rows are selectable', async () => {
    const page = await editable('inline', { attributes: 'selectionMode="single"' });
    await page.edit(2, 'name', 'Plum');
    await page.click(page.editor('Price'));
    await page.click(page.cell(1, 2));
    expect(page.commands()).toEqual(['edit']);
  });
});
