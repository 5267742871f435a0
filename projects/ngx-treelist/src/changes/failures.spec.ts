import { signal } from '@angular/core';
import { manyRows } from '../spec-support/mount';
import { slowTeam, TEAM } from '../spec-support/team-page';

/** Bo's and Ed's saves fail after the user has gone on. */
async function twoFailures(error?: unknown) {
  const slow = await slowTeam();
  await slow.page.enter('Bo', 'Bob');
  await slow.page.enter('Ed', 'Edd');
  await slow.page.press('ArrowUp');
  await slow.fail(0, error);
  await slow.fail(1);
  return slow;
}

describe('a save that fails', () => {
  it('opens its editor again if the user has done nothing since', async () => {
    const { page, fail } = await slowTeam();
    await page.enter('Bo', 'Bob');
    await fail(0);
    expect([page.focused.value, page.notice(), page.list.failures()]).toEqual(['Bob', 'Offline', []]);
  });

  it('leaves the focus on the next cell once the user has been there a while', async () => {
    const { page, calls, answer, fail } = await slowTeam();
    await page.enter('Bo', 'Bob');
    const later = Date.now() + 1000;
    spyOn(Date, 'now').and.returnValue(later);
    await fail(0);
    expect([page.editor('Name').value, page.focused]).toEqual(['Bob', page.cell(2)]);
    await page.type('C', 'y', 'd', 'Enter');
    await page.frames();
    await answer(1);
    expect([calls.length, page.saved()]).toEqual([2, 'Ada(Bo Cyd) Di(Ed) Flo']);
    expect(page.failures()).toEqual(['Bo Name: Bob | Offline']);
  });

  it('is listed when the user leaves its inline editor for another row', async () => {
    const { page, fail } = await slowTeam('inline');
    await page.edit(2, 'name', 'Bob');
    await page.press('Enter');
    await fail(0);
    await page.edit(6);
    expect([page.focused.value, page.failures()]).toEqual(['Flo', ['Bo Name: Bob | Offline']]);
  });

  it('takes its editor along when it is discarded, also from a row that a search hides', async () => {
    const { page, calls } = await twoFailures();
    await page.after(page.list.setState({ ...page.list.getState(), search: 'Flo' }));
    await page.pressInFailures('Edit');
    expect([page.rows().length, page.focused.value]).toEqual([3, 'Bob']);
    await page.pressInFailures('Discard');
    expect([page.editor('Name'), page.focused.textContent.trim()]).toEqual([undefined!, 'Discard']);
    await page.edit(6);
    expect(calls.length).toBe(2);
  });

  it('is taken back by entering the saved value again', async () => {
    const { page } = await twoFailures();
    await page.enter('Bo', 'Bo');
    expect(page.failures()).toEqual(['Ed Name: Edd | Offline']);
  });

  it('is otherwise listed with what was typed, marks its row, and outlasts later edits', async () => {
    const { page, answer } = await twoFailures();
    await page.enter('Flo', 'Florence');
    await answer(2);
    expect(page.failures()).toEqual(['Bo Name: Bob | Offline', 'Ed Name: Edd | Offline']);
    expect(page.all('.tl-failed-cell')).toEqual([page.cell('Bo'), page.cell('Ed')]);
    expect(page.one('tl-failure-list').ariaLabel).toBe('2 changes were not saved');
    expect(page.list.dirty()).toBeTrue();
  });

  it('has the browser ask before it closes the page', async () => {
    const { page } = await twoFailures();
    const asks = () => {
      // Karma takes a real one for a reload of its page.
      const leaving = new Event('beforeunload', { cancelable: true });
      (page.list as any).warnOfUnsent(leaving);
      return leaving.defaultPrevented;
    };
    expect(asks()).toBeTrue();
    page.list.discardFailed();
    expect(asks()).toBeFalse();
    await page.edit(3, 'name');
    expect(asks()).toBeFalse();
    await page.fill('Typed, and not saved yet');
    expect(asks()).toBeTrue();
  });

  it('can be retried or discarded, and the focus stays in the list', async () => {
    const { page, answer } = await twoFailures();
    await page.pressInFailures('Retry', 1);
    await answer(2);
    await page.pressInFailures('Discard');
    expect([page.saved(), page.failures(), page.list.dirty()]).toEqual(['Ada(Bo Cy) Di(Edd) Flo', [], false]);
    expect(page.one('tl-tree-list').contains(page.focused)).toBeTrue();
  });

  it('comes back to the list when its retry fails too', async () => {
    const { page, answer, fail } = await twoFailures();
    await page.pressInFailures('Retry all');
    await fail(2, new Error('Still offline'));
    await answer(3);
    expect(page.failures()).toEqual(['Bo Name: Bob | Still offline']);
  });

  it('can be corrected in an editor that shows the reason, and stays listed if that is cancelled', async () => {
    const { page, answer } = await twoFailures({ fieldErrors: { name: 'Taken' } });
    await page.pressInFailures('Edit');
    expect([page.focused.value, page.errors()]).toEqual(['Bob', ['Taken']]);
    await page.press('Escape');
    expect(page.failures().length).toBe(2);
    await page.pressInFailures('Edit');
    await page.fill('Bobby');
    await page.press('Enter');
    await answer(2);
    expect([page.item(2).name, page.failures()]).toEqual(['Bobby', ['Ed Name: Edd | Offline']]);
  });

  it('is offered to the app, which can retry and discard too', async () => {
    const { page, answer } = await twoFailures();
    const [bo, ed] = page.list.failures();
    expect([bo.message, bo.changes]).toEqual([
      'Offline',
      [jasmine.objectContaining({ type: 'update', key: 2, changes: { name: 'Bob' } })],
    ]);
    page.list.discardFailed(ed.id);
    const retried = page.list.retryFailed();
    await page.settle();
    await answer(2);
    expect([await retried, page.saved()]).toEqual([true, 'Ada(Bob Cy) Di(Ed) Flo']);
  });

  it('keeps a new row in view, and a row added below it waits with it', async () => {
    const { page, calls, answer, fail } = await slowTeam();
    await page.add(null, 'Hal');
    await page.press('Enter');
    await page.add(-1, 'Ivy');
    await page.press('Enter');
    await page.press('ArrowDown');
    await fail(0);
    expect([page.names().slice(0, 2), page.saved(), calls.length]).toEqual([['Hal', 'Ivy'], TEAM, 1]);
    await page.pressInFailures('Retry');
    await answer(1, { id: 70 });
    await answer(2, { id: 71 });
    expect([calls[2].asked.parentKey, page.saved()]).toEqual([70, `Hal(Ivy) ${TEAM}`]);
  });

  it('is one of any number, which are shown fifty at a time', async () => {
    const { page } = await slowTeam('incell', {
      attributes: 'cellRanges',
      fields: { data: signal(manyRows(60)) },
    });
    page.on['update'] = (event) => event.waitUntil(Promise.reject(new Error('Offline')));
    await page.click(page.cell(0, 1));
    await page.after(page.ranges.pasteText(Array(60).fill('999').join('\n')));
    expect([page.list.failures().length, page.failures().length]).toEqual([60, 50]);
    await page.pressInFailures('Show more');
    expect(page.failures().length).toBe(60);
    await page.pressInFailures('Discard all');
    expect(page.list.dirty()).toBeFalse();
  });
});
