import { TestBed } from '@angular/core/testing';
import { Actions, EffectsModule } from '@ngrx/effects';
import { provideStore, StoreModule } from '@ngrx/store';
import { TreeListStoreModule } from 'ngx-treelist/ngrx';
import { NEVER } from 'rxjs';
import { deferred } from '../src/spec-support/edit-page';
import { mount, produce } from '../src/spec-support/mount';
import { connected, featureOf, list, runtimeChecks, useZone } from './spec-support/connected';

describe('a list connected to a store', () => {
  beforeEach(useZone);

  it('dispatches each of the six events, and gets one answer to each', async () => {
    const { page, answers, names, state } = await connected({
      source: { create: async (item) => ({ ...item, id: 50 }) },
    });
    await page.list.addRow(1);
    await page.fill('Plum');
    await page.press('Enter');
    await page.edit(50, 'name', 'Damson');
    await page.press('Enter');
    await page.list.editRow(2);
    await page.list.cancelEdit();
    await page.list.deleteRow(4);
    await page.settle();
    expect(answers()).toEqual(
      ['add', 'create', 'edit', 'update', 'edit', 'cancel', 'delete'].flatMap((kind) => [
        `${kind} Requested`,
        `${kind} Succeeded`,
      ]),
    );
    expect(names()).toEqual(['Fruit', 'Damson', 'Apple', 'Pear']);
    expect([page.texts(), state().pending]).toEqual([names(), []]);
  });

  it('lets an effect veto later, before the data source is called', async () => {
    const update = jasmine.createSpy();
    const verdict = deferred();
    const { page, answers, state } = await connected({
      source: { update },
      reviewers: [
        ['update', () => null],
        ['update', () => verdict.promise],
      ],
    });
    await page.edit(2, 'name', 'Quince');
    await page.press('Enter');
    expect([state().pending.map(({ key }) => key), page.row(1).ariaBusy]).toEqual([[2], 'true']);
    verdict.resolve({ veto: 'Locked' });
    await page.settle();
    expect([answers().at(-1), page.notice(), page.editor('Name').value]).toEqual([
      'update Cancelled',
      'Locked',
      'Quince',
    ]);
    expect(update).not.toHaveBeenCalled();
  });

  it('lets an effect veto at once with a plain action', async () => {
    const { page, feature, names, dispatch } = await connected();
    TestBed.inject(Actions).subscribe(
      ({ type, request }: any) =>
        type.endsWith('Delete Requested') && dispatch(feature.actions.vetoed({ id: request.id })),
    );
    expect(await page.list.deleteRow(2)).toBeFalse();
    expect(names()).toContain('Apple');
  });

  it('lets an effect amend the item', async () => {
    const { page, names } = await connected({
      reviewers: [[['add', 'create'], ({ item }) => ({ item: { ...item, name: `${item.name ?? 'New'}!` } })]],
    });
    await page.list.addRow();
    await page.settle();
    expect(page.focused.value).toBe('New!');
    await page.press('Enter');
    expect(names()[0]).toBe('New!!');
  });

  it('times out when nobody answers', async () => {
    const { page, answers } = await connected({
      config: { timeout: 200 },
      reviewers: [['delete', () => NEVER]],
    });
    expect(await page.list.deleteRow(2)).toBeFalse();
    await page.settle();
    expect([answers().at(-1), page.notice()]).toEqual([
      'delete Failed',
      'There was no answer in time. Try again.',
    ]);
  });

  it('shows a failure with its field errors, and works again afterwards', async () => {
    const update = jasmine
      .createSpy()
      .and.throwError(Object.assign(new Error('Refused'), { fieldErrors: { name: 'Taken.' } }));
    const { page, state, names } = await connected({ source: { update } });
    await page.edit(2, 'name', 'Quince');
    await page.press('Enter');
    expect([page.errors(), state().errors]).toEqual([
      ['Taken.'],
      [{ key: 2, message: 'Refused', fieldErrors: { name: 'Taken.' } }],
    ]);
    update.and.resolveTo();
    await page.press('Enter');
    expect([names()[1], state().errors]).toEqual(['Quince', []]);
  });

  it('adds no generic notice to field errors that came without a message', async () => {
    const update = () => Promise.reject({ fieldErrors: { name: 'Taken.' } });
    const { page } = await connected({ source: { update } });
    await page.edit(2, 'name', 'Quince');
    await page.press('Enter');
    expect([page.errors(), page.one('.tl-notice')]).toEqual([['Taken.'], undefined]);
  });

  it("keeps one row's writes in order, and holds up no other row", async () => {
    const calls: any[] = [];
    const source = { update: (item) => (calls[calls.length] = { item, ...deferred() }).promise };
    const { page, update, state } = await connected({ source });
    await update('a', 2, { name: 'First' });
    await update('b', 2, { price: 7 });
    await update('c', 3, { name: 'Other' });
    expect(calls.map(({ item }) => item.name)).toEqual(['First', 'Other']);
    calls[0].resolve();
    await page.settle();
    calls[2].resolve();
    await page.settle();
    expect(state().rows[1]).toEqual({ id: 2, parentId: 1, name: 'First', price: 7 });
  });

  it('offers to load again after a failure', async () => {
    const load = jasmine.createSpy().and.rejectWith(new Error('Offline'));
    const { page } = await connected({ source: { load } });
    expect(page.one('tl-grid').innerText).toMatch(/Offline\s+Try again$/);
    expect(page.one('tl-grid').innerText).not.toContain('No rows');
    load.and.returnValue(produce());
    await page.click(page.one('.tl-status button'));
    expect(page.rows().length).toBe(5);
  });

  it('has its view in the store, and is driven by actions', async () => {
    const { page, feature, select, dispatch } = await connected();
    await page.click(page.header(0));
    await page.click(page.cell('Pear'));
    await dispatch(feature.actions.collapse({ key: 4 }));
    expect([feature.selectSort, feature.selectSelection, feature.selectExpansion].map(select)).toEqual([
      [{ field: 'name', direction: 'asc' }],
      [3],
      { all: null, expanded: [], collapsed: [4] },
    ]);
    await dispatch(feature.actions.viewChanged({ view: { search: 'pear' } }));
    await dispatch(feature.actions.editRow({ key: 3 }));
    expect([page.rows().length, page.focused.value]).toEqual([2, 'Pear']);
  });

  it('says how to register a feature that is missing', async () => {
    TestBed.configureTestingModule({ providers: [provideStore()] });
    const page = await mount(`@if (feature) { ${list()} }`, {}, [TreeListStoreModule]);
    spyOn(console, 'error');
    page.host.feature = featureOf();
    page.fixture.changeDetectorRef.markForCheck();
    expect(() => page.fixture.detectChanges()).toThrowError(/provideTreeListFeature/);
    page.fixture.destroy();
  });

  it('registers by module, and leaves a second list alone', async () => {
    const [first, second] = [
      featureOf(),
      featureOf(
        { load: () => [{ id: 1, name: 'Top', rows: [{ id: 2, name: 'Inner' }] }] },
        { parentIdField: undefined, childrenField: 'rows' },
      ),
    ];
    TestBed.configureTestingModule({
      imports: [
        StoreModule.forRoot({}, { runtimeChecks }),
        EffectsModule.forRoot(),
        TreeListStoreModule.forFeature(first),
        TreeListStoreModule.forFeature(second),
      ],
    });
    const page = await mount(list('first') + list('second'), { first, second }, [TreeListStoreModule]);
    await page.settle();
    await page.list.deleteRow(1);
    await page.settle();
    expect(page.texts()).toEqual(['Vegetables', 'Leek', 'Top', 'Inner']);
  });
});

