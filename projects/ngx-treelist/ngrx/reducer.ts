import { ActionReducer, createReducer, on } from '@ngrx/store';
import { sameKey } from 'ngx-treelist/core';
import { requestActions, TreeListActions } from './actions';
import type { StoreRows } from './store-rows';
import type { RowsPatch, TreeListFeatureState, TreeListRequest } from './types';

export function createFeatureReducer<T>(
  actions: TreeListActions<T>,
  storeRows: StoreRows<T>,
): ActionReducer<TreeListFeatureState<T>> {
  type State = TreeListFeatureState<T>;
  const initial: State = { rows: [], status: 'idle', loadError: null, pending: [], errors: [], view: {} };
  const answered = (
    state: State,
    { request, patch }: { request: TreeListRequest<T>; patch?: RowsPatch<T> },
  ): State => ({
    ...state,
    rows: storeRows.patched(state.rows, patch),
    pending: state.pending.filter(({ id }) => id !== request.id),
  });

  return createReducer<State>(
    initial,
    on(actions.load, (state): State => ({ ...state, status: 'loading', loadError: null })),
    on(actions.loaded, (state, { rows }): State => ({ ...state, rows, status: 'loaded', loadError: null })),
    on(actions.loadFailed, (state, { error }): State => ({
      ...state,
      status: 'failed',
      loadError: error.message,
    })),
    on(actions.childrenLoaded, (state, { key, children }): State => ({
      ...state,
      rows: storeRows.patched(state.rows, { op: 'children', key, rows: children }),
    })),
    on(actions.viewChanged, (state, { view }): State => ({ ...state, view: { ...state.view, ...view } })),
    ...requestActions(actions).map((requested) =>
      on(requested, (state: State, { request: { id, command, key } }): State => ({
        ...state,
        pending: [...state.pending, { id, command, key }],
        errors: state.errors.filter((error) => !sameKey(error.key, key)),
      })),
    ),
    on(actions.applied, (state, { patch }): State => ({
      ...state,
      rows: storeRows.patched(state.rows, patch),
    })),
    on(actions.succeeded, actions.cancelled, answered),
    on(actions.failed, (state, action): State => ({
      ...answered(state, action),
      errors: [...state.errors, { ...action.error, key: action.request.key }],
    })),
  );
}
