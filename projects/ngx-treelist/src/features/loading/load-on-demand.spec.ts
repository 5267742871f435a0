import { signal } from '@angular/core';
import { By } from '@angular/platform-browser';
import { TreeListLoadOnDemand } from 'ngx-treelist';
import { Subject } from 'rxjs';
import { Rows } from '../../model/rows';
import { deepFreeze, mount } from '../../spec-support/mount';

const row = (id: string, hasChildren = false) => ({ id, name: id, hasChildren });

async function lazyList(attributes = '', fields = {}, shape = 'parentIdField="parentId"') {
  const calls: any[] = [];
  const load = (item: any, { signal }: any) =>
    new Promise((resolve, reject) => calls.push({ id: item.id, resolve, reject, signal }));
  const page = await mount(
    `<tl-tree-list [(data)]="data" ${shape} hasChildren="hasChildren" [loadChildren]="load" ${attributes}>
      <tl-column field="name" />
    </tl-tree-list>`,
    { data: signal(deepFreeze([row('A', true), row('B', true)])), load, ...fields },
  );
  const { injector } = page.fixture.debugElement.query(By.directive(TreeListLoadOnDemand));
  return {
    page,
    calls,
    lazy: injector.get(TreeListLoadOnDemand),
    rows: injector.get(Rows),
    toggle: (name: string) => page.click(page.row(name).querySelector('.tl-toggle')!),
    reply: (at: number, ...rows: any[]) => (calls[at].resolve(deepFreeze(rows)), page.settle()),
  };
}

