import { signal } from '@angular/core';
import { TreeListBulkEdit } from 'ngx-treelist';
import { changeable, ChangePage, START } from '../../spec-support/change-page';
import { deferred } from '../../spec-support/edit-page';
import { manyRows, produce } from '../../spec-support/mount';

const selecting = (keys: number[], attributes = '', fields = {}) =>
  changeable('incell', {
    attributes: `selectionMode="multiple" [(selectedKeys)]="keys" bulkEdit undoable ${attributes}`,
    fields: { keys: signal(keys), ...fields },
  });
const bulk = (page: ChangePage) => page.directive(TreeListBulkEdit);
const prices = (page: ChangePage) => page.host.data().map(({ price }) => price);
const states = (page: ChangePage) => page.all('.tl-bulk-state').map((state) => state.textContent.trim());

async function pressOn(page: ChangePage, row: string, key: string) {
  page.cell(row).focus();
  await page.press(key);
  await page.frames();
}

describe('editing the selected rows', () => {
  it('shows mixed values, and gives all rows the touched fields in one step', async () => {
    const page = await selecting([2, 3]);
    await pressOn(page, 'Apple', 'F2');
    expect([page.one('.tl-dialog-title').textContent.trim(), states(page)]).toEqual([
      'Edit 2 rows',
      ['Mixed values', 'Mixed values'],
    ]);
    expect(page.list.dirty()).toBeFalse();
    await page.fill('7', page.editor('Price'));
    expect(page.list.dirty()).toBeTrue();
    expect(states(page)).toEqual(['Mixed values', 'Goes to all rows']);
    await page.press('Enter');
    await page.frames();
    expect([prices(page), page.saved(), page.last('update').origin, page.focused]).toEqual([
      [null, 7, 7, null, 3],
      START,
      'bulk',
      page.cell('Apple'),
    ]);
    await pressOn(page, 'Apple', 'F2');
    expect(page.editor('Price').value).toBe('7');
    await page.answer('Cancel');
    await page.after(page.history.undo());
    expect([page.host.data(), page.history.canUndo()]).toEqual([produce(), false]);
  });

  it('clears a mixed field, and leaves one that was reset', async () => {
    const page = await selecting([2, 3]);
    await pressOn(page, 'Apple', 'F2');
    await page.fill('Same', page.editor('Name'));
    await page.click(page.one('[aria-label="Reset: Name"]'));
    await page.click(page.one('[aria-label="Clear: Price"]'));
    await page.answer('Save');
    expect([prices(page), page.saved()]).toEqual([[null, null, null, null, 3], START]);
  });

  it('stays open for text that cannot be read, and if no row takes the values', async () => {
    const page = await selecting([2, 3]);
    await pressOn(page, 'Apple', 'F2');
    await page.fill('cheap', page.editor('Price'));
    await page.answer('Save');
    expect(page.errors()).toEqual(['Enter a value like 12.5.']);
    await page.click(page.one('[aria-label="Reset: Price"]'));
    await page.click(page.one('[aria-label="Clear: Name"]'));
    await page.answer('Save');
    expect([page.one('.tl-summary').textContent, page.saved()]).toEqual([
      jasmine.stringContaining('Pear, Name: A value is required.'),
      START,
    ]);
  });

  it('validates each row by itself, and obeys rowPermissions', async () => {
    const rules = [
      (form) => (form.value.name === 'Pear' && form.value.price < 5 ? { cheap: 'Too cheap' } : null),
    ];
    const page = await selecting([2, 3, 5], '[rowValidators]="rules" [rowPermissions]="may"', {
      rules,
      may: ({ id }) => ({ edit: id !== 5 }),
    });
    const { refused } = (await page.after(bulk(page).updateSelected({ price: 2 })))!;
    expect([prices(page), refused.map(({ reason }) => reason), page.all('.tl-refused').length]).toEqual([
      [null, 2, 12.34, null, 3],
      ['Too cheap', 'This cell cannot be edited.'],
      2,
    ]);
  });

  it('refuses too many rows', async () => {
    const data = signal(manyRows(10_001));
    const page = await selecting(
      data().map(({ id }) => id),
      '',
      { data },
    );
    expect([await page.after(bulk(page).editSelected()), page.notice()]).toEqual([
      null,
      'Too many rows are selected. Choose at most 10,000.',
    ]);
  });
});

describe('deleting the selected rows', () => {
  it('asks once, deletes a child with its parent, and is undone in one step', async () => {
    const page = await selecting([5, 2, 1]);
    await pressOn(page, 'Leek', 'Delete');
    expect(page.all('.tl-dialog-title, .tl-dialog-body').map((part) => part.textContent.trim())).toEqual([
      'Delete 3 rows?',
      'The 1 row below them is deleted too.',
    ]);
    await page.answer('Delete');
    expect([page.saved(), page.events.map(({ key }) => key).sort(), page.focused]).toEqual([
      'Vegetables',
      [1, 5],
      page.cell('Vegetables'),
    ]);
    await page.after(page.history.undo());
    expect([page.saved(), page.history.canUndo()]).toEqual([START, false]);
  });

  it('brings siblings back in their order, however they were selected and answered', async () => {
    const data = signal(manyRows(5));
    const page = await selecting([4, 2, 3], '', { data });
    const answers = new Map();
    page.on['delete'] = (event) => event.waitUntil(new Promise((resolve) => answers.set(event.key, resolve)));
    const deleting = bulk(page).deleteSelected({ confirm: false });
    // Of the requests that are out, the last row's is answered first.
    for (let left = 3; left > 0; left--) {
      await page.until(() => answers.size);
      const key = Math.max(...answers.keys());
      answers.get(key)();
      answers.delete(key);
      await page.settle();
    }
    await page.after(deleting);
    await page.after(page.history.undo());
    expect(data().map(({ id }) => id)).toEqual([1, 2, 3, 4, 5]);
  });

  it('strikes rows through and locks them while their delete waits for an undo', async () => {
    const page = await selecting([1]);
    const answer = deferred();
    await page.change(5, 'price', '9');
    page.on['update'] = (event) => event.waitUntil(answer.promise);
    void page.history.undo();
    const deleting = bulk(page).deleteSelected({ confirm: false });
    await page.frames();
    expect([page.all('.tl-deleting').length, await page.list.editRow(2)]).toEqual([3, false]);
    answer.resolve();
    expect([await page.after(deleting), page.saved()]).toEqual([true, 'Vegetables(Leek)']);
  });

  it('names the rows that are kept, and lists those that fail', async () => {
    const page = await selecting([1, 2, 3, 5], '[rowPermissions]="may"', {
      may: ({ id }) => ({ delete: id !== 3 }),
    });
    page.on['delete'] = (event) => event.key === 5 && event.waitUntil(Promise.reject(new Error('Offline')));
    expect(await page.after(bulk(page).deleteSelected({ confirm: false }))).toBeFalse();
    expect([page.saved(), page.list.failures().length, page.notice()]).toEqual([
      'Fruit(Pear) Vegetables(Leek)',
      1,
      '2 rows were kept, and 1 deleted.\nFruit: This row cannot be deleted, because it contains Pear.\nPear: This row cannot be deleted.',
    ]);
  });
});
