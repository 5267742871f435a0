import { signal } from '@angular/core';
import { changeable, START } from '../../spec-support/change-page';
import { deferred } from '../../spec-support/edit-page';

const adding = (attributes = '', fields = {}, mode = 'incell') =>
  changeable(mode, {
    attributes: `cellRanges pasteAddsRows undoable editOn="dblclick" ${attributes}`,
    fields,
  });

async function pasteAtLeek(page, text: string) {
  await page.click(page.cell('Leek'));
  return page.after(page.ranges.pasteText(text));
}

describe('pasteAddsRows', () => {
  it('adds the lines past the last row as its siblings, in one undo step with the rest', async () => {
    const page = await adding('[createItem]="blank"', { blank: () => ({ unit: 'kg' }) });
    const result = await pasteAtLeek(page, 'Onion\t1\nKale\t2\n\t\nBean\t3');
    expect([page.saved(), result]).toEqual([
      'Fruit(Apple Pear) Vegetables(Onion Kale Bean)',
      { origin: 'paste', changed: 6, refused: [], pastEdge: 0, added: 2 },
    ]);
    expect([page.item(7), page.last('add').origin, page.last('create').origin]).toEqual([
      { id: 7, parentId: 4, name: 'Bean', price: 3, unit: 'kg' },
      'paste',
      'paste',
    ]);
    await page.after(page.history.undo());
    expect([page.saved(), page.history.canUndo()]).toEqual([START, false]);
  });

  it('leaves out a bad cell, and a row that would be invalid', async () => {
    const page = await adding();
    await pasteAtLeek(page, 'Leek\nKale\tcheap\n\t5');
    expect([page.saved(), page.notice()!.split('\n').slice(1)]).toEqual([
      'Fruit(Apple Pear) Vegetables(Leek Kale)',
      ['Kale, Price: Enter a value like 12.5.', 'New row 2, Price: Name: A value is required.'],
    ]);
  });

  it('obeys rowPermissions', async () => {
    const page = await adding('[rowPermissions]="rules"', { rules: () => ({ addChild: false }) });
    await pasteAtLeek(page, 'Leek\nKale');
    expect([page.saved(), page.notice()]).toEqual([
      START,
      jasmine.stringContaining('Vegetables takes no new rows.'),
    ]);
  });

  it('shows the rows while a server is slow, and keeps those that fail', async () => {
    const page = await adding();
    const answer = deferred();
    page.on['create'] = (event) => event.waitUntil(answer.promise);
    await page.click(page.cell('Leek'));
    const pasting = page.ranges.pasteText('Leek\nKale\nBean');
    await page.frames();
    expect([page.names().slice(-2), page.list.dirty()]).toEqual([['Kale', 'Bean'], true]);
    answer.reject(new Error('Offline'));
    expect([(await page.after(pasting))!.added, page.list.failures().length]).toEqual([0, 2]);
    page.on['create'] = undefined;
    await page.after(page.list.retryFailed());
    expect(page.saved()).toBe('Fruit(Apple Pear) Vegetables(Leek Kale Bean)');
  });

  it('fills an empty list, but adds nothing at the end of an earlier page', async () => {
    const empty = await adding('', { data: signal([]) });
    await empty.after(empty.ranges.pasteText('A\t1\nB\t2'));
    expect(empty.saved()).toBe('A B');
    empty.fixture.destroy();

    const page = await adding('pageSize="2"');
    await page.click(page.cell('Apple'));
    const result = await page.after(page.ranges.pasteText('Apple\nKale'));
    expect([page.saved(), result!.pastEdge]).toEqual([START, 1]);
  });
});
