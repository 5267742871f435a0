import '@angular/compiler';
import { Component, Directive, signal } from '@angular/core';
import { provideTreeListDefaults, TreeListModule } from 'ngx-treelist';
import { TreeListExport, TreeListExportMenu } from 'ngx-treelist/files';
import { mount, Page, produce } from '../../spec-support/mount';

let count = 0;
function component(selector: string, template: string, fields = {}, imports: any[] = []) {
  class Own {
    rows = signal(produce());
    constructor() {
      Object.assign(this, fields);
    }
  }
  const host = { 'data-kind': String(count++) };
  return Component({ selector, template, host, imports: [TreeListModule, ...imports] })(Own);
}

const list = (content: string, attributes = '') =>
  `<tl-tree-list [(data)]="rows" parentIdField="parentId" defaultExpanded editMode="inline" ${attributes}>${content}</tl-tree-list>`;
const wrapper = (content = '<ng-content />', attributes = '', imports: any[] = []) =>
  component('app-list', list(content, attributes), {}, imports);
const headers = (page: Page) =>
  page.all('.tl-header-row [data-column]').map((cell) => cell.textContent.trim());

describe('A list in a wrapper component', () => {
  it('takes projected columns, in the order of the markup', async () => {
    const page = await mount(
      '<app-list><tl-column field="name" /><tl-column field="price" type="number" /></app-list>',
      {},
      [wrapper('<tl-column field="id" /><ng-content /><tl-command-column />')],
    );
    expect(headers(page)).toEqual(['Id', 'Name', 'Price', 'Actions']);
    expect(page.texts(2)).toEqual(['', '1.5', '12.34', '', '3']);
  });

  it('follows projected columns that come, go and change places', async () => {
    const fields = signal(['name', 'price']);
    const page = await mount(
      '<app-list>@for (field of fields(); track field) { <tl-column [field]="field" /> }</app-list>',
      { fields },
      [wrapper()],
    );
    for (const next of [['price', 'name'], ['price', 'id', 'name'], ['name']]) {
      fields.set(next);
      await page.settle();
      await page.settle();
      expect(headers(page).map((text) => text.toLowerCase())).toEqual(next);
    }
  });

  it('shows a projected toolbar, whose parts all work', async () => {
    const page = await mount(
      `<app-list>
        <tl-toolbar><button tlCommand="add"></button><tl-search-box /><tl-column-chooser /><tl-export-menu /></tl-toolbar>
        <tl-column field="name" />
      </app-list>`,
      {},
      [wrapper(undefined, 'exportable', [TreeListExport]), TreeListExportMenu],
    );
    expect(
      page
        .all('tl-toolbar button')
        .filter((button) => button.checkVisibility())
        .map((button) => button.textContent.trim()),
    ).toEqual(['Add', 'Columns', 'Export']);

    await page.fill('lee', page.one('tl-search-box input'));
    await page.press('Enter');
    expect(page.texts()).toEqual(['Vegetables', 'Leek']);
    await page.click(page.one('[data-command="add"]'));
    expect(page.list.editForm()).not.toBeNull();
    await page.click(page.one('tl-column-chooser button'));
    expect(page.one('tl-chooser-panel').textContent).toContain('Name');
  });

  it("takes buttons into the wrapper's own toolbar", async () => {
    const page = await mount(
      '<app-list><button tlCommand="add"></button><tl-column field="name" /></app-list>',
      {},
      [wrapper('<tl-toolbar><ng-content select="button" /></tl-toolbar><ng-content />')],
    );
    await page.click(page.one('tl-toolbar button'));
    expect(page.all('tl-cell-editor').length).toBe(1);
  });

  it('takes totals, open editors, checkboxes, commands, groups and templates', async () => {
    const page = await mount(
      `<app-list>
        <tl-checkbox-column />
        <tl-column-group title="Stock">
          <tl-column field="name" alwaysOpen /><tl-column field="price" type="number" aggregate="sum" />
        </tl-column-group>
        <tl-command-column><ng-template><button tlCommand="delete"></button></ng-template></tl-command-column>
        <ng-template tlEmpty>All gone</ng-template>
      </app-list>`,
      {},
      [wrapper(undefined, 'selectionMode="multiple"')],
    );
    expect(page.one('.tl-footer-row').textContent).toContain('16.84');
    expect(page.one('.tl-head').textContent).toContain('Stock');
    expect(page.all('tl-open-editor').length).toBe(5);
    await page.click(page.cell(1, 0).querySelector('input')!);
    expect(page.row(1).ariaSelected).toBe('true');
    for (let times = 0; times < 2; times++) await page.click(page.one('.tl-row [data-command="delete"]'));
    expect(page.one('.tl-status').textContent).toContain('All gone');
  });

  it('finds its columns when the wrapper makes it late, and again', async () => {
    const isShown = signal(false);
    const late = component('app-list', `@if (isShown()) { ${list('<ng-content />')} }`, { isShown });
    const page = await mount(
      '<app-list><tl-column field="price" type="number" aggregate="sum" /></app-list>',
      {},
      [late],
    );
    for (const shown of [true, false, true]) {
      isShown.set(shown);
      await page.settle();
      expect(page.all('.tl-footer-row').map((row) => row.textContent.trim())).toEqual(shown ? ['16.84'] : []);
    }
  });

  it('works through two wrappers, and keeps the columns of two lists apart', async () => {
    const outer = component('app-card', '<app-list><ng-content /></app-list>', {}, [wrapper()]);
    const page = await mount(
      '<app-card><tl-column field="name" /></app-card><app-card><tl-column field="id" /></app-card>',
      {},
      [outer],
    );
    expect(headers(page)).toEqual(['Name', 'Id']);
  });

  it('keeps its columns from the list in whose cell it is', async () => {
    const page = await mount(
      `<tl-tree-list [data]="data().slice(0, 1)">
        <tl-column field="name"><ng-template tlCell>
          <app-list><tl-column field="price" /></app-list>
          <tl-tree-list [data]="data()"><tl-column field="id" /></tl-tree-list>
        </ng-template></tl-column>
      </tl-tree-list>`,
      {},
      [wrapper()],
    );
    expect(headers(page)).toEqual(['Name', 'Price', 'Id']);
  });

  it('warns of a column that is in no list', async () => {
    const warn = spyOn(console, 'warn');
    await mount('<tl-column field="name" />');
    expect(warn.calls.argsFor(0)[0]).toContain('belongs inside a tl-tree-list');
  });
});

