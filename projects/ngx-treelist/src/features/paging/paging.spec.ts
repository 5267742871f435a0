import { signal } from '@angular/core';
import { manyRows, mount } from '../../spec-support/mount';

const paged = (fields = {}, attributes = '') =>
  mount(
    `<tl-tree-list [(data)]="data" parentIdField="parentId" [defaultExpanded]="true" [(page)]="page" [(pageSize)]="size" ${attributes}>
      <tl-column field="name" />
    </tl-tree-list>`,
    { page: signal(0), size: signal(10), ...fields },
  );

describe('paging', () => {
  it('repeats the ancestors on a page that starts inside a branch', async () => {
    const page = await paged({ size: signal(2) });
    await page.click(page.one('[aria-label="Next page"]'));
    expect(page.texts()).toEqual(['Fruit', 'Pear', 'Vegetables']);
    expect(page.rows().map((row) => row.ariaRowIndex)).toEqual(['2', '4', '5']);
    expect(page.one('[role="treegrid"]').ariaRowCount).toBe('6');
    expect(page.one('.tl-pager').textContent).toContain('3–4 of 5');
    expect(page.host.page()).toBe(1);
  });

  it('shows the page before when the only row of the last one is deleted', async () => {
    const page = await paged({ data: signal(manyRows(11)), page: signal(1) });
    expect(page.texts()).toEqual(['Row 11']);
    await page.list.deleteRow(11);
    await page.settle();
    expect(page.texts()[0]).toBe('Row 1');
    expect(page.host.page()).toBe(0);
  });

  it('keeps the first row in view when the size changes', async () => {
    const page = await paged({ data: signal(manyRows(100)), page: signal(6) });
    const select = page.one<HTMLSelectElement>('.tl-pager select');
    select.value = '25';
    select.dispatchEvent(new Event('change'));
    await page.settle();
    expect([page.host.size(), page.host.page(), select.value]).toEqual([25, 2, '25']);
  });

  it('starts a search on the first page', async () => {
    const page = await paged({ data: signal(manyRows(100)), page: signal(1) });
    page.list.search.set('1');
    await page.settle();
    expect(page.texts().slice(0, 2)).toEqual(['Row 1', 'Row 10']);
  });

  it('keeps the bound page while the rows are still to come', async () => {
    const page = await paged({ data: signal(null), page: signal(3) });
    page.host.data.set(manyRows(100));
    await page.settle();
    expect(page.texts()[0]).toBe('Row 31');
  });

  it('turns to the page of a revealed row, and of a new one', async () => {
    const page = await paged({ data: signal(manyRows(100)) }, 'editMode="inline"');
    await page.list.reveal(55);
    await page.settle();
    expect(page.host.page()).toBe(5);
    await page.list.addRow();
    await page.fill('First');
    await page.press('Enter');
    expect(page.texts()[0]).toBe('First');
    expect(page.host.page()).toBe(0);
  });
});
