import { signal } from '@angular/core';
import { changeable, START } from '../spec-support/change-page';
import { deferred } from '../spec-support/edit-page';

describe('moveRows', () => {
  it('moves several rows in the order given, after a cancellable event', async () => {
    const page = await changeable('incell');
    expect(await page.after(page.list.moveRows([3, 2], { parentKey: 4, beforeKey: 5 }))).toBeTrue();
    expect(page.saved()).toBe('Fruit Vegetables(Pear Apple Leek)');
    expect(page.last('move')).toEqual(jasmine.objectContaining({ keys: [3, 2], parentKey: 4, beforeKey: 5 }));
  });

  it('takes a row along with its parent only once', async () => {
    const page = await changeable('none');
    await page.after(page.list.moveRows([2, 1], { parentKey: 5 }));
    expect([page.saved(), page.last('move').keys]).toEqual(['Vegetables(Leek(Fruit(Apple Pear)))', [1]]);
  });

  it('refuses a drop on a descendant, or on a row that does not exist', async () => {
    const page = await changeable('incell');
    expect(await page.after(page.list.moveRows([1], { parentKey: 2 }))).toBeFalse();
    expect(page.notice()).toBe('A row cannot go under itself.');
    expect(await page.after(page.list.moveRows([1], { parentKey: 99 }))).toBeFalse();
    expect([page.saved(), page.commands()]).toEqual([START, []]);
  });

  it('obeys canDrop and a late failure', async () => {
    const canDrop = ({ parentItem }) => parentItem !== null;
    const page = await changeable('incell', { attributes: '[canDrop]="canDrop"', fields: { canDrop } });
    expect(await page.list.moveRows([2])).toBeFalse();
    const reply = deferred();
    page.on['move'] = (event) => event.waitUntil(reply.promise);
    const moving = page.list.moveRows([2], { parentKey: 4 });
    await page.settle();
    expect(page.row('Apple').ariaBusy).toBe('true');
    reply.reject(new Error('Offline'));
    expect([await page.after(moving), page.notice(), page.saved()]).toEqual([false, 'Offline', START]);
  });

  it('raises no event for rows that are in place', async () => {
    const page = await changeable('incell');
    expect(await page.list.moveRows([2], { parentKey: 1, beforeKey: 2 })).toBeTrue();
    expect(page.commands()).toEqual([]);
  });

  it('rewrites paths, and refuses a name that the new parent has', async () => {
    const data = signal(['a', 'a/x', 'a/x/1', 'b', 'c', 'c/x'].map((path) => ({ path, name: path.at(-1) })));
    const page = await changeable('incell', { shape: 'pathField="path"', fields: { data } });
    expect(await page.list.moveRows(['a/x', 'c/x'], { parentKey: 'b' })).toBeFalse();
    await page.after(page.list.moveRows(['a/x'], { parentKey: 'b' }));
    expect(
      data()
        .map(({ path }) => path)
        .sort(),
    ).toEqual(['a', 'b', 'b/x', 'b/x/1', 'c', 'c/x']);
  });
});
