import { mount } from '../spec-support/mount';

const list = (columns, attributes = '') =>
  `<tl-tree-list [data]="data()" parentIdField="parentId" aria-label="Produce" ${attributes}>${columns}</tl-tree-list>`;

describe('ColumnLayout', () => {
  it('shares the free width beyond the minimums', async () => {
    const page = await mount(
      list(`<tl-column field="id" width="198" /><tl-column field="name" minWidth="100" flex="3" />
      <tl-column field="price" minWidth="100" />`),
    );
    await page.frames();
    expect([0, 1, 2].map((at) => page.header(at).offsetWidth)).toEqual([198, 400, 200]);
  });

  it('spans nested groups over their visible columns', async () => {
    const page = await mount(
      list(`<tl-column-group title="Outer"><tl-column field="name" width="150" />
      <tl-column-group title="Inner"><tl-column field="id" width="100" /><tl-column field="price" hidden /></tl-column-group>
      </tl-column-group>`),
    );
    const groups = page
      .all('.tl-group')
      .map((cell) => [cell.textContent.trim(), cell.ariaColSpan, cell.offsetWidth]);
    expect(groups).toEqual([
      ['Outer', '2', 250],
      ['Inner', '1', 100],
    ]);
  });

  for (const [dir, sign, start, end] of [
    ['ltr', 1, 'left', 'right'],
    ['rtl', -1, 'right', 'left'],
  ] as const) {
    it(`draws few of 500 columns, with the pinned ones at the edges (${dir})`, async () => {
      const columns = `<tl-column field="id" width="80" pinned="right" /><tl-column field="name" width="120" pinned="left" />
        @for (field of fields; track field) { <tl-column [field]="field" width="100" /> }`;
      const page = await mount(list(columns, `dir="${dir}"`), {
        fields: Array.from({ length: 498 }, (_, at) => `c${at}`),
      });
      const scroller = page.one('.tl-scroller');
      scroller.scrollLeft = 25_000 * sign;
      await page.frames();
      const view = scroller.getBoundingClientRect();
      const edge = (column, side) => page.cell(0, column).getBoundingClientRect()[side];
      expect(page.row(0).children.length).toBeLessThan(25);
      expect(page.header(251).textContent.trim()).toBe('C250');
      expect([edge(0, start), edge(251, start), edge(499, end)]).toEqual([
        view[start],
        view[start] + 120 * sign,
        view[end],
      ]);
    });
  }
});
