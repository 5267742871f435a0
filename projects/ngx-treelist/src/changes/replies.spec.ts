import { signal } from '@angular/core';
import { changeable } from '../spec-support/change-page';
import { slowTeam, team, TEAM } from '../spec-support/team-page';

const colleagues = { id: 7, parentId: null, name: 'Gus' };

/** Saves, and then binds what the server has now, as an app that reloads does. */
function thenReload(page, command: string, rows: () => any[]) {
  const work = async () => {
    await new Promise((resolve) => setTimeout(resolve));
    page.host.data.set(structuredClone(rows()));
  };
  page.on[command] = (event) => event.waitUntil(work());
}

describe('a reply', () => {
  it('is merged into the row', async () => {
    const { page, answer } = await slowTeam();
    await page.enter('Bo', 'Bob');
    await answer(0, { id: 2, version: 2 });
    expect(page.item(2)).toEqual({ id: 2, parentId: 1, name: 'Bob', price: 10, version: 2 });
  });

  it('without an id leaves a new row a provisional one, which events point out', async () => {
    const warn = spyOn(console, 'warn');
    const { page, calls, answer } = await slowTeam('incell', { attributes: 'undoable' });
    await page.add(null, 'Hal');
    await page.press('Enter');
    await answer(0);
    expect([await page.after(page.history.undo()), page.item(-1).name]).toEqual([false, 'Hal']);
    expect([page.notice(), page.history.canUndo()]).toEqual([jasmine.stringContaining('Hal'), false]);
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringContaining('waitUntil()'));
    await page.enter('Hal', 'Hank');
    await page.enter('Bo', 'Bob');
    expect(calls.slice(1).map(({ asked }) => !!asked.hasProvisionalId)).toEqual([true, false]);
  });

  it('is not needed where there is no server: a new row gets the next free id', async () => {
    const page = await changeable('incell', { fields: { data: signal(team()) } });
    await page.create(null, 'Hal');
    expect(page.item(7).name).toBe('Hal');
  });
});

describe('an app that saves and then reloads', () => {
  beforeEach(() => spyOn(console, 'warn'));

  it('keeps the rows that it bound, with the changes of others', async () => {
    const { page } = await slowTeam();
    const names = { 2: 'BOB', 6: 'Flora' };
    const reloaded = [...team().map((row) => ({ ...row, name: names[row.id] ?? row.name })), colleagues];
    thenReload(page, 'update', () => reloaded);
    await page.change(2, 'name', 'Bob');
    expect(page.host.data()).toEqual(reloaded);
    expect(page.names()).toEqual(['Ada', 'BOB', 'Cy', 'Di', 'Ed', 'Flora', 'Gus']);
  });

  it("has its own new row deleted by an undo, and not a colleague's", async () => {
    const { page, calls } = await slowTeam('incell', { attributes: 'undoable' });
    thenReload(page, 'create', () => [...team(), colleagues, { id: 8, parentId: null, name: 'Hal' }]);
    await page.create(null, 'Hal');
    await page.press('z', { ctrlKey: true });
    expect(calls.map(({ asked }) => `${asked.command} ${asked.key}`)).toEqual(['delete 8']);
  });

  it('has nothing deleted by an undo if its new row cannot be told from another', async () => {
    const { page, calls } = await slowTeam('incell', { attributes: 'undoable' });
    thenReload(page, 'create', () => [
      ...team(),
      ...[7, 8].map((id) => ({ id, parentId: null, name: 'Hal' })),
    ]);
    await page.create(null, 'Hal');
    expect(await page.after(page.history.undo())).toBeFalse();
    expect([page.saved(), calls, page.history.canUndo()]).toEqual([`${TEAM} Hal Hal`, [], false]);
  });

  it('shows a new row once, though the server changed its name and the reload came first', async () => {
    const { page, answer } = await slowTeam();
    await page.add(null, 'Hal');
    await page.press('Enter');
    page.host.data.set([...team(), { id: 7, parentId: null, name: 'HAL' }]);
    await page.frames();
    expect(page.names().slice(5)).toEqual(['Flo', 'HAL']);
    await answer(0);
    expect([page.saved(), page.names().length]).toEqual([`${TEAM} HAL`, 7]);
  });

  it('has the child of one of two new rows with the same name under that row alone', async () => {
    const { page } = await slowTeam('batch');
    await page.create(null, 'Task');
    await page.create(null, 'Task');
    await page.create(-2, 'Step');
    thenReload(page, 'batch', () => [
      ...team(),
      { id: 7, parentId: null, name: 'Task' },
      { id: 8, parentId: null, name: 'Task' },
      { id: 9, parentId: 8, name: 'Step' },
    ]);
    await page.after(page.batch.saveBatch());
    expect(page.saved()).toBe(`${TEAM} Task Task(Step)`);
    expect(page.names().slice(6)).toEqual(['Task', 'Task', 'Step']);
  });
});

describe('a row keeps its identity', () => {
  it('in the selection, when a batch gives it its id', async () => {
    const attributes = 'selectionMode="multiple" [(selectedKeys)]="selected"';
    const { page, answer } = await slowTeam('batch', { attributes, fields: { selected: signal([]) } });
    await page.create(null, 'Hal');
    await page.after(page.host.selected.set([-1]));
    void page.batch.saveBatch();
    await page.settle();
    await answer(0, [{ key: -1, item: { id: 70 } }]);
    expect([page.host.selected(), page.row('Hal').ariaSelected]).toEqual([[70], 'true']);
  });

  it('in the history of a saved batch that deleted a child and then its parent', async () => {
    const page = await changeable('batch', { attributes: 'undoable', fields: { data: signal(team()) } });
    await page.after(page.list.deleteRow(5));
    await page.after(page.list.deleteRow(4));
    await page.after(page.batch.saveBatch());
    await page.after(page.history.undo());
    await page.after(page.history.undo());
    await page.after(page.batch.saveBatch());
    expect([page.saved(), page.notice()]).toEqual([TEAM, undefined]);
  });

  it('in path data, where a second sibling of the same name is refused', async () => {
    const data = signal([
      { id: 1, path: 'Ada' },
      { id: 2, path: 'Di' },
      { id: 3, path: 'Di/Ed' },
    ]);
    const options = { shape: 'pathField="path"', columns: '<tl-column field="path" />', fields: { data } };
    const page = await changeable('inline', options);
    await page.change(1, 'path', 'Di');
    expect(page.notice()).toBe('Another row here has the same name.');
    expect(data().map(({ path }) => path)).toEqual(['Ada', 'Di', 'Di/Ed']);
  });
});
