import { inject } from '@angular/core';
import { createEffect, provideEffects } from '@ngrx/effects';
import type { TreeListBatchChange, TreeListSavedRow } from 'ngx-treelist';
import { createTreeListFeature, provideTreeListFeature } from 'ngx-treelist/ngrx';
import { Simulation } from '../../data/simulation';
import { planTasks, Task } from './tasks';

const MOST_HOURS = 200;
let lastId = 1000;

/** What a server would do: refuse the whole batch if a row is at fault, or else give new rows their ids. */
function save(changes: readonly TreeListBatchChange<Task>[]): TreeListSavedRow<Task>[] {
  const tooLong = changes.filter(({ type, item }) => type !== 'delete' && (item.hours ?? 0) > MOST_HOURS);
  if (tooLong.length) {
    const fieldErrors = { hours: `Split a task of more than ${MOST_HOURS} hours.` };
    const rowErrors = tooLong.map(({ key }) => ({ key, fieldErrors }));
    throw Object.assign(new Error('The plan was not saved.'), { rowErrors });
  }
  return changes
    .filter(({ type }) => type === 'create')
    .map(({ key, item }) => ({ key, item: { ...item, id: ++lastId } }));
}

export const plan = createTreeListFeature<Task>({
  name: 'plan',
  parentIdField: 'parentId',
  dataSource: () => {
    const server = inject(Simulation);
    return { load: planTasks, saveBatch: (changes) => server.reply(() => save(changes)) };
  },
});

const checkPermission = createEffect(
  (simulation = inject(Simulation)) =>
    plan.review('batch', () => (simulation.vetoes() ? { veto: 'You may not change this plan.' } : null)),
  { functional: true },
);

export const providers = [Simulation, provideTreeListFeature(plan), provideEffects({ checkPermission })];
