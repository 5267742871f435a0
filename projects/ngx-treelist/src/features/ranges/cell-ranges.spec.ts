import { signal } from '@angular/core';
import fc from 'fast-check';
import { changeable, ChangePage } from '../../spec-support/change-page';
import { manyRows, produce } from '../../spec-support/mount';
import { fromClipboardText, toClipboardText } from './clipboard-text';

async function ranged(options: any = {}, mode = 'incell') {
  return changeable(mode, { ...options, attributes: `cellRanges undoable ${options.attributes ?? ''}` });
}

async function clipboard(page: ChangePage, type: string, text?: string) {
  const clipboardData = new DataTransfer();
  if (text !== undefined) clipboardData.setData('text/plain', text);
  page.focused.dispatchEvent(new ClipboardEvent(type, { clipboardData, bubbles: true, cancelable: true }));
  await page.frames();
  return clipboardData.getData('text/plain');
}

const extend = (page: ChangePage, key: string, init = {}) => page.press(key, { shiftKey: true, ...init });
const values = (page: ChangePage, field: string) => page.host.data().map((row) => row[field]);

describe('a range of cells', () => {
  it('grows by Shift and arrows or a click, ahead of row selection, and ends when the focus moves', async () => {
    const page = await ranged({ attributes: 'selectionMode="multiple"' });
    await page.click(page.cell('Apple'));
    await extend(page, 'ArrowDown');
    await extend(page, 'ArrowRight');
    expect([page.all('.tl-in-range').length, page.focused]).toEqual([4, page.cell('Apple')]);
    await page.click(page.cell('Leek', 2), { shiftKey: true, pointerType: 'mouse' } as any);
    expect(page.all('.tl-in-range').length).toBe(12);
    await page.press('ArrowDown');
    expect(page.all('.tl-in-range').length).toBe(0);
  });

  it("turns on Safari's clipboard commands while the focus is on a cell", async () => {
    const page = await ranged();
    const areOn = () =>
      ['beforecopy', 'beforecut', 'beforepaste'].map(
        (type) => !document.body.dispatchEvent(new Event(type, { bubbles: true, cancelable: true })),
      );
    expect(areOn()).toEqual([false, false, false]);
    await page.click(page.cell('Apple'));
    expect(areOn()).toEqual([true, true, true]);
  });

  it('is copied whole, rows out of view too', async () => {
    const page = await ranged({ fields: { data: signal(manyRows(300)) } });
    await page.click(page.cell('Row 2'));
    await extend(page, 'End', { ctrlKey: true });
    const lines = (await clipboard(page, 'copy')).split('\r\n');
    expect([lines.length, lines[0], lines[298]]).toEqual([300, 'Row 2\t1\t2', 'Row 300\t299\t300']);
  });

  it('is copied with text kept from becoming a formula, and pasted back as it was', async () => {
    const data = signal([
      { id: 1, name: '=1+1', price: -5 },
      { id: 2, name: 'Other', price: 1 },
    ]);
    const page = await ranged({ fields: { data } });
    await page.click(page.cell(0));
    await extend(page, 'ArrowRight');
    const text = await clipboard(page, 'copy');
    expect(text).toBe("'=1+1\t-5");
    await page.click(page.cell(1));
    await clipboard(page, 'paste', text);
    expect(page.item(2)).toEqual({ id: 2, name: '=1+1', price: -5 });
  });

  it('takes two rows ending in CRLF, partly over a read-only column, and undoes them in one step', async () => {
    const page = await ranged();
    await page.click(page.cell('Apple', 1));
    await clipboard(page, 'paste', '7\t70\r\n8\t80\r\n');
    expect([values(page, 'price'), values(page, 'id')]).toEqual([
      [null, 7, 8, null, 3],
      [1, 2, 3, 4, 5],
    ]);
    expect(page.notice()).toBe(
      '2 cells were refused, and 2 changed.\nApple, Id: This cell cannot be edited.\nPear, Id: This cell cannot be edited.',
    );
    expect(page.all('.tl-refused')).toEqual([page.cell('Apple', 2), page.cell('Pear', 2)]);
    await page.after(page.history.undo());
    expect([page.host.data(), page.history.canUndo()]).toEqual([produce(), false]);
  });

  it('reads by the locale, validates, and keeps the good cells of a row', async () => {
    const page = await ranged({ attributes: 'locale="de"' });
    await page.click(page.cell('Apple'));
    const result = await page.after(page.ranges.pasteText('\t1.234,5\nQuince\tviel'));
    expect([page.item(2), page.item(3)]).toEqual([
      jasmine.objectContaining({ name: 'Apple', price: 1234.5 }),
      jasmine.objectContaining({ name: 'Quince', price: 12.34 }),
    ]);
    expect(result!.refused).toEqual([
      { key: 2, field: 'name', reason: 'A value is required.' },
      { key: 3, field: 'price', reason: 'Enter a value like 12,5.' },
    ]);
  });

  it('respects row validators, onEdit and onUpdate, and counts what lies past the edge', async () => {
    const rules = [(form) => (form.value.price === 13 ? { unlucky: 'Unlucky' } : null)];
    const page = await ranged({ attributes: '[rowValidators]="rules"', fields: { rules } });
    page.on['edit'] = (event) => event.key === 3 && event.cancel('Locked');
    page.on['update'] = (event) =>
      event.key === 4 && event.waitUntil(Promise.reject({ fieldErrors: { price: 'No' } }));
    await page.click(page.cell('Apple', 1));
    const { refused, changed, pastEdge } = (await page.after(page.ranges.pasteText('13\n1\n2\n4\n5\n6')))!;
    expect([refused.map(({ reason }) => reason), changed, pastEdge]).toEqual([
      ['Unlucky', 'Locked', 'No'],
      1,
      2,
    ]);
    expect(page.last('update').origin).toBe('paste');
  });

  it('writes to the rows that were chosen, though the values sort them elsewhere', async () => {
    const page = await ranged({
      attributes: `[sort]="[{ field: 'price', direction: 'asc' }]"`,
      fields: { data: signal(manyRows(20)) },
    });
    await page.click(page.cell(0, 1));
    await page.after(page.ranges.pasteText(Array.from({ length: 10 }, (_, at) => 100 + at).join('\n')));
    expect(values(page, 'price').slice(8, 12)).toEqual([108, 109, 10, 11]);
  });

  it('repeats one value, fills down, cuts and clears', async () => {
    const page = await ranged();
    await page.click(page.cell('Apple', 1));
    await extend(page, 'ArrowDown', { ctrlKey: true });
    await page.press('d', { ctrlKey: true });
    expect(values(page, 'price')).toEqual([null, 1.5, 1.5, 1.5, 1.5]);
    await clipboard(page, 'paste', '4');
    expect(values(page, 'price')).toEqual([null, 4, 4, 4, 4]);
    expect(await clipboard(page, 'cut')).toBe('4\r\n4\r\n4\r\n4\r\n');
    expect(values(page, 'price')).toEqual([null, null, null, null, null]);
    await page.click(page.cell('Apple'));
    await page.press('Delete');
    await page.frames();
    expect([page.item(2).name, page.notice()]).toEqual(['Apple', jasmine.stringContaining('required')]);
  });

  it('is staged in a batch, and only copied where nothing can be edited', async () => {
    const page = await ranged({}, 'batch');
    await page.click(page.cell('Apple', 1));
    await clipboard(page, 'paste', '7\n8');
    expect([page.marks(), page.host.data()]).toEqual([['', 'Edited', 'Edited', '', ''], produce()]);
    page.fixture.destroy();

    const readOnly = await ranged({}, 'none');
    await readOnly.click(readOnly.cell('Apple', 1));
    expect([await clipboard(readOnly, 'cut'), readOnly.host.data()]).toEqual(['1.5', produce()]);
  });

  it('leaves the clipboard to an open editor, and refuses a range that is too large', async () => {
    const page = await ranged({ fields: { data: signal(manyRows(40_000)) } });
    await page.edit(1);
    await clipboard(page, 'paste', 'a\nb');
    await page.press('Escape');
    await page.press('a', { ctrlKey: true });
    await page.press('Delete');
    expect([page.notice(), page.commands()]).toEqual([
      'This range is too large. Choose at most 100,000 cells.',
      ['edit', 'cancel'],
    ]);
  });
});

describe('clipboard text', () => {
  it('reads quoted cells, and quotes that are only text', () => {
    expect(fromClipboardText('"a\tb"\t"say ""hi""\nthere"\r5" nail\t"open\r')).toEqual([
      ['a\tb', 'say "hi"\nthere'],
      ['5" nail', '"open'],
    ]);
  });

  it('comes back as it was written', () => {
    const cell = fc.string({ unit: fc.constantFrom('a', ' ', '"', '\t', '\n', '\r') });
    const property = fc.property(fc.array(fc.tuple(cell, cell), { minLength: 1 }), (rows) => {
      expect(fromClipboardText(toClipboardText(rows))).toEqual(rows);
    });
    fc.assert(property, { seed: 5 });
  });
});
