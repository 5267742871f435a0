import { signal } from '@angular/core';
import { editable } from '../spec-support/edit-page';
import { manyRows, mount, produce } from '../spec-support/mount';

const mutable = () => produce().map((row) => ({ ...row }));
const list = (columns = '<tl-column field="name" />', attributes = '') =>
  `<tl-tree-list [(data)]="data" parentIdField="parentId" defaultExpanded ${attributes}>${columns}</tl-tree-list>`;

describe('Rows that were changed in place', () => {
  async function rebound(change, attributes = '') {
    const rows = mutable();
    const page = await mount(list(undefined, attributes), { data: signal(rows) });
    change(rows);
    page.host.data.set(rows.map((row) => ({ ...row })));
    await page.settle();
    return page;
  }

  it('move to their new parent once copies are bound', async () => {
    const page = await rebound((rows) => (rows[1].parentId = 4));
    expect(page.texts()).toEqual(['Fruit', 'Pear', 'Vegetables', 'Apple', 'Leek']);
  });

  it('take their new place in the sort once copies are bound', async () => {
    const page = await rebound(
      (rows) => (rows[1].name = 'Quince'),
      `[sort]="[{ field: 'name', direction: 'asc' }]"`,
    );
    expect(page.texts().slice(0, 3)).toEqual(['Fruit', 'Pear', 'Quince']);
  });

  it('are known by their new id once copies are bound', async () => {
    const page = await rebound((rows) => (rows[1].id = 20));
    expect([page.list.getItem(2), page.list.getItem(20).name]).toEqual([undefined, 'Apple']);
  });

  it('are named in a warning, and read again by rereadRows', async () => {
    const [rows, warn] = [mutable(), spyOn(console, 'warn')];
    const page = await mount(
      list('<tl-column field="name" /><tl-column field="price" type="number" aggregate="sum" />'),
      { data: signal(rows) },
    );
    page.list.collapse(4);
    rows[1].price = 100;
    page.host.data.set([...rows]);
    await page.settle();
    expect(warn.calls.allArgs()).toEqual([
      [jasmine.stringMatching(/"price" of row 2 was changed in place.*rereadRows/)],
    ]);

    page.host.data().push({ id: 6, parentId: null, name: 'Salt', price: 1 });
    page.list.rereadRows();
    await page.settle();
    expect(page.texts(1)).toEqual(['112.34', '100', '12.34', '3', '1']);
  });
});

describe('A computed column that reads a signal', () => {
  for (const count of [5, 3000]) {
    it(`is followed by totals, the sort and the search, with ${count} rows`, async () => {
      const rate = signal(1);
      // Only the last row reads the signal.
      const cost = ({ id }) => (id === count ? 7 * rate() : id === 1 ? 10 : 0);
      const page = await mount(
        list(
          '<tl-column field="name" /><tl-column field="cost" type="number" [value]="cost" aggregate="sum" />',
          `[sort]="[{ field: 'cost', direction: 'desc' }]"`,
        ),
        { data: signal(manyRows(count)), cost },
      );
      const state = () => [page.texts()[0], page.one('.tl-footer-row [data-column="1"]').textContent.trim()];
      expect(state()).toEqual(['Row 1', '17']);
      rate.set(10);
      await page.settle();
      expect(state()).toEqual([`Row ${count}`, '80']);

      page.list.search.set('7,000');
      await page.settle();
      expect(page.texts()).toEqual([]);
      rate.set(1000);
      await page.settle();
      expect(page.texts()).toEqual([`Row ${count}`]);
    });
  }

  it('is followed by a filter', async () => {
    const rate = signal(1);
    const page = await mount(
      list(
        '<tl-column field="name" /><tl-column field="cost" type="number" [value]="cost" />',
        '[filters]="filters"',
      ),
      {
        cost: ({ price }) => price * rate(),
        filters: [{ field: 'cost', conditions: [{ operator: 'greaterThan', value: 10 }] }],
      },
    );
    expect(page.texts()).toEqual(['Fruit', 'Pear']);
    rate.set(4);
    await page.settle();
    expect(page.texts()).toEqual(['Fruit', 'Pear', 'Vegetables', 'Leek']);
  });
});

describe('Columns that change', () => {
  const changing = (mode, fields, attributes = '') =>
    editable(mode, {
      attributes,
      columns:
        '@for (field of fields(); track $index) { <tl-column [field]="field" [validators]="required" /> }',
      fields: { fields },
    });

  it('save an open cell to the field that it was opened for', async () => {
    const fields = signal(['name', 'price']);
    const page = await changing('incell', fields);
    await page.edit(2, 'name', 'Quince');
    fields.set(['id', 'price']);
    await page.frames();
    expect(page.last('update')).toEqual(
      jasmine.objectContaining({ field: 'name', changes: { name: 'Quince' } }),
    );
    expect([page.list.editForm(), page.texts()[1]]).toEqual([null, '2']);
  });

  for (const mode of ['inline', 'popup']) {
    it(`end an open ${mode} edit as unsavedEdits says`, async () => {
      const fields = signal(['name', 'price']);
      const page = await changing(mode, fields, 'unsavedEdits="save"');
      await page.edit(2, 'name', 'Quince');
      fields.set(['price']);
      await page.frames();
      expect([page.item(2).name, page.list.editForm()]).toEqual(['Quince', null]);
    });
  }

  it('take their filter along, and leave that of a field that never had a column', async () => {
    const isShown = signal(true);
    const byId = { field: 'id', conditions: [{ operator: 'notEquals', value: 5 }] };
    const filters = signal([byId, { field: 'price', conditions: [{ operator: 'greaterThan', value: 10 }] }]);
    const page = await mount(
      list(
        '<tl-column field="name" />@if (isShown()) { <tl-column field="price" type="number" /> }',
        '[(filters)]="filters"',
      ),
      { isShown, filters },
    );
    isShown.set(false);
    await page.settle();
    expect(filters()).toEqual([byId]);
    expect(page.texts()).toEqual(['Fruit', 'Apple', 'Pear', 'Vegetables']);
  });
});
