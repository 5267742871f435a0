import { signal } from '@angular/core';
import { Validators } from '@angular/forms';
import { TreeListCopyable } from 'ngx-treelist';
import { TreeListExport } from 'ngx-treelist/files';
import { changeable, ChangePage } from '../../spec-support/change-page';
import { deferred } from '../../spec-support/edit-page';
import { deepFreeze, manyRows } from '../../spec-support/mount';

const ORDERS = deepFreeze([
  { id: 1, parentId: null, name: 'A', city: 'Rome', due: '2027-02-10', sum: null },
  { id: 2, parentId: 1, name: 'A1', city: 'Oslo', due: null, sum: 5 },
  { id: 3, parentId: null, name: 'B', city: 'Oslo', due: '2027-01-20', sum: 120 },
  { id: 4, parentId: null, name: 'C', city: null, due: '2027-04-01', sum: 100 },
  { id: 5, parentId: null, name: 'D', city: 'Rome', due: '2027-01-02', sum: 30 },
]);
const COLUMNS = `<tl-column field="name" /><tl-column field="city" [validators]="cityRule" />
  <tl-column field="due" type="date" groupInterval="quarter" /><tl-column field="sum" type="number" aggregate="sum" groupInterval="100" />`;

const grouped = (
  fields: string[],
  attributes = '',
  { before = '', rows = ORDERS as any[], cityRule = null as any } = {},
) =>
  changeable('incell', {
    columns: before + COLUMNS,
    attributes: `[(groupBy)]="groupBy" ${attributes}`,
    imports: [TreeListExport],
    fields: { data: signal(rows), groupBy: signal(fields), cityRule },
  });
const BY_CITY = ['City: Oslo', 'B', 'City: Rome', 'A', 'A1', 'D', 'City: None', 'C'];

async function drag(page: ChangePage, from: HTMLElement, to: HTMLElement, fraction = 0.5) {
  const at = (element, part) => {
    const { left, top, height } = element.getBoundingClientRect();
    return { bubbles: true, pointerType: 'mouse', clientX: left + 60, clientY: top + height * part };
  };
  from.dispatchEvent(new PointerEvent('pointerdown', at(from, 0.5)));
  for (const type of ['pointermove', 'pointerup']) to.dispatchEvent(new PointerEvent(type, at(to, fraction)));
  await page.frames();
}

describe('Groups and other features', () => {
  it('shrink a range whose rows a paste has put apart', async () => {
    const page = await grouped(['city'], 'cellRanges');
    await page.click(page.row('A').querySelector('[data-column="1"]')!);
    await page.after(page.ranges.pasteText('Athens\nOslo\nTurin'));
    expect(page.names()).toEqual([
      'City: Athens',
      'A',
      'A1',
      'City: Oslo',
      'B',
      'City: Turin',
      'D',
      'City: None',
      'C',
    ]);
    expect(page.ranges.getRangeText()).toBe('Athens');
  });

  it('open for a row that a slow save brings in while it is being edited', async () => {
    const page = await grouped(['city']);
    await page.click(page.row('City: Oslo'));
    const answer = deferred();
    page.on.update = (event) => event.waitUntil(answer.promise);
    await page.edit(5, 'city', 'Oslo');
    await page.press('Tab');
    await page.frames();
    answer.resolve(undefined);
    await page.layOut();
    expect([page.names().slice(0, 3), page.focused]).toEqual([['City: Oslo', 'B', 'D'], page.editor('Due')]);
  });

  it('take in a copy that is pasted at one of their rows', async () => {
    const page = await grouped(['city'], 'copyable', {
      before: '<tl-toolbar><button tlCommand="paste">Paste</button></tl-toolbar>',
    });
    page.directive(TreeListCopyable).copyRows([1]);
    page.row('B').focus();
    await page.settle();
    await page.click(page.one('tl-toolbar button'));
    await page.frames();
    expect(page.names().slice(0, 5)).toEqual(['City: Oslo', 'B', 'A', 'A1', 'City: Rome']);
  });

  it('delete their selected rows from the heading', async () => {
    const page = await grouped(['city'], 'selectionMode="multiple" bulkEdit');
    page.row('City: Rome').focus();
    await page.press(' ');
    await page.press('Delete');
    await page.frames();
    await page.click(page.one('tl-question-dialog .tl-danger'));
    await page.frames();
    expect(page.saved()).toBe('B C');
  });

  it('take in the rows that a paste adds', async () => {
    const page = await grouped(['city'], 'cellRanges pasteAddsRows', {
      rows: ORDERS.filter(({ city }) => city),
    });
    await page.click(page.cell('D'));
    await page.after(page.ranges.pasteText('D\nE'));
    expect(page.names().slice(-3)).toEqual(['A1', 'D', 'E']);
  });

  it('are chosen by Enter in the bar, where the arrows only browse', async () => {
    const page = await grouped([], '', { before: '<tl-toolbar><tl-group-bar /></tl-toolbar>' });
    const chooser = page.one<HTMLSelectElement>('tl-group-bar select');
    chooser.focus();
    for (const index of [1, 2]) {
      chooser.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown' }));
      chooser.selectedIndex = index;
      chooser.dispatchEvent(new Event('change'));
      await page.settle();
    }
    expect(page.host.groupBy()).toEqual([]);
    await page.press('Enter');
    expect(page.host.groupBy()).toEqual(['city']);
  });
});

