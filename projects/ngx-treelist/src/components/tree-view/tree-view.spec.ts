import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl } from '@angular/forms';
import { By } from '@angular/platform-browser';
import { provideRouter, Router } from '@angular/router';
import { TreeView } from 'ngx-treelist';
import { manyRows, mount } from '../../spec-support/mount';

async function mountTree(template: string, fields = {}) {
  const page = await mount(template, fields);
  const tree: TreeView = page.fixture.debugElement.query(By.directive(TreeView)).componentInstance;
  const ticks = () => page.rows().map((row) => row.ariaChecked);
  const tick = (name: string) => page.click(page.row(name).querySelector('.tl-node-check')!);
  return { page, tree, ticks, tick };
}

const produceTree = (attributes = '', fields = {}, content = '') =>
  mountTree(
    `<tl-tree-view [(data)]="data" parentIdField="parentId" textField="name" aria-label="Produce" ${attributes}>
      ${content}
    </tl-tree-view>`,
    fields,
  );

describe('TreeView', () => {
  it('follows the ARIA tree pattern, and filters', async () => {
    const search = signal('');
    const { page } = await produceTree('[search]="search()"', { search });
    expect(page.one('[role="tree"]').ariaLabel).toBe('Produce');
    expect(page.rows().map((row) => row.role)).toEqual(['treeitem', 'treeitem']);
    search.set('pea');
    await page.settle();
    expect(page.texts()).toEqual(['Fruit', 'Pear']);
  });

  it('selects, and toggles a selected folder by option', async () => {
    const selected = jasmine.createSpy();
    const attributes =
      'selectionMode="single" toggleOnSelect (nodeSelect)="selected($event.text, $event.path)"';
    const { page } = await produceTree(attributes, { selected });
    await page.click(page.cell('Fruit'));
    await page.press('ArrowDown');
    await page.press('Enter');
    expect(selected.calls.allArgs()).toEqual([
      ['Fruit', '0'],
      ['Apple', '0.0'],
    ]);
  });

  it('types ahead to nodes that are not drawn', async () => {
    const { page } = await produceTree('', {
      data: signal([...manyRows(3000), { id: 'e', name: 'Éclair' }]),
    });
    page.rows()[0].focus();
    await page.press('e');
    expect(page.focused.textContent.trim()).toBe('Éclair');
  });

  it('takes nodes from markup, and follows it', async () => {
    const names = signal(['One']);
    const { page } = await mountTree(
      `<tl-tree-view selectionMode="single">
        <tl-tree-node text="Open" expanded>
          @for (name of names(); track name) { <tl-tree-node [text]="name" link="/a" target="_blank" /> }
        </tl-tree-node>
        <tl-tree-node text="Off" disabled><tl-tree-node text="Hidden" /></tl-tree-node>
      </tl-tree-view>`,
      { names },
    );
    names.set(['One', 'Two']);
    await page.settle();
    await page.click(page.row('Off').querySelector('.tl-toggle')!);
    await page.press('ArrowRight');
    await page.press('Enter');
    expect(page.texts()).toEqual(['Open', 'One', 'Two', 'Off']);
    expect([page.row('Off').ariaDisabled, page.row('Off').ariaSelected]).toEqual(['true', null]);
    expect(page.one('.tl-row a').getAttribute('target')).toBe('_blank');
  });

  it('follows router links', async () => {
    TestBed.configureTestingModule({ providers: [provideRouter([])] });
    const router = TestBed.inject(Router);
    const navigate = spyOn(router, 'navigateByUrl');
    const { page } = await mountTree(
      `<tl-tree-view [router]="router"><tl-tree-node text="Ann" [route]="['/people', 7]" /></tl-tree-view>`,
      { router },
    );
    page.row('Ann').focus();
    await page.press('Enter');
    expect(navigate).toHaveBeenCalledOnceWith('/people/7');
  });

  it('gets and selects by index path, and names a path that does not exist', async () => {
    const { page, tree } = await produceTree('selectionMode="single"');
    expect((await tree.selectPath('0.1')).text).toBe('Pear');
    await page.settle();
    expect(page.row('Pear').ariaSelected).toBe('true');
    await expectAsync(tree.nodeAt('1.4')).toBeRejectedWithError(/no node at "1.4": "1" holds 1 node/);
    await expectAsync(tree.nodeAt('a.')).toBeRejectedWithError(/not an index path/);
  });

  it('is a form control of cascading checkboxes', async () => {
    const [control, changed] = [new FormControl([2]), jasmine.createSpy()];
    const { page, tree, ticks, tick } = await produceTree(
      'defaultExpanded checkboxes cascadeChecks [formControl]="control" (nodeCheck)="changed($event)"',
      { control, changed },
    );
    expect(ticks()).toEqual(['mixed', 'true', 'false', 'false', 'false']);
    await tick('Pear');
    expect(changed).toHaveBeenCalledOnceWith({ keys: [1, 2, 3], checked: [1, 3], unchecked: [] });
    await page.press(' ');
    expect(control.value).toEqual([2]);
    tree.setChecked([4]);
    expect(tree.getChecked()).toEqual([2, 4, 5]);
    tree.clearChecked();
    control.disable();
    await tick('Pear');
    expect(control.value).toEqual([]);
  });

  it('cascades past disabled nodes', async () => {
    const options = ({ id }: any) => ({ disabled: id === 2 });
    const { tree, tick } = await produceTree('checkboxes cascadeChecks [nodeOptions]="options"', { options });
    await tick('Fruit');
    expect(tree.getChecked()).toEqual([3]);
    await tick('Fruit');
    expect(tree.getChecked()).toEqual([]);
  });

  it('adds, renames, finds, removes and clears through the cancellable events', async () => {
    const guard = (event: any) => event.item.name === 'No' && event.cancel();
    const { page, tree } = await produceTree('editMode="incell" (onUpdate)="guard($event)"', { guard });
    const key = (await tree.addNode({ name: 'Fig' }, 1))!;
    expect([await tree.renameNode(key, 'No'), await tree.renameNode(key, 'Date')]).toEqual([false, true]);
    expect(tree.findNodes('Date').map(({ path }) => path)).toEqual(['0.0']);
    await tree.removeNode(4);
    await page.settle();
    page.row('Pear').focus();
    await page.press('F2');
    await page.fill('Plum');
    await page.press('Enter');
    expect(page.texts()).toEqual(['Fruit', 'Date', 'Apple', 'Plum']);
    await tree.clearNodes();
    expect(page.host.data()).toEqual([]);
  });

  it('takes a removed node out of the form value', async () => {
    const control = new FormControl([2, 5]);
    const { page, tree } = await produceTree('checkboxes [formControl]="control"', { control });
    await tree.removeNode(1);
    await page.frames();
    expect(control.value).toEqual([5]);
  });

  it('leaves a folder closed when Enter selects it', async () => {
    const { page } = await produceTree('selectionMode="single"');
    page.row('Fruit').focus();
    await page.press('Enter');
    expect([page.row('Fruit').ariaSelected, page.row('Fruit').ariaExpanded]).toEqual(['true', 'false']);
  });

  it('loads the levels of an index path, and gives a checked parent checked children', async () => {
    const load = async ({ id }: any) =>
      [0, 1].map((at) => ({ id: `${id}${at}`, name: `${id}${at}`, more: true }));
    const { page, tree, ticks, tick } = await produceTree(
      'hasChildren="more" [loadChildren]="load" checkboxes cascadeChecks',
      { load, data: signal([{ id: 'a', name: 'a', more: true }]) },
    );
    await tick('a');
    expect((await tree.nodeAt('0.1.0')).key).toBe('a10');
    await page.settle();
    expect(page.texts()).toEqual(['a', 'a0', 'a1', 'a10', 'a11']);
    expect(ticks()).toEqual(Array(5).fill('true'));
  });

  it('changes nodes that came from markup', async () => {
    const { page, tree } = await mountTree(
      `<tl-tree-view><tl-tree-node key="a" text="A" /><tl-tree-node key="b" text="B" /></tl-tree-view>`,
    );
    await tree.addNode({ text: 'Child' }, 'a');
    await tree.renameNode('a', 'First');
    await tree.removeNode('b');
    await page.settle();
    expect(page.texts()).toEqual(['First', 'Child']);
  });

  it('shows markup in a text as text, and leaves a script link inert', async () => {
    const data = signal([{ id: 1, name: '<img src=x>', url: 'javascript:alert(1)' }]);
    const { page } = await produceTree('linkField="url" search="img"', { data });
    expect(page.texts()).toEqual(['<img src=x>']);
    expect(page.all('.tl-row :is(a, img)')).toEqual([]);
  });

  it('moves nodes by keys and undoes that, but not under a node that is no folder', async () => {
    const options = ({ id }: any) => (id === 3 ? { folder: false } : null);
    const { page, tree } = await produceTree('defaultExpanded movable undoable [nodeOptions]="options"', {
      options,
    });
    page.row('Apple').focus();
    await page.press('ArrowDown', { altKey: true, shiftKey: true });
    expect(page.texts().slice(0, 3)).toEqual(['Fruit', 'Pear', 'Apple']);
    expect([await tree.moveRows([2], { parentKey: 3 }), await tree.addNode({ name: 'Pip' }, 3)]).toEqual([
      false,
      null,
    ]);
    await page.press('z', { ctrlKey: true });
    expect(page.texts().slice(0, 3)).toEqual(['Fruit', 'Apple', 'Pear']);
  });

  it('ends each connector line at the last sibling', async () => {
    const { page } = await produceTree('defaultExpanded showLines');
    expect(page.all('.tl-line').map((line) => line.dataset['line'])).toEqual(['branch', 'last', 'last']);
  });
});
