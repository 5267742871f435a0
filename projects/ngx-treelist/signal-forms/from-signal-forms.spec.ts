import { resource } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { min, minLength, required, validate, validateAsync } from '@angular/forms/signals';
import { fromSignalForms } from 'ngx-treelist/signal-forms';
import { deferred, editable } from '../src/spec-support/edit-page';

function checked(rules) {
  const schema = TestBed.runInInjectionContext(() => fromSignalForms<any>(rules));
  const columns = '<tl-column field="name" /><tl-column field="price" type="number" />';
  return editable('inline', { columns, attributes: '[schema]="schema"', fields: { schema } });
}

describe('fromSignalForms', () => {
  it("puts errors on their fields, in the list's words where they have no message", async () => {
    const page = await checked((row) => {
      minLength(row.name, 3);
      min(row.price, 1);
      validate(row.price, ({ valueOf }) =>
        valueOf(row.name) === 'Au' ? { kind: 'gold', message: 'Too cheap' } : undefined,
      );
    });
    await page.edit(2, 'name', 'Au');
    await page.fill('0', page.editor('Price'));
    await page.press('Enter');
    expect(page.errors()).toEqual([
      jasmine.stringContaining('3 characters'),
      jasmine.stringContaining('1'),
      'Too cheap',
    ]);
    await page.fill('Gold', page.editor('Name'));
    await page.fill('2', page.editor('Price'));
    await page.press('Enter');
    expect(page.last('update').changes).toEqual({ name: 'Gold', price: 2 });
  });

  it('requires a field that a new row does not have yet', async () => {
    const page = await checked((row) => required(row.name));
    await page.add(null);
    await page.press('Enter');
    expect([page.errors().length, page.commands()]).toEqual([1, ['add']]);
  });

  it('waits for an asynchronous rule', async () => {
    const [isAsked, isTaken] = [deferred(), deferred()];
    const page = await checked((row) =>
      validateAsync(row.name, {
        params: ({ value }) => value(),
        factory: (params) =>
          resource({
            params,
            loader: async ({ params: name }) => name === 'Pear' && (isAsked.resolve(), isTaken.promise),
          }),
        onSuccess: (taken) => (taken ? { kind: 'taken', message: 'Taken' } : undefined),
        onError: () => undefined,
      }),
    );
    await page.edit(2);
    page.list.editForm()!.get('name')!.setValue('Pear');
    const saving = page.list.saveEdit();
    await isAsked.promise;
    isTaken.resolve(true);
    expect(await saving).toBeFalse();
    await page.settle();
    expect(page.errors()).toEqual(['Taken']);
  });
});
