import { signal } from '@angular/core';
import { By } from '@angular/platform-browser';
import { TreeListExport } from 'ngx-treelist/files';
import { manyRows, produce } from '../../spec-support/mount';
import { mountServer } from '../server-mode/spec-support/server-page';

async function selecting(attributes = '', rows: any[] = produce(), rule: any = null) {
  const mounted = await mountServer(
    `selectionMode="multiple" [(selectionRule)]="rule" [(selectedKeys)]="keys" exportable ${attributes}`,
    {
      rows,
      more: '<tl-checkbox-column />',
      imports: [TreeListExport],
      fields: { rule: signal(rule), keys: signal([]) },
    },
  );
  const { page } = mounted;
  await mounted.isLoaded();
  const boxes = () => page.rows().map((row) => row.querySelector('input')!);
  const files = page.fixture.debugElement.query(By.css('tl-tree-list')).injector.get(TreeListExport);
  return {
    ...mounted,
    tick: (name: string) => page.click(boxes()[page.texts().indexOf(name)]),
    tickAll: () => page.click(page.one('.tl-head input')),
    states: () =>
      boxes()
        .map((box) => (box.indeterminate ? '-' : box.checked ? 'x' : ' '))
        .join(''),
    rule: () =>
      page.host.rule() && [page.host.rule().all, page.host.rule().included, page.host.rule().excluded],
    exported: async () =>
      (await (await files.toBlob({ format: 'csv', rows: 'selected', fields: ['name'] })).text())
        .trim()
        .split('\r\n')
        .slice(1),
  };
}

describe('[(selectionRule)]', () => {
  it('selects all without loading, and keeps an exception that has been scrolled away', async () => {
    const { page, server, tick, tickAll, rule, states, isLoaded, exported } = await selecting(
      'cacheSize="200"',
      manyRows(3000),
    );
    const asked = server.calls.length;
    await tickAll();
    await tick('Row 2');
    expect([rule(), page.host.keys(), server.calls.length]).toEqual([[true, [], [2]], [], asked]);
    expect(page.one<HTMLInputElement>('.tl-head input').indeterminate).toBeTrue();
    for (const top of [50_000, 80_000, 0]) {
      await page.scrollTo(top);
      await isLoaded();
      expect(states().slice(1, 5)).toBe(top ? 'xxxx' : ' xxx');
    }
    const lines = await exported();
    expect([lines.length, lines.slice(0, 2)]).toEqual([2999, ['1,Row 1', '1,Row 3']]);
  });

  it('takes no more than the one match that is ticked under a search', async () => {
    const { page, tick, rule, shows } = await selecting('cascade defaultExpanded');
    page.list.search.set('Pear');
    await shows('Fruit', 'Pear');
    await tick('Pear');
    expect(rule()).toEqual([false, [3], []]);
  });

  it('exports no row that is half ticked', async () => {
    const { tick, tickAll, shows, exported } = await selecting('cascade defaultExpanded');
    await shows('Fruit', 'Apple', 'Pear', 'Vegetables', 'Leek');
    await tickAll();
    await tick('Pear');
    expect(await exported()).toEqual(['1,Apple', '1,Vegetables', '2,Leek']);
  });

  it('is mirrored by selectedKeys, both ways, while it is a plain list', async () => {
    const { page, tick, rule, tickAll } = await selecting();
    await tick('Fruit');
    expect([rule(), page.host.keys()]).toEqual([[false, [1], []], [1]]);
    page.host.keys.set([4]);
    await page.settle();
    expect(rule()).toEqual([false, [4], []]);
    await tickAll();
    await tickAll();
    expect([rule(), page.host.keys()]).toEqual([null, []]);
  });

  it('cascades to rows that come later, and a parent follows its children', async () => {
    const { page, tick, rule, states, shows, exported } = await selecting('cascade');
    await tick('Fruit');
    expect(await exported()).toEqual(['1,Fruit', '2,Apple', '2,Pear']);
    page.list.expandAll();
    await shows('Fruit', 'Apple', 'Pear', 'Vegetables', 'Leek');
    await tick('Pear');
    expect([rule(), states(), await exported()]).toEqual([[false, [1], [3]], '-x   ', ['1,Apple']]);
    await tick('Apple');
    expect(rule()).toBeNull();
    for (const name of ['Apple', 'Pear', 'Leek']) await tick(name);
    expect([rule(), states()]).toEqual([[true, [], []], 'xxxxx']);
  });

  it('tells the user that several rows cannot be deleted by a rule', async () => {
    const { page, server, tickAll, notice } = await selecting('bulkEdit editMode="incell"');
    await tickAll();
    page.rows()[0].focus();
    await page.press('Delete');
    expect([notice(), server.requests('write')]).toEqual([jasmine.stringContaining('loaded'), []]);
  });

  it('looks up the rows of a rule that the app has set', async () => {
    const { page, states } = await selecting('cascade', produce(), {
      all: false,
      included: [5],
      excluded: [],
      cascade: true,
      query: null,
    });
    await page.until(() => states() === ' -');
    expect(page.texts()).toEqual(['Fruit', 'Vegetables']);
  });

  it('covers what a search shows, and ends with that search', async () => {
    const { page, tickAll, shows, exported } = await selecting();
    page.host.search.set('Pe');
    await shows('Fruit', 'Pear');
    await tickAll();
    expect([page.host.rule().query.search, await exported()]).toEqual(['Pe', ['1,Fruit', '2,Pear']]);
    page.host.search.set('');
    await page.settle();
    expect(page.host.rule()).toBeNull();
  });
});