describe('Loading on demand', () => {
  it('loads one set of children for expand, collapse, expand, and the last toggle decides', async () => {
    const { page, calls, toggle, reply } = await lazyList();
    for (const name of ['A', 'A', 'A', 'B', 'B']) await toggle(name);
    expect(page.row('A').getAttribute('aria-busy')).toBe('true');
    await reply(0, row('a1'), row('a2'));
    await reply(1, row('b1'));
    expect(page.texts()).toEqual(['A', 'a1', 'a2', 'B']);
    expect(page.all('.tl-row[aria-busy]')).toEqual([]);
    await toggle('B');
    expect(calls.length).toBe(2);
    expect(page.host.data().at(-1)).toEqual({ ...row('b1'), parentId: 'B' });
  });

  it('loads a branch again after a reload of the top level, though one of its rows was deleted', async () => {
    const { page, calls, toggle, reply } = await lazyList('editMode="incell"');
    await toggle('A');
    await reply(0, row('a1'), row('a2'));
    await page.list.deleteRow('a1');
    page.host.data.set([row('A', true), row('B', true)]);
    await page.frames();
    expect(calls.length).toBe(2);
    await reply(1, row('a2'));
    expect(page.texts()).toEqual(['A', 'a2', 'B']);
  });

  it('drops a slow reply that arrives after a newer one', async () => {
    const { page, calls, toggle, reply } = await lazyList('loadMode="always"');
    for (const name of ['A', 'A', 'A']) await toggle(name);
    await reply(1, row('new'));
    await reply(0, row('old'));
    expect(page.texts()).toEqual(['A', 'new', 'B']);
    expect(calls[0].signal.aborted).toBeTrue();
  });

  it('shows a failure on the row, and retries', async () => {
    const { page, calls, toggle, reply } = await lazyList();
    await toggle('A');
    calls[0].reject(new Error('Offline'));
    await page.settle();
    expect(page.rows()[0].textContent).toContain('Offline');
    await page.click(page.one('.tl-load-failure button'));
    await reply(1, row('a1'));
    expect(page.texts()).toEqual(['A', 'a1', 'B']);
  });

  it('names a reply that is not rows', async () => {
    const { page, toggle } = await lazyList('', { load: async () => ({ rows: [] }) });
    await toggle('A');
    expect(page.one('.tl-load-failure').textContent).toContain('must give an array of rows');
  });

  it('takes the expander away when there are no children', async () => {
    const { page, toggle, reply } = await lazyList();
    await toggle('A');
    await reply(0);
    expect(page.row('A').hasAttribute('aria-expanded')).toBeFalse();
  });

  it('gives a ticked parent ticked children', async () => {
    const { page, toggle, reply } = await lazyList('selectionMode="multiple" cascade');
    await page.click(page.cell('A'));
    await toggle('A');
    await reply(0, row('a1'));
    expect(page.rows().map((each) => each.ariaSelected)).toEqual(['true', 'true', 'false']);
  });

  for (const shape of ['parentIdField="parentId"', 'childrenField="children"']) {
    it(`refreshes a branch and reloads its open rows, with ${shape}`, async () => {
      const { page, lazy, toggle, reply } = await lazyList('', {}, shape);
      await toggle('A');
      await reply(0, row('a1', true), row('a2'));
      await toggle('a1');
      await reply(1, row('x'));
      const refreshed = lazy.refresh('A');
      await reply(2, row('a1', true), row('a3'));
      await reply(3, row('y'));
      expect(await refreshed).toBeTrue();
      expect(page.texts()).toEqual(['A', 'a1', 'y', 'a3', 'B']);
      expect(JSON.stringify(page.host.data())).not.toContain('a2');
    });
  }

  it('expands all within the limit on parallel requests', async () => {
    const { page, calls, reply } = await lazyList('maxParallelLoads="1"');
    page.list.expandAll();
    await page.settle();
    expect(calls.length).toBe(1);
    await reply(0, row('a1', true));
    await reply(1, row('b1'));
    await reply(2, row('deep'));
    expect(page.texts()).toEqual(['A', 'a1', 'deep', 'B', 'b1']);
  });

  it('stops expanding on collapse all', async () => {
    const { page, calls } = await lazyList('maxParallelLoads="1"');
    page.list.expandAll();
    page.list.collapseAll();
    await page.settle();
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true]);
  });

  const twoLevels = () => jasmine.createSpy().and.callFake(async ({ id }) => [row(`${id}1`, id.length < 2)]);

  it('reveals through unloaded ancestors, by search or by their keys', async () => {
    const { page } = await lazyList('', { load: twoLevels() });
    expect([await page.list.reveal('B11'), await page.list.reveal('none')]).toEqual([true, false]);
    await page.settle();
    expect(page.texts()).toEqual(['A', 'B', 'B1', 'B11']);
  });

  it('loads only the ancestors that it is told of', async () => {
    const load = twoLevels();
    const { page } = await lazyList('[ancestorsOf]="path"', { load, path: () => ['B', 'B1'] });
    expect(await page.list.reveal('B11')).toBeTrue();
    expect(load).toHaveBeenCalledTimes(2);
  });

  it('loads everything at the start when eager, and opens nothing', async () => {
    const { page } = await lazyList('loadMode="eager"', { load: twoLevels() });
    await page.frames();
    expect(page.host.data().length).toBe(6);
    expect(page.texts()).toEqual(['A', 'B']);
  });

  it('loses no sibling when a child is added to an unloaded parent', async () => {
    const { page } = await lazyList('editMode="inline"', { load: twoLevels() });
    await page.list.addRow('A');
    await page.settle();
    await page.fill('mine');
    await page.press('Enter');
    expect(page.texts()).toEqual(['A', 'mine', 'A1', 'B']);
  });

  it('unsubscribes when the list goes', async () => {
    const replies = new Subject();
    const { page, toggle } = await lazyList('', { load: () => replies });
    await toggle('A');
    expect(replies.observed).toBeTrue();
    page.fixture.destroy();
    expect(replies.observed).toBeFalse();
  });

  it('says that a store has to do its own loading', async () => {
    const { page, rows, calls, toggle } = await lazyList();
    rows.source.set({ rows: page.host.data, loading: signal(false), fields: { idField: 'id' } });
    await page.settle();
    await toggle('A');
    expect(page.one('.tl-load-failure').textContent).toContain('its data source needs a "loadChildren"');
    expect(calls).toEqual([]);
  });

  it('holds a refresh back until the open edit has closed', async () => {
    const { page, lazy, toggle, reply } = await lazyList('editMode="inline"');
    await toggle('A');
    await reply(0, row('a1'));
    void lazy.refresh('A');
    await page.list.editRow('a1');
    await page.settle();
    await page.fill('typed');
    await reply(1, row('a2'));
    expect(page.focused.value).toBe('typed');
    await page.press('Escape');
    await page.settle();
    expect(page.texts()).toEqual(['A', 'a2', 'B']);
  });

  it('keeps the old children when a refresh cannot be read', async () => {
    const { page, lazy, toggle, reply } = await lazyList('', {}, 'childrenField="children"');
    await toggle('A');
    await reply(0, row('a1'));
    const refreshed = lazy.refresh('A');
    await reply(1, { ...row('bad'), children: 3 });
    expect(await refreshed).toBeFalse();
    expect(page.texts().slice(1)).toEqual(['a1', 'B']);
  });

  it('does not load a deleted last child again', async () => {
    const { page, calls, toggle, reply } = await lazyList('editMode="inline"');
    await toggle('A');
    await reply(0, row('a1'));
    await page.list.deleteRow('a1');
    await page.settle();
    expect([calls.length, page.row('A').ariaExpanded]).toEqual([1, null]);
  });

  it('loads path data', async () => {
    const data = signal([{ ...row('A', true), path: 'A' }]);
    const { page, toggle, reply } = await lazyList('', { data }, 'pathField="path"');
    await toggle('A');
    await reply(0, { ...row('a1'), path: 'A/a1' }, { ...row('a2'), path: 'A/a2' });
    expect(page.rows().map((each) => each.ariaLevel)).toEqual(['1', '2', '2']);
  });
});
