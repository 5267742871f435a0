import { signal } from '@angular/core';
import {
  button,
  COLUMNS,
  commands,
  editable,
  editors,
  errors,
  itemOf,
  notice,
  typeInto,
} from '../spec-support/editable';
import { manyRows, Page, produce } from '../spec-support/mount';

describe('in-cell editing', () => {
  const starts = {
    'a double click': (page: Page) => page.doubleClick(page.cell('Apple')),
    Enter: (page: Page) => page.press('Enter'),
    F2: (page: Page) => page.press('F2'),
    typing: (page: Page) => page.press('Q'),
  };
  for (const [how, start] of Object.entries(starts)) {
    it(`starts with ${how}`, async () => {
      const page = await editable('incell');
      await page.click(page.cell('Apple'));
      expect(editors(page)).toEqual([]);
      await start(page);
      expect(editors(page)).toEqual([page.focused]);
      expect(page.focused.value).toBe(how === 'typing' ? 'Q' : 'Apple');
    });
  }

  it('starts with one click by option', async () => {
    const page = await editable('incell', { attributes: 'editOn="click"' });
    await page.click(page.cell('Apple'));
    expect(page.focused.value).toBe('Apple');
  });

  it('does not start from the expander', async () => {
    const page = await editable('incell');
    await page.doubleClick(page.row('Fruit').querySelector('.tl-toggle')!);
    expect(commands(page)).toEqual([]);
  });

  it('saves and moves down on Enter, unless an input method has the key', async () => {
    const page = await editable('incell');
    await typeInto(page, 2, 'name', 'Quince');
    await page.press('Enter', { isComposing: true });
    expect(itemOf(page, 2).name).toBe('Apple');
    await page.press('Enter');
    expect(itemOf(page, 2).name).toBe('Quince');
    expect(page.focused).toBe(page.cell('Pear'));
  });

  it('tabs across read-only and command columns and across rows, and leaves at the end', async () => {
    const page = await editable('incell');
    await typeInto(page, 2, 'name', 'Quince');
    await page.press('Tab');
    expect([itemOf(page, 2).name, page.focused.value]).toEqual(['Quince', '1.5']);
    await page.press('Tab');
    expect(page.focused.value).toBe('Pear');
    await page.press('Tab', { shiftKey: true });
    expect(page.focused.value).toBe('1.5');
    await page.list.editRow(5, 'price');
    expect(await page.press('Tab')).toBeFalse();
  });

  it('commits before the handler of a button outside the list runs', async () => {
    const page = await editable('incell');
    await typeInto(page, 2, 'name', 'Quince');
    await page.click(page.one('#outside'));
    expect(page.host.seenOutside()[1].name).toBe('Quince');
    expect(page.focused.id).toBe('outside');
  });

  it('stays open when the focus leaves an invalid value', async () => {
    const page = await editable('incell');
    await typeInto(page, 2, 'name', '');
    page.one('#outside').focus();
    await page.settle();
    expect(errors(page)).toEqual(['A value is required.']);
  });

  it("stays open while the pointer is in the editor's overlay", async () => {
    const page = await editable('incell');
    await typeInto(page, 2, 'name', 'Quince');
    const option = document.body.appendChild(document.createElement('button'));
    await page.click(option);
    option.remove();
    expect([commands(page), editors(page)[0].value]).toEqual([['edit'], 'Quince']);
  });

  it('holds a new row as a draft until it is valid', async () => {
    const page = await editable('incell', {
      columns: COLUMNS.replace('"price"', '"price" [validators]="[required]"'),
    });
    await page.list.addRow();
    await page.fill('Nuts');
    await page.press('Tab');
    expect([commands(page), page.texts()[0]]).toEqual([['add'], 'Nuts']);
    await page.fill('4');
    await page.press('Enter');
    expect([commands(page), itemOf(page, 6).price]).toEqual([['add', 'create'], 4]);
  });
});

describe('inline editing', () => {
  it('tabs from editor to editor, and stays open when the focus leaves', async () => {
    const page = await editable('inline');
    page.row('Apple').focus();
    await page.press('F2');
    await page.fill('Quince');
    await page.press('Tab');
    expect(page.focused.value).toBe('1.5');
    await page.click(page.one('#outside'));
    expect([commands(page), editors(page)[0].value]).toEqual([['edit'], 'Quince']);
  });

  it('saves first, or asks, by option', async () => {
    const policy = signal('save');
    const page = await editable('inline', { attributes: '[unsavedEdits]="policy()"', fields: { policy } });
    await typeInto(page, 2, 'name', 'Quince');
    await page.click(page.header(0));
    expect(page.texts()).toEqual(['Fruit', 'Pear', 'Quince', 'Vegetables', 'Leek']);

    policy.set('ask');
    await typeInto(page, 2, 'name', 'Fig');
    for (const answer of ['Keep editing', 'Discard']) {
      await page.click(page.header(0));
      await page.frames();
      expect(editors(page)[0].value).toBe('Fig');
      await page.click(button(page, answer));
    }
    expect([page.texts()[0], itemOf(page, 2).name]).toEqual(['Vegetables', 'Quince']);
  });
});

