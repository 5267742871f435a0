import { TestBed } from '@angular/core/testing';
import { Actions, createEffect, provideEffects } from '@ngrx/effects';
import { provideStore, Store } from '@ngrx/store';
import { createTreeListFeature, provideTreeListFeature, TreeListStore } from 'ngx-treelist/ngrx';
import { mountServer } from '../src/features/server-mode/spec-support/server-page';

const runtimeChecks = {
  strictStateImmutability: true,
  strictActionImmutability: true,
  strictStateSerializability: true,
  strictActionSerializability: true,
};
let features = 0;

async function connected({ mode = 'inline', config = {}, reviewer = (() => null) as any } = {}) {
  const feature = createTreeListFeature<any>({ name: `served${features++}`, ...config });
  const review = createEffect(() => feature.review(['create', 'update', 'delete'], reviewer), {
    functional: true,
  });
  TestBed.configureTestingModule({
    providers: [
      provideStore({}, { runtimeChecks }),
      provideTreeListFeature(feature),
      provideEffects({ review }),
    ],
  });
  const store = TestBed.inject(Store);
  const answers: string[] = [];
  TestBed.inject(Actions).subscribe(({ type, request }: any) => {
    if (request && !/Requested/.test(type) && !['add', 'edit'].includes(request.command))
      answers.push(`${request.command} ${type.split(' ')[1]}`);
  });
  const attributes = `[tlStore]="feature" editMode="${mode}" defaultExpanded undoable`;
  const mounted = await mountServer(attributes, { fields: { feature }, imports: [TreeListStore] });
  const { page } = mounted;
  await mounted.isLoaded();
  const rename = async (key: number, name: string) => {
    await page.list.editRow(key, 'name');
    page.list.editForm()!.patchValue({ name });
    return page.list.saveEdit();
  };
  const stored = () =>
    store
      .selectSignal(feature.selectRows)()
      .map(({ name }) => name);
  return { ...mounted, feature, store, answers, rename, stored };
}

describe('a store on a list in server mode', () => {
  it('holds the loaded rows, and drives the query', async () => {
    const { page, server, feature, store, stored, shows } = await connected();
    expect(stored().sort()).toEqual(['Apple', 'Fruit', 'Leek', 'Pear', 'Vegetables']);
    store.dispatch(feature.actions.viewChanged({ view: { search: 'Leek' } }));
    await shows('Vegetables', 'Leek');
    server.commit([{ type: 'update', key: 5, values: { name: 'Leeks' } }]);
    store.dispatch(feature.actions.load());
    await page.until(() => stored().join() === 'Vegetables,Leeks');
  });

  it('lets effects veto and amend before anything is sent', async () => {
    const reviewer = ({ item }) =>
      item.name === 'No' ? { veto: 'Not that.' } : { item: { ...item, price: 0 } };
    const { server, answers, rename } = await connected({ reviewer });
    expect([await rename(2, 'No'), await rename(2, 'Taken'), await rename(2, 'Fig')]).toEqual([
      false,
      false,
      true,
    ]);
    expect(answers).toEqual(['update Cancelled', 'update Failed', 'update Succeeded']);
    expect(server.requests('write').map(([{ values }]) => values)).toEqual([
      { name: 'Taken', price: 0 },
      { name: 'Fig', price: 0 },
    ]);
  });

  it('moves, deletes and undoes', async () => {
    const { page, feature, store, answers, shows } = await connected();
    await page.list.moveRows([5], { parentKey: 1, beforeKey: 2 });
    await page.list.deleteRow(1);
    await shows('Vegetables');
    store.dispatch(feature.actions.undo());
    await shows('Fruit', 'Leek', 'Apple', 'Pear', 'Vegetables');
    expect(answers).toEqual(['move Succeeded', 'delete Succeeded', 'create Succeeded']);
  });

  it('saves a batch', async () => {
    const { page, server, feature, store, answers, rename, shows } = await connected({ mode: 'batch' });
    await rename(2, 'Fig');
    await page.list.addRow(4);
    page.list.editForm()!.patchValue({ name: 'Kale' });
    store.dispatch(feature.actions.saveBatch());
    await page.until(() => answers.length);
    await shows('Fruit', 'Fig', 'Pear', 'Vegetables', 'Kale', 'Leek');
    expect([answers, server.rows.length]).toEqual([['batch Succeeded'], 6]);
  });

  it('refuses optimistic saves', async () => {
    const { page, rename, notice } = await connected({ config: { optimistic: true } });
    await rename(2, 'Fig');
    await page.settle();
    expect(notice()).toContain('"optimistic"');
  });
});
