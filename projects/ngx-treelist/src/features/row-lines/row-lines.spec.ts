import { signal } from '@angular/core';
import { manyRows, mount } from '../../spec-support/mount';

const open = (attributes) =>
  mount(
    `<tl-tree-list [data]="data()" ${attributes}><tl-column field="name" pinned="left" width="200" /><tl-column field="id" /><tl-column field="price" /></tl-tree-list>`,
    { data: signal(manyRows(1000)) },
  );
const background = (element) => getComputedStyle(element).backgroundColor;

describe('stripes and grid lines', () => {
  it('keep a stripe with its row, under a pinned cell and below the selection', async () => {
    const page = await open('striped selectionMode="multiple" [selectedKeys]="[505, 506]"');
    await page.scrollTo(36 * 501);
    expect(['Row 503', 'Row 504'].map((name) => page.row(name).matches('.tl-stripe'))).toEqual([false, true]);
    expect(background(page.cell('Row 504'))).not.toBe(background(page.cell('Row 503')));
    expect(background(page.row('Row 505'))).toBe(background(page.row('Row 506')));
  });

  for (const [value, below, beside] of [
    ['', 1, 1],
    ['rows', 1, 0],
    ['columns', 0, 1],
    ['none', 0, 0],
  ]) {
    it(`draw gridLines="${value}", also from right to left`, async () => {
      const page = await open(`gridLines="${value}" dir="rtl"`);
      expect([
        getComputedStyle(page.row(0)).borderBottomWidth,
        getComputedStyle(page.cell(0, 1)).borderLeftWidth,
        page.row(0).offsetHeight,
      ]).toEqual([`${below}px`, `${beside}px`, 36]);
    });
  }
});
