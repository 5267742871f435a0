import { inject } from '@angular/core';
import { createEntityAdapter, EntityState } from '@ngrx/entity';
import { createFeatureSelector, createReducer, on, provideState } from '@ngrx/store';
import { applyRowsChange, createTreeListFeature, provideTreeListFeature } from 'ngx-treelist/ngrx';
import type { Part } from './part';
import { PartApi } from './part-api';

const adapter = createEntityAdapter<Part>();
export const { selectAll: selectParts } = adapter.getSelectors(
  createFeatureSelector<EntityState<Part>>('parts'),
);

export const partList = createTreeListFeature<Part>({
  name: 'part list',
  fields: { parentId: 'parentId' },
  rows: selectParts,
  dataSource: (api = inject(PartApi)) => ({
    load: () => api.load(),
    create: (part) => api.create(part),
    update: (_, { key, changes }) => api.update(key, changes),
    delete: ({ id }, { descendantKeys = [] }) => api.delete([id, ...descendantKeys]),
  }),
});

const partsReducer = createReducer(
  adapter.getInitialState(),
  on(partList.actions.rowsChanged, (state, change) => applyRowsChange(adapter, state, change)),
);

export const partProviders = [PartApi, provideState('parts', partsReducer), provideTreeListFeature(partList)];