describe('optimistic saves', () => {
  beforeEach(useZone);

  async function optimistic() {
    const reply = deferred();
    const write = () => reply.promise;
    return {
      reply,
      ...(await connected({
        source: { create: write, update: write, delete: write },
        config: { optimistic: true },
      })),
    };
  }

  it('roll back their own change alone, and offer what was typed', async () => {
    const { page, reply, state, feature, dispatch } = await optimistic();
    await page.edit(2, 'name', 'Quince');
    await page.press('Enter');
    expect(page.texts()[1]).toBe('Quince');
    await dispatch(feature.actions.loaded({ rows: state().rows.map((row) => ({ ...row, price: 9 })) }));
    reply.reject(new Error('Offline'));
    await page.settle();
    expect(state().rows[1]).toEqual({ id: 2, parentId: 1, name: 'Apple', price: 9 });
    await page.click(page.one('.tl-notice button'));
    expect(page.editor('Name').value).toBe('Quince');
  });

  it('put a deleted branch back in its place', async () => {
    const { page, reply, state, names } = await optimistic();
    await page.list.deleteRow(1);
    expect(names()).toEqual(['Vegetables', 'Leek']);
    reply.reject(new Error('Offline'));
    await page.settle();
    expect(state().rows).toEqual(produce());
  });

  it("give a new row the data source's id", async () => {
    const { page, reply, state } = await optimistic();
    await page.list.addRow();
    await page.fill('Nuts');
    await page.press('Enter');
    expect(await page.list.editRow(state().rows[0].id)).toBeTrue();
    await page.list.cancelEdit();
    reply.resolve({ id: 50, parentId: null, name: 'Nuts' });
    await page.settle();
    expect([state().rows.length, state().rows[0].id, page.texts()[0]]).toEqual([6, 50, 'Nuts']);
  });
});
