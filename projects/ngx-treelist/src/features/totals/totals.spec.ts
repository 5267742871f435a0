import { mount, Page } from '../../spec-support/mount';

const totalled = (column: string, fields = {}) =>
  mount(
    `<tl-tree-list [(data)]="data" parentIdField="parentId" [defaultExpanded]="true" editMode="incell">
      <tl-column field="name" />
      <tl-column field="price" type="number" ${column} />
    </tl-tree-list>`,
    fields,
  );
const footer = (page: Page) => page.one('.tl-footer-row [data-column="1"] .tl-text').textContent;

describe('totals', () => {
  const expected = {
    sum: ['13.84', '16.84'],
    average: ['6.92', '5.613'],
    count: ['2', '3'],
    min: ['1.5', '1.5'],
    max: ['12.34', '12.34'],
  };
  for (const [aggregate, texts] of Object.entries(expected)) {
    it(`rolls the ${aggregate} up into parents and the footer`, async () => {
      const page = await totalled(`aggregate="${aggregate}"`);
      expect([page.texts(1)[0], footer(page)]).toEqual(texts);
    });
  }

  it('takes a function', async () => {
    const page = await totalled('[aggregate]="spread"', {
      spread: (values) => Math.max(...values) - Math.min(...values),
    });
    expect(page.texts(1)).toEqual(['10.84', '1.5', '12.34', '0', '3']);
  });

  it('follows edits, deletes and the search', async () => {
    const page = await totalled('aggregate="sum"');
    await page.list.editRow(2, 'price');
    await page.fill('2');
    await page.press('Enter');
    expect([page.texts(1)[0], footer(page)]).toEqual(['14.34', '17.34']);
    await page.list.deleteRow(5);
    page.list.search.set('pear');
    await page.settle();
    expect([page.texts(1)[0], footer(page)]).toEqual(['12.34', '12.34']);
  });

  it('opens no editor on a rolled-up cell', async () => {
    const page = await totalled('aggregate="sum"');
    expect(await page.list.editRow(1, 'price')).toBeFalse();
  });

  it('can keep to the footer, which the arrow keys reach', async () => {
    const page = await totalled('aggregate="sum" [rollUp]="false"');
    expect(page.texts(1)[0]).toBe('');
    page.cell('Leek', 1).focus();
    await page.press('ArrowDown');
    expect(page.focused.textContent).toBe('16.84');
    expect(page.focused.parentElement!.ariaRowIndex).toBe('7');
  });
});
