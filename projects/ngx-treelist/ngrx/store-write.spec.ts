import { outline, START } from '../src/spec-support/change-page';
import { deferred } from '../src/spec-support/edit-page';
import { connected, useZone } from './spec-support/connected';

const listWith = (attributes: string) => `
  <tl-tree-list [tlStore]="feature" ${attributes}>
    <tl-column field="name" /><tl-column field="price" type="number" />
  </tl-tree-list>`;
const moving = listWith('editMode="incell" defaultExpanded undoable cellRanges');
const batch = listWith('editMode="batch" defaultExpanded undoable');

describe('through a store', () => {
  beforeEach(useZone);

  it('a move is one request, which an action can start and an effect veto', async () => {
    const move = jasmine.createSpy();
    const reviewers = [['move', ({ parentKey }) => (parentKey === null ? { veto: 'Not at the top' } : null)]];
    const { page, feature, dispatch, state, answers } = await connected({
      template: moving,
      source: { move },
      reviewers,
    });
    await dispatch(feature.actions.moveRows({ keys: [2], parentKey: null }));
    expect(page.notice()).toBe('Not at the top');
    await dispatch(feature.actions.moveRows({ keys: [3, 2], parentKey: 4, beforeKey: 5 }));
    expect(move).toHaveBeenCalledOnceWith(
      jasmine.objectContaining({ keys: [3, 2], parentKey: 4, beforeKey: 5 }),
    );
    expect(outline(state().rows)).toBe('Fruit Vegetables(Pear Apple Leek)');
    expect(answers()).toEqual(['move Requested', 'move Cancelled', 'move Requested', 'move Succeeded']);
  });

  it('an optimistic move that fails is rolled back, and leaves nothing to undo', async () => {
    const reply = deferred();
    const { page, state } = await connected({
      template: moving,
      source: { move: () => reply.promise },
      config: { optimistic: true },
    });
    await page.after(page.list.moveRows([2, 3], { parentKey: 5 }));
    expect(outline(state().rows)).toBe('Fruit Vegetables(Leek(Apple Pear))');
    await page.after(reply.reject(new Error('Offline')));
    expect([outline(state().rows), page.notice(), page.history.canUndo()]).toEqual([START, 'Offline', false]);
  });

  it('an undo reaches the data source, and puts a branch back in its place', async () => {
    const create = jasmine.createSpy();
    const { page, feature, dispatch, state } = await connected({ template: moving, source: { create } });
    await page.after(page.list.deleteRow(1));
    await dispatch(feature.actions.undo());
    expect(create.calls.allArgs().map(([item, request]) => `${item.name} ${request.origin}`)).toEqual([
      'Fruit undo',
      'Apple undo',
      'Pear undo',
    ]);
    expect([outline(state().rows), page.names()]).toEqual([
      START,
      ['Fruit', 'Apple', 'Pear', 'Vegetables', 'Leek'],
    ]);
  });

  it('an optimistic new row can be undone under the id that it got later', async () => {
    const source = { create: async (item) => ({ ...item, id: 50 }) };
    const { page, state } = await connected({ template: moving, source, config: { optimistic: true } });
    await page.create(1, 'Fig');
    expect([await page.after(page.history.undo()), outline(state().rows)]).toEqual([true, START]);
  });

  it('a paste is an update for each row', async () => {
    const { page, state } = await connected({ template: moving });
    await page.click(page.cell('Apple', 1));
    await page.after(page.ranges.pasteText('7\n8'));
    expect(state().rows.map(({ price }) => price)).toEqual([null, 7, 8, null, 3]);
  });

  it('a batch stays out of the store until it is saved, and stays staged if that fails', async () => {
    const saveBatch = jasmine
      .createSpy()
      .and.rejectWith({ rowErrors: [{ key: -2, message: 'No such nut' }] });
    const { page, feature, dispatch, state } = await connected({ template: batch, source: { saveBatch } });
    await page.create(null, 'Nuts');
    await page.create(-1, 'Pecan');
    await page.after(page.list.deleteRow(4));
    await dispatch(feature.actions.saveBatch());
    expect([outline(state().rows), page.marks().slice(0, 2)]).toEqual([START, ['New', 'Not saved']]);

    saveBatch.and.callFake((changes) =>
      changes
        .filter(({ type }) => type === 'create')
        .map(({ key, item }) => ({ key, item: { ...item, id: 50 - key } })),
    );
    await dispatch(feature.actions.saveBatch());
    expect([outline(state().rows), page.list.dirty()]).toEqual(['Nuts(Pecan) Fruit(Apple Pear)', false]);
    expect([page.names(), page.list.getItem(52).parentId]).toEqual([
      ['Nuts', 'Pecan', 'Fruit', 'Apple', 'Pear'],
      51,
    ]);
  });

  it('children are loaded on demand, with a retry after a failure', async () => {
    const loadChildren = jasmine.createSpy().and.rejectWith(new Error('Offline'));
    const source = { load: () => [{ id: 1, name: 'Fruit', hasChildren: true }], loadChildren };
    const { page, state } = await connected({ template: listWith('hasChildren'), source });
    await page.after(page.list.expand(1));
    expect(page.row(0).textContent).toContain('Offline');
    loadChildren.and.resolveTo([{ id: 2, name: 'Apple' }]);
    await page.click(page.row(0).querySelector('button')!);
    expect([outline(state().rows), page.names()]).toEqual(['Fruit(Apple)', ['Fruit', 'Apple']]);
  });
});
