import { signal } from '@angular/core';
import { mount, Page } from '../../spec-support/mount';
import { ALL, enter, mountStock, pick, typeAndWait } from './spec-support/stock';

describe('the filter row', () => {
  let page: Page;
  const cell = (column) => page.one(`.tl-filter-row [data-column="${column}"]`);
  const field = (column) => cell(column).querySelector<any>('tl-operand-field .tl-input');
  const operator = (column) => cell(column).querySelector<any>('tl-operator-select select');

  it('filters after a pause in typing, keeping ancestors', async () => {
    page = await mountStock('filterRow');
    await page.fill('p', field(0));
    expect(page.texts()).toEqual(ALL);
    await typeAndWait(page, field(0), 'pea');
    expect(page.texts()).toEqual(['Fruit', 'Pear']);
    await page.click(cell(0).querySelector('button')!);
    expect([page.host.filters(), field(0).value, page.focused]).toEqual([[], '', cell(0)]);
  });

  it('keeps descendants by option', async () => {
    page = await mountStock('filterRow keepDescendants');
    await enter(page, field(0), 'fruit');
    expect(page.texts()).toEqual(['Fruit', 'Apple', 'Pear']);
  });

  it('reads numbers and dates by the locale into plain JSON, and leaves the text as typed', async () => {
    page = await mountStock('filterRow locale="de"');
    await pick(page, operator(1), 'Greater than');
    await enter(page, field(1), '1,50');
    await enter(page, field(2), '4.3.2025');
    expect(page.texts()).toEqual(['Fruit', 'Pear']);
    expect(field(1).value).toBe('1,50');
    expect(page.host.filters()).toEqual([
      { field: 'price', conditions: [{ operator: 'greaterThan', value: 1.5 }] },
      { field: 'picked', conditions: [{ operator: 'equals', value: '2025-03-04' }] },
    ]);
  });

  it('explains unreadable text and keeps the last filter', async () => {
    page = await mountStock('filterRow');
    await enter(page, field(1), '3');
    await enter(page, field(1), '3x');
    expect(page.one(`#${field(1).getAttribute('aria-describedby')}`).textContent).toContain('such as 1234.5');
    expect(page.texts()).toEqual(['Vegetables', 'Leek']);
    await page.fill('3');
    expect(field(1).getAttribute('aria-invalid')).toBeNull();
  });

  it('offers choices, yes and no, and blanks, and nothing where a column is not filterable', async () => {
    page = await mountStock('filterRow');
    await pick(page, field(3), 'No');
    await pick(page, field(4), 'Best');
    expect(page.texts()).toEqual(['Vegetables', 'Leek']);
    page.host.filters.set([]);
    await page.settle();
    expect(field(3).value).toBe('');
    await pick(page, operator(1), 'Is blank');
    expect(page.texts()).toEqual(['Fruit', 'Vegetables']);
    expect(field(5)).toBeNull();
  });

  it('shows filters set by the app, and leaves one that it can only summarise alone', async () => {
    const filters = [
      { field: 'name', conditions: [{ operator: 'in', value: ['Pear', 'Leek'] }] },
      { field: 'picked', conditions: [{ operator: 'lessThan', value: '2025-04-01' }] },
    ];
    page = await mountStock('filterRow', { filters: signal(filters) });
    expect([field(0).placeholder, field(2).value, operator(2).value]).toEqual([
      '2 values',
      '04/01/2025',
      'lessThan',
    ]);
    field(0).focus();
    await page.press('Enter');
    expect(page.host.filters()).toBe(filters);
  });

  it('is worked from the one tab stop', async () => {
    page = await mountStock('filterRow');
    await page.click(page.header(0));
    await page.press('ArrowDown');
    await page.press('l');
    expect(page.focused).toBe(field(0));
    await page.fill('lee');
    await page.press('ArrowDown');
    expect<any>(page.focused).toBe(page.cell('Vegetables'));
    expect(page.all('.tl-scroller *').filter((element) => element.tabIndex >= 0)).toEqual([page.focused]);
    await page.press('ArrowUp');
    await page.press('Delete');
    expect(page.texts()).toEqual(ALL);
  });

  it('puts the field back when an open edit cannot be saved', async () => {
    page = await mountStock('filterRow editMode="inline" unsavedEdits="save"');
    await page.list.editRow(2);
    await page.settle();
    await page.fill('', page.one<any>('tl-cell-editor input'));
    await enter(page, field(0), 'leek');
    expect([field(0).value, page.host.filters()]).toEqual(['', []]);
    await page.fill('Quince', page.one<any>('tl-cell-editor input'));
    await enter(page, field(0), 'quin');
    expect(page.texts()).toEqual(['Fruit', 'Quince']);
  });

  it('lines up with pinned and virtualised columns from right to left', async () => {
    page = await mount(
      `<tl-tree-list dir="rtl" [data]="data()" filterRow>
        <tl-column field="name" pinned="left" />
        @for (name of names; track name) { <tl-column [field]="name" /> }
      </tl-tree-list>`,
      { names: Array.from({ length: 60 }, (_, at) => `c${at}`) },
    );
    page.one('.tl-scroller').scrollLeft = -4000;
    await page.layOut();
    const edges = (row) => page.all(`${row} .tl-cell`).map((element) => element.getBoundingClientRect().left);
    expect(edges('.tl-filter-row')).toEqual(edges('.tl-header-row'));
    expect([!!cell(0), !!cell(1), !!cell(30)]).toEqual([true, false, true]);
  });
});