describe('[(groupBy)]', () => {
  it('groups the top-level rows with their branches, with a count and totals', async () => {
    const page = await grouped(['city']);
    expect(page.names()).toEqual(BY_CITY);
    expect(page.rows().map((row) => +row.ariaLevel!)).toEqual([1, 2, 1, 2, 3, 2, 1, 2]);
    expect([...page.row('City: Rome').children].map((cell) => cell.textContent.trim())).toEqual([
      'City: Rome(2)',
      '35',
    ]);
    expect([page.row('D').ariaPosInSet, page.row('D').ariaSetSize]).toEqual(['2', '2']);
  });

  it('nests groups, takes ranges, and follows the sort of their columns', async () => {
    const page = await grouped(['due', 'sum'], `[sort]="[{ field: 'sum', direction: 'desc' }]"`);
    expect(page.names().slice(0, 7)).toEqual([
      'Due: Q1 2027',
      'Sum: 100 to under 200',
      'B',
      'Sum: 0 to under 100',
      'D',
      'Sum: None',
      'A',
    ]);
  });

  it('counts and totals what a search leaves', async () => {
    const page = await grouped(['city'], 'search="A1"');
    expect([page.names(), page.row(0).textContent.replace(/\s/g, '')]).toEqual([
      ['City: Rome', 'A', 'A1'],
      'City:Rome(1)5',
    ]);
  });

  it('closes and opens by click, by key, all at once and to reveal a row', async () => {
    const page = await grouped(['city']);
    await page.click(page.cell('City: Rome'));
    expect(page.names()).toEqual(['City: Oslo', 'B', 'City: Rome', 'City: None', 'C']);
    await page.press('Enter');
    expect(page.names()).toEqual(BY_CITY);

    await page.click(page.cell('D'));
    await page.type('ArrowLeft', 'ArrowLeft');
    expect(page.focused).toBe(page.row('City: Rome'));
    await page.type('ArrowLeft');
    expect(page.focused.ariaExpanded).toBe('false');
    await page.type('ArrowRight', 'ArrowRight', 'ArrowRight');
    expect(page.focused.textContent.trim()).toBe('35');

    page.list.collapseAll();
    await page.after(page.list.reveal(2));
    expect(page.names()).toEqual(['City: Oslo', 'City: Rome', 'A', 'A1', 'D', 'City: None']);
    expect(page.commands()).toEqual([]);
  });

  it('moves a row whose field is edited, and Enter passes over headings', async () => {
    const page = await grouped(['city']);
    await page.edit(3, 'city', 'Paris');
    await page.press('Enter');
    expect(page.names().slice(0, 2)).toEqual(['City: Paris', 'B']);
    expect(page.focused).toBe(page.cell('A', 1));
  });

  it('gives a dragged row the value of the group that it is dropped on, as one step', async () => {
    const page = await grouped(['city'], 'movable undoable');
    await drag(page, page.cell('A'), page.row('City: Oslo'));
    expect(page.last('update')).toEqual(
      jasmine.objectContaining({ origin: 'group', changes: { city: 'Oslo' } }),
    );
    await drag(page, page.cell('D'), page.row('C'), 0.9);
    expect(page.names()).toEqual(['City: Oslo', 'A', 'A1', 'B', 'City: None', 'C', 'D']);
    await page.after(page.history.undo());
    await page.after(page.history.undo());
    expect(page.names()).toEqual(BY_CITY);
  });

  it('takes a drop where the grouped column is hidden', async () => {
    const page = await grouped(['city'], 'movable');
    page.list.setState({ version: 1, columns: { order: [], changed: [{ id: 'city', hidden: true }] } });
    await page.settle();
    await drag(page, page.cell('A'), page.row('City: Oslo'));
    expect(page.item(1).city).toBe('Oslo');
  });

  it('refuses a drop that a validator refuses, and one on a range', async () => {
    const page = await grouped(['city'], 'movable', { cityRule: Validators.required });
    await drag(page, page.cell('B'), page.row('City: None'));
    expect([page.item(3).city, !!page.notice()]).toEqual(['Oslo', true]);
    page.host.groupBy.set(['due']);
    await page.settle();
    await drag(page, page.cell('B'), page.row('Due: Q2 2027'));
    expect(page.commands()).not.toContain('update');
  });

  it("selects a group's rows by its checkbox and by Space", async () => {
    const page = await grouped(['city'], 'selectionMode="multiple"', { before: '<tl-checkbox-column />' });
    const box = () => page.rows()[2].querySelector('input')!;
    const selected = () => page.rows().flatMap((row, at) => (row.ariaSelected === 'true' ? at : []));
    await page.click(page.rows()[5].querySelector('input')!);
    expect(box().indeterminate).toBeTrue();
    await page.click(box());
    expect([selected(), box().checked]).toEqual([[3, 5], true]);
    page.rows()[2].focus();
    await page.press(' ');
    expect(selected()).toEqual([]);
  });

  it('is set from the column menu and from the bar', async () => {
    const page = await grouped([], 'columnMenu reorderable', {
      before: '<tl-toolbar><tl-group-bar /></tl-toolbar>',
    });
    await page.click(page.header(1).querySelector('button')!);
    await page.click(
      page.all('[role="menuitem"]').find((item) => item.textContent.includes('Group by City'))!,
    );
    await drag(page, page.header(2), page.one('tl-group-bar'));
    expect([page.host.groupBy(), page.list.getState().columns!.order]).toEqual([['city', 'due'], []]);
    await page.click(page.one('[aria-label="Stop grouping by City"]'));
    page.focused.selectedIndex = 1;
    page.focused.dispatchEvent(new Event('change'));
    expect(page.host.groupBy()).toEqual(['due', 'name']);
  });

  it('is part of the saved state, and is left alone by a state that has none', async () => {
    const page = await grouped(['city']);
    await page.click(page.cell('City: Rome'));
    const state = JSON.parse(JSON.stringify(page.list.getState()));
    page.host.groupBy.set([]);
    page.list.expandAll();
    await page.settle();
    page.list.setState(state);
    page.list.setState({ version: 1, search: '' });
    await page.settle();
    expect(page.names()).toEqual(['City: Oslo', 'B', 'City: Rome', 'City: None', 'C']);
  });

  it('is exported with its headings', async () => {
    const page = await grouped(['city'], 'exportable');
    await page.click(page.cell('City: Rome'));
    const namesIn = async (rows) => {
      const csv = await (await page.directive(TreeListExport).toBlob({ format: 'csv', rows })).text();
      return [...csv.match(/City: \w+|\b[A-D]1?\b/g)!];
    };
    expect(await namesIn('all')).toEqual(BY_CITY);
    expect(await namesIn('visible')).toEqual(['City: Oslo', 'B', 'City: Rome', 'City: None', 'C']);
  });

  it('takes a new row, and pages', async () => {
    const page = await grouped(['city'], '[pageSize]="4"');
    await page.create(null, 'E');
    expect(page.names().slice(-1)).toEqual(['E']);
    expect(page.list.getItem(6).name).toBe('E');
  });

  it('draws only the rows in view of 100,000', async () => {
    const rows = manyRows(100_000).map((row) => ({ ...row, city: `Town ${row.id % 7}` }));
    const page = await grouped(['city'], '', { rows });
    await page.scrollTo(1e9);
    expect([page.names().at(-1), page.rows().length < 40]).toEqual(['Row 99994', true]);
  });
});
