import { signal } from '@angular/core';
import { manyRows, mount, Page } from '../spec-support/mount';
import { dragTo, focusByKeyboard, list, manyColumns, nameOf, pointAt } from './spec-support/surroundings';

const rectOf = (element: Element) => element.getBoundingClientRect();
const scroller = (page: Page) => page.one('.tl-scroller');
const WRAPPED = '<tl-column field="name" width="120" wrap />';
const longNames = () =>
  signal(manyRows(30).map((row) => ({ ...row, name: `${row.name} with a name that takes several lines` })));

async function expectLastRowWhole(page: Page) {
  for (let pass = 0; pass < 3; pass++) await page.scrollTo(1e6);
  const last = page.rows().at(-1)!;
  expect(last.textContent).toContain('Row 30');
  expect(rectOf(last).bottom).toBeCloseTo(rectOf(page.one('.tl-canvas')).bottom, 0);
}

describe('wrapped rows', () => {
  it('are whole after an entrance animation', async () => {
    const page = await mount(`<div id="box" style="scale: 0.8">${list('', WRAPPED)}</div>`, {
      data: longNames(),
    });
    await page.scrollTo(1e6);
    await page.scrollTo(1e6);
    page.one('#box').style.scale = '1';
    const bottomOf = (selector: string) => rectOf(page.all(selector).at(-1)!).bottom;
    expect(bottomOf('.tl-row')).toBeCloseTo(bottomOf('.tl-canvas'), 0);
  });
});

for (const [style, scale] of [
  ['transform: scale(0.5)', 0.5],
  ['transform: scale(1.25)', 1.25],
  ['zoom: 0.5', 0.5],
  ['zoom: 1.25', 1.25],
] as const) {
  describe(`under ${style}`, () => {
    const scaled = async (template: string, fields = {}) => {
      const box = `${style}; transform-origin: 0 0; width: 700px; margin: 40px`;
      const page = await mount(`<div style="${box}">${template}</div>`, { nameOf, ...fields });
      await page.frames();
      return page;
    };

    it('wrapped rows are measured', async () => {
      await expectLastRowWhole(await scaled(list('', WRAPPED), { data: longNames() }));
    });

    it('flexible columns fill the view and bring no scrollbar', async () => {
      const { clientWidth, offsetHeight, clientHeight } = scroller(
        await scaled(list(), { data: signal(manyRows(99)) }),
      );
      expect(document.querySelector<HTMLElement>('.tl-canvas')!.offsetWidth).toBe(clientWidth);
      expect(clientHeight).toBe(offsetHeight);
    });

    it('a row drops where the pointer is, which its label follows', async () => {
      const page = await scaled(list('movable'));
      const point = pointAt(page.row('Leek'));
      const drop = await dragTo(page, page.cell('Apple'), point);
      const { left, top } = rectOf(page.one('tl-drag-label'));
      for (const gap of [left - point.clientX, top - point.clientY])
        expect(Math.abs(gap - 12)).toBeLessThan(7);
      await drop();
      expect(page.host.data().find(({ name }) => name === 'Apple').parentId).toBe(5);
    });

    it('a drag scrolls at the edge, and only there', async () => {
      const page = await scaled(list('movable'), { data: signal(manyRows(200)) });
      for (const [down, scrolls] of [
        [0.8, false],
        [0.98, true],
      ] as const) {
        const drop = await dragTo(page, page.cell(1), pointAt(scroller(page), 0.5, down));
        await page.frames();
        expect(scroller(page).scrollTop > 0).toBe(scrolls);
        await page.press('Escape');
        await drop();
      }
    });

    it('a range reaches the cell under the pointer', async () => {
      const page = await scaled(list('cellRanges'));
      page.cell('Apple').focus();
      const drop = await dragTo(page, page.cell('Apple'), pointAt(page.cell('Leek', 1), 2));
      await drop();
      expect(page.all('.tl-in-range').length).toBe(8);
    });

    it("a column's edge follows the pointer", async () => {
      const page = await scaled(list('resizable', manyColumns(3)));
      const handle = page.one('tl-resize-handle');
      const { clientX, clientY } = pointAt(handle);
      await (
        await dragTo(page, handle, { clientX: clientX + 80 * scale, clientY })
      )();
      expect(page.header(0).style.width).toBe('180px');
    });

    it('a column lands where it is dropped, without scrolling from the middle of the view', async () => {
      const page = await scaled(
        list('reorderable', `<tl-column field="id" width="300" pinned="left" />${manyColumns(9)}`),
      );
      scroller(page).scrollLeft = 100;
      await page.frames();
      const drop = await dragTo(page, page.header(4), pointAt(page.header(2), 0.9));
      await page.frames();
      expect(scroller(page).scrollLeft).toBeCloseTo(100, 0);
      await drop();
      expect(page.header(2).textContent.trim()).toBe('C3');
    });

    it('tooltips lie beside what they are about', async () => {
      const page = await scaled(
        list(`[nodeDefaults]="{ tooltip: 'Fresh' }"`, '<tl-column field="name" width="80" />'),
      );
      await focusByKeyboard(page, page.cell('Vegetables'));
      const [cell, row] = [rectOf(page.focused), page.row('Vegetables')];
      expect(rectOf(page.one('tl-cut-off-tooltip')).left).toBeCloseTo(cell.left, 0);
      expect(rectOf(page.one('tl-cut-off-tooltip')).top).toBeCloseTo(cell.bottom + 4, 0);
      expect(pointAt(page.one('.tl-tooltip')).clientY).toBeCloseTo(pointAt(row).clientY, 0);
    });

    it("the explorer's splitter follows the pointer", async () => {
      const page = await scaled(
        `<tl-explorer [loadItems]="load" [columns]="[{ field: 'name' }]">
          <tl-tree-view [data]="data()" parentIdField="parentId" textField="name" selectionMode="single" />
        </tl-explorer>`,
        { load: () => [] },
      );
      const point = pointAt(page.one('tl-explorer'));
      await (
        await dragTo(page, page.one('.tl-splitter'), point)
      )();
      expect(Math.abs(pointAt(page.one('.tl-splitter')).clientX - point.clientX)).toBeLessThan(1);
    });
  });
}

describe('in a zoomed page', () => {
  afterEach(() => document.documentElement.style.removeProperty('zoom'));

  it("a column's menu hangs from its button", async () => {
    document.documentElement.style.zoom = '1.25';
    const page = await mount(list('columnMenu'));
    const button = page.one('tl-column-menu-button button');
    await page.click(button);
    expect(rectOf(page.one('.tl-menu')).left).toBeCloseTo(rectOf(button).left, 0);
    expect(rectOf(page.one('.tl-menu')).top).toBeCloseTo(rectOf(button).bottom + 2, 0);
  });
});
