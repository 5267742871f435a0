import { sameKey } from 'ngx-treelist/core';
import { reducerOf, TreeListAction } from './action-helpers';
import { requestActions, TreeListActions } from './actions';
import type { StoreRows } from './store-rows';
import type { RowsPatch, TreeListFeatureState, TreeListRequest } from './types';

/** The reducer's functions for the rows and their log of unconfirmed changes. */
export type RowsReducers<T> = Pick<
  StoreRows<T>,
  'confirmed' | 'applied' | 'rolledBack' | 'loaded' | 'childrenLoaded'
>;

export function createFeatureReducer<T>(
  actions: TreeListActions<T>,
  storeRows: RowsReducers<T>,
): (state: TreeListFeatureState<T> | undefined, action: TreeListAction) => TreeListFeatureState<T> {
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

  return reducerOf(initial, (on) => {
    on(actions.load, (state) => ({ ...state, status: 'loading', loadError: null }));
    on(actions.loaded, (state, { rows }) => ({
      ...state,
      ...storeRows.loaded(state, rows),
      status: 'loaded',
      loadError: null,
    }));
    on(actions.loadFailed, (state, { error }) => ({ ...state, status: 'failed', loadError: error.message }));
    on(actions.childrenLoaded, (state, { key, children }) => ({
      ...state,
      ...storeRows.childrenLoaded(state, key, children),
    }));
    on(actions.rowsChanged, (state, { requestId }) =>
      requestId ? { ...state, ...storeRows.confirmed(state, requestId, undefined) } : state,
    );
    on(actions.viewChanged, (state, { view }) => ({ ...state, view: { ...state.view, ...view } }));
    on(requestActions(actions), (state, { request: { id, command, key } }) => ({
      ...state,
      pending: [...state.pending, { id, command, key }],
      errors: state.errors.filter((error) => !sameKey(error.key, key)),
    }));
    on(actions.applied, (state, { request, patch }) => ({
      ...state,
      ...storeRows.applied(state, request.id, patch),
    }));
    on(actions.succeeded, answered);
    on(actions.cancelled, answered);
    on(actions.failed, (state, { request, patch, error }) => {
      const isLogged = state.unconfirmed?.some(({ id }) => id === request.id);
      return {
        ...(isLogged
          ? answered({ ...state, ...storeRows.rolledBack(state, request.id) }, { request })
          : answered(state, { request, patch })),
        errors: [...state.errors, { ...error, key: request.key }],
      };
    });
    on(actions.failureListed, ({ failures = [], ...state }, { failure }) => ({
      ...state,
      failures: failures.some(({ id }) => id === failure.id)
        ? failures.map((other) => (other.id === failure.id ? failure : other))
        : [...failures, failure],
    }));
    on(actions.failureCleared, (state, { id }) => ({
      ...state,
      failures: (state.failures ?? []).filter((failure) => failure.id !== id),
    }));
  });
}
