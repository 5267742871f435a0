import { signal } from '@angular/core';
import { manyRows, mount, Page } from '../spec-support/mount';

const grid = (attributes = '', fields = {}) =>
  mount(
    `<tl-tree-list [(data)]="data" parentIdField="parentId" sortable editMode="inline" ${attributes}>
      <tl-column field="name" />
      <tl-column field="price" type="number"><ng-template tlCell let-text="text"><a href="#">{{ text }}</a></ng-template></tl-column>
      <tl-command-column />
    </tl-tree-list>`,
    fields,
  );
const tabStops = (page: Page) =>
  page.all('.tl-scroller *').filter((element) => element.tabIndex >= 0 && !element.hidden);

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.press(key);
}

describe('keyboard', () => {
  it('has one tab stop, whatever the cells hold', async () => {
    const page = await grid('[defaultExpanded]="true"');
    expect(tabStops(page)).toEqual([page.row('Fruit')]);
    await page.click(page.cell('Pear'));
    expect(tabStops(page)).toEqual([page.cell('Pear')]);
  });

  it('opens a row, enters its cells, and comes back to its parent', async () => {
    const page = await grid();
    page.row('Fruit').focus();
    await press(page, 'ArrowRight', 'ArrowDown', 'ArrowRight', 'ArrowRight');
    expect(page.focused).toBe(page.cell('Apple', 1));
    await press(page, 'End');
    expect(page.focused).toBe(page.cell('Apple', 2));
    await press(page, 'Home', 'ArrowLeft', 'ArrowLeft');
    expect(page.focused).toBe(page.row('Fruit'));
    await press(page, 'ArrowLeft');
    expect(page.texts()).toEqual(['Fruit', 'Vegetables']);
  });

  it('mirrors the arrows from right to left', async () => {
    const page = await grid('dir="rtl"');
    page.row('Fruit').focus();
    await press(page, 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
    expect(page.focused).toBe(page.cell('Fruit', 1));
  });

  it('opens all siblings with *', async () => {
    const page = await grid();
    page.row('Fruit').focus();
    await press(page, '*');
    expect(page.texts().length).toBe(5);
  });

  it('reaches the header, and sorts from there', async () => {
    const page = await grid();
    page.cell('Fruit').focus();
    await press(page, 'ArrowUp', 'Enter', 'Enter');
    expect(page.focused.ariaSort).toBe('descending');
    await press(page, 'ArrowDown');
    expect(page.focused).toBe(page.cell('Vegetables'));
  });

  it("enters a cell's buttons, and leaves them with Escape", async () => {
    const page = await grid();
    page.cell('Fruit', 2).focus();
    await press(page, 'Enter', 'ArrowRight');
    expect(page.focused.dataset['command']).toBe('edit');
    await press(page, 'Escape');
    expect(page.focused).toBe(page.cell('Fruit', 2));
  });

  it('pages and jumps through rows that are not drawn', async () => {
    const page = await grid('', { data: signal(manyRows(500_000)) });
    page.cell('Row 1').focus();
    await page.frames();
    await press(page, 'PageDown', 'PageDown');
    expect(page.focused.textContent).toBe('Row 19');
    await page.press('End', { ctrlKey: true });
    await page.frames();
    expect(page.focused.textContent).toBe('Row 500000');
    const view = page.one('.tl-scroller');
    expect(page.focused.getBoundingClientRect().bottom).toBeCloseTo(
      view.getBoundingClientRect().top + view.clientHeight,
      -0.7,
    );
  });

  it('keeps the focus on its row through scrolling and sorting', async () => {
    const page = await grid('', { data: signal(manyRows(5000)) });
    page.cell('Row 2').focus();
    await page.scrollTo(50_000);
    expect(page.focused.textContent).toBe('Row 2');
    page.list.sort.set([{ field: 'name', direction: 'desc' }]);
    await page.settle();
    await press(page, 'ArrowDown');
    expect(page.focused).toBe(page.cell('Row 1'));
  });

  it('moves the focus to the ancestor that closes over it', async () => {
    const page = await grid('[defaultExpanded]="true"');
    page.cell('Leek').focus();
    page.list.collapseAll();
    await page.settle();
    expect(page.focused).toBe(page.cell('Vegetables'));
  });
});
