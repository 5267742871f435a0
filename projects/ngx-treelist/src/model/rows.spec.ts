import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { deepFreeze, mount, produce } from '../spec-support/mount';

const list = (attributes: string, fields = {}, content = '') =>
  mount(
    `<tl-tree-list [data]="data()" ${attributes}><tl-column field="name" />${content}</tl-tree-list>`,
    fields,
  );

describe('bound rows', () => {
  it('may be nested or by path', async () => {
    const nested = deepFreeze([{ id: 1, name: 'a', sub: { rows: [{ id: 2, name: 'b' }] } }]);
    const page = await list('childrenField="sub.rows" defaultExpanded', { data: signal(nested) });
    expect(page.rows().map((row) => row.ariaLevel)).toEqual(['1', '2']);
    TestBed.resetTestingModule();
    const paths = deepFreeze([
      { path: 'a/b', name: 'b' },
      { path: 'a', name: 'a' },
    ]);
    expect((await list('pathField="path" defaultExpanded="1"', { data: signal(paths) })).texts()).toEqual([
      'a',
      'b',
    ]);
  });

  it('names a folder that a path implies', async () => {
    const page = await list('pathField="path" defaultExpanded', {
      data: signal([{ path: 'src/app/main.ts', name: 'main.ts' }]),
    });
    expect(page.texts()).toEqual(['src', 'app', 'main.ts']);
  });

  it('shows the empty message for null, undefined and no rows', async () => {
    const page = await list('');
    for (const data of [null, undefined, []]) {
      page.host.data.set(data);
      await page.settle();
      expect(page.one('.tl-status').textContent.trim()).toBe('No rows to show');
    }
  });

  it('shows the loading and empty templates', async () => {
    const templates = '<ng-template tlEmpty>Nothing</ng-template><ng-template tlLoading>Wait</ng-template>';
    const page = await list('[loading]="loading()"', { data: signal([]), loading: signal(true) }, templates);
    expect(page.one('.tl-status').textContent).toBe('Wait');
    page.host.loading.set(false);
    await page.settle();
    expect(page.one('.tl-status').textContent).toBe('Nothing');
  });

  it('reports problems, and shows every row', async () => {
    const report = jasmine.createSpy();
    const data = signal([
      { id: 7, name: 'a' },
      { id: 7, name: 'b' },
      { id: 2, parentId: 99, name: 'c' },
      { id: 5, parentId: 5, name: 'd' },
    ]);
    const page = await list('parentIdField="parentId" (dataProblems)="report($event)"', { data, report });
    expect(page.texts()).toEqual(['a', 'b', 'c', 'd']);
    expect(report.calls.allArgs().map(([all]) => all.map(({ kind, id }) => `${kind} ${id}`))).toEqual([
      ['duplicate-id 7', 'missing-parent 2', 'cycle 5'],
    ]);
  });

  it('applies defaultExpanded only when a key is first seen', async () => {
    const page = await list('parentIdField="parentId" [defaultExpanded]="isFruit"', {
      isFruit: (row) => row.name === 'Fruit',
    });
    page.host.data.set(
      produce()
        .toReversed()
        .map((row) => ({ ...row, name: row.id === 4 ? 'Fruit' : row.name + '!' })),
    );
    await page.settle();
    expect(page.texts()).toEqual(['Fruit', 'Fruit!', 'Pear!', 'Apple!']);
  });

  it('raises expand, collapse, click and double-click events', async () => {
    const log: string[] = [];
    const events = ['rowExpand', 'rowCollapse', 'rowClick', 'rowDblClick'].map(
      (name) => `(${name})="log.push('${name} ' + $event.key)"`,
    );
    const page = await list(`parentIdField="parentId" ${events.join(' ')}`, { log });
    await page.doubleClick(page.row('Fruit').querySelector('.tl-toggle')!);
    await page.doubleClick(page.cell('Vegetables'));
    expect(log).toEqual(['rowExpand 1', 'rowCollapse 1', 'rowClick 4', 'rowClick 4', 'rowDblClick 4']);
  });

  for (const [attributes, data, remedy] of [
    ['', {}, /"data" must be an array/],
    ['childrenField="a" parentIdField="b"', [], /"childrenField" and "parentIdField" are both set/],
    ['editMode="cell"', [], /"editMode" cannot be "cell". Use one of/],
    ['rowHeight="0"', [], /"rowHeight" cannot be "0"/],
  ] as const) {
    it(`names the input at fault: ${remedy.source}`, async () => {
      const page = await mount(`@if (shown()) { <tl-tree-list [data]="data" ${attributes} /> }`, {
        data,
        shown: signal(false),
      });
      page.host.shown.set(true);
      expect(() => page.fixture.detectChanges()).toThrowError(remedy);
      page.fixture.destroy();
    });
  }
});
