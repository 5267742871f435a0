import { signal } from '@angular/core';
import { mountList } from '../../spec-support/harness';
import { deepFreeze } from '../../spec-support/mount';

describe('sorting', () => {
  const data = deepFreeze([
    { id: 1, name: 'box 10', size: 'S' },
    { id: 2, name: 'box 9', size: 'S' },
    { id: 3, parentId: 1, name: 'item 1' },
    { id: 4, parentId: 1, name: 'item 10', size: 'L' },
    { id: 5, parentId: 1, name: 'item 3', size: 'XL' },
    { id: 6, parentId: 1, name: 'item 2', size: 'L' },
    { id: 7, parentId: 1, name: 'item 4', size: 'M' },
  ]);
  const mountSizes = (compare?) =>
    mountList(
      `<tl-tree-list [data]="data()" parentIdField="parentId" defaultExpanded sortable>
        <tl-column field="name" /><tl-column field="size" [compare]="compare" />
      </tl-tree-list>`,
      { data: signal(data), compare },
    );

  it('adds a column on Shift+click, and sorts every sibling group by both in natural order', async () => {
    const { list } = await mountSizes();
    await (await list.getHeader('Size')).sort();
    await (await list.getHeader('Name')).sort({ add: true });
    expect(await list.getRowNames()).toEqual([
      'box 9',
      'box 10',
      'item 2',
      'item 10',
      'item 4',
      'item 3',
      'item 1',
    ]);
  });

  it('keeps ties in order and blanks last when descending, and ends unsorted', async () => {
    const { page, list } = await mountSizes();
    const size = await list.getHeader('Size');
    await size.sort();
    await size.sort();
    expect(await size.getSortDirection()).toBe('desc');
    expect(await list.getRowNames()).toEqual([
      'box 10',
      'item 3',
      'item 4',
      'item 10',
      'item 2',
      'item 1',
      'box 9',
    ]);
    await size.sort();
    expect([await size.getSortDirection(), page.list.sort()]).toEqual([null, []]);
  });

  it("uses a column's comparer", async () => {
    const sizes = ['S', 'M', 'L', 'XL'];
    const { list } = await mountSizes((a, b) => sizes.indexOf(a) - sizes.indexOf(b));
    await (await list.getHeader('Size')).sort();
    expect(await list.getColumnTexts('Size')).toEqual(['S', 'M', 'L', 'L', 'XL', '', 'S']);
  });
});
