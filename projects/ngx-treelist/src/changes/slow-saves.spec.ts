import { signal } from '@angular/core';
import { deferred } from '../spec-support/edit-page';
import { manyRows } from '../spec-support/mount';
import { slowTeam, TEAM } from '../spec-support/team-page';

const asked = (calls) => calls.map(({ asked }) => `${asked.command} ${asked.key} ${asked.item.name}`);

describe('while a save is out', () => {
  it('a click and the text after it go to the row that was clicked', async () => {
    const { page, calls, answer } = await slowTeam();
    await page.enter('Bo', 'Bob');
    await page.enter('Flo', 'Florence');
    expect(page.names()).toEqual(['Ada', 'Bob', 'Cy', 'Di', 'Ed', 'Florence']);
    expect(page.all('.tl-row[aria-busy]')).toEqual([page.row('Bob'), page.row('Florence')]);
    await answer(1);
    await answer(0);
    expect(asked(calls)).toEqual(['update 2 Bob', 'update 6 Florence']);
    expect([page.saved(), page.list.dirty()]).toEqual(['Ada(Bob Cy) Di(Ed) Florence', false]);
  });

  it('its answer leaves the focus, and the text in the next editor, where they are', async () => {
    const { page, answer } = await slowTeam();
    await page.enter('Bo', 'Bob');
    await page.edit(5, 'name', 'Edw');
    const field = page.focused;
    await answer(0, { id: 2, name: 'BOB' });
    expect([page.focused, field.value, page.item(2).name]).toEqual([field, 'Edw', 'BOB']);
  });

  it('a second edit of the row waits for it, and builds on its answer', async () => {
    const { page, calls, answer } = await slowTeam();
    await page.enter('Bo', 'Bob');
    await page.enter('Bob', 'Bobby');
    expect([calls.length, page.names()[1]]).toEqual([1, 'Bobby']);
    await answer(0, { id: 2, version: 2 });
    expect(calls[1].asked.item).toEqual({ id: 2, parentId: 1, name: 'Bobby', price: 10, version: 2 });
  });

  for (const mode of ['inline', 'popup']) {
    it(`Escape closes the ${mode} editor, and the save goes on`, async () => {
      const { page, answer } = await slowTeam(mode);
      await page.edit(2, 'name', 'Bob');
      await page.press('Enter');
      await page.press('Escape');
      await page.frames();
      expect([page.editor('Name'), page.list.dirty()]).toEqual([undefined!, true]);
      await answer(0);
      expect([page.item(2).name, page.list.dirty()]).toEqual(['Bob', false]);
    });

    it(`what is typed into the ${mode} editor is kept`, async () => {
      const { page, answer } = await slowTeam(mode);
      await page.edit(2, 'name', 'Bob');
      await page.press('Enter');
      await page.fill('Bobby');
      await answer(0);
      expect([page.item(2).name, page.editor('Name').value, page.list.dirty()]).toEqual([
        'Bob',
        'Bobby',
        true,
      ]);
    });
  }

  it('rows that are being deleted are struck through, skipped by Enter, and say why they take no text', async () => {
    const { page } = await slowTeam();
    void page.list.deleteRow(4);
    await page.enter('Cy', 'Cyd');
    expect([page.all('.tl-deleting'), page.focused]).toEqual([
      [page.row('Di'), page.row('Ed')],
      page.cell('Flo'),
    ]);
    await page.click(page.cell('Ed'));
    await page.type('x');
    expect(page.notice()).toBe('This row is being deleted.');
  });

  it('what is typed during the save of a batch is staged whole afterwards', async () => {
    const { page, answer } = await slowTeam('batch');
    await page.change(2, 'name', 'Bob');
    void page.batch.saveBatch();
    await page.click(page.cell('Cy'));
    await page.type('C', 'y', 'd', 'Enter');
    await page.click(page.cell('Flo'));
    await page.type('F', 'l');
    expect(page.one('.tl-scroller').ariaBusy).toBe('true');
    await answer(0);
    await page.until(() => page.focused.value === 'Fl');
    await page.type('y', 'Enter');
    expect([page.saved(), page.names()]).toEqual([
      'Ada(Bob Cy) Di(Ed) Flo',
      ['Ada', 'Bob', 'Cyd', 'Di', 'Ed', 'Fly'],
    ]);
  });

  it('a paste counts as unsaved until its last row is confirmed', async () => {
    const fields = { data: signal(manyRows(10)) };
    const { page, calls, answer } = await slowTeam('incell', { attributes: 'cellRanges', fields });
    const prices = Array.from({ length: 10 }, (_, at) => 100 + at);
    await page.click(page.cell(0, 1));
    void page.ranges.pasteText(prices.join('\n'));
    await page.settle();
    for (let at = 0; at < 10; at++) {
      expect(page.list.dirty()).toBeTrue();
      await answer(at);
    }
    expect([calls.length, page.list.dirty()]).toEqual([10, false]);
    expect(page.host.data().map(({ price }) => price)).toEqual(prices);
  });

  it('a paste that waits its turn still replaces an older value that is retried meanwhile', async () => {
    const { page, calls, answer, fail } = await slowTeam('incell', { attributes: 'cellRanges undoable' });
    await page.enter('Flo', 'Florence');
    await page.enter('Bo', 'Bob');
    await fail(0);
    await answer(1);
    void page.history.undo();
    await page.click(page.cell('Flo'));
    void page.ranges.pasteText('Flora');
    await page.settle();
    void page.list.retryFailed();
    await page.settle();
    for (let at = 2; at < calls.length; at++) await answer(at);
    expect(page.saved()).toBe('Ada(Bo Cy) Di(Ed) Flora');
  });

  it('a paste into a row that goes before its turn is listed with its value', async () => {
    const { page, answer } = await slowTeam('incell', { attributes: 'cellRanges undoable' });
    await page.enter('Bo', 'Bob');
    await answer(0);
    void page.history.undo();
    await page.click(page.cell('Flo'));
    void page.ranges.pasteText('Flora');
    await page.settle();
    page.host.data.update((rows) => rows.slice(0, -1));
    await answer(1);
    expect(page.failures()).toEqual(['Flo Name: Flora | The row is no longer in the list.']);
  });

  it('an undo waits for it, and takes that change back', async () => {
    const { page, calls, answer } = await slowTeam('incell', { attributes: 'undoable' });
    await page.enter('Bo', 'Bob');
    await answer(0);
    void page.list.deleteRow(6);
    await page.settle();
    await page.press('z', { ctrlKey: true });
    expect(calls.length).toBe(2);
    await answer(1);
    await answer(2, calls[2].asked.item);
    expect([calls[2].asked.command, page.saved()]).toEqual(['create', 'Ada(Bob Cy) Di(Ed) Flo']);
  });

  it('an undo that was refused can be tried again', async () => {
    const { page, answer, fail } = await slowTeam('incell', { attributes: 'undoable' });
    await page.enter('Bo', 'Bob');
    await answer(0);
    await page.press('z', { ctrlKey: true });
    await fail(1);
    expect([page.notice(), page.history.canUndo()]).toEqual(['Offline', true]);
    await page.press('z', { ctrlKey: true });
    await answer(2);
    expect([page.saved(), page.list.dirty()]).toEqual([TEAM, false]);
  });
});

describe('while onEdit waits', () => {
  it('a click on another row, and the text after it, reach that row', async () => {
    const { page, calls } = await slowTeam();
    const lock = deferred();
    page.on['edit'] = (event) => event.key === 2 && event.waitUntil(lock.promise);
    void page.list.editRow(2, 'name');
    await page.settle();
    await page.click(page.cell('Flo'));
    await page.type('F', 'l', 'y', 'Enter');
    lock.resolve();
    await page.until(() => calls.length);
    expect(asked(calls)).toEqual(['update 6 Fly']);
  });
});
