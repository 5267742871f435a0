import { signal } from '@angular/core';
import { mount } from '../../spec-support/mount';
import { ALL, enter, pick } from './spec-support/stock';

const operators = [
  { name: 'near', label: 'Is about', test: (value, operand) => Math.abs(value - operand) <= 0.5 },
  {
    name: 'odd',
    label: 'Has an odd id',
    takesValue: false,
    test: (value, _, item) => !!value && item.id % 2 === 1,
  },
];
const filterBy = (operator, value?) => [
  { field: 'price', conditions: [value ? { operator, value } : { operator }] },
];
const list = (attributes = '', content = '') =>
  mount(
    `<tl-tree-list [data]="data()" parentIdField="parentId" defaultExpanded filterRow filterMenu [(filters)]="filters" ${attributes}>
      <tl-column field="name">${content}</tl-column>
      @if (hasPrice()) { <tl-column field="price" type="number" [filterOperators]="operators()" /> }
    </tl-tree-list>`,
    { operators: signal(operators), filters: signal([]), hasPrice: signal(true) },
  );

describe('custom filter operators', () => {
  it('are offered in the filter row, with and without a value', async () => {
    const page = await list();
    const cell = page.one('.tl-filter-row [data-column="1"]');
    await pick(page, cell.querySelector('select')!, 'Is about');
    await enter(page, cell.querySelector('input')!, '12');
    expect([page.texts(), page.host.filters()]).toEqual([['Fruit', 'Pear'], filterBy('custom:near', 12)]);
    await pick(page, cell.querySelector('select')!, 'Has an odd id');
    expect(page.texts()).toEqual(['Fruit', 'Pear', 'Vegetables', 'Leek']);
    expect(cell.querySelector('input')!.placeholder).toBe('Has an odd id');
  });

  it('are offered in the filter menu', async () => {
    const page = await list();
    await page.click(page.header(1).querySelector('button')!);
    await pick(page, page.one('tl-filter-panel tl-operator-select select'), 'Has an odd id');
    page.one<HTMLFormElement>('tl-filter-panel form').requestSubmit();
    await page.settle();
    expect(page.host.filters()).toEqual(filterBy('custom:odd'));
  });

  it('are kept in saved state, and one that is unknown filters nothing', async () => {
    const page = await list();
    page.list.setState({ version: 1, filters: filterBy('custom:near', 3) });
    await page.settle();
    expect([page.texts(), page.list.getState().filters]).toEqual([
      ['Vegetables', 'Leek'],
      filterBy('custom:near', 3),
    ]);
    for (const operator of ['custom:gone', 'gone']) {
      page.list.setState({ version: 1, filters: filterBy(operator, 3) });
      await page.settle();
      expect(page.texts()).toEqual(ALL);
    }
  });

  it('may go while they are in force, as may their column', async () => {
    const page = await list();
    page.host.filters.set(filterBy('custom:odd'));
    await page.settle();
    page.host.operators.set([]);
    await page.settle();
    expect(page.texts()).toEqual(ALL);
    page.host.hasPrice.set(false);
    await page.settle();
    expect(page.host.filters()).toEqual([]);
  });

  it('go to a server by name, unless they are unknown', async () => {
    const children = jasmine.createSpy().and.resolveTo({ rows: [], count: 0 });
    const filters = [
      { field: 'price', conditions: [{ operator: 'custom:odd' }, { operator: 'custom:gone', value: 1 }] },
    ];
    const page = await mount(
      `<tl-tree-list [serverSource]="server" [filters]="filters"><tl-column field="price" [filterOperators]="operators" /></tl-tree-list>`,
      { server: { children }, filters, operators },
    );
    await page.frames();
    expect(children.calls.mostRecent().args[0].query.filters).toEqual(filterBy('custom:odd'));
  });
});

describe('tlFilterCell', () => {
  it('sets and shows the filter, which Delete removes', async () => {
    const page = await list(
      '',
      `<ng-template tlFilterCell let-filter>
      <button (click)="filter.set([{ operator: 'equals', value: 'Leek' }])">{{ filter.title }} {{ filter.value }}</button>
    </ng-template>`,
    );
    const cell = page.one('.tl-filter-row [data-column="0"]');
    cell.focus();
    await page.press('Enter');
    expect([page.texts(), cell.textContent.trim()]).toEqual([['Vegetables', 'Leek'], 'Name Leek']);
    await page.press('Delete');
    expect(page.texts()).toEqual(ALL);
  });
});
