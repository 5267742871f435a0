import { signal } from '@angular/core';
import { editable } from '../../spec-support/edit-page';
import { deepFreeze } from '../../spec-support/mount';

function bill(markup = signal(1), attributes = '') {
  const data = signal(
    deepFreeze([
      { id: 1, parentId: null, name: 'Bicycle', quantity: 1 },
      { id: 2, parentId: 1, name: 'Wheel', quantity: 2 },
      { id: 3, parentId: 2, name: 'Spoke', quantity: 30, price: 1 },
      { id: 4, parentId: 1, name: 'Frame', quantity: 1, price: 100 },
      { id: 5, parentId: null, name: 'Pump', quantity: 3, price: 10 },
    ]),
  );
  const cost = ({ quantity, price = 0 }, children) =>
    quantity * children.reduce((sum, each) => sum + each, price * markup());
  const columns = `<tl-column field="name" /><tl-column field="quantity" type="number" />
    <tl-column field="cost" type="number" aggregate="sum" [rollUpWith]="cost" />`;
  return editable('incell', { columns, attributes, fields: { data, cost } });
}
const footer = (page) => page.one('.tl-footer-row [data-column="2"]').textContent.trim();

describe('[rollUpWith]', () => {
  it("shows each row's result, and totals the top level", async () => {
    const page = await bill();
    expect([page.texts(2), footer(page)]).toEqual([['160', '60', '30', '100', '30'], '190']);
    expect(await page.list.editRow(5, 'cost')).toBeFalse();
  });

  it('follows an edit while it is typed, and up to the top once it is saved', async () => {
    const page = await bill();
    await page.edit(2, 'quantity', '4');
    expect(page.texts(2).slice(0, 2)).toEqual(['160', '120']);
    await page.press('Enter');
    expect([page.texts(2)[0], footer(page)]).toEqual(['220', '250']);
    await page.list.deleteRow(3);
    await page.settle();
    expect(page.texts(2)).toEqual(['100', '0', '100', '30']);
  });

  it('is sorted by, also after an edit further down', async () => {
    const page = await bill(undefined, `[sort]="[{ field: 'cost', direction: 'desc' }]"`);
    expect(page.texts().slice(1, 3)).toEqual(['Frame', 'Wheel']);
    await page.edit(3, 'quantity', '90');
    await page.press('Enter');
    expect(page.texts().slice(1, 4)).toEqual(['Wheel', 'Spoke', 'Frame']);
  });

  it('follows a signal, and is not changed by a search', async () => {
    const markup = signal(1);
    const page = await bill(markup, 'search="frame"');
    markup.set(2);
    await page.settle();
    expect([page.texts(2), footer(page)]).toEqual([['320', '200'], '320']);
  });
});
