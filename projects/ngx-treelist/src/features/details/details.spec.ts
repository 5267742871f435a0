import { signal } from '@angular/core';
import { editable } from '../../spec-support/edit-page';
import { manyRows, mount } from '../../spec-support/mount';

const FORM = '<div style="height: 100px"><b>{{ item.name }}</b><input aria-label="Note" /></div>';

function detailed(content = FORM, { attributes = '', fields = {}, inputs = '' } = {}) {
  const columns = `<tl-column field="name" /><tl-column field="price" type="number" />
    <ng-template tlDetail let-item [(openKeys)]="open" ${inputs}>${content}</ng-template>`;
  return editable('incell', { columns, attributes, fields: { open: signal([]), ...fields } });
}
const panels = (page) => page.all('tl-detail-panel:not(.tl-parked) b').map((name) => name.textContent);
const open = (page, ...keys) => (page.host.open.set(keys), page.layOut());

describe('tlDetail', () => {
  it('opens by its button, by key and by its binding, between a row and its children', async () => {
    const page = await detailed();
    await page.click(page.row('Fruit').querySelector('tl-detail-button button')!);
    expect(page.one('tl-detail-panel').nextElementSibling).toBe(page.row('Apple'));
    await page.click(page.cell('Leek', 1));
    await page.press('Enter', { ctrlKey: true });
    expect([page.host.open(), panels(page), page.commands()]).toEqual([[1, 5], ['Fruit', 'Leek'], []]);
    await open(page, 3);
    expect(panels(page)).toEqual(['Pear']);
  });

  for (const [how, takeAway, next] of [
    ['is closed', (page) => page.host.open.set([]), 'Apple'],
    ['loses its row', (page) => page.host.data.update((rows) => rows.filter(({ id }) => id !== 2)), 'Pear'],
  ] as const) {
    it(`hands the focus to the rows when it ${how}`, async () => {
      const page = await detailed();
      await open(page, 2);
      await page.click(page.one('tl-detail-panel input'));
      takeAway(page);
      await page.layOut();
      expect(page.focused).toBe(page.row(next));
    });
  }

  it('is left out where hasDetails says so, and has a command', async () => {
    const page = await detailed(`${FORM}<button tlCommand="details">Close</button>`, {
      inputs: '[hasDetails]="has"',
      fields: { has: ({ price }) => !!price },
    });
    await open(page, 1, 2);
    expect([panels(page), page.all('tl-detail-button button').length]).toEqual([['Apple'], 3]);
    await page.click(page.one('tl-detail-panel [data-command]'));
    expect(panels(page)).toEqual([]);
  });

  it('keeps its keys to itself, and Escape returns to the row', async () => {
    const page = await detailed(FORM, { attributes: 'selectionMode="multiple" cellRanges' });
    await open(page, 2);
    await page.click(page.one('[aria-label="Note"]'));
    await page.type('x', 'ArrowDown', ' ', 'Enter');
    expect([page.focused.value, page.commands(), page.all('.tl-row[aria-selected="true"]')]).toEqual([
      'x ',
      [],
      [],
    ]);
    page.host.data.update((rows) => [...rows, { id: 6, name: 'Salt' }]);
    await page.settle();
    expect(page.focused.value).toBe('x ');
    await page.press('Escape');
    expect(page.row('Apple').contains(page.focused)).toBeTrue();
  });

  it('keeps what was entered through scrolling, sorting and closing, and shows the row as it is now', async () => {
    const page = await detailed(FORM, { fields: { data: signal(manyRows(5000)) } });
    await open(page, 2, 3);
    await page.fill('Keep me', page.one('[aria-label="Note"]'));
    await page.click(page.cell('Row 1'));
    await page.scrollTo(100_000);
    expect(page.all('tl-detail-content')).toEqual([]);
    await page.scrollTo(0);
    await open(page);
    page.host.data.update((rows) => rows.with(1, { ...rows[1], name: 'Renamed' }));
    await open(page, 2, 3);
    expect([panels(page), page.all('[aria-label="Note"]').map((note: any) => note.value)]).toEqual([
      ['Renamed', 'Row 3'],
      ['Keep me', ''],
    ]);
  });

  it('counts its height, also when that changes or its row moves', async () => {
    const page = await detailed('<div [style.height.px]="height()"><b>{{ item.name }}</b></div>', {
      fields: { data: signal(manyRows(5000)), height: signal(100) },
    });
    const extra = () => page.one('.tl-canvas').offsetHeight - 5000 * 36;
    await open(page, 2);
    expect(extra()).toBe(page.one('tl-detail-panel').offsetHeight);
    page.host.height.set(300);
    await page.layOut();
    const height = page.one('tl-detail-panel').offsetHeight;
    expect([extra(), height > 300]).toEqual([height, true]);

    page.list.sort.set([{ field: 'price', direction: 'desc' }]);
    await page.frames();
    await page.scrollTo(1e9);
    expect([extra(), panels(page), page.texts().at(-1)]).toEqual([height, ['Row 2'], 'Row 1']);
    await open(page);
    expect(extra()).toBe(0);
  });

  it('holds another list, which is edited by itself', async () => {
    const lines = signal([
      { id: 1, text: 'One' },
      { id: 2, text: 'Two' },
    ]);
    const page = await detailed(
      '<tl-tree-list [(data)]="lines" editMode="incell" style="height: auto"><tl-column field="text" /></tl-tree-list>',
      { fields: { lines } },
    );
    await open(page, 1);
    await page.click(page.one('tl-detail-panel .tl-row .tl-cell'));
    await page.type('X', 'Enter');
    expect([lines()[0].text, page.focused.textContent.trim(), page.commands()]).toEqual(['X', 'Two', []]);

    page.rows().at(-1)!.focus();
    await page.type('ArrowUp');
    expect(page.focused.textContent).toContain('Vegetables');
  });

  it('closes for good with its deleted row', async () => {
    const page = await detailed();
    await open(page, 2, 5);
    await page.list.deleteRow(1);
    await page.settle();
    expect(page.host.open()).toEqual([5]);
  });
});

