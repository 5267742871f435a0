import { signal } from '@angular/core';
import { editable, EditPage, MODES } from '../spec-support/edit-page';
import { manyRows } from '../spec-support/mount';

interface Operation {
  attributes?: string;
  run(page: EditPage): unknown;
  isDone(page: EditPage): boolean;
}

const hidesPear = (page: EditPage) => !page.texts().includes('Pear');
const OPERATIONS: Record<string, Operation> = {
  sort: {
    attributes: 'sortable',
    run: (page) => page.click(page.header(2)),
    isDone: (page) => page.list.sort().length > 0,
  },
  filter: {
    run: (page) =>
      page.list.filters.set([{ field: 'price', conditions: [{ operator: 'equals', value: 3 }] }]),
    isDone: hidesPear,
  },
  search: { run: (page) => page.list.search.set('Leek'), isDone: hidesPear },
  page: {
    attributes: '[pageSize]="3"',
    run: (page) => page.click(page.all('.tl-pager-steps button')[2]),
    isDone: hidesPear,
  },
  select: {
    attributes: 'selectionMode="single"',
    run: (page) => page.click(page.cell('Pear')),
    isDone: (page) => page.row('Pear').ariaSelected === 'true',
  },
  delete: { run: (page) => page.click(page.button('Pear', 'delete')), isDone: hidesPear },
};

const endings = (page: EditPage) =>
  page.commands().filter((command) => ['update', 'cancel'].includes(command));

for (const [name, { attributes, run, isDone }] of Object.entries(OPERATIONS)) {
  describe(`A ${name} during an edit`, () => {
    async function interrupt(mode: string, text: string, handlers = {}) {
      const page = await editable(mode, { attributes });
      Object.assign(page.on, handlers);
      await page.edit(2, 'name', text);
      await run(page);
      await page.frames();
      return page;
    }

    for (const [mode, text, ending] of [
      ['incell', 'Plum', 'update'],
      ['incell', '', 'cancel'],
      ['inline', 'Plum', 'cancel'],
    ]) {
      it(`follows the ${ending} of a${text ? ' valid' : 'n invalid'} ${mode} edit`, async () => {
        const page = await interrupt(mode, text);
        expect(endings(page)).toEqual([ending]);
        expect(page.item(2).name).toBe(ending === 'update' ? text : 'Apple');
        expect([isDone(page), page.list.editForm()]).toEqual([true, null]);
      });
    }

    for (const mode of ['incell', 'inline']) {
      it(`is dropped if onCancel of the ${mode} edit is cancelled`, async () => {
        const page = await interrupt(mode, '', { cancel: (event: any) => event.cancel() });
        expect([isDone(page), page.editor('Name').value]).toEqual([false, '']);
        expect([page.list.search(), page.list.filters()]).toEqual(['', []]);
      });
    }
  });
}

describe('Another edit or add', () => {
  for (const command of ['edit', 'add']) {
    for (const [mode, ending] of [
      ['incell', 'update'],
      ['inline', 'cancel'],
    ]) {
      const start = (page: EditPage) => (command === 'add' ? page.list.addRow() : page.list.editRow(3));

      it(`${command} follows the ${ending} of a valid ${mode} edit`, async () => {
        const page = await editable(mode);
        await page.edit(2, 'name', 'Plum');
        expect(await start(page)).toBeTrue();
        expect(page.commands()).toEqual(['edit', ending, command]);
      });

      it(`${command} is blocked by an invalid ${mode} edit`, async () => {
        const page = await editable(mode);
        await page.edit(2, 'name', '');
        expect(await start(page)).toBeFalse();
        expect(page.commands()).toEqual(['edit']);
        expect(page.focused).toBe(page.editor('Name'));
      });
    }
  }
});

describe('unsavedEdits', () => {
  async function sortDuringEdit(policy: string, text?: string) {
    const page = await editable('inline', { attributes: `sortable unsavedEdits="${policy}"` });
    await page.edit(2, 'name', text);
    await page.click(page.header(2));
    await page.frames();
    return page;
  }
  const state = (page: EditPage) => [page.item(2).name, page.list.sort().length, !!page.list.editForm()];

  it('"save" saves first', async () =>
    expect(state(await sortDuringEdit('save', 'Plum'))).toEqual(['Plum', 1, false]));

  it('"save" keeps an invalid edit open', async () =>
    expect(state(await sortDuringEdit('save', ''))).toEqual(['Apple', 0, true]));

  it('"ask" does not ask about an unchanged row', async () =>
    expect(state(await sortDuringEdit('ask'))).toEqual(['Apple', 1, false]));

  for (const [answer, ...expected] of [
    ['Save', 'Plum', 1, false],
    ['Discard', 'Apple', 1, false],
    ['Keep editing', 'Apple', 0, true],
  ]) {
    it(`"ask" obeys ${answer}`, async () => {
      const page = await sortDuringEdit('ask', 'Plum');
      expect(page.one('.tl-dialog-title').textContent).toBe('Apple has unsaved changes');
      await page.answer(answer as string);
      expect(state(page)).toEqual(expected);
      expect(page.one('tl-tree-list').contains(page.focused)).toBeTrue();
    });
  }
});

describe('A draft', () => {
  for (const mode of ['incell', 'inline']) {
    it(`survives scrolling, with its errors, in ${mode} mode`, async () => {
      const page = await editable(mode, { fields: { data: signal(manyRows(500)) } });
      await page.edit(1, 'price', 'lots');
      await page.press('Enter');
      await page.scrollTo(12_000);
      expect(page.rows().some((row) => row.querySelector('input'))).toBeFalse();
      await page.scrollTo(0);
      expect(page.cell(0, 1).querySelector('input')!.value).toBe('lots');
      expect(page.errors()).toEqual(['Enter a value like 12.5.']);
    });
  }

  for (const mode of MODES) {
    it(`survives new data, and is saved onto it, in ${mode} mode`, async () => {
      const page = await editable(mode);
      await page.edit(2, 'name', 'Plum');
      page.host.data.update((rows: object[]) => rows.map((row) => ({ ...row, price: 8 })).reverse());
      await page.frames();
      expect(page.focused.value).toBe('Plum');
      await page.press('Enter');
      expect(page.item(2)).toEqual({ id: 2, parentId: 1, name: 'Plum', price: 8 });
    });

    it(`whose row disappears is reported in ${mode} mode`, async () => {
      const page = await editable(mode);
      await page.edit(2, 'name', 'Plum');
      page.host.data.update((rows: any[]) => rows.filter((row) => row.id !== 2));
      await page.frames();
      expect(page.notice()).toBe(
        'Apple is no longer in the list, so it cannot be saved. You had entered: Name: Plum',
      );
      expect(await page.list.saveEdit()).toBeFalse();
      expect(await page.list.editRow(3)).toBeTrue();
    });
  }

  it('is closed when the edit mode changes', async () => {
    const mode = signal('incell');
    const page = await editable('{{ mode() }}', { fields: { mode } });
    await page.edit(2, 'name', 'Plum');
    mode.set('none');
    await page.frames();
    expect([page.list.editForm(), page.item(2).name]).toEqual([null, 'Plum']);
  });
});
