import { signal } from '@angular/core';
import { changeable, START } from '../../spec-support/change-page';
import { deferred } from '../../spec-support/edit-page';
import { manyRows, produce } from '../../spec-support/mount';

const summary = (changes) => changes.map(({ type, key }) => `${type} ${key}`);

async function staged(options = {}) {
  const page = await changeable('batch', options);
  await page.change(2, 'price', '2');
  await page.create(null, 'Nuts');
  await page.create(-1, 'Pecan');
  await page.after(page.list.moveRows([5], { parentKey: -1 }));
  await page.after(page.list.deleteRow(3));
  return page;
}

describe('batch mode', () => {
  it('stages and marks edits, adds, moves and deletes, and leaves the data alone', async () => {
    const page = await staged();
    expect(page.names()).toEqual(['Nuts', 'Pecan', 'Leek', 'Fruit', 'Apple', 'Pear', 'Vegetables']);
    expect(page.marks()).toEqual(['New', 'New', 'Moved', '', 'Edited', 'Deleted', '']);
    expect(page.all('.tl-staged-cell')).toEqual([page.cell('Apple', 1)]);
    expect(page.one('.tl-batch-count').textContent).toBe('5 rows have unsaved changes');
    expect(page.host.data()).toEqual(produce());
    expect(page.list.dirty()).toBeTrue();
  });

  it('saves all through one event, with a new child of a new parent, under the ids that come back', async () => {
    // The answer leaves a new row without an id, of which the list warns.
    spyOn(console, 'warn');
    const page = await staged();
    page.on['batch'] = (event) =>
      event.waitUntil(Promise.resolve([{ key: -1, item: { id: 70, parentId: null, name: 'Nuts' } }]));
    await page.click(page.one('[data-command="saveBatch"]'));

    const { changes } = page.last('batch');
    expect(summary(changes)).toEqual(['create -1', 'move 5', 'create -2', 'update 2', 'delete 3']);
    expect(changes[2]).toEqual(
      jasmine.objectContaining({ parentKey: -1, beforeKey: 5, hasTemporaryId: true }),
    );
    expect(changes[3].changes).toEqual({ price: 2 });
    expect(page.saved()).toBe('Nuts(Pecan Leek) Fruit(Apple) Vegetables');
    expect(page.item(-2)).toEqual(jasmine.objectContaining({ name: 'Pecan', parentId: 70 }));
    expect([page.item(2).price, page.list.dirty(), page.one('tl-batch-bar')]).toEqual([2, false, undefined]);
    expect(page.one('tl-tree-list').contains(page.focused)).toBeTrue();
  });

  it('asks onStage, and not the handlers that save single rows', async () => {
    const page = await changeable('batch');
    const onUpdate = jasmine.createSpy();
    page.list.onUpdate.subscribe(onUpdate);
    page.on['delete'] = (event) => event.cancel('Keep it');
    await page.after(page.list.deleteRow(3));
    await page.change(2, 'price', '9');
    expect(page.commands()).toEqual(['delete', 'edit', 'update']);
    expect(summary(page.batch.changes())).toEqual(['update 2']);
    expect(onUpdate).not.toHaveBeenCalled();
  });

  it('keeps everything staged after a failed save, and marks the rows at fault', async () => {
    const page = await staged();
    const rowErrors = [{ key: 2, fieldErrors: { price: 'Too dear' } }];
    page.on['batch'] = (event) => event.waitUntil(Promise.reject({ message: 'Not saved.', rowErrors }));
    expect(await page.after(page.batch.saveBatch())).toBeFalse();
    expect(page.notice()).toBe('Not saved.\nApple: Too dear');
    expect(page.marks()).toEqual(['New', 'New', 'Moved', '', 'Not saved', 'Deleted', '']);
    expect(page.all('.tl-failed-cell')).toEqual([page.cell('Apple', 1)]);

    page.on['batch'] = undefined;
    expect(await page.after(page.batch.saveBatch())).toBeTrue();
    expect(page.saved()).toBe('Nuts(Pecan Leek) Fruit(Apple) Vegetables');
  });

  it('takes no change and no second save while one is open', async () => {
    // The answer leaves a new row without an id, of which the list warns.
    spyOn(console, 'warn');
    const page = await staged();
    const reply = deferred();
    page.on['batch'] = (event) => event.waitUntil(reply.promise);
    const saving = page.batch.saveBatch();
    await page.settle();
    expect([await page.batch.saveBatch(), await page.list.deleteRow(2), await page.list.editRow(2)]).toEqual([
      false,
      false,
      false,
    ]);
    reply.resolve();
    expect(await saving).toBeTrue();
    expect(page.commands().filter((command) => command === 'batch').length).toBe(1);
  });

  it('does not save around a change that is still being asked about', async () => {
    const page = await staged();
    const permission = deferred();
    page.on['delete'] = (event) => event.waitUntil(permission.promise);
    const deleting = page.list.deleteRow(4);
    await page.settle();
    expect(await page.batch.saveBatch()).toBeFalse();
    permission.resolve();
    await deleting;
    await page.after(page.batch.saveBatch());
    expect(page.saved()).toBe('Nuts(Pecan Leek) Fruit(Apple)');
  });

  it('discards all through a cancellable event', async () => {
    const page = await staged();
    page.on['discard'] = (event) => event.cancel();
    expect(await page.after(page.batch.discardBatch())).toBeFalse();
    page.on['discard'] = undefined;
    expect(await page.after(page.batch.discardBatch())).toBeTrue();
    expect(page.names()).toEqual(['Fruit', 'Apple', 'Pear', 'Vegetables', 'Leek']);
    expect([page.list.getItem(2).price, page.list.dirty()]).toEqual([1.5, false]);
  });

  it('reverts one row at a time; a new parent takes its new child along and lets a moved one go back', async () => {
    const page = await staged();
    await page.click(page.button('Pear', 'revert'));
    await page.click(page.button('Nuts', 'revert'));
    expect(page.names()).toEqual(['Fruit', 'Apple', 'Pear', 'Vegetables', 'Leek']);
    expect(summary(page.batch.changes())).toEqual(['update 2']);
    expect(page.batch.revertRow(1)).toBeFalse();
  });

  it('hands over net changes only', async () => {
    const page = await changeable('batch');
    await page.change(2, 'price', '7');
    await page.change(2, 'price', '1.5');
    await page.after(page.list.moveRows([2], { parentKey: 4 }));
    await page.after(page.list.moveRows([2], { parentKey: 1, beforeKey: 3 }));
    await page.create(1, 'Fig');
    await page.after(page.list.deleteRow(-1));
    expect([page.batch.changes(), page.list.dirty()]).toEqual([[], false]);
  });

  it('locks a branch that is staged for deletion', async () => {
    const page = await changeable('batch');
    await page.after(page.list.deleteRow(1));
    const attempts = [
      () => page.list.editRow(2),
      () => page.list.addRow(2),
      () => page.list.moveRows([5], { parentKey: 1 }),
      () => page.list.moveRows([2]),
    ];
    for (const attempt of attempts) expect(await attempt()).toBeFalse();
  });

  it('lays the changes over new data, and holds those whose row has gone', async () => {
    const page = await staged();
    page.host.data.set(produce().map((row) => ({ ...row, name: `${row.name}!` })));
    await page.settle();
    expect(page.names()).toEqual(['Nuts', 'Pecan', 'Leek!', 'Fruit!', 'Apple!', 'Pear!', 'Vegetables!']);

    page.host.data.set(produce().filter(({ id }) => id !== 2));
    await page.settle();
    expect(page.notice()).toContain('Apple!: 2');
    expect(await page.batch.saveBatch()).toBeFalse();
    page.host.data.set(produce());
    await page.settle();
    expect(page.list.getItem(2).price).toBe(2);
  });

  it('makes no second row when the app binds the saved rows itself', async () => {
    const page = await changeable('batch');
    await page.create(1, 'Fig');
    page.on['batch'] = (event) => {
      page.host.data.set([...produce(), { id: 40, parentId: 1, name: 'Fig' }]);
      event.waitUntil(page.settle());
    };
    await page.after(page.batch.saveBatch());
    expect(page.saved()).toBe('Fruit(Apple Pear Fig) Vegetables(Leek)');
  });

  it('keeps a batch through scrolling and a change of mode', async () => {
    const mode = signal('batch');
    const page = await changeable('{{ mode() }}', { fields: { mode, data: signal(manyRows(500)) } });
    await page.change(1, 'name', 'First');
    await page.scrollTo(9000);
    mode.set('inline');
    await page.scrollTo(0);
    expect([page.names()[0], page.marks()[0], page.marks()[1]]).toEqual(['First', 'Edited', '']);
  });

  it('counts an open, changed edit as dirty, and warns before the page is left with a batch', async () => {
    const page = await changeable('batch');
    await page.edit(2);
    expect(page.list.dirty()).toBeFalse();
    await page.fill('Quince');
    expect(page.list.dirty()).toBeTrue();
    await page.after(page.list.saveEdit());
    const leaving = new Event('beforeunload', { cancelable: true });
    (page.batch as any).warnOfLoss(leaving);
    expect([leaving.defaultPrevented, page.saved()]).toEqual([true, START]);
  });
});
