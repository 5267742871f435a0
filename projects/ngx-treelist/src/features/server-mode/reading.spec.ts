import { ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import { TreeListSelection } from 'ngx-treelist';
import { NEVER, finalize } from 'rxjs';
import { manyRows, mount } from '../../spec-support/mount';
import { MemoryServer } from './spec-support/memory-server';
import { mountServer, ROW_HEIGHT } from './spec-support/server-page';

describe('server mode, reading', () => {
  it('asks for the roots, and for a parent’s children when it is opened', async () => {
    const { page, server, shows } = await mountServer();
    await shows('Fruit', 'Vegetables');
    server.holds = true;
    await page.click(page.row('Fruit').querySelector('.tl-toggle')!);
    expect(page.rows().map((row) => row.getAttribute('aria-busy'))).toEqual([null, 'true', 'true', null]);
    server.held[0].reply();
    await shows('Fruit', 'Apple', 'Pear', 'Vegetables');
    expect(server.requests('children').map(({ parentKey }) => parentKey)).toEqual([null, 1]);
    expect(page.list.getItem(2)).toEqual({ id: 2, parentId: 1, name: 'Apple', price: 1.5 });
  });

  it('reaches the last of ten million children by keyboard, and keeps placeholders from the app', async () => {
    const rowOf = (key) => ({ key, parentKey: null, childCount: 0, item: { name: `Row ${key}` } });
    const children = ({ offset, limit }) => ({
      count: 1e7,
      rows: Array.from({ length: limit }, (_, at) => rowOf(offset + at + 1)),
    });
    const fields = { classOf: (item) => item.name.replace(' ', '-') };
    const { page, isLoaded } = await mountServer('[rowClass]="classOf"', {
      server: { children } as any,
      fields,
    });
    await page.click(page.cell('Row 1'));
    await page.press('End', { ctrlKey: true });
    await isLoaded();
    expect(page.focused.textContent.trim()).toBe('Row 10000000');
    expect(page.row('Row 10000000').getAttribute('aria-posinset')).toBe('10000000');
  });

  it('keeps no more rows than its cache size', async () => {
    const rows = manyRows(2000);
    const { page, isLoaded } = await mountServer('blockSize="20" cacheSize="100"', { rows });
    for (let first = 0; first < 2000; first += 200) {
      await page.scrollTo(first * ROW_HEIGHT);
      await isLoaded();
      expect(page.texts()).toContain(`Row ${first + 1}`);
      expect(rows.filter(({ id }) => page.list.getItem(id)).length).toBeLessThanOrEqual(100);
    }
  });

  it('cancels a block that was scrolled past', async () => {
    const { page, server } = await mountServer('', { rows: manyRows(2000) });
    const unsubscribed = jasmine.createSpy();
    const children = spyOn(server, 'children').and.returnValue(NEVER.pipe(finalize(unsubscribed)) as any);
    await page.scrollTo(550 * ROW_HEIGHT);
    await page.scrollTo(1550 * ROW_HEIGHT);
    expect([children.calls.first().args[1].signal.aborted, unsubscribed.calls.count()]).toEqual([true, 1]);
  });

  it('shows the last query’s rows, whichever reply comes last', async () => {
    const { page, server, shows } = await mountServer();
    server.holds = true;
    for (const text of ['Apple', 'Leek']) {
      page.host.search.set(text);
      await page.settle();
    }
    server.held[1].reply();
    await shows('Vegetables', 'Leek');
    server.held[0].reply();
    await page.frames();
    expect([page.texts(), server.held[0].abort!.aborted]).toEqual([['Vegetables', 'Leek'], true]);
  });

  it('does not let a slow reply undo changes that overtook it', async () => {
    const { page, server, shows } = await mountServer();
    server.holds = true;
    page.list.expand(1);
    await page.settle();
    server.other({ type: 'update', key: 2, values: { name: 'Quince' } }, { type: 'delete', key: 3 });
    server.held[0].reply();
    await shows('Fruit', 'Quince', 'Vegetables');
    expect(page.list.getItem(3)).toBeUndefined();
  });

  it('opens the ancestors of matches, and restores the expansion afterwards', async () => {
    const { page, server, shows } = await mountServer();
    page.list.expand(4);
    page.host.search.set('Pear');
    await shows('Fruit', 'Pear');
    expect(server.requests('search')[0].query.searchFields).toEqual(['name', 'price']);
    page.host.search.set('');
    await shows('Fruit', 'Vegetables', 'Leek');
  });

  it('searches level by level where the source has no search of its own', async () => {
    const { page, server, shows } = await mountServer();
    server.search = undefined as any;
    page.host.search.set('Pear');
    await shows('Fruit', 'Pear');
    expect(server.requests('children').at(-1).query.search).toBe('Pear');
  });

  it('leaves the order to the server', async () => {
    const { page } = await mountServer('', { rows: manyRows(500) });
    page.host.sort.set([{ field: 'name', direction: 'desc' }]);
    await page.until(() => page.texts()[0] !== 'Row 1');
    expect(page.texts().slice(9, 12)).toEqual(['Row 90', 'Row 9', 'Row 89']);
  });

  it('says why rows are missing, shows none of the last query, and retries', async () => {
    const { page, server, shows, notice, button } = await mountServer();
    for (const act of [() => page.list.expand(1), () => page.host.search.set('Leek')]) {
      server.failure = new Error('The disk is full.');
      act();
      await page.until(notice);
      expect(notice()).toBe('Some rows could not be loaded. The disk is full.');
      expect(page.texts()).toEqual(page.host.search() ? [] : ['Fruit', '', '', 'Vegetables']);
      server.failure = null;
      await page.click(button('Try again'));
      await shows(
        ...(page.host.search() ? ['Vegetables', 'Leek'] : ['Fruit', 'Apple', 'Pear', 'Vegetables']),
      );
      expect(notice()).toBe('');
    }
  });

  it('names a reply that is too short or of the wrong shape', async () => {
    for (const [reply, hint] of [
      [{ count: 500, rows: [] }, '"blockSize"'],
      [[], '{ rows, count }'],
    ] as const) {
      const { page, notice } = await mountServer('', { server: { children: () => reply } as any });
      expect(notice()).toContain(hint);
      page.fixture.destroy();
    }
  });

  it('expands all as rows come into view, without loading the rest', async () => {
    const { page, server, isLoaded } = await mountServer('', { rows: manyRows(5000, 10) });
    page.list.expandAll();
    await page.until(() => page.texts().slice(0, 4).join() === 'Row 1,Row 11,Row 111,Row 1111');
    await isLoaded();
    expect(server.requests('children').length).toBeLessThan(25);
  });

  it('reveals a row that is not loaded, and says so if there is none', async () => {
    const { page, isLoaded } = await mountServer('blockSize="20"', { rows: manyRows(6000, 70) });
    expect(await page.list.reveal(5990)).toBeTrue();
    await page.frames();
    await isLoaded();
    expect(page.texts()).toContain('Row 5990');
    expect(await page.list.reveal(7000)).toBeFalse();
  });

  it('turns pages', async () => {
    const { page, isLoaded } = await mountServer('[pageSize]="5" [page]="300"', { rows: manyRows(2000) });
    await isLoaded();
    expect(page.texts()).toEqual(['Row 1501', 'Row 1502', 'Row 1503', 'Row 1504', 'Row 1505']);
  });

  it('takes totals from the server, and again after a change', async () => {
    const { page, server } = await mountServer('', { price: 'aggregate="sum"' });
    const totals = () => [...page.texts(1), page.one('.tl-footer-row [data-column="1"]').textContent.trim()];
    await page.until(() => totals().join() === '13.84,3,16.84');
    server.other({ type: 'update', key: 5, values: { price: 4 } });
    await page.until(() => totals().join() === '13.84,4,17.84');
    expect(server.requests('children').length).toBe(1);
  });

  it('lists the values of rows that are not loaded in the filter menu', async () => {
    const { page } = await mountServer('filterMenu');
    await page.click(page.header(0).querySelector('button')!);
    await page.until(() => page.one('tl-value-checklist')?.textContent.includes('Leek'));
    expect(page.list.getItem(5)).toBeUndefined();
  });

  describe('other people’s changes', () => {
    const create = { type: 'create', position: 'top', values: { name: 'New' } };

    for (const added of [3, 400]) {
      it(`leave the view on its rows when ${added} are added above`, async () => {
        const { page, server, isLoaded, firstInView } = await mountServer('', { rows: manyRows(2000) });
        await page.scrollTo(695 * ROW_HEIGHT);
        await isLoaded();
        server.other(...Array(added).fill(create));
        await page.until(() => page.one('.tl-scroller').scrollTop === (695 + added) * ROW_HEIGHT);
        await isLoaded();
        expect(firstInView()).toBe('Row 696');
      });
    }

    it('do not take the view along with a row that moves away', async () => {
      const { page, server, isLoaded, firstInView } = await mountServer('', { rows: manyRows(2000) });
      await page.scrollTo(650 * ROW_HEIGHT);
      await isLoaded();
      server.other({ type: 'move', keys: [651], beforeKey: 690 });
      await page.until(() => !page.texts().includes('Row 651'));
      expect(page.texts().indexOf('Row 652') - page.texts().indexOf(firstInView())).toBe(1);
    });

    it('leave the view alone when they add rows between two that are in it', async () => {
      const { page, server, isLoaded, firstInView } = await mountServer('', {
        rows: [...manyRows(200), { id: 201, parentId: 51, name: 'Only child' }],
      });
      page.list.expand(51);
      await page.scrollTo(50 * ROW_HEIGHT);
      await isLoaded();
      server.other(...Array(5).fill({ ...create, parentKey: 51 }));
      await page.until(() => page.texts().includes('New'));
      await page.frames();
      expect(firstInView()).toBe('Row 51');
    });

    it('give a leaf an expander, and an empty list a row', async () => {
      const { page, server, shows } = await mountServer('', { rows: [] });
      server.other(create);
      await shows('New');
      server.other({ ...create, parentKey: server.rows[0].id });
      await page.until(() => page.row('New').hasAttribute('aria-expanded'));
      expect(page.texts()).toEqual(['New']);
    });

    it('are read again after a reset', async () => {
      const { page, server, shows } = await mountServer('defaultExpanded');
      server.rows = manyRows(2);
      server.events.next({ type: 'reset' });
      await shows('Row 1', 'Row 2');
      expect(page.one('.tl-notice')).toBeUndefined();
    });
  });

  describe('selection', () => {
    async function selecting(count: number) {
      const fields = { keys: signal<any[]>([]) };
      const attributes = 'selectionMode="multiple" [(selectedKeys)]="keys" blockSize="20" cacheSize="300"';
      const mounted = await mountServer(attributes, { rows: manyRows(count), fields });
      const selection = mounted.page.fixture.debugElement
        .query(By.directive(TreeListSelection))
        .injector.get(TreeListSelection);
      const extendTo = async (id: number) => {
        await mounted.page.scrollTo((id - 2) * ROW_HEIGHT);
        await mounted.isLoaded();
        await mounted.page.click(mounted.page.cell(`Row ${id}`), { shiftKey: true });
      };
      return { ...mounted, selection, extendTo, keys: fields.keys };
    }

    it('loads the rows of a range, and refuses one that is too long', async () => {
      const { page, keys, extendTo, notice, selection } = await selecting(1000);
      await page.click(page.cell('Row 1'));
      await extendTo(250);
      await page.until(() => keys().length === 250);
      await extendTo(900);
      expect(notice()).toContain('more than the 300 rows');
      expect(selection.selectedItems().length).toBe(250);
    });

    it('selects all only if all can be loaded', async () => {
      const { page, keys, notice, selection } = await selecting(1000);
      selection.selectAll();
      await page.until(notice);
      expect(keys()).toEqual([]);
      page.host.search.set('Row 1');
      await page.until(() => page.texts()[1] === 'Row 10');
      selection.selectAll();
      await page.until(() => keys().length === 112);
    });

    it('loses a row that somebody else deletes', async () => {
      const { page, server, keys } = await selecting(5);
      keys.set([2, 3]);
      await page.settle();
      server.other({ type: 'delete', key: 2 });
      expect(keys()).toEqual([3]);
    });
  });

  for (const [attributes, column, complaint] of [
    ['[data]="data()"', '', /"data" cannot be used with "serverSource"/],
    ['selectionMode="multiple" cascade', '', /"cascade"/],
    ['blockSize="0"', '', /"blockSize" cannot be "0"/],
    ['', '[aggregate]="required"', /computed in the browser/],
  ] as const) {
    it(`refuses ${attributes || column}`, async () => {
      const template = `<tl-tree-list [serverSource]="server" ${attributes}><tl-column field="name" ${column} /></tl-tree-list>`;
      const handleError = jasmine.createSpy();
      TestBed.configureTestingModule({
        providers: [{ provide: ErrorHandler, useValue: { handleError } }],
        rethrowApplicationErrors: false,
      });
      await mount(template, { server: new MemoryServer(manyRows(1)) }).catch(handleError);
      expect(handleError.calls.first().args[0].message).toMatch(complaint);
    });
  }
});
