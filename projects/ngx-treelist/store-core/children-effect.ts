import { ofType, TreeListAction } from './action-helpers';
import { sameKey } from 'ngx-treelist/core';
import { catchError, filter, map, mergeMap, Observable, of, takeUntil } from 'rxjs';
import type { TreeListActions } from './actions';
import { failureFrom } from './async';

/** Answers each `loadChildren`. A newer request for the same row, or `childrenDropped`, cancels the older one. */
export function loadingChildren<T>(
  actions$: Observable<TreeListAction>,
  actions: TreeListActions<T>,
  fetch: (key: string | number) => Observable<readonly T[]>,
  fallback: () => string,
): Observable<TreeListAction> {
  return actions$.pipe(
    ofType(actions.loadChildren),
    mergeMap(({ key }) =>
      fetch(key).pipe(
        map((children) => actions.childrenLoaded({ key, children })),
        catchError((error) => of(actions.childrenFailed({ key, error: failureFrom(error, fallback()) }))),
        takeUntil(
          actions$.pipe(
            ofType(actions.loadChildren, actions.childrenDropped),
            filter((other) => sameKey(other.key, key)),
          ),
        ),
      ),
    ),
  );
}
