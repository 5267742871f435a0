import { signal } from '@angular/core';
import { manyRows, mount } from '../../spec-support/mount';

async function open(attributes = '', fields = {}) {
  const page = await mount(
    `<tl-tree-list [data]="data()" parentIdField="parentId" defaultExpanded highlightChanges ${attributes}>
      <tl-column field="name" /><tl-column field="price" type="number" aggregate="sum" />
    </tl-tree-list>`,
    fields,
  );
  const animate = spyOn(Element.prototype, 'animate').and.callThrough();
  const reprice = (id, price) => {
    page.host.data.update((rows) => rows.map((row) => (row.id === id ? { ...row, price } : row)));
    return page.settle();
  };
  return { page, animate, reprice };
}

describe('highlightChanges', () => {
  it('marks a changed cell, its total and its pinned copy', async () => {
    const { page, animate, reprice } = await open('[pinnedTopKeys]="[2]"');
    await reprice(2, 4);
    expect(animate.calls.all().map(({ object }) => object)).toEqual([
      page.cell('Fruit', 1),
      page.cell('Apple', 1),
      page.one('tl-pinned-row [data-column="1"]'),
    ]);
  });

  it('marks nothing for a scroll, a sort or equal rows, and leaves no mark on a reused row', async () => {
    const { page, animate, reprice } = await open('', { data: signal(manyRows(1000)) });
    await reprice(2, 4);
    await page.scrollTo(9000);
    expect(animate.calls.first().returnValue.playState).toBe('idle');
    page.list.sort.set([{ field: 'price', direction: 'desc' }]);
    page.host.data.update((rows) => structuredClone(rows));
    await page.settle();
    expect(animate).toHaveBeenCalledTimes(1);
  });

  it('does not fade under reduced motion', async () => {
    const { animate, reprice } = await open();
    spyOn(window, 'matchMedia').and.callFake(
      (query) => ({ matches: query.includes('reduce') }) as MediaQueryList,
    );
    await reprice(2, 4);
    expect(animate.calls.first().returnValue.effect!.getTiming().easing).toBe('steps(1)');
  });
});
