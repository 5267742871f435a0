import { EnvironmentProviders, inject, makeEnvironmentProviders } from '@angular/core';
import { Actions, createEffect, FunctionalEffect, provideEffects } from '@ngrx/effects';
import {
  Action,
  ActionReducer,
  createAction,
  createFeatureSelector,
  createSelector,
  MemoizedSelector,
  props,
  provideState,
} from '@ngrx/store';
import type { TreeListFailedChange } from 'ngx-treelist';
import type { TreeFields } from 'ngx-treelist/core';
import {
  answerRequests,
  createActions,
  createFeatureReducer,
  fieldsOf,
  review,
  Reviewer,
  StoreRows,
  TreeListActions,
  TreeListFeatureConfig,
  TreeListFeatureState,
  TreeListRequestKind,
  TreeListView,
} from 'ngx-treelist/store-core';
import type { Observable } from 'rxjs';
import { AppSlice } from './app-slice';
import { injectFeatureLinker } from './link-to-feature';

/** A selector of the app's state. */
export type Selector<V> = MemoizedSelector<object, V>;

/** The actions, reducer, effects and selectors for one list. */
export interface TreeListFeature<T> {
  readonly name: string;
  readonly fields: TreeFields;
  /** Whether a change shows before the data source has confirmed it. */
  readonly optimistic?: boolean;
  readonly actions: TreeListActions<T>;
  readonly reducer: ActionReducer<TreeListFeatureState<T>>;
  readonly effects: Record<string, FunctionalEffect>;

  readonly selectState: Selector<TreeListFeatureState<T>>;
  readonly selectRows: Selector<readonly T[]>;
  readonly selectLoading: Selector<boolean>;
  readonly selectPending: Selector<TreeListFeatureState<T>['pending']>;
  readonly selectErrors: Selector<TreeListFeatureState<T>['errors']>;
  /** The changes that wait for the user to retry or discard them. */
  readonly selectFailures: Selector<readonly TreeListFailedChange<T>[]>;
  readonly selectView: Selector<TreeListView>;
  readonly selectExpansion: Selector<NonNullable<TreeListView['expansion']>>;
  readonly selectSelection: Selector<NonNullable<TreeListView['selection']>>;
  readonly selectSort: Selector<NonNullable<TreeListView['sort']>>;
  readonly selectFilters: Selector<NonNullable<TreeListView['filters']>>;
  readonly selectSearch: Selector<string>;

  /** The body of an effect that vetoes or amends requests, at once or later. Call it in an injection context. */
  review(
    kinds: TreeListRequestKind | readonly TreeListRequestKind[],
    reviewer: Reviewer<T>,
  ): Observable<Action>;
}

/** Defines the actions, reducer, selectors and effects for one list's rows. */
export function createTreeListFeature<T>(config: TreeListFeatureConfig<T>): TreeListFeature<T> {
  const { name } = config;
  const fields = fieldsOf(config);
  const storeRows = new StoreRows<T>(fields);
  const appSlice = config.rows && new AppSlice(config.rows, storeRows);
  const actions = createActions<T>(name, (type) => createAction(type, props<{ payload?: unknown }>()));
  const selectOwnState = createFeatureSelector<TreeListFeatureState<T>>(name);
  const selectState = appSlice?.withRows(selectOwnState) ?? selectOwnState;
  const select = <V>(read: (state: TreeListFeatureState<T>) => V): Selector<V> =>
    createSelector(selectState, read);
  const selectRows = select(({ rows }) => rows);
  const selectView = select(({ view }) => view);
  const viewPart = <K extends keyof TreeListView>(
    part: K,
    unset: NonNullable<TreeListView[K]>,
  ): Selector<typeof unset> => createSelector(selectView, (view) => view[part] ?? unset);

  // One effect, so that loads and writes share one data source.
  const run = (): Observable<Action> => {
    const link = injectFeatureLinker()(feature);
    const answers = answerRequests(config, link, storeRows);
    return appSlice?.reportChanges(answers, link) ?? answers;
  };

  const feature: TreeListFeature<T> = {
    name,
    fields,
    optimistic: config.optimistic,
    actions,
    reducer: createFeatureReducer(actions, appSlice?.reducers ?? storeRows),
    effects: { run: createEffect(run, { functional: true }) },
    selectState,
    selectRows,
    selectView,
    selectLoading: select(({ status }) => status === 'loading'),
    selectPending: select(({ pending }) => pending),
    selectErrors: select(({ errors }) => errors),
    selectFailures: createSelector(
      select(({ failures }) => failures),
      (failures) => failures ?? [],
    ),
    selectExpansion: viewPart('expansion', { all: null, expanded: [], collapsed: [] }),
    selectSelection: viewPart('selection', []),
    selectSort: viewPart('sort', []),
    selectFilters: viewPart('filters', []),
    selectSearch: viewPart('search', ''),
    review: (kinds, reviewer) => review(actions, inject(Actions), [kinds].flat(), reviewer),
  };
  return feature;
}

/** Registers a feature's state and effects. The app provides the store itself. */
export function provideTreeListFeature<T>(feature: TreeListFeature<T>): EnvironmentProviders {
  return makeEnvironmentProviders([
    provideState(feature.name, feature.reducer),
    provideEffects(feature.effects),
  ]);
}
