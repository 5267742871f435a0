import { signal } from '@angular/core';
import { TreeExplorerHarness, TreeViewHarness } from 'ngx-treelist/testing';
import { loaderOf } from '../src/spec-support/harness';
import { manyRows, mount } from '../src/spec-support/mount';

const treeView = (attributes = '') =>
  `<tl-tree-view [(data)]="data" parentIdField="parentId" textField="name" aria-label="Produce" defaultExpanded
    selectionMode="single" style="height: 300px" ${attributes} />`;

describe('TreeViewHarness', () => {
  async function mountTree(attributes = '', fields = {}) {
    const page = await mount(treeView(attributes), fields);
    return { page, tree: await loaderOf(page).getHarness(TreeViewHarness.with({ label: 'Produce' })) };
  }

  it('reads, collapses and selects nodes', async () => {
    const { tree } = await mountTree('showLines checkboxes');
    await (await tree.getNode('Vegetables')).collapse();
    await (await tree.getNode('Apple')).click();
    await (await tree.getNode('Pear')).select();
    expect(await tree.getOutline()).toEqual(['Fruit', '  Apple', '  Pear', 'Vegetables']);
    expect(await tree.getNodeNames({ selected: true })).toEqual(['Pear']);
    expect(await (await tree.getNode('Pear')).getCheckedState()).toBeFalse();
  });

  it('checks and unchecks, also from a mixed state', async () => {
    const { tree } = await mountTree('checkboxes cascadeChecks');
    const states = async () => Promise.all((await tree.getNodes()).map((node) => node.getCheckedState()));
    await (await tree.getNode('Apple')).check();
    expect(await states()).toEqual(['mixed', true, false, false, false]);
    await (await tree.getNode('Fruit')).uncheck();
    expect(await states()).toEqual([false, false, false, false, false]);
  });

  it('says that a node has no checkbox', async () => {
    const node = await (await mountTree()).tree.getNode('Pear');
    expect(await node.getCheckedState()).toBeNull();
    await expectAsync(node.check()).toBeRejectedWithError('"Pear" has no checkbox.');
  });

  it('renames a node', async () => {
    const { page, tree } = await mountTree('editMode="incell"');
    await (await tree.getNode('Pear')).edit();
    await tree.fill({ Name: 'Plum' });
    await tree.save();
    expect(page.host.data()[2].name).toBe('Plum');
  });

  it('reaches a node that is not drawn', async () => {
    const { tree } = await mountTree('', { data: signal(manyRows(60)) });
    expect(await tree.getNodeNames()).not.toContain('Row 60');
    expect(await (await tree.scrollToNode('Row 60')).getName()).toBe('Row 60');
  });
});

describe('TreeExplorerHarness', () => {
  async function mountExplorer() {
    const page = await mount(
      `<tl-explorer [loadItems]="load" [columns]="columns" [saveChanges]="save" saveMode="submit"
        (itemOpen)="opened($event.item.name)">${treeView()}</tl-explorer>`,
      {
        load: async ({ name }) => {
          if (name === 'Leek') throw new Error('Out of reach');
          return [{ id: 1, name: `${name} box`, count: 1 }];
        },
        columns: [{ field: 'name' }, { field: 'count', type: 'number', editable: true }],
        save: jasmine.createSpy(),
        opened: jasmine.createSpy(),
      },
    );
    return { host: page.host, explorer: await loaderOf(page).getHarness(TreeExplorerHarness) };
  }

  it('opens folders from the tree and from the breadcrumbs, and opens an item', async () => {
    const { host, explorer } = await mountExplorer();
    await explorer.openFolder('Pear');
    expect(await explorer.getBreadcrumbs()).toEqual(['Fruit', 'Pear']);
    expect(await (await explorer.getList()).getCellTexts()).toEqual([['Pear box', '1']]);
    await explorer.clickBreadcrumb('Fruit');
    await explorer.openItem('Fruit box');
    expect(host.opened).toHaveBeenCalledOnceWith('Fruit box');
  });

  it('reads a failure', async () => {
    const { explorer } = await mountExplorer();
    await explorer.openFolder('Leek');
    expect(await explorer.getNotice()).toBe('Out of reach');
  });

  it('discards and submits what is entered', async () => {
    const { host, explorer } = await mountExplorer();
    await explorer.openFolder('Pear');
    const cell = async () => (await explorer.getList()).getCell('Pear box', 'Count');
    await (await (await cell()).getEditor())!.setValue('7');
    await explorer.discard();
    expect(await (await cell()).getText()).toBe('1');
    await (await (await cell()).getEditor())!.setValue('8');
    await explorer.submit();
    expect(host.save).toHaveBeenCalledOnceWith([jasmine.objectContaining({ field: 'count', value: 8 })]);
  });
});
