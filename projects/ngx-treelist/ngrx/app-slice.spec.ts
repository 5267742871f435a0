import { NgZone } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { createEffect, provideEffects } from '@ngrx/effects';
import { createEntityAdapter, EntityState } from '@ngrx/entity';
import {
  createAction,
  createFeatureSelector,
  createReducer,
  createSelector,
  on,
  props,
  provideState,
  provideStore,
  Store,
} from '@ngrx/store';
import {
  applyRowsChange,
  createTreeListFeature,
  provideTreeListFeature,
  TreeListStoreModule,
} from 'ngx-treelist/ngrx';
import { deferred } from '../src/spec-support/edit-page';
import { mount, produce } from '../src/spec-support/mount';
import { list, runtimeChecks, useZone, ZonePage } from './spec-support/connected';

const adapter = createEntityAdapter<any>();
const selectParts = createFeatureSelector<EntityState<any>>('parts');
const { selectAll } = adapter.getSelectors(selectParts);
const pushed = createAction('[app] Pushed', props<{ part: any }>());
let count = 0;

async function sliced({
  source = {},
  optimistic = false,
  rows = selectAll as any,
  start = produce(),
  reviewer = (() => undefined) as any,
} = {}) {
  const feature = createTreeListFeature<any>({
    name: `sliced${count++}`,
    fields: { parentId: 'parentId' },
    rows,
    optimistic,
    dataSource: () => source,
  });
  const reducer = createReducer(
    adapter.setAll(start, adapter.getInitialState()),
    on(feature.actions.rowsChanged, (state, change) => applyRowsChange(adapter, state, change)),
    on(pushed, (state, { part }) => adapter.upsertOne(part, state)),
  );
  const reviews = { run: createEffect(() => feature.review('delete', reviewer), { functional: true }) };
  TestBed.configureTestingModule({
    providers: [
      provideStore({}, { runtimeChecks }),
      provideState('parts', reducer),
      provideTreeListFeature(feature),
      provideEffects(reviews),
    ],
  });
  const store = TestBed.inject(Store);
  const page = new ZonePage((await mount(list(), { feature }, [TreeListStoreModule])).fixture);
  await page.settle();
  const push = (part) => (TestBed.inject(NgZone).run(() => store.dispatch(pushed({ part }))), page.settle());
  const own = () => store.selectSignal((state) => state[feature.name])();
  return {
    page,
    push,
    own,
    names: () =>
      store
        .selectSignal(selectAll)()
        .map(({ name }) => name),
  };
}

describe("A feature whose rows are in the app's entity slice", () => {
  beforeEach(useZone);

  it('shows the slice as it changes, and keeps no copy', async () => {
    const { page, push, own } = await sliced();
    await push({ id: 2, name: 'Quince' });
    expect([page.texts()[1], own().rows]).toEqual(['Quince', []]);
  });

  it('loads into the slice', async () => {
    const { page, names } = await sliced({ source: { load: produce }, start: [{ id: 9, name: 'Stale' }] });
    expect(names()).toEqual(page.texts());
    expect(names().length).toBe(5);
  });

  it('saves a new row under its real id, at its place', async () => {
    const { page, names } = await sliced({ source: { create: (item) => ({ ...item, id: 70 }) } });
    await page.add(1, 'Fig');
    await page.press('Enter');
    expect(names()).toEqual(['Fruit', 'Fig', 'Apple', 'Pear', 'Vegetables', 'Leek']);
    expect(page.list.getItem(70).name).toBe('Fig');
  });

  it('keeps the order of a move', async () => {
    const { page } = await sliced();
    await page.list.moveRows([3], { parentKey: 1, beforeKey: 2 });
    await page.settle();
    expect(page.texts().slice(1, 3)).toEqual(['Pear', 'Apple']);
  });

  it("gives a delete's descendants to the reviewer, and removes them from the slice", async () => {
    const reviewer = jasmine.createSpy().and.callFake(({ key }) => (key === 4 ? { veto: 'No' } : null));
    const { page, names } = await sliced({ reviewer });
    await page.list.deleteRow(4);
    await page.list.deleteRow(1);
    expect(reviewer.calls.allArgs().map(([{ descendantKeys }]) => descendantKeys)).toEqual([[5], [2, 3]]);
    expect(names()).toEqual(['Vegetables', 'Leek']);
  });

  it('leaves alone the entities that its selector leaves out', async () => {
    const { page, names } = await sliced({
      rows: createSelector(selectAll, (all) => all.filter(({ id }) => id > 3)),
    });
    await page.list.deleteRow(5);
    expect(names()).toEqual(['Fruit', 'Apple', 'Pear', 'Vegetables']);
  });

  it("shows an optimistic change over the app's own, and keeps it out of the slice until it is confirmed", async () => {
    const answers = [deferred(), deferred()];
    const waiting = [...answers];
    const { page, push, names } = await sliced({
      optimistic: true,
      source: { update: () => waiting.shift()!.promise },
    });
    for (const [key, name] of [
      [2, 'Fig'],
      [3, 'Plum'],
    ] as const) {
      await page.edit(key, 'name', name);
      await page.press('Enter');
    }
    await push({ id: 2, price: 9 });
    expect([page.texts().slice(1, 3), page.texts(1)[1], names().slice(1, 3)]).toEqual([
      ['Fig', 'Plum'],
      '9',
      ['Apple', 'Pear'],
    ]);
    answers[0].resolve();
    answers[1].reject(new Error('No'));
    await page.settle();
    expect([names().slice(1, 3), page.texts(1)[1], page.list.failures().length]).toEqual([
      ['Fig', 'Pear'],
      '9',
      1,
    ]);
  });
});
