import { mount } from '../spec-support/mount';

async function warningsOf(template: string) {
  const warn = spyOn(console, 'warn');
  await mount(template);
  return warn.calls.allArgs().flat();
}

describe('A list that would be blank', () => {
  it('names a text field that no row has, and those that they do have', async () => {
    expect(await warningsOf('<tl-tree-view [data]="data()" />')).toEqual([
      'ngx-treelist: No row has the textField "text". The rows have: id, parentId, name, price.',
    ]);
  });

  it('names a misspelt field, but not an optional one', async () => {
    const warnings = await warningsOf(
      `<tl-tree-list [data]="data()">
        <tl-column field="name" [validators]="required" /><tl-column field="pirce" /><tl-column field="note" />
      </tl-tree-list>`,
    );
    expect(warnings).toEqual([jasmine.stringContaining('the field "pirce"')]);
  });

  it('suggests the name that was meant', async () => {
    const warnings = await warningsOf(
      `<tl-tree-list [data]="[{ id: 1, parentId: null, quantity: 1, size: { width: 1 } }]" parentIdField="parentID">
        <tl-toolbar><button tlCommand="delte"></button><button tlCommand="edot" (onClick)="0"></button><button tlCommand="archive"></button></tl-toolbar>
        <tl-column field="id" /><tl-column field="quantty" /><tl-column field="size.widht" />
      </tl-tree-list>`,
    );
    expect(warnings.map((text) => /Did you mean "(.*)"/.exec(text)?.[1])).toEqual(
      jasmine.arrayWithExactContents(['parentId', 'quantity', 'size.width', 'delete']),
    );
  });

  it('says that there are no columns', async () => {
    expect(await warningsOf('<tl-tree-list [data]="data()" />')).toEqual([
      jasmine.stringContaining('no columns'),
    ]);
  });
});
