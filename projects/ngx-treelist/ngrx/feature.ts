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
  /** The key of the feature's state in the store, and the source in its action types. */
  readonly name: string;
  /** The fields that make the rows into a hierarchy. */
  readonly fields: TreeFields;
  /** Whether a change shows before the data source has confirmed it. */
  readonly optimistic?: boolean;
  /** The feature's action creators. */
  readonly actions: TreeListActions<T>;
  /** The feature's reducer, which `provideTreeListFeature` registers. */
  readonly reducer: ActionReducer<TreeListFeatureState<T>>;
  /** The effects that load the rows and answer requests. `provideTreeListFeature` registers them. */
  readonly effects: Record<string, FunctionalEffect>;

  /** Selects the feature's whole state. */
  readonly selectState: Selector<TreeListFeatureState<T>>;
  /** Selects the rows, in their own shape and with any optimistic changes. */
  readonly selectRows: Selector<readonly T[]>;
  /** Selects whether the rows are being loaded. */
  readonly selectLoading: Selector<boolean>;
  /** Selects the requests that have not been answered yet. */
  readonly selectPending: Selector<TreeListFeatureState<T>['pending']>;
  /** Selects the last failure of each row. */
  readonly selectErrors: Selector<TreeListFeatureState<T>['errors']>;
  /** Selects the changes that wait for the user to retry or discard them. */
  readonly selectFailures: Selector<readonly TreeListFailedChange<T>[]>;
  /** Selects the list's view state, such as its expansion, sort and filters. */
  readonly selectView: Selector<TreeListView>;
  /** Selects which rows the user has opened and closed. */
  readonly selectExpansion: Selector<NonNullable<TreeListView['expansion']>>;
  /** Selects the keys of the selected rows. */
  readonly selectSelection: Selector<NonNullable<TreeListView['selection']>>;
  /** Selects the sorted columns. */
  readonly selectSort: Selector<NonNullable<TreeListView['sort']>>;
  /** Selects the column filters. */
  readonly selectFilters: Selector<NonNullable<TreeListView['filters']>>;
  /** Selects the search text. */
  readonly selectSearch: Selector<string>;

  /**
   * Returns the actions for an effect that approves, amends or vetoes requests of the given kinds. Call it in an
   * injection context, as in `createEffect`.
   */
  review(
    kinds: TreeListRequestKind | readonly TreeListRequestKind[],
    reviewer: Reviewer<T>,
  ): Observable<Action>;
}

/**
 * Creates the actions, reducer, selectors and effects for one list's rows.
 *
 * @example
 * ```ts
 * const employees = createTreeListFeature<Employee>({
 *   name: 'employees',
 *   fields: { parentId: 'managerId' },
 *   dataSource: (http = inject(HttpClient)) => ({ load: () => http.get<Employee[]>('/api/employees') }),
 * });
 * ```
 */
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
