import { Component, inject, NgModule } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { Action, Store } from '@ngrx/store';
import { TreeListKey, TreeListModule } from 'ngx-treelist';
import {
  createTreeListFeature,
  provideTreeListFeature,
  TreeListDataSource,
  TreeListFeatureState,
  TreeListRequest,
  TreeListStore,
  TreeListStoreModule,
} from 'ngx-treelist/ngrx';
import { map, of } from 'rxjs';
import { Task } from './app';

const source: TreeListDataSource<Task> = {
  load: () => of([]),
  create: async (item) => item,
  update: (item, request) => of({ ...item, ...request.changes }),
  delete: () => undefined,
  move: ({ keys, parentKey, beforeKey }) => [keys, parentKey, beforeKey],
  saveBatch: (changes) => changes.map(({ key, item }) => ({ key, item })),
  loadChildren: (item) => [item],
};

export const tasks = createTreeListFeature<Task>({
  name: 'tasks',
  parentIdField: 'parentId',
  optimistic: true,
  timeout: 5000,
  dataSource: () => source,
});

/** As an app's specs give it to a mock store. */
export const initialState: TreeListFeatureState<Task> = {
  rows: [],
  status: 'idle',
  loadError: null,
  pending: [{ id: 'a', command: 'update', key: 1 }],
  errors: [{ key: null, message: 'Offline' }],
  view: {},
};

export const review = createEffect(
  () => tasks.review(['create', 'update'], ({ item }) => (item.name ? { item } : { veto: 'No name' })),
  { functional: true },
);

export const follow = createEffect(
  (actions$ = inject(Actions)) =>
    actions$.pipe(
      ofType(tasks.actions.applied, tasks.actions.succeeded),
      map(({ request, item, patch }) =>
        tasks.actions.reveal({ key: patch?.op === 'remove' ? patch.key : (request.key ?? item.id) }),
      ),
    ),
  { functional: true },
);

export function everyAction(item: Task, key: TreeListKey): Action[] {
  const { actions } = tasks;
  const request: TreeListRequest<Task> = { id: 'mine', command: 'update', item, key, parentKey: null };
  const error = { message: 'Offline', fieldErrors: { name: ['Taken'] } };
  return [
    ...[actions.addRequested, actions.editRequested, actions.createRequested, actions.updateRequested].map(
      (create) => create({ request }),
    ),
    ...[actions.deleteRequested, actions.cancelRequested, actions.moveRequested, actions.batchRequested].map(
      (create) => create({ request }),
    ),
    actions.held({ id: 'mine' }),
    actions.approved({ id: 'mine', item }),
    actions.vetoed({ id: 'mine', reason: 'No' }),
    actions.applied({ request, item, patch: { op: 'replace', key, item } }),
    actions.succeeded({ request, item }),
    actions.succeeded({ request, item, patch: { op: 'insert', rows: [item], parentKey: null, position: 0 } }),
    actions.succeeded({ request, item, patch: { op: 'changes', changes: [], saved: [] } }),
    actions.cancelled({ request }),
    actions.failed({ request, error, patch: { op: 'remove', key } }),
    actions.load(),
    actions.loaded({ rows: [item] }),
    actions.loadFailed({ error }),
    actions.loadChildren({ key }),
    actions.childrenLoaded({ key, children: [item] }),
    actions.childrenFailed({ key, error }),
    actions.childrenDropped({ key }),
    actions.viewChanged({ view: { search: 'a' } }),
    actions.addRow({ parentKey: null }),
    actions.editRow({ key, field: 'name' }),
    actions.moveRows({ keys: [key], parentKey: null }),
    ...[actions.deleteRow, actions.expand, actions.collapse, actions.reveal].map((create) => create({ key })),
    ...[actions.saveEdit, actions.cancelEdit, actions.saveBatch, actions.discardBatch].map((create) =>
      create(),
    ),
    ...[actions.undo, actions.redo, actions.expandAll, actions.collapseAll].map((create) => create()),
  ];
}

@Component({
  selector: 'app-tasks',
  imports: [TreeListModule, TreeListStore],
  template: `
    <tl-tree-list editMode="incell" [tlStore]="tasks"><tl-column field="name" /></tl-tree-list>
    {{ rows()[0].name }} {{ pending()[0].command }} {{ errors()[0].message }} {{ sort()[0].direction }}
  `,
})
export class Tasks {
  private readonly store = inject(Store);
  readonly tasks = tasks;
  readonly rows = this.store.selectSignal(tasks.selectRows);
  readonly pending = this.store.selectSignal(tasks.selectPending);
  readonly errors = this.store.selectSignal(tasks.selectErrors);
  readonly sort = this.store.selectSignal(tasks.selectSort);
}

@NgModule({ imports: [TreeListStoreModule.forFeature(tasks)], providers: [provideTreeListFeature(tasks)] })
export class TasksModule {}
