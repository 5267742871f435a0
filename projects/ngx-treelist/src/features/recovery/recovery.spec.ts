import { signal } from '@angular/core';
import { changeable, ChangePage, START } from '../../spec-support/change-page';
import { deferred } from '../../spec-support/edit-page';
import { produce } from '../../spec-support/mount';
import { TreeListRecovery } from './recovery';
import { fromText, toText } from './unsaved-record';

let names = 0;
let name: string;
let columns: string | undefined;
let attributes: string;
const keys = () => Object.keys(localStorage).filter((key) => key.includes(`"${name}"`));

/** Resolves once the locks that are free have been handed out. */
async function listed(mode: string, rows = produce()) {
  const page = await changeable(mode, {
    attributes: `recoveryKey="${name}" ${attributes}`,
    columns,
    fields: { data: signal(rows) },
  });
  await navigator.locks.query();
  await page.frames();
  return page;
}

/** Nothing runs at a crash, so the next page finds what was stored before it. */
async function crash(page: ChangePage, mode: string, rows?: any[]) {
  const stored = keys().map((key) => localStorage.getItem(key)!);
  page.fixture.destroy();
  name = `spec ${++names}`;
  stored.forEach((text, at) => localStorage.setItem(`ngx-treelist-unsaved "${name}" ${at}`, text));
  return listed(mode, rows);
}
const offer = (page) => page.one('tl-recovery-bar [role="alert"]')?.textContent;
const restore = async (page) => (await page.click(page.one('tl-recovery-bar .tl-primary')), page.frames());