describe('another operation while editing', () => {
  const attributes = 'selectionMode="single" [(selectedKeys)]="keys" [pageSize]="4" [(page)]="page"';
  const operations = {
    sort: [(page: Page) => page.click(page.header(0)), (page: Page) => page.list.sort().length > 0],
    search: [(page: Page) => page.list.search.set('veg'), (page: Page) => page.rows().length === 1],
    filter: [
      (page: Page) =>
        page.list.filters.set([{ field: 'id', conditions: [{ operator: 'equals', value: 4 }] }]),
      (page: Page) => page.rows().length === 1,
    ],
    page: [
      (page: Page) => page.click(page.one('[aria-label="Next page"]')),
      (page: Page) => page.host.page() === 1,
    ],
    select: [(page: Page) => page.click(page.cell(2, 1)), (page: Page) => page.host.keys().length > 0],
    delete: [(page: Page) => page.list.deleteRow(3), (page: Page) => !itemOf(page, 3)],
  };
  const cases = [
    ['incell', 'Quince', 'update', {}, true],
    ['incell', '', 'cancel', {}, true],
    ['inline', 'Quince', 'cancel', {}, true],
    ['inline', '', 'cancel', {}, true],
    ['incell', '', 'cancel', { cancel: (event) => event.cancel() }, false],
    ['inline', 'Quince', 'cancel', { cancel: (event) => event.cancel() }, false],
  ] as const;

  for (const [name, [operate, happened]] of Object.entries(operations)) {
    for (const [mode, text, event, on, goesAhead] of cases) {
      it(`${name}, ${mode}, ${text ? 'valid' : 'invalid'}: ${event} ${goesAhead ? 'comes first' : 'is refused and aborts it'}`, async () => {
        const page = await editable(mode, { attributes, on, fields: { keys: signal([]), page: signal(0) } });
        await typeInto(page, 2, 'name', text);
        await operate(page);
        await page.frames();
        expect(commands(page).filter((command) => command !== 'delete')).toEqual(['edit', event]);
        expect([happened(page), editors(page).length === 0]).toEqual([goesAhead, goesAhead]);
      });
    }
  }

  for (const [mode, first] of [
    ['incell', 'update'],
    ['inline', 'cancel'],
  ]) {
    it(`another edit or add, ${mode}: blocked while invalid, else ${first} comes first`, async () => {
      const page = await editable(mode);
      await typeInto(page, 2, 'name', '');
      expect([await page.list.editRow(3), await page.list.addRow()]).toEqual([false, false]);
      await page.fill('Quince');
      expect(await page.list.editRow(3)).toBeTrue();
      expect(commands(page)).toEqual(['edit', first, 'edit']);
    });
  }
});

describe('a draft', () => {
  for (const mode of ['incell', 'inline']) {
    it(`survives scrolling with its errors in ${mode} mode`, async () => {
      const page = await editable(mode, { fields: { data: signal(manyRows(500)) } });
      await typeInto(page, 1, 'price', '12x');
      await page.press('Enter');
      await page.scrollTo(10_000);
      await page.scrollTo(0);
      expect([page.focused.value, errors(page)]).toEqual(['12x', ['Enter a value like 12.5.']]);
    });
  }

  it('survives new data, and takes its other fields', async () => {
    const page = await editable('inline');
    await typeInto(page, 2, 'name', 'Quince');
    page.host.data.set(
      produce()
        .toReversed()
        .map((row) => ({ ...row, stock: 9 })),
    );
    await page.settle();
    await page.press('Enter');
    expect(itemOf(page, 2)).toEqual(jasmine.objectContaining({ name: 'Quince', stock: 9 }));
  });

  it('is reported, with what was typed, when its row disappears', async () => {
    const page = await editable('inline');
    await typeInto(page, 2, 'name', 'Quince');
    page.host.data.set(produce().filter(({ id }) => id !== 2));
    await page.settle();
    expect(notice(page)).toMatch(/Apple is no longer in the list.*Name: Quince/);
    page.host.data.set(produce());
    await page.settle();
    expect([editors(page)[0].value, notice(page)]).toEqual(['Quince', undefined]);
  });
});