describe('Columns with a priority', () => {
  const narrowing = (width) =>
    mount(
      `<tl-tree-list [(data)]="data" editMode="incell" [style.width.px]="width()">
        <tl-toolbar><tl-find-box /></tl-toolbar>
        <tl-column field="name" width="200" /><tl-column field="price" type="number" width="200" priority="1" />
      </tl-tree-list>`,
      { width: signal(width) },
    );

  it('stay while they are being edited', async () => {
    const page = await narrowing(700);
    await page.list.editRow(2, 'price');
    await page.frames();
    await page.fill('1,x');
    page.host.width.set(300);
    await page.settle();
    await page.layOut();
    expect(page.focused.value).toBe('1,x');
    await page.list.cancelEdit();
    await page.frames();
    expect(page.all('.tl-header-row [data-column]').length).toBe(1);
  });

  it('are looked through by find while they do not fit', async () => {
    const page = await narrowing(300);
    await page.layOut();
    await page.fill('12.34', page.one('tl-find-box input'));
    await page.press('Enter');
    expect(page.one('tl-find-box [role="status"]').textContent).toBe('1 of 1');
  });

  for (const mode of ['incell', 'inline', 'batch']) {
    it(`are edited in the popup while they do not fit, ${mode}`, async () => {
      const columns =
        '<tl-column field="name" width="200" /><tl-column field="price" type="number" width="5000" priority="1" />';
      const page = await editable(mode, { columns });
      await page.click(page.row('Apple').querySelector('tl-detail-button button')!);
      await page.click(page.one('tl-detail-panel button'));
      await page.frames();
      expect([!!page.focused.closest('tl-editor-dialog'), page.focused]).toEqual([
        true,
        page.editor('Price'),
      ]);
      await page.fill('7');
      await page.press('Enter');
      expect([page.list.getItem(2).price, page.one('tl-detail-panel dd').textContent.trim()]).toEqual([
        7,
        '7',
      ]);

      await page.edit(2, 'name');
      expect(!!page.focused.closest('tl-editor-dialog')).toBe(mode === 'inline');
      await page.list.cancelEdit();
      await page.add(null);
      expect(Object.keys(page.list.editForm()!.value)).toEqual(['name', 'price']);
      await page.list.cancelEdit();
    });
  }

  it('move into the panel, the least important first, and are still searched', async () => {
    const width = signal(700);
    const page = await mount(
      `<tl-tree-list [data]="data()" [style.width.px]="width()">
        <tl-column field="name" width="200" priority="9" /><tl-column field="price" type="number" width="200" priority="2" aggregate="max" />
        <tl-column field="id" width="200" priority="1" />
      </tl-tree-list>`,
      { width },
    );
    const resize = async (to) => {
      width.set(to);
      await page.settle();
      await page.layOut();
      return page.all('.tl-header-row [data-column]').map((cell) => cell.textContent.trim());
    };
    expect([await resize(700), page.all('tl-detail-button')]).toEqual([['Name', 'Price', 'Id'], []]);
    expect([await resize(500), await resize(150)]).toEqual([['Name', 'Id'], ['Name']]);

    expect(page.one('.tl-footer-row').textContent.trim()).toBe('Total · Price: Max 12.34');

    page.list.search.set('12.34');
    await page.settle();
    await page.click(page.one('tl-detail-button button'));
    expect(page.all('tl-detail-panel :is(dt, dd)').map((part) => part.textContent.trim())).toEqual([
      'Price',
      '12.34',
      'Id',
      '3',
    ]);
    await resize(700);
    expect(page.all('tl-detail-panel')).toEqual([]);
  });
});
