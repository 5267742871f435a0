import { By } from '@angular/platform-browser';
import { TreeListBatch, TreeListBulkEdit, TreeListCellRanges, TreeListUndoable } from 'ngx-treelist';
import { manyRows } from '../../spec-support/mount';
import { mountServer, ROW_HEIGHT } from './spec-support/server-page';

async function editing(attributes = 'editMode="inline"', options = {}) {
  const mounted = await mountServer(
    attributes.includes('defaultExpanded') ? attributes : `defaultExpanded ${attributes}`,
    options,
  );
  const { page, server } = mounted;
  await mounted.isLoaded();
  const get = (token): any => page.fixture.debugElement.query(By.css('tl-tree-list')).injector.get(token);
  const type = async (values: object) => {
    page.list.editForm()!.patchValue(values);
    await page.settle();
  };
  const edit = async (key: number, values: object) => (
    await page.list.editRow(key, Object.keys(values)[0]),
    type(values)
  );
  const add = async (parentKey: number | null, values: object) => (
    await page.list.addRow(parentKey),
    type(values)
  );
  const dialog = () => page.until(() => page.one('.tl-dialog'));
  return { ...mounted, get, type, edit, add, dialog, names: () => server.rows.map(({ name }) => name) };
}

describe('server mode, writing', () => {
  it('sends the changed fields, with a handler’s amendments and the version', async () => {
    const fields = { stamp: (event) => (event.item = { ...event.item, by: 'me' }) };
    const { page, server, edit } = await editing('editMode="inline" (onUpdate)="stamp($event)"', { fields });
    await edit(2, { name: 'Quince' });
    expect(await page.list.saveEdit()).toBeTrue();
    expect(server.requests('write')).toEqual([
      [
        jasmine.objectContaining({
          type: 'update',
          key: 2,
          version: 1,
          values: { name: 'Quince', by: 'me' },
        }),
      ],
    ]);
    await edit(2, { price: 2 });
    await page.list.saveEdit();
    expect([server.requests('write').length, page.list.getItem(2).price]).toEqual([2, 2]);
  });

  it('shows a new row at once, under the server’s key', async () => {
    const { page, server, add, shows } = await editing();
    await add(5, { name: 'Baby leek' });
    await page.list.saveEdit();
    await page.settle();
    expect(page.list.getItem(server.rows[0].id)).toEqual(
      jasmine.objectContaining({ name: 'Baby leek', parentId: 5 }),
    );
    await page.until(() => server.requests('children').some(({ parentKey }) => parentKey === 5));
    await shows('Fruit', 'Apple', 'Pear', 'Vegetables', 'Leek', 'Baby leek');
  });

  it('keeps a new row in view that the sort puts far away', async () => {
    const { page, server, add } = await editing(undefined, { rows: manyRows(1000) });
    page.host.sort.set([{ field: 'name', direction: 'asc' }]);
    await page.until(() => page.texts()[1] === 'Row 10');
    await add(null, { name: 'Zebra' });
    await page.list.saveEdit();
    const reads = server.requests('children').length;
    await page.until(() => server.requests('children').length > reads);
    await page.frames();
    expect(page.texts().slice(0, 2)).toEqual(['Zebra', 'Row 1']);
  });

  it('puts field errors on their controls', async () => {
    const { page, edit } = await editing();
    await edit(2, { name: 'Taken' });
    expect(await page.list.saveEdit()).toBeFalse();
    expect(page.list.editForm()!.get('name')!.errors).toEqual({ server: 'That name is taken.' });
  });

  it('refuses editing where the source cannot write', async () => {
    const { page, server, notice } = await editing();
    server.write = undefined as any;
    expect([await page.list.editRow(2), await page.list.deleteRow(2)]).toEqual([false, false]);
    await page.settle();
    expect(notice()).toBe('These rows are read-only.');
  });

  it('keeps the draft while its row is scrolled out of the cache', async () => {
    const { page, server, edit, isLoaded } = await editing(
      'editMode="inline" blockSize="20" cacheSize="40"',
      { rows: manyRows(1000) },
    );
    await edit(2, { name: 'Kept' });
    await page.scrollTo(900 * ROW_HEIGHT);
    await isLoaded();
    expect([page.list.getItem(3), await page.list.saveEdit(), server.find(2).name]).toEqual([
      undefined,
      true,
      'Kept',
    ]);
  });

  for (const name of ['Fig', 'Fig, on second thoughts']) {
    it(`makes one row when "${name}" is saved after a lost reply`, async () => {
      const { page, server, add, type, shows } = await editing();
      await add(4, { name: 'Fig' });
      server.losesReply = true;
      expect(await page.list.saveEdit()).toBeFalse();
      await type({ name });
      expect(await page.list.saveEdit()).toBeTrue();
      await shows('Fruit', 'Apple', 'Pear', 'Vegetables', name, 'Leek');
      expect(server.rows.length).toBe(6);
    });
  }

  for (const failures of [
    ['lost', 'busy'],
    ['busy', 'lost'],
  ]) {
    it(`makes one row when a save is ${failures.join(', then ')}, then edited`, async () => {
      const { page, server, add, type, names } = await editing();
      await add(4, { name: 'Fig' });
      for (const failure of failures) {
        server.losesReply = failure === 'lost';
        server.failure = failure === 'busy' ? { message: 'Too many requests', errors: [] } : null;
        expect(await page.list.saveEdit()).toBeFalse();
      }
      server.failure = null;
      await type({ name: 'Date' });
      expect([await page.list.saveEdit(), names().filter((name) => /Fig|Date/.test(name))]).toEqual([
        true,
        ['Date'],
      ]);
    });
  }

  it('says why the feed has stopped, and lets the user try again', async () => {
    const { page, server, button } = await editing();
    const retry = jasmine.createSpy().and.callFake(() => server.events.next({ type: 'connected' }));
    server.events.next({ type: 'disconnected', reason: 'Sign in.', retry });
    await page.settle();
    expect(page.one('.tl-reconnecting').textContent).toContain('Sign in.');
    await page.click(button('Try again'));
    expect(page.all('.tl-reconnecting')).toEqual([]);
  });

  it('names the row next to a block when the user scrolls on, and none after a jump', async () => {
    const { page, server, isLoaded } = await editing(undefined, { rows: manyRows(5000) });
    for (const row of [95, 3050, 3002]) {
      await page.scrollTo(row * ROW_HEIGHT);
      await isLoaded();
    }
    await page.until(() => server.neighbours.has(2900));
    expect([100, 3000, 2900].map((offset) => server.neighbours.get(offset))).toEqual([
      { key: 100, side: 'before', count: 5000 },
      undefined,
      { key: 3001, side: 'after', count: 5000 },
    ]);
  });

  it('sends a day as text, whatever the time zone', async () => {
    const { page, server, edit } = await editing(undefined, {
      more: '<tl-column field="picked" type="date" />',
    });
    await edit(2, { picked: new Date(2027, 2, 31) });
    await page.list.saveEdit();
    expect(server.find(2).picked).toBe('2027-03-31');
  });

  it('makes each row once when a batch is changed after a lost reply', async () => {
    const { server, get, add, shows } = await editing('editMode="batch"');
    server.losesReply = true;
    for (const [name, isSaved] of [
      ['Fig', false],
      ['Kale', true],
    ] as const) {
      await add(4, { name });
      expect(await get(TreeListBatch).saveBatch()).toBe(isSaved);
    }
    await shows('Fruit', 'Apple', 'Pear', 'Vegetables', 'Kale', 'Fig', 'Leek');
    expect(server.rows.length).toBe(7);
  });

  describe('a conflict', () => {
    it('is none if the other changed other fields', async () => {
      const { page, server, edit } = await editing();
      await edit(2, { name: 'Quince' });
      server.other({ type: 'update', key: 2, values: { price: 9 } });
      expect(await page.list.saveEdit()).toBeTrue();
      expect(server.find(2)).toEqual(jasmine.objectContaining({ name: 'Quince', price: 9 }));
    });

    for (const mode of ['incell', 'inline', 'popup']) {
      it(`in ${mode} mode overwrites only what the user chooses, even if the feed told of it first`, async () => {
        const { page, server, edit, button } = await editing(`editMode="${mode}"`);
        await edit(2, { name: 'Mine', price: 2 });
        server.other({ type: 'update', key: 2, values: { name: 'Theirs', price: 1234 } });
        const saving = page.list.saveEdit();
        await page.until(() => page.one('.tl-clash'));
        expect(page.all('.tl-clash bdi').map(({ textContent }) => textContent)).toEqual([
          'Mine',
          'Theirs',
          '2',
          '1,234',
        ]);
        page.all('.tl-clash input')[3].click();
        await page.click(page.one('tl-conflict-dialog .tl-primary'));
        expect([await saving, button('Keep editing')]).toEqual([true, undefined as any]);
        expect(server.find(2)).toEqual(jasmine.objectContaining({ name: 'Mine', price: 1234 }));
      });
    }

    it('leaves the draft and the other’s value if the user backs out', async () => {
      const { page, server, edit, dialog, button } = await editing();
      await edit(2, { name: 'Mine' });
      server.commit([{ type: 'update', key: 2, values: { name: 'Theirs' } }]);
      for (let times = 0; times < 2; times++) {
        const saving = page.list.saveEdit();
        await dialog();
        await page.click(button('Keep editing'));
        expect([await saving, page.list.editForm()!.value.name, server.find(2).name]).toEqual([
          false,
          'Mine',
          'Theirs',
        ]);
      }
    });

    it('with a delete tells the user what they had typed', async () => {
      const { page, server, edit, notice } = await editing();
      await edit(2, { name: 'Mine' });
      server.commit([{ type: 'delete', key: 1 }]);
      expect(await page.list.saveEdit()).toBeFalse();
      await page.settle();
      expect(notice()).toContain('Name: Mine');
    });

    it('asks again if a branch grew while its delete was being confirmed', async () => {
      const { page, server, dialog, button, names } = await editing('confirmDelete');
      const deleting = page.list.deleteRow(1);
      await dialog();
      server.other({ type: 'create', parentKey: 1, values: { name: 'Fig' } });
      await page.until(() => page.texts().includes('Fig'));
      await page.click(button('Delete'));
      await page.until(() => button('Delete anyway'));
      expect(page.one('.tl-dialog').textContent).toContain('3 rows');
      await page.click(button('Delete anyway'));
      expect([await deleting, names()]).toEqual([true, ['Vegetables', 'Leek']]);
    });

    for (const parentKey of [1, 4]) {
      it(`of several selected branches is asked about again for the one that has grown (${parentKey})`, async () => {
        const { page, server, get, dialog, button, names } = await editing(
          'editMode="inline" bulkEdit selectionMode="multiple" [selectedKeys]="[1, 4]"',
        );
        const deleting = get(TreeListBulkEdit).deleteSelected();
        await dialog();
        server.other({ type: 'create', parentKey, values: { name: 'Fig' } });
        await page.until(() => page.texts().includes('Fig'));
        await page.click(button('Delete'));
        await page.until(() => button('Delete anyway'));
        expect(names()).toContain('Fig');
        await page.click(button('Delete anyway'));
        expect([await deleting, names()]).toEqual([true, []]);
      });
    }
  });

  it('ends a change to a range that has too many rows to load', async () => {
    const { page, server, get, notice } = await editing(
      'editMode="incell" cellRanges blockSize="20" cacheSize="40"',
      {
        rows: manyRows(1000),
      },
    );
    await page.click(page.cell(0));
    await page.press('a', { ctrlKey: true });
    await get(TreeListCellRanges).clearRange();
    await page.settle();
    expect([notice(), server.requests('write')]).toEqual([jasmine.stringContaining('40'), []]);
  });

  it('moves a row into a parent whose children are not loaded, and back', async () => {
    const { page, server, get, shows } = await editing('undoable [defaultExpanded]="isFruit"', {
      fields: { isFruit: ({ id }) => id === 1 },
    });
    await page.list.moveRows([2], { parentKey: 4, beforeKey: null });
    page.list.expand(4);
    await shows('Fruit', 'Pear', 'Vegetables', 'Leek', 'Apple');
    await get(TreeListUndoable).undo();
    await shows('Fruit', 'Apple', 'Pear', 'Vegetables', 'Leek');
    expect(server.find(2).parentId).toBe(1);
  });

  it('does not bring back a row that was deleted while the reply to its move was on the way', async () => {
    const { page, server, shows } = await editing();
    server.holds = true;
    const moving = page.list.moveRows([2], { parentKey: 4 });
    await page.until(() => server.requests('write').length);
    server.other({ type: 'delete', key: 2 });
    server.holds = false;
    for (const { reply } of server.held) reply();
    expect(await moving).toBeTrue();
    await shows('Fruit', 'Pear', 'Vegetables', 'Leek');
  });

  it('does not leave the parent of a saved row behind when others push it far down', async () => {
    const { page, server, edit } = await editing('editMode="inline" blockSize="2"');
    await edit(5, { name: 'Onion' });
    await page.list.saveEdit();
    const names = Array.from({ length: 80 }, (_, at) => `New ${at}`);
    server.other(...names.map((name) => ({ type: 'create', position: 'top', values: { name } })));
    await page.until(() => page.one('.tl-scroller').scrollHeight > 80 * ROW_HEIGHT);
    await page.scrollTo(0);
    const expected = names.slice(-10).reverse();
    await page.until(() => page.texts().slice(0, 10).join() === expected.join());
    expect(page.texts()).not.toContain('Vegetables');
  });

  for (const mode of ['inline', 'batch']) {
    it(`in ${mode} mode undoes the delete of a branch that was never loaded whole`, async () => {
      const rows = manyRows(600, 300);
      const { page, server, get } = await editing(`editMode="${mode}" undoable`, { rows });
      for (const act of [() => page.list.deleteRow(1), () => get(TreeListUndoable).undo()]) {
        expect(await act()).toBeTrue();
        if (mode === 'batch') expect(await get(TreeListBatch).saveBatch()).toBeTrue();
        await page.settle();
      }
      expect(
        server
          .requests('write')
          .flat()
          .map(({ type }) => type),
      ).toEqual(['delete', 'undelete']);
      expect([server.rows.length, page.texts()[0]]).toEqual([600, 'Row 1']);
    });
  }

  describe('a batch', () => {
    it('goes as one write, with new rows below new rows', async () => {
      const { page, server, get, edit, add, shows } = await editing('editMode="batch"');
      await add(1, { name: 'Berries' });
      await page.list.saveEdit();
      await add(get(TreeListBatch).changes()[0].key, { name: 'Currant' });
      await page.list.saveEdit();
      await edit(5, { name: 'Onion' });
      await page.list.deleteRow(3);
      await page.list.moveRows([2], { parentKey: 4, beforeKey: 5 });
      expect(await get(TreeListBatch).saveBatch()).toBeTrue();
      await shows('Fruit', 'Berries', 'Currant', 'Vegetables', 'Apple', 'Onion');
      const reads = server.requests('children').length;
      server.events.next({ type: 'reset' });
      await page.until(() => server.requests('children').length > reads);
      await page.layOut();
      expect([page.texts().length, server.requests('write').length, server.rows.length]).toEqual([6, 1, 6]);
    });

    it('outlasts scrolling and a search, and marks the row that the server refuses', async () => {
      const { page, server, get, edit, isLoaded, notice } = await editing(
        'editMode="batch" blockSize="20" cacheSize="40"',
        { rows: manyRows(1000) },
      );
      for (const [key, name] of [
        [2, 'Fine'],
        [3, 'Taken'],
      ] as const) {
        await edit(key, { name });
        await page.list.saveEdit();
      }
      await page.scrollTo(900 * ROW_HEIGHT);
      await isLoaded();
      page.host.search.set('Row 777');
      await page.until(() => page.texts().includes('Row 777'));
      expect(page.texts()).toEqual(['EditedFine', 'EditedTaken', 'Row 777']);
      expect(await get(TreeListBatch).saveBatch()).toBeFalse();
      await page.settle();
      expect([notice(), server.find(2).name]).toEqual([
        'Nothing was saved.\nTaken: That name is taken.',
        'Row 2',
      ]);
    });

    it('asks about a value that somebody else changed after it was staged', async () => {
      const { page, server, get, edit, dialog } = await editing('editMode="batch"');
      await edit(2, { name: 'Mine' });
      await page.list.saveEdit();
      server.other({ type: 'update', key: 2, values: { name: 'Theirs' } });
      const saving = get(TreeListBatch).saveBatch();
      await dialog();
      page.all('.tl-clash input')[1].click();
      await page.click(page.one('.tl-dialog .tl-primary'));
      expect([await saving, page.list.getItem(2).name, server.find(2).name]).toEqual([
        true,
        'Theirs',
        'Theirs',
      ]);
    });
  });
});
