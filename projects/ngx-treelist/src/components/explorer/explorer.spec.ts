import { signal } from '@angular/core';
import { By } from '@angular/platform-browser';
import { TreeExplorer, TreeView } from 'ngx-treelist';
import { deepFreeze, mount } from '../../spec-support/mount';

const COLUMNS = [{ field: 'name' }, { field: 'count', type: 'number', editable: true }];
/** Every folder's item has the same key. */
const itemsOf = ({ name }: any) => deepFreeze([{ id: 1, name: `${name} box`, count: 1 }]);

async function mountExplorer(attributes = '', fields = {}) {
  const page = await mount(
    `<tl-explorer [loadItems]="load" [columns]="columns" [saveChanges]="save" ${attributes}>
      <tl-tree-view [data]="data()" parentIdField="parentId" textField="name" selectionMode="single" defaultExpanded />
    </tl-explorer>`,
    {
      load: jasmine.createSpy().and.callFake(itemsOf),
      columns: COLUMNS,
      save: jasmine.createSpy(),
      ...fields,
    },
  );
  await page.frames();
  const texts = (selector: string) => page.all(selector).map((element) => element.textContent.trim());
  const button = (text: string) => page.all('button').find((each) => each.textContent.trim() === text)!;
  return {
    page,
    texts,
    explorer: page.fixture.debugElement.query(By.directive(TreeExplorer)).componentInstance as TreeExplorer,
    items: () => texts('tl-item-list .tl-row [data-column="0"]'),
    editor: () => page.one<HTMLInputElement>('tl-open-editor input'),
    open: async (name: string) => (await page.click(page.cell(name)), page.frames()),
    press: async (text: string) => (await page.click(button(text)), page.frames()),
    sent: () =>
      page.host.save.calls
        .allArgs()
        .map(([changes]: any) =>
          changes.map((each: any) => [each.folderKey, each.key, each.field, each.value]),
        ),
  };
}

function deferred() {
  const calls: any[] = [];
  const call = jasmine
    .createSpy()
    .and.callFake(
      (_, context) => new Promise((resolve, reject) => calls.push({ resolve, reject, ...context })),
    );
  return { calls, call };
}

