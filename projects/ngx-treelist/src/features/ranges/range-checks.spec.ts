import { signal } from '@angular/core';
import { changeable, ChangePage } from '../../spec-support/change-page';

const values = (page: ChangePage, field: string) => page.host.data().map((row) => row[field]);
const offices = () =>
  signal([
    { id: 1, name: 'A', country: 'DE', city: 1, size: 'huge' },
    { id: 2, name: 'B', country: 'DE', city: 2, size: 'S' },
    { id: 3, name: 'C', country: 'US', city: 3, size: 'S' },
  ]);
const CITIES = {
  DE: [
    { value: 1, label: 'Berlin' },
    { value: 2, label: 'Bonn' },
  ],
  US: [{ value: 3, label: 'Boston' }],
};
const ranged = (attributes = '') =>
  changeable('incell', {
    attributes: `cellRanges editOn="dblclick" ${attributes}`,
    columns: `<tl-column field="name" /><tl-column field="city" [lookup]="cities" /><tl-column field="country" /><tl-column field="size" [options]="['S', 'L']" />`,
    fields: { data: offices(), cities: { options: ({ country }) => CITIES[country] } },
  });
const toLastRow = (page: ChangePage) => page.press('ArrowDown', { shiftKey: true, ctrlKey: true });

describe('a fill', () => {
  it("refuses a value that is not among the row's options", async () => {
    const page = await ranged();
    await page.click(page.cell('A', 1));
    await toLastRow(page);
    const { refused } = (await page.after(page.ranges.fillDown()))!;
    expect([values(page, 'city'), refused]).toEqual([
      [1, 1, 3],
      [{ key: 3, field: 'city', reason: 'Choose one of the options.' }],
    ]);
    await page.click(page.cell('A', 3));
    await toLastRow(page);
    await page.after(page.ranges.fillDown());
    expect(values(page, 'size')).toEqual(['huge', 'S', 'S']);
  });

  it("takes a look-up's value together with the field that its options depend on", async () => {
    const page = await ranged();
    await page.click(page.cell('A', 1));
    await page.press('ArrowRight', { shiftKey: true });
    await toLastRow(page);
    await page.after(page.ranges.fillDown());
    expect([values(page, 'city'), values(page, 'country')]).toEqual([
      [1, 1, 1],
      ['DE', 'DE', 'DE'],
    ]);
  });
});

describe('a range across groups', () => {
  it('is copied, pasted, cleared and filled without the headings', async () => {
    const page = await ranged(`[groupBy]="['country']"`);
    await page.click(page.cell('A'));
    await toLastRow(page);
    expect(page.ranges.getRangeText()).toBe('A\r\nB\r\nC\r\n');
    const results = [
      await page.after(page.ranges.clearRange()),
      await page.after(page.ranges.pasteText('x\ny\nz')),
    ];
    expect(values(page, 'name')).toEqual(['x', 'y', 'z']);
    await page.click(page.cell('z'));
    results.push(await page.after(page.ranges.fillDown()));
    expect(values(page, 'name')).toEqual(['x', 'y', 'y']);
    expect(results.map((result) => [result!.changed, result!.refused.length, result!.pastEdge])).toEqual([
      [3, 0, 0],
      [3, 0, 0],
      [1, 0, 0],
    ]);
  });
});
