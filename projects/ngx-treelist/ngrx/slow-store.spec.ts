import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ReducerManager } from '@ngrx/store';
import { outline } from '../src/spec-support/change-page';
import { deferred } from '../src/spec-support/edit-page';
import { slowServer, team, TEAM } from '../src/spec-support/team-page';
import { connected, useZone } from './spec-support/connected';

async function slowStore(optimistic: boolean, attributes = '') {
  const { calls, ask } = slowServer();
  const write = (_, request) => ask(request);
  const store = await connected({
    source: { load: team, create: write, update: write, delete: write },
    config: { optimistic },
    fields: { isShown: signal(true), idZero: () => ({ id: 0 }) },
    template: `@if (isShown()) {
      <tl-tree-list [tlStore]="feature" editMode="incell" defaultExpanded undoable ${attributes}>
        <tl-column field="name" /><tl-column field="parentId" type="number" />
      </tl-tree-list>
    }`,
  });
  const { page } = store;
  return {
    ...store,
    calls,
    answer: (at: number, reply?: unknown) => (calls[at].resolve(reply), page.frames()),
    fail: (at: number) => (calls[at].reject(new Error('Offline')), page.frames()),
  };
}

for (const optimistic of [true, false]) {
  describe(`${optimistic ? 'an optimistic' : 'a pessimistic'} store with a slow server`, () => {
    beforeEach(useZone);

    it('keeps a failure that comes while the next cell is being typed', async () => {
      const { page, answer, fail } = await slowStore(optimistic);
      await page.enter('Bo', 'Bob');
      await page.edit(3, 'name', 'Cyd');
      await fail(0);
      await page.press('Enter');
      await answer(1);
      expect([page.failures(), page.list.dirty()]).toEqual([['Bo Name: Bob | Offline'], true]);
      expect(page.names().slice(1, 3)).toEqual(['Bo', 'Cyd']);
    });

    it('keeps a failure that comes after the list has gone, for the next list', async () => {
      const { page, answer, fail, select, feature, state } = await slowStore(optimistic);
      await page.enter('Bo', 'Bob');
      await page.after(page.host.isShown.set(false));
      await fail(0);
      expect(select(feature.selectFailures)).toHaveSize(1);
      await page.after(page.host.isShown.set(true));
      await page.frames();
      expect([page.failures(), page.list.dirty()]).toEqual([['Bo Name: Bob | Offline'], true]);
      await page.pressInFailures('Retry');
      await answer(1);
      expect([state().rows[1].name, select(feature.selectFailures)]).toEqual(['Bob', []]);
    });

    it('keeps a failure that its editor showed when the list went', async () => {
      const { page, fail } = await slowStore(optimistic);
      await page.enter('Bo', 'Bob');
      await fail(0);
      for (const isShown of [false, true]) await page.after(page.host.isShown.set(isShown));
      await page.frames();
      expect(page.failures()).toEqual(['Bo Name: Bob | Offline']);
    });

    it('offers the next list no retry of a value that a validator refused', async () => {
      const { page, calls } = await slowStore(optimistic);
      const check = deferred();
      await page.edit(2, 'name');
      page.list
        .editForm()!
        .get('name')!
        .setAsyncValidators(() => check.promise);
      await page.fill('Cy');
      await page.press('Enter');
      await page.press('ArrowDown');
      await page.after(check.resolve({ taken: true }));
      for (const isShown of [false, true]) await page.after(page.host.isShown.set(isShown));
      await page.frames();
      expect([page.failures().length, await page.list.retryFailed(), calls]).toEqual([1, false, []]);
    });

    it('brings a deleted branch back whole under the new id of its top row', async () => {
      const { page, calls, answer, state } = await slowStore(optimistic);
      void page.list.deleteRow(1);
      await page.settle();
      await answer(0);
      void page.history.undo();
      await page.settle();
      for (const at of [1, 2, 3]) await answer(at, { ...calls[at].asked.item, id: 70 + at });
      expect(calls.slice(2).map(({ asked }) => [asked.parentKey, asked.item.parentId])).toEqual([
        [71, 71],
        [71, 71],
      ]);
      expect(outline(state().rows)).toBe(TEAM);
    });

    it('matches the server when a move fails and the old parent was deleted meanwhile', async () => {
      const { page, calls, fail, state } = await slowStore(optimistic);
      await page.edit(5, 'parentId', '6');
      await page.press('Enter');
      await page.press('ArrowUp');
      void page.list.deleteRow(4);
      await page.settle();
      await fail(0);
      expect([calls.length, outline(state().rows), page.failures().length]).toEqual([1, TEAM, 2]);
      expect(page.names()).toEqual(['Ada', 'Bo', 'Cy', 'Di', 'Ed', 'Flo']);
    });

    it('has a row once when its delete fails after a load', async () => {
      const { page, fail, dispatch, feature, state } = await slowStore(optimistic);
      void page.list.deleteRow(2);
      await page.settle();
      await dispatch(feature.actions.load());
      expect(page.names().includes('Bo')).toBe(!optimistic);
      await fail(0);
      expect([outline(state().rows), page.names().length]).toEqual([TEAM, 6]);
    });

    it('keeps two new rows for which createItem gives the same id', async () => {
      const { page, answer, state } = await slowStore(optimistic, '[createItem]="idZero"');
      for (const name of ['Gus', 'Hal']) {
        await page.add(null, name);
        await page.press('Enter');
      }
      expect(page.names().slice(0, 2)).toEqual(['Hal', 'Gus']);
      await answer(0, { id: 7 });
      await answer(1, { id: 8 });
      expect(state().rows.slice(0, 2)).toEqual([
        jasmine.objectContaining({ id: 8, name: 'Hal' }),
        jasmine.objectContaining({ id: 7, name: 'Gus' }),
      ]);
    });

    it('keeps them, too, if the data source gives no ids', async () => {
      spyOn(console, 'warn');
      const { page, answer, state } = await slowStore(optimistic, '[createItem]="idZero"');
      for (const [at, name] of ['Gus', 'Hal'].entries()) {
        await page.add(null, name);
        await page.press('Enter');
        await answer(at);
      }
      expect(outline(state().rows)).toBe(`Hal Gus ${TEAM}`);
    });

    it("keeps what the app's own reducer does to another field of the row being saved", async () => {
      const { page, calls, answer, dispatch, feature, state } = await slowStore(optimistic);
      const raise = (old) => ({ ...old, rows: old.rows.map((row) => ({ ...row, price: 99 })) });
      await page.enter('Bo', 'Bob');
      const before = state();
      TestBed.inject(ReducerManager).addReducer(feature.name, (old = before, action) =>
        action.type === 'Raise' ? raise(old) : feature.reducer(old, action),
      );
      await dispatch({ type: 'Raise' });
      await answer(0, calls[0].asked.item);
      expect(state().rows[1]).toEqual({ id: 2, parentId: 1, name: 'Bob', price: 99 });
    });
  });
}
