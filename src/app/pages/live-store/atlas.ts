import { createEffect, provideEffects } from '@ngrx/effects';
import type { Territory } from '@showcase/territories';
import { createTreeListFeature, provideTreeListFeature } from 'ngx-treelist/ngrx';

export const atlas = createTreeListFeature<Territory>({ name: 'atlas', parentIdField: 'parentId' });

const protectRegions = createEffect(
  () =>
    atlas.review('delete', ({ item }) =>
      item.kind === 'world' || item.kind === 'region' ? { veto: 'Regions cannot be deleted here.' } : null,
    ),
  { functional: true },
);

export const providers = [provideTreeListFeature(atlas), provideEffects({ protectRegions })];
