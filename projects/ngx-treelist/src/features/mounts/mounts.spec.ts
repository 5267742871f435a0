import { signal } from '@angular/core';
import { By } from '@angular/platform-browser';
import { TreeView } from 'ngx-treelist';
import { deepFreeze, mount } from '../../spec-support/mount';
import { checkedMounts } from './mount';

const files = deepFreeze({
  source: 'files',
  under: 1,
  data: [
    { no: 1, title: 'Plans' },
    { no: 2, in: 1, title: 'Roof', done: true },
  ],
  mapping: {
    id: 'no',
    parent: 'in',
    text: 'title',
    checked: 'done',
    attributes: () => ({ 'data-kind': 'file' }),
  },
});
const talks = deepFreeze({
  source: 'talks',
  under: 2,
  data: [{ id: 1, topic: 'Hello', replies: [{ id: 2, topic: 'Hi' }] }],
  mapping: { id: 'id', children: 'replies', text: 'topic' },
});
const ALL = ['Files', 'Plans', 'Roof', 'Talks', 'Hello', 'Hi'];

for (const shape of ['parentIdField="parentId"', 'childrenField="children"', 'pathField="path"']) {
  describe(`Mounts in a tree with ${shape}`, () => {
    const own = () =>
      deepFreeze([
        { id: 1, name: 'Files', path: 'f' },
        { id: 2, name: 'Talks', path: 't' },
      ]);
    const mounted = () =>
      mount(
        `<tl-tree-view [(data)]="data" ${shape} textField="name" defaultExpanded checkboxes editMode="incell"
          selectionMode="single" [mounts]="mounts()" (nodeSelect)="selected($event.source, $event.item.sourceId)" />`,
        { data: signal(own()), mounts: signal<any[]>([files, talks]), selected: jasmine.createSpy() },
      );

    it('keeps colliding ids apart, and names the source in events', async () => {
      const page = await mounted();
      await page.click(page.cell('Hi'));
      expect(page.texts()).toEqual(ALL);
      expect(page.host.selected).toHaveBeenCalledOnceWith('talks', 2);
      expect(page.rows().filter((row) => row.ariaChecked === 'true')).toEqual([page.row('Roof')]);
      expect(page.row('Roof').dataset['kind']).toBe('file');
    });

    it('replaces and removes mounts', async () => {
      const page = await mounted();
      page.host.mounts.set([{ ...talks, data: [], emptyText: 'Silence' }]);
      await page.settle();
      expect(page.texts()).toEqual(['Files', 'Talks', 'Silence']);
    });

    it('outlasts new data, and stays out of the data that it hands back', async () => {
      const page = await mounted();
      page.host.data.set(own());
      await page.settle();
      expect(page.texts()).toEqual(ALL);
      page.row('Files').focus();
      await page.press('F2');
      await page.fill('Papers');
      await page.press('Enter');
      expect(page.texts()).toEqual(['Papers', ...ALL.slice(1)]);
      expect(JSON.stringify(page.host.data())).toContain('Papers');
      expect(JSON.stringify(page.host.data())).not.toMatch(/Plans|Hello/);
    });

    it('leaves nothing in the data once it is removed', async () => {
      const page = await mounted();
      const tree = page.fixture.debugElement.query(By.directive(TreeView)).componentInstance;
      await tree.addNode({ name: 'Mine' }, 1);
      expect(await tree.addNode({ name: 'Stray' }, 'files:1')).toBeNull();
      page.host.mounts.set([]);
      await page.settle();
      await tree.renameNode(2, 'Chats');
      await page.settle();
      expect(page.texts()).toEqual(['Files', 'Mine', 'Chats']);
      expect(JSON.stringify(page.host.data())).not.toMatch(/Plans|Hello/);
    });
  });
}

describe('Mounts in a list', () => {
  it('refuses moves, and comes back without events when the delete of its node is undone', async () => {
    const created = jasmine.createSpy();
    const page = await mount(
      `<tl-tree-list [(data)]="data" parentIdField="parentId" defaultExpanded movable undoable [mounts]="[files]"
        (onCreate)="created($event.item.name)"><tl-column field="name" /></tl-tree-list>`,
      { files, created },
    );
    const before = page.texts();
    expect(await page.list.moveRows([5], { parentKey: 'files:1' })).toBeFalse();
    expect(await page.list.moveRows(['files:2'], { parentKey: 4 })).toBeFalse();
    await page.list.deleteRow(1);
    await page.settle();
    page.row('Leek').focus();
    await page.press('z', { ctrlKey: true });
    await page.frames();
    expect([...page.texts()].sort()).toEqual([...before].sort());
    expect(created.calls.allArgs().flat()).toEqual(['Fruit', 'Apple', 'Pear']);
  });

  it('joins the children that a row loads, and takes no new rows', async () => {
    const page = await mount(
      `<tl-tree-list [data]="data" parentIdField="parentId" defaultExpanded editMode="inline"
        [loadChildren]="load" [mounts]="[files]"><tl-column field="name" /><tl-column field="source" /></tl-tree-list>`,
      {
        files,
        data: [{ id: 1, name: 'Files', hasChildren: true }],
        load: async () => [{ id: 2, name: 'Own' }],
      },
    );
    await page.frames();
    expect(page.texts()).toEqual(['Files', 'Own', 'Plans', 'Roof']);
    expect(page.texts(1)).toEqual(['', '', 'files', 'files']);
    expect([await page.list.addRow('files:1'), await page.list.deleteRow('files:1')]).toEqual([false, false]);
  });
});

describe('A mount that cannot be read', () => {
  it('gets an error that names the mapping', () => {
    const mapped = (mapping: any) => () => checkedMounts([{ ...files, mapping }]);
    expect(mapped({ id: 'no' })).toThrowError(/"files" has no "text"/);
    expect(mapped({ id: 'id', text: 'title' })).toThrowError(/"id" mapping of mount "files" finds nothing/);
    expect(() => checkedMounts([files, files])).toThrowError(/Two mounts/);
  });
});
