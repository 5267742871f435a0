import { AbstractControl, FormControl, FormGroup, Validators } from '@angular/forms';
import { deferred, editable, MODES } from '../spec-support/edit-page';
import { mount } from '../spec-support/mount';

async function withCheck(mode: string, editor = '') {
  const checks: ReturnType<typeof deferred>[] = [];
  const check = () => checks[checks.push(deferred()) - 1].promise;
  const columns = `<tl-column field="name" [asyncValidators]="[check]">${editor}</tl-column>`;
  const page = await editable(mode, { columns, fields: { check } });
  return { page, latest: () => checks.at(-1)! };
}

for (const mode of MODES) {
  describe(`Validation in ${mode} mode`, () => {
    it('refuses an untouched new row, with a message tied to the focused control', async () => {
      const page = await editable(mode);
      await page.add(null);
      expect(page.errors()).toEqual([]);
      await page.press('Enter');
      expect(page.commands()).toEqual(['add']);
      expect([page.focused.ariaInvalid, page.focused.ariaRequired]).toEqual(['true', 'true']);
      const description = document.getElementById(page.focused.getAttribute('aria-describedby')!)!;
      expect(description.textContent.trim()).toBe('A value is required.');
    });

    it('waits for an async validator, then saves once', async () => {
      const { page, latest } = await withCheck(mode);
      await page.edit(2, 'name', 'Plum');
      await page.press('Enter');
      // In a cell, the user has gone on to the next row by now.
      if (mode !== 'incell') await page.press('Enter');
      expect(page.commands()).toEqual(['edit']);
      latest().resolve(null);
      await page.settle();
      expect(page.commands().filter((command) => command === 'update').length).toBe(1);
      expect(page.item(2).name).toBe('Plum');
    });

    it('waits for an async validator, then shows its error', async () => {
      const { page, latest } = await withCheck(mode);
      await page.edit(2, 'name', 'Pear');
      await page.press('Enter');
      latest().resolve({ taken: 'That name is taken.' });
      await page.settle();
      expect(page.errors()).toEqual(['That name is taken.']);
      expect(page.commands()).toEqual(['edit']);
    });

    it('compares fields with a row validator', async () => {
      const rule = ({ value }: AbstractControl) =>
        value.name === 'Gift' && value.price ? { free: 'A gift has no price.' } : null;
      const page = await editable(mode, { attributes: '[rowValidators]="[rule]"', fields: { rule } });
      await page.edit(2, 'name', 'Gift');
      await page.press('Enter');
      expect(page.one(mode === 'popup' ? '.tl-summary' : '.tl-errors').textContent).toContain(
        'A gift has no price.',
      );
      await page.edit(2, 'price');
      await page.fill('', page.editor('Price'));
      await page.press('Enter');
      expect(page.last('update').changes).toEqual({ name: 'Gift', price: null });
    });
  });
}

describe('Validation', () => {
  it('focuses the first error', async () => {
    const page = await editable('inline');
    await page.edit(2, 'name', '');
    await page.fill('x', page.editor('Price'));
    await page.press('Enter');
    expect(page.errors().length).toBe(2);
    expect(page.focused).toBe(page.editor('Name'));
  });

  it('allows a retry after an async validator fails', async () => {
    const { page, latest } = await withCheck('inline');
    await page.edit(2, 'name', 'Plum');
    await page.press('Enter');
    latest().reject(new Error('Offline'));
    await page.settle();
    expect(page.errors()).toEqual(['This value could not be checked. Try again.']);
    await page.press('Enter');
    latest().resolve(null);
    await page.settle();
    expect(page.item(2).name).toBe('Plum');
  });

  it('saves nothing if the edit is cancelled while a validator runs', async () => {
    const { page, latest } = await withCheck('inline');
    await page.edit(2, 'name', 'Plum');
    const saving = page.list.saveEdit();
    await page.press('Escape');
    expect(await saving).toBeFalse();
    latest().resolve(null);
    await page.settle();
    expect(page.commands()).toEqual(['edit', 'cancel']);
  });

  it('hears of an async validator that a form directive restarted', async () => {
    const { page, latest } = await withCheck(
      'inline',
      '<ng-template tlEditor let-control><input [formControl]="control" /></ng-template>',
    );
    await page.add(1);
    const saving = page.list.saveEdit();
    latest().resolve(null);
    expect(await saving).toBeTrue();
  });

  it('waits for async row validators', async () => {
    const rule = async () => ({ closed: { message: 'The shop is closed.' } });
    const page = await editable('inline', { attributes: '[rowAsyncValidators]="[rule]"', fields: { rule } });
    await page.edit(2, 'name', 'Plum');
    await page.press('Enter');
    expect(page.errors()).toEqual(['The shop is closed.']);
  });

  it("words Angular's errors, or uses the column's own texts", async () => {
    const page = await editable('inline', {
      fields: { short: Validators.minLength(3), least: Validators.min(1000) },
      columns: `<tl-column field="name" [validators]="[short]" [errorMessages]="{ minlength: 'Too short.' }" />
        <tl-column field="price" type="number" [validators]="[least]" />`,
    });
    await page.edit(2, 'name', 'A');
    await page.press('Enter');
    expect(page.errors()).toEqual(['Too short.', 'Enter 1,000 or more.']);
  });

  it("uses the app's form, and shows the errors of its parts that have no editor", async () => {
    const origin = new FormGroup({ country: new FormControl('', Validators.required) }, ({ value }) =>
      value.country ? null : { vague: 'Say where it grows.' },
    );
    const make = jasmine
      .createSpy()
      .and.callFake((item) => new FormGroup({ name: new FormControl(item.name), origin }));
    const page = await editable('inline', { attributes: '[createForm]="make"', fields: { make } });
    await page.edit(2, 'name', 'Plum');
    expect(make).toHaveBeenCalledOnceWith(page.item(2), { isNew: false, parentItem: page.item(1) });
    expect(page.all('tl-cell-editor').length).toBe(1);
    await page.press('Enter');
    expect(page.errors()).toEqual(['Say where it grows.', 'origin.country: A value is required.']);
    origin.setValue({ country: 'Chile' });
    await page.press('Enter');
    expect(page.item(2)).toEqual({
      id: 2,
      parentId: 1,
      name: 'Plum',
      price: 1.5,
      origin: { country: 'Chile' },
    });
  });

  it('is independent of a form around the list', async () => {
    const outer = new FormGroup({});
    const page = await mount(
      `<form [formGroup]="outer"><tl-tree-list [data]="data()" editMode="inline" aria-label="Produce">
        <tl-column field="name" [validators]="[required]" /></tl-tree-list></form>`,
      { outer },
    );
    await page.list.editRow(2);
    await page.fill('');
    // Left to the browser, Enter would submit the outer form.
    expect(await page.press('Enter')).toBeTrue();
    expect([outer.valid, outer.pristine, page.list.editForm()!.valid]).toEqual([true, true, false]);
  });
});
