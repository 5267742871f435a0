import { signal } from '@angular/core';
import { mount } from '../../spec-support/mount';

async function open() {
  const page = await mount(
    `<tl-tree-list [(data)]="data" parentIdField="parentId" editMode="incell" [(pinnedTopKeys)]="top" [(pinnedBottomKeys)]="bottom"
      [pinnedBottomItems]="[{ name: 'Budget', price: 20 }]" filterRow #pins="tlPinnedRows" (rowClick)="pins.pinRow($event.key, 'bottom')">
      <tl-column field="name" /><tl-column field="price" type="number" aggregate="sum" />
    </tl-tree-list>`,
    { top: signal([3, 99, 4]), bottom: signal([]) },
  );
  const pinned = () =>
    page
      .all('tl-pinned-row')
      .map((row) => [...row.children].map((cell) => cell.textContent.trim()).join(' '));
  return { page, pinned };
}

describe('pinned rows', () => {
  it('show rows that are closed away or filtered out, and follow the data', async () => {
    const { page, pinned } = await open();
    expect(pinned()).toEqual(['Pear 12.34', 'Vegetables 3', 'Budget 20']);
    page.list.search.set('leek');
    page.host.data.update((rows) => rows.map((row) => (row.id === 3 ? { ...row, price: 7 } : row)));
    await page.settle();
    expect(pinned()[0]).toBe('Pear 7');
  });

  it('are part of the saved state', async () => {
    const { page } = await open();
    const state = JSON.parse(JSON.stringify(page.list.getState()));
    page.host.top.set([]);
    await page.settle();
    page.list.setState(state);
    page.list.setState({ version: 1 });
    expect(page.host.top()).toEqual([3, 99, 4]);
  });

  it('are reached by the arrows, in the order of their row indexes', async () => {
    const { page } = await open();
    page.header(0).focus();
    const visited: string[] = [];
    for (let step = 0; step < 7; step++) {
      await page.press('ArrowDown');
      visited.push(
        `${page.focused.parentElement.ariaRowIndex} ${step ? page.focused.textContent.trim() : ''}`,
      );
    }
    expect(visited).toEqual([
      '2 ',
      '3 Pear',
      '4 Vegetables',
      '5 Fruit',
      '6 Vegetables',
      '7 Budget',
      '8 Total',
    ]);
    expect(page.one('.tl-scroller').ariaRowCount).toBe('8');
  });

  it('lead to the row itself on Enter, without editing it', async () => {
    const { page } = await open();
    page.one('tl-pinned-row [data-column="1"]').focus();
    await page.press('Enter');
    expect([page.focused, page.list.editForm()]).toEqual([page.cell('Pear', 1), null]);
  });

  it('write their keys back when a row is pinned elsewhere or deleted', async () => {
    const { page } = await open();
    await page.click(page.cell('Vegetables'));
    await page.list.deleteRow(3);
    await page.settle();
    expect([page.host.top(), page.host.bottom()]).toEqual([[99], [4]]);
  });

  it('leave the focus in the list when the focused one goes', async () => {
    const { page } = await open();
    page.one('tl-pinned-row .tl-cell').focus();
    page.host.top.set([]);
    await page.settle();
    expect(page.focused).toBe(page.header(0));
  });
});