describe('TreeExplorer', () => {
  it('opens the first folder, and gives each its own caption and columns', async () => {
    const { texts, items, open, press } = await mountExplorer('[caption]="caption"', {
      caption: ({ name }: any) => `All ${name}`,
      columns: ({ price }: any) => (price ? COLUMNS : [COLUMNS[0]]),
    });
    expect([items(), texts('[role="columnheader"]')]).toEqual([['Fruit box'], ['Name']]);
    await open('Pear');
    expect([items(), texts('[role="columnheader"]')]).toEqual([['Pear box'], ['Name', 'Count']]);
    expect(texts('.tl-breadcrumbs li, .tl-explorer-caption')).toEqual(['Fruit', 'Pear', 'All Pear']);
    await press('Fruit');
    expect(items()).toEqual(['Fruit box']);
  });

  for (const [attribute, loads] of [
    ['', 3],
    ['cacheItems', 2],
  ] as const) {
    it(`loads ${loads} times for there and back, with "${attribute}"`, async () => {
      const { page, open, explorer } = await mountExplorer(attribute);
      await open('Pear');
      await open('Fruit');
      expect(page.host.load).toHaveBeenCalledTimes(loads);
      await explorer.refresh();
      expect(page.host.load).toHaveBeenCalledTimes(loads + 1);
    });
  }

  it('drops the reply for a folder that was left, and retries a failure', async () => {
    const { calls, call } = deferred();
    const { page, items, open, press, texts } = await mountExplorer('', { load: call });
    await open('Pear');
    calls[0].resolve(itemsOf({ name: 'Stale' }));
    calls[1].reject(new Error('Offline'));
    await page.settle();
    expect([calls[0].signal.aborted, items(), texts('[role="alert"]')]).toEqual([true, [], ['Offline']]);
    await press('Try again');
    calls[2].resolve(itemsOf({ name: 'Pear' }));
    await page.frames();
    expect(items()).toEqual(['Pear box']);
    expect(page.focused.matches('tl-item-list .tl-row')).toBeTrue();
  });

  it('hands over each change once it is entered', async () => {
    const { page, editor, explorer, sent } = await mountExplorer();
    await page.fill('25', editor());
    expect([explorer.items()[0].count, sent()]).toEqual([25, []]);
    await page.press('Enter');
    expect([sent(), explorer.changes(), editor().value]).toEqual([[[[1, 1, 'count', 25]]], [], '25']);
  });

  it('keeps changes across folders, and hands them over together', async () => {
    const { page, editor, open, press, sent, texts } = await mountExplorer('saveMode="submit"');
    await page.fill('5', editor());
    await open('Leek');
    expect(editor().value).toBe('1');
    await page.fill('6', editor());
    await open('Fruit');
    expect([editor().value, texts('[role="status"]'), sent()]).toEqual(['5', ['2 unsaved changes'], []]);
    await press('Save');
    expect(sent()).toEqual([
      [
        [1, 1, 'count', 5],
        [5, 1, 'count', 6],
      ],
    ]);
  });

  it('does not submit past an invalid editor, and discards', async () => {
    const { page, editor, explorer, press, sent } = await mountExplorer('saveMode="submit"');
    await page.fill('5', editor());
    await page.press('Enter');
    await page.fill('many', editor());
    expect([await explorer.submit(), sent()]).toEqual([false, []]);
    await press('Discard');
    expect([editor().value, explorer.changes()]).toEqual(['1', []]);
  });

  it('keeps what could not be saved, and sends a value that was put back during a save', async () => {
    const { calls, call } = deferred();
    const { page, editor, press, sent, texts, explorer } = await mountExplorer('', { save: call });
    await page.fill('2', editor());
    await page.press('Enter');
    calls[0].reject(new Error('Out of stock'));
    await page.settle();
    expect([editor().value, texts('[role="alert"]')]).toEqual(['2', ['Out of stock']]);
    await press('Save');
    await page.fill('1', editor());
    await page.press('Enter');
    for (const at of [1, 2]) {
      calls[at].resolve();
      await page.settle();
    }
    expect(sent().map(([change]: any) => change[3])).toEqual([2, 2, 1]);
    expect([editor().value, explorer.changes()]).toEqual(['1', []]);
  });

  it('moves the splitter by keys, in either direction of writing', async () => {
    const [split, dir] = [signal(30), signal('ltr')];
    const { page } = await mountExplorer('[(split)]="split" [attr.dir]="dir()"', { split, dir });
    page.one('[role="separator"]').focus();
    await page.press('ArrowRight');
    expect(page.one('.tl-explorer-tree').offsetWidth).toBeCloseTo(0.32 * 798, -0.5);
    dir.set('rtl');
    await page.settle();
    await page.press('ArrowRight');
    expect(split()).toBe(30);
    await page.press('End');
    expect(page.focused.ariaValueNow).toBe('70');
  });

  it('draws links and images, and goes up when its folder is removed', async () => {
    const { page, open, texts } = await mountExplorer('', {
      load: () => [{ id: 1, name: 'Box', url: '/box', picture: 'data:,' }],
      columns: [
        { field: 'name', type: 'link', hrefField: 'url' },
        { field: 'picture', type: 'imageLink', hrefField: 'url', altField: 'name' },
      ],
    });
    await open('Leek');
    expect(
      page.all('a[href="/box"]').map((link) => link.textContent.trim() || link.querySelector('img')!.alt),
    ).toEqual(['Box', 'Box']);
    await page.fixture.debugElement.query(By.directive(TreeView)).componentInstance.removeNode(5);
    await page.frames();
    expect(texts('.tl-breadcrumbs li')).toEqual(['Vegetables']);
  });

  it('names items that have no id', async () => {
    const { texts } = await mountExplorer('itemIdField="code"');
    expect(texts('[role="alert"]')[0]).toContain('An item has no "code"');
  });
});
