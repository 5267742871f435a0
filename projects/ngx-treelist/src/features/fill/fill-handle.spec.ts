import { signal } from '@angular/core';
import { TreeListFillHandle } from 'ngx-treelist';
import { changeable, ChangePage } from '../../spec-support/change-page';
import { manyRows } from '../../spec-support/mount';

const COLUMNS = `<tl-column field="name" /><tl-column field="price" type="number" /><tl-column field="b" type="number" /><tl-column field="c" type="number" />`;
const filling = (count = 6, attributes = '') =>
  changeable('incell', {
    columns: COLUMNS,
    attributes: `cellRanges fillHandle undoable editOn="dblclick" ${attributes}`,
    fields: { data: signal(manyRows(count).map((row) => ({ ...row, price: row.id ** 2 }))) },
  });
const values = (page: ChangePage, field: string) => page.host.data().map((row) => row[field]);

function pointer(type: string, element: Element, x: number, y: number, init = {}) {
  element.dispatchEvent(
    new PointerEvent(type, {
      bubbles: true,
      cancelable: true,
      pointerType: 'mouse',
      clientX: x,
      clientY: y,
      ...init,
    }),
  );
}

async function pull(page: ChangePage, to: HTMLElement, init = {}) {
  const corner = page.one('.tl-fill-corner');
  const [from, target] = [corner, to].map((each) => each.getBoundingClientRect());
  const [x, y] = [target.left + target.width / 2, target.top + target.height / 2];
  pointer(
    'pointerdown',
    corner,
    corner.matches(':dir(rtl)') ? from.left + 3 : from.right - 3,
    from.bottom - 3,
    init,
  );
  pointer('pointermove', to, x, y, init);
  await page.settle();
  return async () => (pointer('pointerup', document.body, x, y, init), page.frames());
}

describe('the fill handle', () => {
  it('shows where it reaches, continues the series, and is undone in one step', async () => {
    const page = await filling();
    await page.click(page.cell(0, 1));
    await page.press('ArrowDown', { shiftKey: true });
    const drop = await pull(page, page.cell(4, 1));
    expect([page.all('.tl-fill-target').length, page.one('tl-fill-label').textContent]).toEqual([3, '13']);
    await drop();
    expect([values(page, 'price'), page.all('.tl-in-range').length, page.last('update').origin]).toEqual([
      [1, 4, 7, 10, 13, 36],
      5,
      'fill',
    ]);
    await page.after(page.history.undo());
    expect([values(page, 'price'), page.history.canUndo()]).toEqual([[1, 4, 9, 16, 25, 36], false]);
  });

  it('counts back when pulled up by a finger, and repeats with Ctrl', async () => {
    const page = await filling();
    await page.click(page.cell(5, 1));
    await page.press('ArrowUp', { shiftKey: true });
    await (
      await pull(page, page.cell(2, 1), { pointerType: 'touch' })
    )();
    expect(values(page, 'price')).toEqual([1, 4, 3, 14, 25, 36]);
    await page.click(page.cell(0));
    await (
      await pull(page, page.cell(1), { ctrlKey: true })
    )();
    expect(page.names().slice(0, 3)).toEqual(['Row 1', 'Row 1', 'Row 3']);
  });

  it('goes sideways in the reading direction, and stops at Escape', async () => {
    const page = await filling(3, 'dir="rtl"');
    await page.click(page.cell(1, 1));
    const cancelled = await pull(page, page.cell(1, 3));
    await page.press('Escape');
    await cancelled();
    expect(page.commands()).toEqual([]);
    await (
      await pull(page, page.cell(1, 3), { ctrlKey: true })
    )();
    expect(page.item(2)).toEqual(jasmine.objectContaining({ price: 4, b: 5, c: 6 }));
  });

  it('is pulled by the arrows after Ctrl+E', async () => {
    const page = await filling(3);
    await page.change(2, 'c', '7');
    await page.click(page.cell(1, 3));
    await page.press('e', { ctrlKey: true });
    await page.type('ArrowDown', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowRight');
    expect(page.all('.tl-fill-target')).toEqual([page.cell(1, 1), page.cell(1, 2)]);
    await page.type('Enter');
    expect([page.item(2), page.focused]).toEqual([
      jasmine.objectContaining({ price: 7, b: 7, c: 7 }),
      page.cell(1, 3),
    ]);
    await page.press('e', { ctrlKey: true });
    await page.type('ArrowDown', 'Escape');
    expect([page.all('.tl-fill-target'), page.item(3).c]).toEqual([[], undefined]);
  });

  it('scrolls at the edge, and fills rows that were not drawn', async () => {
    const page = await filling(300);
    await page.click(page.cell(0, 1));
    const drop = await pull(page, page.one('#outside'));
    await page.until(() => page.rows().some((row) => +row.dataset['index']! > 60));
    await drop();
    await page.until(() => !page.list.dirty());
    expect(new Set(values(page, 'price').slice(0, 30))).toEqual(new Set([1]));
  });

  it('passes over the headings of groups without counting them', async () => {
    const data = signal(
      manyRows(4).map((row) => ({ ...row, name: row.id > 1 ? '' : 'Step 1', b: row.id > 2 ? 2 : 1 })),
    );
    const page = await changeable('incell', {
      columns: COLUMNS,
      attributes: `cellRanges fillHandle editOn="dblclick" [groupBy]="['b']"`,
      fields: { data },
    });
    await page.click(page.cell('Step 1'));
    const result = await page.after(page.directive(TreeListFillHandle).fill('down', Infinity));
    expect([values(page, 'name'), result!.refused]).toEqual([['Step 1', 'Step 2', 'Step 3', 'Step 4'], []]);
  });
});
