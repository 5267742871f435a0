import { Component, forwardRef, signal } from '@angular/core';
import { FormControl, FormGroup, NG_VALUE_ACCESSOR, Validators } from '@angular/forms';
import {
  button,
  commands,
  deferred,
  editable,
  editors,
  errors,
  itemOf,
  typeInto,
} from '../spec-support/editable';
import { deepFreeze, mount } from '../spec-support/mount';

@Component({
  selector: 'tl-stars',
  template: '<button type="button" (click)="change(5)">Five stars</button>',
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => Stars), multi: true }],
})
class Stars {
  change: any;
  writeValue = () => undefined;
  registerOnTouched = () => undefined;
  registerOnChange(change) {
    this.change = change;
  }
}

describe('validation', () => {
  for (const mode of ['incell', 'inline', 'popup']) {
    it(`refuses an untouched new row in ${mode} mode, and focuses the error`, async () => {
      const page = await editable(mode);
      await page.list.addRow();
      await page.frames();
      editors(page).at(-1)!.focus();
      expect(await page.list.saveEdit()).toBeFalse();
      await page.settle();
      expect([commands(page), page.focused.ariaLabel, page.focused.ariaInvalid]).toEqual([
        ['add'],
        'Name',
        'true',
      ]);
      expect(document.getElementById(page.focused.getAttribute('aria-describedby'))!.textContent).toContain(
        'required',
      );
    });

    it(`shows a cross-field error in ${mode} mode`, async () => {
      const rules = [
        ({ value }) => (value.name === 'Gold' && value.price < 100 ? { cheap: 'Gold costs more.' } : null),
      ];
      const page = await editable(mode, { attributes: '[rowValidators]="rules"', fields: { rules } });
      await typeInto(page, 2, 'name', 'Gold');
      await page.press('Enter');
      expect(page.one(mode === 'popup' ? '.tl-summary' : '.tl-errors').textContent).toContain(
        'Gold costs more.',
      );
      expect(commands(page)).toEqual(['edit']);
    });
  }

  for (const [verdict, expected] of [
    [null, ['edit', 'update']],
    [{ taken: true }, ['edit']],
  ] as const) {
    it(`waits for an async validator, then ${verdict ? 'shows its error' : 'saves once'}`, async () => {
      const check = deferred();
      const columns = `<tl-column field="name" [asyncValidators]="[unique]" [errorMessages]="{ taken: 'Taken.' }" />`;
      const page = await editable('incell', { columns, fields: { unique: () => check.promise } });
      await typeInto(page, 2, 'name', 'Pear');
      await page.press('Enter');
      await page.press('Enter');
      expect(commands(page)).toEqual(['edit']);
      check.resolve(verdict);
      await page.settle();
      expect([commands(page), errors(page)]).toEqual([[...expected], verdict ? ['Taken.'] : []]);
    });
  }

  it("uses the app's own form", async () => {
    const make = (item) => new FormGroup({ price: new FormControl(item.price, Validators.max(10)) });
    const page = await editable('inline', { attributes: '[createForm]="make"', fields: { make } });
    await typeInto(page, 2, 'price', '11');
    expect([editors(page).length, errors(page), page.list.editForm()!.value]).toEqual([
      1,
      ['Enter 10 or less.'],
      { price: 11 },
    ]);
  });

  it('is independent of a form around the list', async () => {
    const outer = new FormGroup({});
    const page = await mount(
      `<form [formGroup]="outer"><tl-tree-list [data]="data()" editMode="inline"><tl-column field="name" [validators]="[required]" /></tl-tree-list></form>`,
      { outer },
    );
    await typeInto(page, 2, 'name', '');
    expect(await page.press('Enter')).toBeTrue();
    expect([outer.valid, outer.dirty]).toEqual([true, false]);
  });
});