describe('recoveryKey', () => {
  beforeEach(() => ([name, columns, attributes] = [`spec ${++names}`, undefined, '']));
  afterEach(() => localStorage.clear());

  for (const mode of ['incell', 'inline', 'popup', 'batch']) {
    it(`offers an open edit back, with text that could not be read, ${mode}`, async () => {
      const before = await listed(mode);
      await before.edit(3, 'price', '12,x');
      const page = await crash(before, mode);
      expect([offer(page), page.list.editForm()]).toEqual([jasmine.stringContaining('1 change from'), null]);
      await restore(page);
      expect([page.focused.value, offer(page), keys().length]).toEqual(['12,x', undefined, 1]);
      await page.list.cancelEdit();
      await page.settle();
      expect(keys()).toEqual([]);
    });
  }

  it('gives always-open editors their text back', async () => {
    columns = '<tl-column field="name" /><tl-column field="price" type="number" alwaysOpen />';
    const before = await listed('incell');
    await before.fill('1,x', before.row('Apple').querySelector('input')!);
    await before.fill('8', before.row('Pear').querySelector('input')!);
    const page = await crash(before, 'incell');
    await restore(page);
    const texts = ['Apple', 'Pear'].map((row) => page.row(row).querySelector('input')!.value);
    expect([texts, page.list.dirty(), page.commands()]).toEqual([['1,x', '8'], true, []]);
  });

  it('reopens a new row under its parent', async () => {
    const before = await listed('inline');
    await before.add(4, 'Kale');
    const page = await crash(before, 'inline');
    await restore(page);
    await page.press('Enter');
    expect(page.saved()).toBe('Fruit(Apple Pear) Vegetables(Kale Leek)');
  });

  it('lists a draft whose row has gone', async () => {
    const before = await listed('inline');
    await before.edit(3, 'name', 'Plum');
    const page = await crash(
      before,
      'inline',
      produce().filter(({ id }) => id !== 3),
    );
    await restore(page);
    expect(page.failures()).toEqual([jasmine.stringContaining('Pear Name: Plum')]);
  });

  async function withSavesOut() {
    const page = await listed('incell');
    page.on['update'] = page.on['create'] = (event) => event.waitUntil(deferred().promise);
    await page.enter('Apple', 'Fig');
    await page.enter('Pear', 'Plum');
    await page.add(4, 'Kale');
    await page.press('Enter');
    return page;
  }

  it('never sends again by itself, and drops what has arrived', async () => {
    const page = await crash(
      await withSavesOut(),
      'incell',
      produce().map((row) => (row.id === 2 ? { ...row, name: 'Fig' } : row)),
    );
    expect(offer(page)).toContain('2 changes');
    await restore(page);
    expect(page.commands()).toEqual([]);
    expect(page.failures()).toEqual(
      [/Plum.*may have been saved/, /Kale.*may have been saved/].map(jasmine.stringMatching),
    );

    const again = await crash(page, 'incell');
    await restore(again);
    expect(again.failures()[0]).toContain('may have been saved');
    await again.pressInFailures('Retry all');
    expect([again.saved(), keys()]).toEqual(['Fruit(Apple Plum) Vegetables(Leek Kale)', []]);
  });

  for (const isFirstSaved of [false, true]) {
    it(`offers the rest of a branch whose delete was being undone, its top ${isFirstSaved ? '' : 'not '}saved`, async () => {
      attributes = 'undoable';
      const before = await listed('incell');
      await before.after(before.list.deleteRow(1));
      before.on.create = (event) => event.waitUntil(deferred().promise);
      void before.history.undo();
      await before.frames();
      const page = await crash(
        before,
        'incell',
        produce().filter(({ id }) => id > 3 || (isFirstSaved && id === 1)),
      );
      expect(offer(page)).toContain(isFirstSaved ? '2 changes' : '3 changes');
      await restore(page);
      expect(page.commands()).toEqual([]);
      await page.pressInFailures('Retry all');
      await page.frames();
      expect([page.saved(), keys()]).toEqual([START, []]);
    });
  }

  it('says that a copy was cut short', async () => {
    attributes = 'copyable';
    const before = await listed('incell');
    before.on.create = (event) => event.waitUntil(deferred().promise);
    before.row('Fruit').focus();
    await before.press('d', { ctrlKey: true });
    await before.frames();
    const page = await crash(before, 'incell');
    await restore(page);
    expect(page.notice()).toBe('The copy of Fruit is incomplete: the page closed after 0 of 3 rows.');
  });

  it('stages a batch again, but for a value that someone has changed since', async () => {
    const before = await listed('batch');
    await before.create(null, 'Nuts');
    await before.create(before.batch.changes()[0].key, 'Pecan');
    await before.change(2, 'name', 'Fig');
    await before.change(3, 'name', 'Plum');
    await before.after(before.list.deleteRow(5));
    const page = await crash(
      before,
      'batch',
      produce().map((row) => (row.id === 3 ? { ...row, name: 'Quince' } : row)),
    );
    await restore(page);
    expect(page.failures()).toEqual([jasmine.stringMatching(/Plum.*Someone has changed/)]);
    await page.after(page.batch.saveBatch());
    expect(page.saved()).toBe('Nuts(Pecan) Fruit(Fig Quince) Vegetables');
  });

  it('keeps the offer until it is answered, and forgets what is discarded', async () => {
    const before = await listed('inline');
    await before.edit(3, 'name', 'Plum');
    const page = await crash(await crash(before, 'inline'), 'inline');
    page.directive(TreeListRecovery).discardRecovered();
    await page.settle();
    expect([offer(page), keys(), page.saved()]).toEqual([undefined, [], START]);
  });

  it('leaves alone the work of a list that is alive, and takes it once that has gone', async () => {
    const first = await listed('inline');
    await first.edit(3, 'name', 'Plum');
    const second = await listed('inline');
    expect(second.directive(TreeListRecovery).recoverable()).toBe(0);
    first.fixture.destroy();
    await second.frames();
    await navigator.locks.query();
    await second.frames();
    expect(second.directive(TreeListRecovery).recoverable()).toBe(1);
  });

  it('leaves a damaged record, or one of a later version, where it is', async () => {
    for (const [at, text] of ['{', '{"version":2}', '{"version":1,"time":1,"entries":[{}]}'].entries())
      localStorage.setItem(`ngx-treelist-unsaved "${name}" ${at}`, text);
    expect([offer(await listed('inline')), keys().length]).toEqual([undefined, 3]);
  });

  it('says so when the storage is full', async () => {
    const page = await listed('inline');
    spyOn(Storage.prototype, 'setItem').and.throwError('Full');
    await page.edit(3, 'name', 'Plum');
    expect(page.notice()).toContain('cannot keep');
  });

  it('reads version 1 of its format, with dates and bigints', () => {
    const text =
      '{"version":1,"time":5,"entries":[],"drafts":[{"key":1,"parentKey":null,"item":{},"values":{"due":{"$date":0},"code":{"$bigint":"7"}},"texts":{}}]}';
    expect(fromText(text)!.drafts[0].values).toEqual({ due: new Date(0), code: 7n });
    expect(toText(fromText(text)!)).toBe(text);
  });
});
