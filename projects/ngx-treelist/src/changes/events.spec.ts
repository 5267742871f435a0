import { HttpErrorResponse } from '@angular/common/http';
import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { of, throwError } from 'rxjs';
import { ALL_NAMES, deferred, editable, MODES } from '../spec-support/edit-page';
import { mount, produce } from '../spec-support/mount';

for (const mode of MODES) {
  describe(`Events in ${mode} mode`, () => {
    it('give onEdit the original and onUpdate a copy with the changes', async () => {
      const page = await editable(mode);
      const [fruit, apple] = page.host.data();
      await page.edit(2, 'price', '2');
      await page.press('Enter');
      expect(page.commands()).toEqual(['edit', 'update']);
      expect(page.last('edit').item).toBe(apple);
      expect(page.last('update')).toEqual(
        jasmine.objectContaining({
          item: { ...apple, price: 2 },
          originalItem: apple,
          changes: { price: 2 },
          parentItem: fruit,
          isNew: false,
          isCancelled: false,
        }),
      );
      const { field, value } = page.last('update');
      expect([field, value]).toEqual(mode === 'incell' ? ['price', 2] : [undefined, undefined]);
      expect([apple.price, page.item(2).price]).toEqual([1.5, 2]);
    });

    it('let onAdd set defaults, which reach onCreate', async () => {
      const page = await editable(mode);
      page.on['add'] = (event) => (event.item.price = 9);
      await page.add(null, 'Nuts');
      await page.press('Enter');
      expect(page.last('create')).toEqual(jasmine.objectContaining({ isNew: true, parentItem: null }));
      expect(page.item(6)).toEqual(jasmine.objectContaining({ name: 'Nuts', price: 9 }));
      expect(page.texts()[0]).toBe('Nuts');
    });

    it('open no editor and delete nothing when cancelled', async () => {
      const page = await editable(mode);
      page.on['add'] = page.on['edit'] = page.on['delete'] = (event) => event.cancel('Locked');
      const { list } = page;
      expect([await list.addRow(), await list.editRow(2), await list.deleteRow(2)]).toEqual([
        false,
        false,
        false,
      ]);
      await page.settle();
      expect(list.editForm()).toBeNull();
      expect(page.texts()).toEqual(ALL_NAMES);
      expect(page.notice()).toBe('Locked');
    });

    for (const command of ['create', 'update', 'cancel']) {
      it(`keep the editor and its values when ${command} is cancelled`, async () => {
        const page = await editable(mode);
        const data = page.host.data();
        page.on[command] = (event) => event.cancel();
        await (command === 'create' ? page.add(1, 'Plum') : page.edit(2, 'name', 'Plum'));
        await page.press(command === 'cancel' ? 'Escape' : 'Enter');
        expect([page.last(command).item.name, page.last(command).isCancelled]).toEqual(['Plum', true]);
        expect(page.focused.value).toBe('Plum');
        expect(page.host.data()).toBe(data);
      });
    }

    it('close an unchanged row without onUpdate', async () => {
      const page = await editable(mode);
      await page.edit(2, 'name', 'Apples');
      await page.fill('Apple');
      expect(await page.list.saveEdit()).toBeTrue();
      expect(page.commands()).toEqual(['edit']);
      expect(page.list.editForm()).toBeNull();
    });

    it('wait for one request at a time, show its failure and allow a retry', async () => {
      const page = await editable(mode);
      const reply = deferred();
      page.on['update'] = (event) => event.waitUntil(reply.promise);
      await page.edit(2, 'name', 'Plum');
      await page.press('Enter');
      // In a cell, the user has gone on to the next row by now.
      if (mode !== 'incell') {
        await page.press('Enter');
        expect(await page.list.cancelEdit()).toBeFalse();
      }
      expect(page.row(1).getAttribute('aria-busy')).toBe('true');
      reply.reject(new Error('Offline'));
      await page.settle();
      expect(page.commands()).toEqual(['edit', 'update']);
      expect([page.notice(), page.item(2).name]).toEqual(['Offline', 'Apple']);

      page.on['update'] = (event) => event.waitUntil(of(undefined));
      await page.press('Enter');
      expect([page.notice(), page.item(2).name]).toEqual([undefined, 'Plum']);
    });

    it("put a server's field errors on their controls", async () => {
      const page = await editable(mode);
      const error = new HttpErrorResponse({ status: 422, error: { errors: { Name: ['Taken.'] } } });
      page.on['update'] = (event) => event.waitUntil(throwError(() => error));
      await page.edit(2, 'name', 'Pear');
      await page.press('Enter');
      expect(page.errors()).toEqual(['Taken.']);
      expect(page.focused).toBe(page.editor('Name'));
      await page.fill('Plum');
      expect(page.errors()).toEqual([]);
    });
  });
}

describe('Events', () => {
  it('treat a handler that throws as a cancel, and still report the error', async () => {
    const handleError = jasmine.createSpy();
    TestBed.configureTestingModule({
      providers: [{ provide: ErrorHandler, useValue: { handleError } }],
      rethrowApplicationErrors: false,
    });
    const page = await editable('inline');
    page.on['update'] = () => {
      throw new Error('Broken');
    };
    await page.edit(2, 'name', 'Plum');
    await page.press('Enter');
    expect([page.notice(), page.focused.value, page.item(2).name]).toEqual(['Broken', 'Plum', 'Apple']);
    expect(handleError).toHaveBeenCalledTimes(1);
  });

  it("treat it so, too, where the page's component has an ErrorHandler of its own", async () => {
    const handler = () => ({ provide: ErrorHandler, useValue: { handleError: jasmine.createSpy() } });
    const root = handler();
    TestBed.configureTestingModule({ providers: [root], rethrowApplicationErrors: false });
    const refuse = () => {
      throw new Error('Broken');
    };
    const page = await mount(
      `<tl-tree-list [(data)]="data" parentIdField="parentId" (onDelete)="refuse()"><tl-column field="name" /></tl-tree-list>`,
      { refuse },
      [],
      [handler()],
    );
    expect(await page.list.deleteRow(4)).toBeFalse();
    expect([page.host.data(), root.useValue.handleError.calls.count()]).toEqual([produce(), 1]);
  });

  it('replace the draft with the item that the work resolves to', async () => {
    const page = await editable('inline');
    page.on['create'] = (event) => event.waitUntil(of({ ...event.item, id: 70, price: 7 }));
    await page.add(4, 'Kale');
    await page.press('Enter');
    expect(page.item(70)).toEqual({ id: 70, parentId: 4, name: 'Kale', price: 7 });
    expect(page.row('Kale').contains(page.focused)).toBeTrue();
  });

  it('ignore a result that is not an item', async () => {
    const page = await editable('inline');
    page.on['update'] = (event) => event.waitUntil(of({ ok: true }));
    await page.edit(2, 'name', 'Plum');
    await page.press('Enter');
    expect(page.item(2)).toEqual({ id: 2, parentId: 1, name: 'Plum', price: 1.5 });
  });

  it('start no second delete of a row while one is pending', async () => {
    const page = await editable('none');
    const reply = deferred();
    page.on['delete'] = (event) => event.waitUntil(reply.promise);
    const first = page.list.deleteRow(2);
    await page.settle();
    expect(await page.list.deleteRow(2)).toBeFalse();
    reply.resolve();
    expect(await first).toBeTrue();
    expect(page.commands()).toEqual(['delete']);
  });

  it('explain a cancel that comes too late', async () => {
    const page = await editable('none');
    await page.list.deleteRow(2);
    expect(() => page.last('delete').cancel()).toThrowError(/waitUntil/);
  });
});
