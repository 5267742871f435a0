import { inject } from '@angular/core';
import { Action, createSelector, MemoizedSelector, Store } from '@ngrx/store';
import type { TreeListKey } from 'ngx-treelist';
import { normalKey, sameKey, shapeOf } from 'ngx-treelist/core';
import {
  LoggedRows,
  RowsPatch,
  RowsReducers,
  StoreLink,
  StoreRows,
  TreeListFeatureState,
  TreeListRowsChange,
} from 'ngx-treelist/store-core';
import { concatMap, filter, map, merge, Observable } from 'rxjs';

/** Connects a feature to rows in the app's own state slice. The feature's state then holds only unconfirmed changes. */
export class AppSlice<T> {
  /** A rollback only removes the change from the log, because the selector applies the log again. */
  readonly reducers: RowsReducers<T> = {
    applied: ({ rows, unconfirmed = [] }, id, patch) => ({
      rows,
      unconfirmed: [...unconfirmed, { id, patch, reversals: [] }],
    }),
    confirmed: without,
    rolledBack: without,
    loaded: ({ rows }) => ({ rows }),
    childrenLoaded: ({ rows }) => ({ rows }),
  };

  constructor(
    private readonly selectRows: (state: object) => readonly T[],
    private readonly storeRows: StoreRows<T>,
  ) {}

  /** Returns the feature's state with the app's rows, and the unconfirmed changes applied to them. */
  withRows(
    selectOwn: (state: object) => TreeListFeatureState<T>,
  ): MemoizedSelector<object, TreeListFeatureState<T>> {
    const selectLog = createSelector(selectOwn, ({ unconfirmed }) => unconfirmed);
    const selectShown = createSelector(this.selectRows, selectLog, (rows, unconfirmed) =>
      this.storeRows.loaded({ rows, unconfirmed }, rows),
    );
    return createSelector(selectOwn, selectShown, (own, shown) => ({ ...own, ...shown }));
  }

  /** Emits a `rowsChanged` before each answer that changes the rows. Call it in an injection context. */
  reportChanges(answers: Observable<Action>, link: StoreLink<T>): Observable<Action> {
    const confirmed = inject(Store).selectSignal(this.selectRows);
    const withChange = (answer: Action): Action[] => {
      const after = this.rowsAfter(answer, confirmed, link);
      const change = after && this.changeBetween(confirmed(), after);
      const requestId = (answer as { request?: { id: string } }).request?.id;
      return change
        ? [link.actions.rowsChanged({ ...change, ...(requestId && { requestId }) }), answer]
        : [answer];
    };
    return merge(answers.pipe(concatMap(withChange)), this.reloads(confirmed, link));
  }

  private rowsAfter(
    answer: Action,
    confirmed: () => readonly T[],
    { actions, state }: StoreLink<T>,
  ): readonly T[] | undefined {
    const { rows, key, children, request, patch } = answer as Action &
      ReturnType<typeof actions.loaded> &
      ReturnType<typeof actions.childrenLoaded> &
      ReturnType<typeof actions.succeeded>;
    const patched = (...patches: (RowsPatch<T> | undefined)[]): readonly T[] =>
      patches.reduce((sofar, each) => this.storeRows.confirmed({ rows: sofar }, '', each).rows, confirmed());
    switch (answer.type) {
      case actions.loaded.type:
        // A data source that has no `load` answers with the rows that are there.
        return rows === state().rows ? undefined : rows;
      case actions.childrenLoaded.type:
        return patched({ op: 'children', key, rows: children });
      case actions.succeeded.type:
        return patched(state().unconfirmed?.find(({ id }) => id === request.id)?.patch, patch);
      default:
        return undefined;
    }
  }

  private changeBetween(before: readonly T[], after: readonly T[]): TreeListRowsChange<T> | undefined {
    if (before === after) return undefined;
    const { idOf } = shapeOf<T>(this.storeRows.fields);
    const keyOf = (row: T): TreeListKey => idOf(row) as TreeListKey;
    const byKey = (rows: readonly T[]): Map<TreeListKey, T> =>
      new Map(rows.map((row) => [normalKey(keyOf(row)), row]));
    const [old, now] = [byKey(before), byKey(after)];
    const isIn =
      (rows: Map<TreeListKey, T>) =>
      (row: T): boolean =>
        rows.has(normalKey(keyOf(row)));
    const isInOrder = before.filter(isIn(now)).every((row, at) => sameKey(keyOf(row), keyOf(after[at])));
    return {
      saved: after.filter((row) => old.get(normalKey(keyOf(row))) !== row),
      removedKeys: before.filter((row) => !isIn(now)(row)).map(keyOf),
      ...(!isInOrder && { order: after.map(keyOf) }),
    };
  }

  /** When the app changes the rows itself, the list treats that as a load. */
  private reloads(
    confirmed: () => readonly T[],
    { actions, actions$, state }: StoreLink<T>,
  ): Observable<Action> {
    let last: readonly T[] | undefined;
    return actions$.pipe(
      filter(({ type }) => {
        if (state().status === 'idle' || state().status === 'loading') return false;
        const hasChanged = confirmed() !== last;
        last = confirmed();
        return (
          hasChanged &&
          type !== actions.rowsChanged.type &&
          type !== actions.loaded.type &&
          type !== actions.loadFailed.type
        );
      }),
      map(() => actions.loaded({ rows: confirmed() })),
    );
  }
}

function without<T>({ rows, unconfirmed }: LoggedRows<T>, id: string): LoggedRows<T> {
  return unconfirmed?.some((entry) => entry.id === id)
    ? { rows, unconfirmed: unconfirmed.filter((entry) => entry.id !== id) }
    : { rows };
}
