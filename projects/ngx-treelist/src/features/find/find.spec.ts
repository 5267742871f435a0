import { Component, signal } from '@angular/core';
import { By } from '@angular/platform-browser';
import { TreeListFindBox, TreeListModule } from 'ngx-treelist';
import { finish, RowSearch, shapeOf, textType, TreeModel } from 'ngx-treelist/core';
import { manyRows, mount, produce } from '../../spec-support/mount';
import { Matches } from './matches';

@Component({
  selector: 'tl-find-wrapper',
  imports: [TreeListModule],
  template: `<tl-tree-list [data]="rows"><ng-content /><tl-column field="name" /></tl-tree-list>`,
})
class Wrapper {
  rows = produce();
}

async function open(attributes = '', fields = {}) {
  const page = await mount(
    `<tl-tree-list [(data)]="data" parentIdField="parentId" ${attributes}>
      <tl-toolbar><tl-find-box /></tl-toolbar>
      <tl-column field="name" /><tl-column field="price" type="number" />
    </tl-tree-list>`,
    fields,
  );
  const box: TreeListFindBox = page.fixture.debugElement.query(
    By.directive(TreeListFindBox),
  ).componentInstance;
  const status = () => [
    page.one('tl-find-box [role="status"]').textContent,
    page.one('.tl-current-match .tl-text')?.textContent ?? '',
  ];
  return { page, box, status };
}

describe('find', () => {
  it('goes round the matches by keyboard, opening ancestors and hiding nothing', async () => {
    const { page, status } = await open();
    page.row(0).focus();
    expect(await page.press('f', { ctrlKey: true })).toBeTrue();
    await page.fill('LE');
    await page.press('Enter');
    expect([status(), page.texts()]).toEqual([
      ['1 of 3', 'Apple'],
      ['Fruit', 'Apple', 'Pear', 'Vegetables'],
    ]);
    expect(page.all('mark').map((mark) => mark.textContent)).toEqual(['le', 'le']);
    await page.press('Enter', { shiftKey: true });
    expect(status()).toEqual(['3 of 3', 'Leek']);
    await page.press('Escape');
    expect(page.focused).toBe(page.cell('Leek'));
    await page.press('F3');
    expect([status(), page.focused]).toEqual([['1 of 3', 'Apple'], page.cell('Apple')]);
  });

  it('goes on from the row that the user is on', async () => {
    const { page, box } = await open('defaultExpanded');
    box.find('le');
    await page.click(page.cell('Vegetables'));
    box.next();
    expect(box.currentKey()).toBe(5);
  });

  it('follows the sort, the filter and the data', async () => {
    const { page, box, status } = await open();
    box.find('le');
    page.list.sort.set([{ field: 'name', direction: 'desc' }]);
    await page.settle();
    expect(status()).toEqual(['3 of 3', 'Apple']);
    page.host.data.update((rows) => rows.map((row) => (row.id === 2 ? { ...row, name: 'Fig' } : row)));
    await page.settle();
    expect(status()).toEqual(['2 found', '']);
    page.list.search.set('fig');
    await page.settle();
    expect(status()[0]).toBe('No matches');
    box.find('');
    await page.settle();
    expect(status()[0]).toBe('');
  });

  for (const attributes of ['', '[pageSize]="50"']) {
    it(`reaches a far row ${attributes ? 'on another page' : 'by scrolling'}`, async () => {
      const { page, box, status } = await open(attributes, { data: signal(manyRows(5000, 100)) });
      box.find('Row 4321');
      await page.frames();
      expect(status()).toEqual(['1 of 1', 'Row 4321']);
      expect(page.one('.tl-current-match').matches('.tl-parked')).toBeFalse();
    });
  }

  it('works when a wrapper projects it', async () => {
    const page = await mount(
      `<tl-find-wrapper><tl-toolbar><tl-find-box text="pear" /></tl-toolbar></tl-find-wrapper>`,
      {},
      [Wrapper],
    );
    expect(page.one('tl-find-box [role="status"]').textContent).toBe('1 of 1');
  });

  it('numbers matches as the open, sorted list shows them', () => {
    const model = new TreeModel(shapeOf<any>({ idField: 'id', parentIdField: 'parentId' }));
    model.setData(manyRows(6000, 1500));
    const rule = {
      value: (row) => (row.price * 7919) % 1000,
      compare: (a: any, b: any) => a - b,
      descending: false,
    };
    model.show(finish(model.prepare([rule], null)));
    const matches = new Matches(
      model,
      new RowSearch<any>('1', [{ read: (row) => row.name, type: textType }]),
    );
    const found = Array.from({ length: matches.count }, (_, at) => matches.at(at));
    model.setAllOpen(true);
    const shown = model.visible.slice(0, Infinity).map(({ node }) => node);
    expect(found).toEqual(shown.filter((node) => model.index.items[node].name.includes('1')));
    expect(found.every((node, at) => matches.countBefore(node) === at)).toBeTrue();
  });
});
