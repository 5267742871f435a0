import { signal } from '@angular/core';
import { list, manyColumns, nameOf } from '../../grid/spec-support/surroundings';
import { manyRows, mount, Page } from '../../spec-support/mount';

const amounts = (...prices: number[]) => prices.map((price, at) => ({ id: at + 1, name: 'Row', price }));
const BUDGET = amounts(8_110_950_000, 8_000_000_000);

const totalled = (column: string, rows: object[], attributes = '', before = '<tl-column field="name" />') =>
  mount(list(attributes, `${before}<tl-column field="price" type="number" ${column} />`), {
    data: signal(rows),
    nameOf,
  });
const cutOff = (page: Page) =>
  page
    .all(':is(.tl-footer-row, .tl-rolled-up) .tl-text')
    .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)
    .map(({ textContent }) => textContent);

describe('a totalled column', () => {
  for (const aggregate of ['sum', 'average']) {
    it(`makes room for its ${aggregate}`, async () => {
      const page = await totalled(`aggregate="${aggregate}"`, BUDGET);
      expect(page.header(1).offsetWidth).toBeGreaterThan(120);
      expect(cutOff(page)).toEqual([]);
    });
  }

  it('follows the total, down to its usual width', async () => {
    const page = await totalled('aggregate="sum" pinned="right"', amounts(1));
    page.host.data.set(amounts(1e18));
    await page.settle();
    expect(cutOff(page)).toEqual([]);
    page.host.data.set(amounts(2));
    await page.settle();
    expect(page.header(1).offsetWidth).toBe(120);
  });

  it('makes room for a roll-up that is longer than the total, and keeps it on scrolling away', async () => {
    const children = [
      { id: 201, parentId: 199, price: 16_110_950_000_000 },
      { id: 202, parentId: 200, price: -16_110_950_000_000 },
    ];
    const page = await totalled('aggregate="sum"', [...manyRows(200), ...children]);
    await page.scrollTo(1e6);
    expect([page.all('.tl-rolled-up').length, cutOff(page)]).toEqual([2, []]);
    const width = page.header(1).offsetWidth;
    await page.scrollTo(0);
    expect(page.header(1).offsetWidth).toBe(width);
  });

  it('has its room before it is scrolled into view', async () => {
    const page = await totalled('aggregate="sum"', BUDGET, '', manyColumns(40));
    expect(page.one('.tl-canvas').offsetWidth).toBeGreaterThan(4120);
  });

  it('makes room once a hidden list is shown, and for a larger font', async () => {
    const page = await totalled('aggregate="sum"', BUDGET, 'hidden');
    for (const change of [{ hidden: false }, { style: '--tl-font-size: 24px' }]) {
      Object.assign(page.one('tl-tree-list'), change);
      await page.layOut();
      expect(cutOff(page)).toEqual([]);
    }
  });

  it('keeps a width that the app or the user has set', async () => {
    const set = await totalled('aggregate="sum" width="90"', BUDGET);
    expect(set.header(1).offsetWidth).toBe(90);
    set.fixture.destroy();

    const page = await totalled('aggregate="sum"', BUDGET, 'resizable');
    const width = page.header(1).offsetWidth;
    page.header(1).focus();
    await page.press('ArrowLeft', { altKey: true });
    expect(page.header(1).offsetWidth).toBe(width - 16);
  });
});
