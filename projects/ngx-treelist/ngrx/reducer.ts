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
    ...storeRows.confirmed(state, request.id, patch),
    pending: state.pending.filter(({ id }) => id !== request.id),
  });

  return createReducer<State>(
    initial,
    on(actions.load, (state): State => ({ ...state, status: 'loading', loadError: null })),
    on(actions.loaded, (state, { rows }): State => ({
      ...state,
      ...storeRows.loaded(state, rows),
      status: 'loaded',
      loadError: null,
    })),
    on(actions.loadFailed, (state, { error }): State => ({
      ...state,
      status: 'failed',
      loadError: error.message,
    })),
    on(actions.childrenLoaded, (state, { key, children }): State => ({
      ...state,
      ...storeRows.childrenLoaded(state, key, children),
    })),
    on(actions.viewChanged, (state, { view }): State => ({ ...state, view: { ...state.view, ...view } })),
    ...requestActions(actions).map((requested) =>
      on(requested, (state: State, { request: { id, command, key } }): State => ({
        ...state,
        pending: [...state.pending, { id, command, key }],
        errors: state.errors.filter((error) => !sameKey(error.key, key)),
      })),
    ),
    on(actions.applied, (state, { request, patch }): State => ({
      ...state,
      ...storeRows.applied(state, request.id, patch),
    })),
    on(actions.succeeded, actions.cancelled, answered),
    on(actions.failed, (state, { request, patch, error }): State => {
      const isLogged = state.unconfirmed?.some(({ id }) => id === request.id);
      return {
        ...(isLogged
          ? answered({ ...state, ...storeRows.rolledBack(state, request.id) }, { request })
          : answered(state, { request, patch })),
        errors: [...state.errors, { ...error, key: request.key }],
      };
    }),
    on(actions.failureListed, ({ failures = [], ...state }, { failure }): State => ({
      ...state,
      failures: failures.some(({ id }) => id === failure.id)
        ? failures.map((other) => (other.id === failure.id ? failure : other))
        : [...failures, failure],
    })),
    on(actions.failureCleared, (state, { id }): State => ({
      ...state,
      failures: (state.failures ?? []).filter((failure) => failure.id !== id),
    })),
  );
}
