import { ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { of, throwError } from 'rxjs';
import {
  button,
  commands,
  deferred,
  editable,
  editors,
  errors,
  itemOf,
  notice,
  typeInto,
} from '../spec-support/editable';
import { produce } from '../spec-support/mount';

for (const mode of ['incell', 'inline', 'popup']) {
  describe(`events in ${mode} mode`, () => {
    const refusing = (command) => editable(mode, { on: { [command]: (event) => event.cancel('No') } });

    it('carry the item, its parent and the changes, and leave the original alone', async () => {
      const page = await editable(mode);
      const [fruit, apple] = page.host.data();
      await typeInto(page, 2, 'name', 'Quince');
      await page.press('Enter');
      const [edit, update] = page.host.events;
      const cell = mode === 'incell' ? { field: 'name', value: 'Quince' } : {};
      expect(edit.item).toBe(apple);
      expect(update).toEqual(
        jasmine.objectContaining({
          item: { ...apple, name: 'Quince' },
          originalItem: apple,
          parentItem: fruit,
          changes: { name: 'Quince' },
          isNew: false,
          isCancelled: false,
          ...cell,
        }),
      );
    });

    it('open no editor when onAdd or onEdit is cancelled', async () => {
      const page = await editable(mode, {
        on: { add: (event) => event.cancel(), edit: (event) => event.cancel('No') },
      });
      expect([await page.list.addRow(), await page.list.editRow(2)]).toEqual([false, false]);
      await page.settle();
      expect([editors(page).length, notice(page)]).toEqual([0, 'No']);
    });

    it('keep the editor and its values when onCreate is cancelled', async () => {
      const page = await refusing('create');
      await page.list.addRow(1);
      await page.frames();
      await page.fill('Plum');
      expect(await page.list.saveEdit()).toBeFalse();
      expect([editors(page)[0].value, page.host.data().length]).toEqual(['Plum', 5]);
    });

    for (const [command, key] of [
      ['update', 'Enter'],
      ['cancel', 'Escape'],
    ]) {
      it(`keep the editor and its values when the ${command} is cancelled`, async () => {
        const page = await refusing(command);
        await typeInto(page, 2, 'name', 'Quince');
        await page.press(key);
        expect([editors(page)[0].value, itemOf(page, 2).name, notice(page)]).toEqual([
          'Quince',
          'Apple',
          'No',
        ]);
        expect(page.host.events.at(-1).item.name).toBe('Quince');
      });
    }

    it('close on Escape with the focus back in the row', async () => {
      const page = await editable(mode);
      await typeInto(page, 2, 'name', 'Quince');
      await page.press('Escape');
      expect([commands(page), editors(page).length]).toEqual([['edit', 'cancel'], 0]);
      expect(page.row('Apple').contains(page.focused)).toBeTrue();
    });

    it('close an unchanged row with no onUpdate', async () => {
      const page = await editable(mode);
      await typeInto(page, 2, 'name', 'Apple');
      await page.press('Enter');
      expect([commands(page), editors(page).length]).toEqual([['edit'], 0]);
    });

    it('wait for pending work, start no second request, and allow a retry after a rejection', async () => {
      let work = deferred();
      const page = await editable(mode, { on: { update: (event) => event.waitUntil(work.promise) } });
      await typeInto(page, 2, 'name', 'Quince');
      await page.press('Enter');
      await page.press('Enter');
      expect([commands(page), page.row(1).ariaBusy]).toEqual([['edit', 'update'], 'true']);
      work.reject(new Error('Offline'));
      await page.settle();
      expect([notice(page), editors(page)[0].value]).toEqual(['Offline', 'Quince']);

      work = deferred();
      await page.press('Enter');
      work.resolve({ id: 2, parentId: 1, name: 'QUINCE' });
      await page.settle();
      expect([page.texts()[1], notice(page)]).toEqual(['QUINCE', undefined]);
    });

    it("put a server's field errors on their controls", async () => {
      const rejection = { status: 422, error: { errors: { Name: ['Taken.'] } } };
      const page = await editable(mode, {
        on: { update: (event) => event.waitUntil(throwError(() => rejection)) },
      });
      await typeInto(page, 2, 'name', 'Pear');
      await page.press('Enter');
      expect(errors(page)).toEqual(['Taken.']);
      await page.fill('Quince');
      expect(errors(page)).toEqual([]);
    });
  });
}

describe('events', () => {
  it("take onAdd's defaults and the server's id", async () => {
    const on = {
      add: ({ item }) => (item.name = 'Plum'),
      create: (event) => event.waitUntil(of({ ...event.item, id: 77 })),
    };
    const page = await editable('inline', { on });
    await page.list.addRow(4);
    await page.list.saveEdit();
    expect(itemOf(page, 77)).toEqual({ id: 77, parentId: 4, name: 'Plum' });
    expect(page.host.events.map(({ isNew, parentItem }) => [isNew, parentItem.id])).toEqual([
      [true, 4],
      [true, 4],
    ]);
  });

  it('treat a handler that throws as a cancel', async () => {
    const handleError = jasmine.createSpy();
    TestBed.configureTestingModule({
      providers: [{ provide: ErrorHandler, useValue: { handleError } }],
      rethrowApplicationErrors: false,
    });
    const page = await editable('none', { on: { delete: () => JSON.parse('{') } });
    expect(await page.list.deleteRow(2)).toBeFalse();
    await page.settle();
    expect(notice(page)).toBe(handleError.calls.argsFor(0)[0].message);
    expect(page.texts()).toContain('Apple');
  });

  it('say so when cancel() comes too late', async () => {
    const page = await editable('none');
    await page.list.deleteRow(2);
    expect(() => page.host.events[0].cancel()).toThrowError(/waitUntil/);
  });

  it('confirm a delete first, naming the row and counting its descendants', async () => {
    const page = await editable('none', {
      attributes: 'confirmDelete',
      on: { delete: (event) => event.cancel() },
    });
    for (const answer of ['Cancel', 'Delete']) {
      const outcome = page.list.deleteRow(1);
      await page.frames();
      expect(page.one('[role="alertdialog"]').textContent).toMatch(/Delete Fruit\?.*2 rows/);
      await page.click(button(page, answer, '.tl-dialog'));
      expect(await outcome).toBeFalse();
    }
    expect([commands(page), page.texts().length]).toEqual([['delete'], 5]);
  });

  it('keep the class of an item, and add at the bottom by option', async () => {
    class Item {
      id = 1;
      name = 'New';
      note = 'kept';
    }
    const page = await editable('inline', {
      attributes: '[createItem]="make" newRowPosition="bottom"',
      fields: { make: () => new Item() },
    });
    await page.list.addRow();
    await page.list.saveEdit();
    await typeInto(page, 6, 'name', 'Last');
    await page.press('Enter');
    expect(page.texts().at(-1)).toBe('Last');
    expect(itemOf(page, 6)).toEqual(Object.assign(new Item(), { id: 6, name: 'Last', parentId: null }));
  });

  it('add a row once when the handler binds it itself', async () => {
    const data = signal(produce());
    const work = deferred();
    const page = await editable('inline', {
      fields: { data },
      on: { create: (event) => event.waitUntil(work.promise) },
    });
    await page.list.addRow();
    await page.fill('Nuts');
    await page.press('Enter');
    data.set([...data(), { id: 9, name: 'Nuts' }]);
    await page.settle();
    work.resolve();
    await page.settle();
    expect(page.texts().filter((name) => name === 'Nuts').length).toBe(1);
  });
});