describe('A component that holds a column', () => {
  const priceColumn = () =>
    component(
      'app-price',
      '<tl-column [field]="name" type="number"><ng-template tlCell let-text="text">{{ text }} €</ng-template></tl-column>',
      { name: 'price' },
    );

  it('adds it at its own place, and a sort that was bound from the start uses it', async () => {
    const page = await mount(
      `<tl-tree-list [data]="data()" [sort]="[{ field: 'price', direction: 'desc' }]">
        <tl-column field="name" /><app-price /><tl-column field="id" />
      </tl-tree-list>`,
      {},
      [priceColumn()],
    );
    expect(headers(page)).toEqual(['Name', 'Price', 'Id']);
    expect(page.texts(1).slice(0, 3)).toEqual(['12.34 €', '3 €', '1.5 €']);
  });

  it('can be projected through a wrapper too', async () => {
    const page = await mount('<app-list><app-price /><tl-column field="name" /></app-list>', {}, [
      wrapper(),
      priceColumn(),
    ]);
    expect(headers(page)).toEqual(['Price', 'Name']);
  });
});

describe('provideTreeListDefaults', () => {
  const defaults = provideTreeListDefaults({
    density: 'compact',
    sortable: true,
    editMode: 'popup',
    defaultExpanded: true,
    formats: { currency: { currency: 'EUR' } },
    column: { sortable: false },
  });
  const columns = '<tl-column field="name" sortable /><tl-column field="price" type="currency" />';

  it('sets what inputs start as, and brings the dialogs that they need', async () => {
    const page = await mount(
      `<tl-tree-list [data]="data()" parentIdField="parentId">${columns}</tl-tree-list>`,
      {},
      [],
      defaults,
    );
    expect(page.texts(1)[1]).toBe('€1.50');
    expect(page.row(0).offsetHeight).toBe(28);
    await page.click(page.header(1));
    await page.click(page.header(0));
    expect(page.list.sort()).toEqual([{ field: 'name', direction: 'asc' }]);
    await page.list.editRow(2);
    await page.frames();
    expect(page.one('tl-editor-dialog')).toBeDefined();
  });

  it("gives way to a list's own inputs and to a provider further down", async () => {
    const roomy = Directive({
      selector: '[appRoomy]',
      providers: provideTreeListDefaults({ density: 'comfortable' }),
    })(class {});
    const page = await mount(
      `<div appRoomy><tl-tree-list [data]="data()" editMode="none">${columns}</tl-tree-list></div>`,
      {},
      [roomy],
      defaults,
    );
    expect([page.list.density(), page.list.editMode(), page.list.sortable()]).toEqual([
      'comfortable',
      'none',
      true,
    ]);
  });

  it('leaves a tree view uneditable', async () => {
    const page = await mount(
      '<tl-tree-view #tree [data]="data()" textField="name" /><p>{{ tree.editMode() }} {{ tree.density() }}</p>',
      {},
      [],
      defaults,
    );
    expect(page.one('p').textContent).toBe('none compact');
  });
});
