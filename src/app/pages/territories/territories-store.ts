import { inject } from '@angular/core';
import { createEffect, provideEffects } from '@ngrx/effects';
import { buildTerritories, Territory } from '@showcase/territories';
import { createTreeListFeature, provideTreeListFeature } from 'ngx-treelist/ngrx';
import type { Observable } from 'rxjs';
import { Simulation } from '../../data/simulation';

export const territories = createTreeListFeature<Territory>({
  name: 'territories',
  parentIdField: 'parentId',
  dataSource: () => {
    const server = inject(Simulation);
    const save = (territory: Territory): Observable<Territory> => server.reply(() => territory);
    let lastId = 100_000;
    const create = (territory: Territory): Observable<Territory> => save({ ...territory, id: ++lastId });
    return { load: buildTerritories, create, update: save, delete: save };
  },
});

const checkPermission = createEffect(
  (simulation = inject(Simulation)) =>
    territories.review(['create', 'update', 'delete'], () =>
      simulation.vetoes() ? { veto: 'The atlas is locked.' } : null,
    ),
  { functional: true },
);

export const providers = [
  Simulation,
  provideTreeListFeature(territories),
  provideEffects({ checkPermission }),
];
