import { Component, signal } from '@angular/core';
import { ControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';
import { editable, EditPage, MODES } from '../spec-support/edit-page';

@Component({
  selector: 'tl-counter',
  template: '<button type="button" (click)="count.set(count() + 1); changed(count())">{{ count() }}</button>',
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: Counter, multi: true }],
})
class Counter implements ControlValueAccessor {
  count = signal(0);
  changed!: (count: number) => void;
  writeValue = (count: number) => this.count.set(count);
  registerOnChange = (changed: (count: number) => void) => (this.changed = changed);
  registerOnTouched = () => undefined;
}

const IPHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 16_4 like Mac OS X) Version/16.4 Mobile Safari/604.1';

async function editing(value: unknown, column: string, locale = 'en-US') {
  const page = await editable('incell', {
    attributes: `locale="${locale}"`,
    columns: `<tl-column field="id" /><tl-column field="value" ${column} />`,
    fields: { data: signal([{ id: 1, value }, { id: 2 }]) },
  });
  await page.edit(1, 'value');
  return page;
}

async function saved(page: EditPage, id = 1) {
  await page.press('Enter');
  return page.item(id).value;
}

describe('Built-in editors', () => {
  const typedCases: [string, string, unknown, string, unknown][] = [
    ['', 'en-US', 'a', '007', '007'],
    ['editor="textarea"', 'en-US', 'a', 'b\nc', 'b\nc'],
    ['type="number"', 'en-US', 1, '1,234.5', 1234.5],
    ['type="number"', 'de', 1, '1.234,5', 1234.5],
    ['type="number"', 'en-US', 1, '', null],
    ['type="percent"', 'en-US', 0.1, '25', 0.25],
    ['type="date"', 'de', '2024-01-02', '3.4.2025', '2025-04-03'],
    ['type="date"', 'en-US', new Date(2024, 0, 2), '4/3/2025', new Date(2025, 3, 3)],
    ['type="datetime"', 'en-US', '2024-01-02T08:00', '4/3/2025 2:30 PM', '2025-04-03T14:30'],
    ['type="time"', 'en-US', '08:00', '2:30 PM', '14:30'],
  ];
  for (const [column, locale, before, text, after] of typedCases) {
    it(`read ${JSON.stringify(text)} in ${locale} for ${column || 'text'}, in the type that the value had`, async () => {
      const page = await editing(before, column, locale);
      await page.fill(text);
      expect(await saved(page)).toEqual(after);
    });
  }

  it('keep a German 12,34 when a zero is appended', async () => {
    const page = await editing(12.34, 'type="number"', 'de');
    expect(page.focused.value).toBe('12,34');
    await page.fill('12,340');
    expect(await saved(page)).toBe(12.34);
    expect(page.list.editForm()).toBeNull();
  });

  it('give an empty cell the type of the other rows', async () => {
    const page = await editing(new Date(2024, 0, 2), 'type="date"');
    await page.edit(2, 'value', '4/3/2025');
    expect(await saved(page, 2)).toEqual(new Date(2025, 3, 3));
  });

  it('keep text that they cannot read, and show an example', async () => {
    const page = await editing('2024-01-02', 'type="date"');
    await page.fill('2/30/2024');
    expect(page.errors()).toEqual([]);
    expect(await saved(page)).toBe('2024-01-02');
    expect([page.focused.value, ...page.errors()]).toEqual(['2/30/2024', 'Enter a value like 12/31/2030.']);
  });

  for (const [type, before, picked] of [
    ['date', '2024-01-02', '2025-04-03'],
    ['datetime', '2024-01-02T08:00', '2025-04-03T14:30'],
    ['time', '08:00', '14:30'],
  ]) {
    it(`take a ${type} from the browser's picker`, async () => {
      const page = await editing(before, `type="${type}"`, 'de');
      const picker = page.one<HTMLInputElement>('.tl-native-picker');
      spyOn(picker, 'showPicker');
      await page.press('ArrowDown', { altKey: true });
      expect(picker.showPicker).toHaveBeenCalled();
      expect(picker.value).toBe(before);
      picker.value = picked;
      picker.dispatchEvent(new Event('change'));
      expect(await saved(page)).toBe(picked);
    });
  }

  for (const [where, type, userAgent, touchPoints] of [
    ['on an iPhone', 'date', IPHONE, 5],
    ['for a time in Firefox', 'time', 'Gecko/20100101 Firefox/112.0', 0],
    ['where showPicker throws', 'date', 'Chrome/111.0', 0],
  ] as const) {
    it(`give the browser's own field the focus ${where}`, async () => {
      spyOnProperty(navigator, 'userAgent').and.returnValue(userAgent);
      spyOnProperty(navigator, 'maxTouchPoints').and.returnValue(touchPoints);
      const page = await editing(type === 'date' ? '2024-01-02' : '08:00', `type="${type}"`);
      const picker = page.one<HTMLInputElement>('.tl-native-picker');
      const showPicker = spyOn(picker, 'showPicker');
      if (userAgent.includes('Chrome')) showPicker.and.throwError('SecurityError');
      await page.click(page.one('.tl-picker'));
      expect(page.focused).toBe(picker);
      expect([getComputedStyle(picker).opacity, picker.ariaHidden, picker.ariaLabel]).toEqual([
        '1',
        null,
        'Value',
      ]);

      const picked = (picker.value = type === 'date' ? '2025-04-03' : '14:30');
      picker.dispatchEvent(new Event('change'));
      expect(await saved(page)).toBe(picked);
    });
  }

  for (const [phone, userAgent, inputMode] of [
    ['an iPhone', IPHONE, 'text'],
    ['Android', 'Mozilla/5.0 (Linux; Android 13) Chrome/111.0 Mobile', 'decimal'],
  ]) {
    it(`ask ${phone} for a keyboard with a minus sign`, async () => {
      spyOnProperty(navigator, 'userAgent').and.returnValue(userAgent);
      expect((await editing(1, 'type="number"')).focused.inputMode).toBe(inputMode);
    });
  }

  it('add a line to a text area on Alt+Enter, in place of what is selected', async () => {
    const page = await editing('one two', 'editor="textarea"');
    page.focused.setSelectionRange(3, 4);
    await page.press('Enter', { altKey: true });
    expect(page.focused.selectionStart).toBe(4);
    expect(await saved(page)).toBe('one\ntwo');
  });

  for (const [editor, role] of [
    ['checkbox', null],
    ['switch', 'switch'],
  ]) {
    it(`toggle a ${editor}`, async () => {
      const page = await editing(false, `type="boolean" editor="${editor}"`);
      expect(page.focused.role).toBe(role);
      await page.click(page.focused);
      expect(await saved(page)).toBeTrue();
    });
  }

  it("save an option's value, not its label", async () => {
    const page = await editing(1, `[options]="[{ value: 1, label: 'Low' }, { value: 2, label: 'High' }]"`);
    const select = page.one<HTMLSelectElement>('select');
    expect(select.selectedOptions[0].text).toBe('Low');
    select.selectedIndex++;
    select.dispatchEvent(new Event('change'));
    expect(await saved(page)).toBe(2);
    expect(page.texts(1)[0]).toBe('High');
  });

  it('leave Shift+Enter to a text area', async () => {
    const page = await editing('a', 'editor="textarea"');
    expect(await page.press('Enter', { shiftKey: true })).toBeFalse();
  });
});

describe('An editor template', () => {
  for (const mode of MODES) {
    it(`works with a ControlValueAccessor in ${mode} mode`, async () => {
      const page = await editable(mode, {
        imports: [Counter],
        columns: `<tl-column field="name" />
          <tl-column field="price"><ng-template tlEditor let-control><tl-counter [formControl]="control" /></ng-template></tl-column>`,
      });
      await page.edit(5, 'price');
      expect(page.focused).toBe(page.editor('Price'));
      await page.click(page.focused);
      await page.list.saveEdit();
      expect(page.item(5).price).toBe(4);
    });
  }
});
