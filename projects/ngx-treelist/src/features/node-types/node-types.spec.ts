import { signal } from '@angular/core';
import { mount } from '../../spec-support/mount';

const types = {
  shelf: {
    childType: 'book',
    icon: { class: 'shut' },
    expandedIcon: { class: 'open' },
    expandedClass: 'is-open',
  },
  book: { childType: 'page', class: 'book', selectedClass: 'is-picked', hoverClass: 'is-hovered' },
  page: { editable: false, checkable: false, emptyIcon: { class: 'blank' } },
};

const library = (attributes = '', fields = {}) =>
  mount(
    `<tl-tree-list [data]="data()" childrenField="children" defaultExpanded selectionMode="multiple"
        editMode="inline" [nodeTypes]="types" [nodeDefaults]="{ class: 'plain' }" nodeOptions="own" ${attributes}>
      <tl-column field="id" />
      <ng-template tlNode="note" let-text="text">Note {{ text }}</ng-template>
    </tl-tree-list>`,
    {
      types,
      data: signal([
        {
          id: 'shelf',
          type: 'shelf',
          children: [
            { id: 'memo', type: 'note' },
            { id: 'novel', children: [{ id: 'p1' }] },
            { id: 'rare', own: { class: 'rare' } },
          ],
        },
      ]),
      ...fields,
    },
  );

describe('Node types', () => {
  it('lets a node override its type, and a type the tree', async () => {
    const page = await library();
    expect(page.texts()).toEqual(['shelf', 'Note memo', 'novel', 'p1', 'rare']);
    const classes = page
      .rows()
      .map((row) =>
        [...row.classList].filter((name) => !name.includes('tl-') && !name.includes('cdk-')).sort(),
      );
    expect(classes).toEqual([['is-open', 'plain'], ['plain'], ['book'], ['plain'], ['rare']]);
  });

  it('changes icons and classes with the state', async () => {
    const page = await library();
    const icons = () => page.all('.tl-node-icon i').map((icon) => icon.className);
    expect(icons()).toEqual(['open', 'blank']);
    page.cell('novel').dispatchEvent(new MouseEvent('mouseover', { bubbles: true }));
    await page.click(page.cell('novel'));
    expect(page.row('novel').matches('.is-picked.is-hovered')).toBeTrue();
    page.list.collapse('shelf');
    await page.settle();
    expect(icons()).toEqual(['shut']);
  });

  it('refuses what a type does not allow', async () => {
    const page = await library();
    await page.click(page.cell('p1'));
    expect(page.row('p1').ariaSelected).toBeNull();
    expect([await page.list.editRow('p1'), await page.list.editRow('novel')]).toEqual([false, true]);
  });

  it('puts folders first or last, ahead of the sort', async () => {
    const folders = signal('first');
    const sort = [{ field: 'id', direction: 'desc' }];
    const page = await library('[folders]="folders()" [sort]="sort"', { folders, sort });
    expect(page.texts()).toEqual(['shelf', 'novel', 'p1', 'rare', 'Note memo']);
    folders.set('last');
    await page.settle();
    expect(page.texts()).toEqual(['shelf', 'rare', 'Note memo', 'novel', 'p1']);
  });

  it('loads the types that say so', async () => {
    const load = async () => [{ id: 'loaded' }];
    const page = await library('[loadChildren]="load"', { load, types: { note: { loads: true } } });
    await page.frames();
    expect(page.texts().slice(1, 3)).toEqual(['Note memo', 'loaded']);
  });
});