describe('editors', () => {
  const edit = async (column: string, value: unknown, attributes = '', imports: any[] = []) => {
    const data = signal(deepFreeze([{ id: 1, inner: { value, other: 1 } }]));
    const page = await editable('inline', {
      columns: `<tl-column field="inner.value" ${column}`,
      attributes,
      fields: { data },
      imports,
    });
    await page.list.editRow(1);
    await page.settle();
    const saved = async () => (await page.list.saveEdit()) && itemOf(page, 1).inner;
    return { page, saved };
  };

  for (const [column, value, shown, typed, expected] of [
    ['', 'a', 'a', '<b>', '<b>'],
    ['editor="textarea"', 'a', 'a', 'a\nb', 'a\nb'],
    ['type="number"', 12.34, '12,34', '12,340', 12.34],
    ['type="number"', '1.5', '1,5', '1.234,5', '1234.5'],
    ['type="percent"', 0.07, '7', '8', 0.08],
    ['type="date"', '2024-03-05', '05.03.2024', '6.3.24', '2024-03-06'],
    ['type="date"', new Date(2024, 2, 5), '05.03.2024', '2024-04-01', new Date(2024, 3, 1)],
    ['type="datetime"', '2024-03-05T09:30', '05.03.2024, 9:30', '05.03.2024 17:00', '2024-03-05T17:00'],
    ['type="time"', '09:30', '9:30', '17:05', '17:05'],
  ] as [string, unknown, string, string, unknown][]) {
    it(`edits ${shown} in German with <tl-column ${column}>`, async () => {
      const { page, saved } = await edit(`${column} />`, value, 'locale="de"');
      expect(page.focused.value.replace(/0(\d:)/, '$1')).toBe(shown);
      await page.fill(typed);
      expect(await saved()).toEqual({ value: expected, other: 1 });
    });
  }

  for (const [editor, value, expected] of [
    ['checkbox', false, true],
    ['switch', 1, 0],
  ] as const) {
    it(`flips a ${editor}`, async () => {
      const { page, saved } = await edit(`type="boolean" editor="${editor}" />`, value);
      page.focused.click();
      expect((await saved()).value).toBe(expected);
    });
  }

  it("saves a select's value, not its label", async () => {
    const { page, saved } = await edit(
      `[options]="[{ value: 1, label: 'One' }, { value: 2, label: 'Two' }]" />`,
      1,
    );
    expect(page.focused.selectedOptions[0].text).toBe('One');
    page.focused.selectedIndex++;
    page.focused.dispatchEvent(new Event('change'));
    expect((await saved()).value).toBe(2);
  });

  it('take any ControlValueAccessor through a template', async () => {
    const { page, saved } = await edit(
      '><ng-template tlEditor let-control><tl-stars [formControl]="control" /></ng-template></tl-column>',
      1,
      '',
      [Stars],
    );
    await page.click(button(page, 'Five stars'));
    expect((await saved()).value).toBe(5);
  });
});

describe('the popup', () => {
  it('is a modal dialog with a title, a size, columns and a summary', async () => {
    const page = await editable('popup', {
      attributes: `[popup]="{ title: 'Produce', width: '500px', columns: 2 }"`,
    });
    await typeInto(page, 2, 'name', '');
    await page.press('Enter');
    const dialog = page.one('[role="dialog"][aria-modal="true"]');
    const [name, price] = editors(page).map((editor) => editor.getBoundingClientRect());
    expect([dialog.querySelector('h2')!.textContent, dialog.offsetWidth, name.top]).toEqual([
      'Produce',
      500,
      price.top,
    ]);
    expect(page.one('.tl-summary').textContent).toContain('Name: A value is required.');
  });

  it('raises the events with a form template too', async () => {
    const columns = `<tl-column field="name" /><ng-template tlPopupForm let-form><p [formGroup]="form"><input formControlName="name" /></p></ng-template>`;
    const page = await editable('popup', { columns });
    await typeInto(page, 2, 'name', 'Quince');
    await page.click(button(page, 'Save', '.tl-dialog'));
    expect([commands(page), itemOf(page, 2).name]).toEqual([['edit', 'update'], 'Quince']);
  });
});

describe('adding to other shapes', () => {
  for (const [attributes, data, expected] of [
    ['childrenField="rows"', [{ id: 1, name: 'a' }], [{ id: 1, name: 'a', rows: [{ id: 2, name: 'b' }] }]],
    [
      'pathField="path"',
      [{ id: 1, name: 'a', path: 'a' }],
      [
        { id: 1, name: 'a', path: 'a' },
        { name: 'b', path: 'a/b' },
      ],
    ],
  ] as [string, object[], object[]][]) {
    it(`works with ${attributes}`, async () => {
      const page = await mount(
        `<tl-tree-list [(data)]="data" editMode="inline" ${attributes}><tl-column field="name" /></tl-tree-list>`,
        { data: signal(deepFreeze(data)) },
      );
      await page.list.addRow(1);
      await page.fill('b');
      await page.press('Enter');
      expect([page.host.data(), page.texts()]).toEqual([expected, ['a', 'b']]);
    });
  }
});
