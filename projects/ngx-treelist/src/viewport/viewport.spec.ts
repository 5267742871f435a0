import { Component, signal } from '@angular/core';
import { manyRows, mount, Page } from '../spec-support/mount';

const list = (data: any, attributes = '', column = '<tl-column field="name" />', imports: any[] = []) =>
  mount(
    `<tl-tree-list [data]="data()" parentIdField="parentId" [defaultExpanded]="true" ${attributes}>${column}</tl-tree-list>`,
    { data: signal(data) },
    imports,
  );

function rowAt(page: Page, edge: 'top' | 'bottom') {
  const view = page.one('.tl-scroller');
  const y =
    edge === 'top'
      ? page.one('.tl-head').getBoundingClientRect().bottom + 2
      : view.getBoundingClientRect().top + view.clientHeight - 2;
  return page
    .rows()
    .find((row) => row.getBoundingClientRect().top <= y && y <= row.getBoundingClientRect().bottom);
}

@Component({ selector: 'tl-note', template: '<input />' })
class Note {}

describe('the viewport', () => {
  it('reaches the last of five million rows, and scrolls by the pixel on the way', async () => {
    const page = await list(
      Array.from({ length: 5_000_000 }, (_, id) => ({ id: id + 1 })),
      '',
      '<tl-column field="id" />',
    );
    await page.scrollTo(4_000_000);
    const middle = +rowAt(page, 'top')!.textContent;
    expect(middle / 5_000_000).toBeCloseTo(0.5, 2);
    await page.scrollTo(page.one('.tl-scroller').scrollTop + 72);
    expect(+rowAt(page, 'top')!.textContent).toBe(middle + 2);
    await page.scrollTo(1e9);
    expect(rowAt(page, 'bottom')!.textContent).toBe('5000000');
  });

  it('shows the roots after collapsing all at the bottom', async () => {
    const page = await list(manyRows(50_000, 5));
    await page.scrollTo(1e9);
    page.list.collapseAll();
    await page.frames();
    expect(rowAt(page, 'top')!.textContent).toBe('Row 1');
    page.list.expandAll();
    await page.frames();
    expect(rowAt(page, 'top')!.textContent).toBe('Row 1');
  });

  it('reveals a row inside closed ancestors, however deep', async () => {
    const page = await list(manyRows(100_000, 1));
    page.list.collapseAll();
    expect(await page.list.reveal(100_000)).toBeTrue();
    await page.frames();
    expect(rowAt(page, 'bottom')!.ariaLevel).toBe('100000');
    expect(await page.list.reveal('nowhere')).toBeFalse();
  });

  it('fills its space when it is shown after being hidden', async () => {
    const page = await list(manyRows(500), 'hidden style="height: 900px"');
    page.one('tl-tree-list').hidden = false;
    await page.layOut();
    expect(rowAt(page, 'bottom')!.textContent).toBe('Row 24');
    expect(page.header(0).offsetWidth).toBe(page.one('.tl-scroller').clientWidth);
  });

  it('is as high as its rows when it has no height, and still virtual when they are many', async () => {
    const page = await list(manyRows(3), 'style="height: auto"');
    expect(page.one('.tl-scroller').offsetHeight).toBe(4 * 36);
    page.host.data.set(manyRows(100_000));
    await page.layOut();
    expect(page.rows().length).toBeLessThan(100);
  });

  it('keeps the DOM in row order, and the views of the rows that stay', async () => {
    const page = await list(manyRows(500), 'rowHeight="20"');
    await page.scrollTo(360);
    const kept = page.row('Row 40');
    for (const [top, first] of [
      [700, 34],
      [520, 13],
    ]) {
      await page.scrollTo(top);
      expect(page.row('Row 40')).toBe(kept);
      expect(page.texts()).toEqual(page.texts().map((_, at) => `Row ${at + first}`));
    }
  });

  it("keeps each row's place among its siblings while the drawn rows change", async () => {
    const page = await list(manyRows(500), 'rowHeight="20"');
    for (const top of [360, 520, 1e9, 0]) {
      await page.scrollTo(top);
      const places = page.rows().map((row) => `Row ${row.ariaPosInSet} of ${row.ariaSetSize}`);
      expect(places).toEqual(page.texts().map((text) => `${text} of 500`));
    }
  });

  it('has rows at both edges wherever it is between two steps of the drawn range', async () => {
    const page = await list(manyRows(500), 'rowHeight="20"');
    for (let top = 0; top < 400; top += 25) {
      await page.scrollTo(top);
      expect(rowAt(page, 'top')!.textContent).toBe(`Row ${Math.floor((top + 2) / 20) + 1}`);
      expect(rowAt(page, 'bottom')).toBeDefined();
    }
  });

  it("never shows one row's component state in another", async () => {
    const page = await list(
      manyRows(500),
      '',
      '<tl-column field="name"><ng-template tlCell><tl-note /></ng-template></tl-column>',
      [Note],
    );
    page.one<HTMLInputElement>('tl-note input').value = 'mine';
    await page.scrollTo(5000);
    expect(page.all<HTMLInputElement>('tl-note input').filter((input) => input.value)).toEqual([]);
  });

  it('fits rows to wrapped text, from the first to the last', async () => {
    const rows = manyRows(3000).map((row) => ({ ...row, name: row.name + '\nmore'.repeat(row.id % 4) }));
    const page = await list(rows, '', '<tl-column field="name" wrap />');
    expect(page.row(2).offsetHeight).toBeGreaterThan(2 * page.row(3).offsetHeight);
    await page.scrollTo(1e9);
    await page.frames();
    expect(rowAt(page, 'bottom')!.textContent).toBe('Row 3000');
    await page.scrollTo(0);
    expect(rowAt(page, 'top')).toBe(page.row(0));
    expect(page.row(0).dataset['index']).toBe('0');
  });
});
