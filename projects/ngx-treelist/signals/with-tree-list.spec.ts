import { inject, InjectionToken, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { patchState, signalStore, withHooks, withState } from '@ngrx/signals';
import { TreeListSignalStore, withTreeList } from 'ngx-treelist/signals';
import { ALL_NAMES, deferred, EditPage } from '../src/spec-support/edit-page';
import { mount, produce } from '../src/spec-support/mount';

const API = new InjectionToken<object>('api');
const LIST = `
  @if (isShown()) {
    <tl-tree-list [tlSignalStore]="store" editMode="inline" defaultExpanded sortable selectionMode="multiple">
      <tl-column field="name" />
    </tl-tree-list>
  }`;

async function stored(source = {}, config = {}, onInit: (store) => unknown = () => undefined) {
  const Store = signalStore(
    { providedIn: 'root', protectedState: false },
    withState({ title: 'Produce' }),
    withTreeList<any>({ fields: { parentId: 'parentId' }, dataSource: () => inject(API), ...config }),
    withHooks({ onInit }),
  );
  TestBed.configureTestingModule({ providers: [{ provide: API, useValue: { load: produce, ...source } }] });
  const store = TestBed.inject(Store);
  const page = new EditPage(
    (await mount(LIST, { store, isShown: signal(true) }, [TreeListSignalStore])).fixture,
  );
  await page.settle();
  return { page, store, names: () => store.rows().map(({ name }) => name) };
}

describe('withTreeList', () => {
  it('loads, saves and deletes through its data source, beside the rest of the store', async () => {
    const { page, store, names } = await stored({ create: (item) => ({ ...item, id: 70 }) });
    expect([page.texts(), store.status()]).toEqual([ALL_NAMES, 'loaded']);
    await page.add(4, 'Kale');
    await page.press('Enter');
    await page.list.deleteRow(1);
    expect([names(), store.rows()[1].id, store.title()]).toEqual([
      ['Vegetables', 'Kale', 'Leek'],
      70,
      'Produce',
    ]);
  });

  it('lets reviewers veto and amend', async () => {
    const { page, names } = await stored({}, {}, (store) => {
      store.review('delete', async () => ({ veto: 'Keep it' }));
      store.review('update', ({ item }) => ({ item: { ...item, name: item.name.toUpperCase() } }));
    });
    await page.edit(2, 'name', 'Fig');
    await page.press('Enter');
    expect(await page.list.deleteRow(2)).toBeFalse();
    await page.settle();
    expect([names()[1], page.notice()]).toEqual(['FIG', 'Keep it']);
  });

  it('rolls an optimistic change back, and keeps the failure for the next list', async () => {
    const answer = deferred();
    const { page, store, names } = await stored({ update: () => answer.promise }, { optimistic: true });
    await page.edit(2, 'name', 'Fig');
    await page.press('Enter');
    expect([names()[1], store.pending().length]).toEqual(['Fig', 1]);
    page.host.isShown.set(false);
    await page.settle();
    answer.reject(new Error('Offline'));
    await page.settle();
    page.host.isShown.set(true);
    await page.settle();
    expect([names()[1], page.list.failures().map(({ message }) => message)]).toEqual(['Apple', ['Offline']]);
  });

  it('shares the view both ways, and takes commands and patched rows', async () => {
    const { page, store } = await stored();
    await page.click(page.cell('Pear'));
    expect(store.selection()).toEqual([3]);
    store.dispatch(store.actions.viewChanged({ view: { search: 'lee' } }));
    await page.settle();
    expect(page.texts()).toEqual(['Vegetables', 'Leek']);
    patchState(store, { rows: [{ id: 1, name: 'Leeway' }] });
    await page.settle();
    store.dispatch(store.actions.editRow({ key: 1 }));
    await page.settle();
    expect(page.editor('Name').value).toBe('Leeway');
  });

  it('shows a failed load and its button alone', async () => {
    const load = jasmine
      .createSpy()
      .and.returnValues({ then: (_, reject) => reject(new Error('Offline')) }, produce());
    const { page } = await stored({ load });
    expect(page.one('.tl-status').innerText.split(/\n+/)).toEqual(['Offline', 'Try again']);
    await page.click(page.one('.tl-status button'));
    expect(page.texts()).toEqual(ALL_NAMES);
  });
});
