import { inject } from '@angular/core';
import { Actions, createEffect, FunctionalEffect, ofType } from '@ngrx/effects';
import { Action, Store } from '@ngrx/store';
import { ɵeditingMessages, ɵinjectMessages } from 'ngx-treelist';
import { normalKey, RowKey } from 'ngx-treelist/core';
import {
  catchError,
  concat,
  concatMap,
  defer,
  from,
  EMPTY,
  finalize,
  map,
  merge,
  mergeMap,
  Observable,
  of,
  ReplaySubject,
  switchMap,
} from 'rxjs';
import { requestActions, TreeListActions } from './actions';
import { failureFrom, firstAnswer, within } from './async';
import { loadingChildren } from './children-effect';
import { GroupWrite } from './group-write';
import { indexingAhead } from './index-ahead';
import { keysOf } from './list-requests';
import { verdictOn } from './review';
import { RowWrite } from './row-write';
import { ServerLink, ServerLinks } from './server/server-links';
import type { StoreRows } from './store-rows';
import type { MaybeAsync, TreeListDataSource, TreeListFeatureConfig, TreeListRequest, Write } from './types';

/** Lets each row's writes run one after another, in the order in which they were asked for. */
class RowQueues {
  private readonly last = new Map<RowKey, ReplaySubject<never>>();

  /** `turn` completes when the writes before it have left. */
  join(key: RowKey): { turn: Observable<never>; leave(): void } {
    const turn = this.last.get(key) ?? EMPTY;
    const done = new ReplaySubject<never>();
    this.last.set(key, done);
    const complete = (): void => {
      if (this.last.get(key) === done) this.last.delete(key);
      done.complete();
    };
    // A vetoed write leaves early, but must not let the next one overtake those before it.
    return { turn, leave: () => void turn.subscribe({ complete }) };
  }
}

export function createFeatureEffects<T>(
  config: TreeListFeatureConfig<T>,
  actions: TreeListActions<T>,
  storeRows: StoreRows<T>,
  selectRows: (state: object) => readonly T[],
): Record<string, FunctionalEffect> {
  const run = (): Observable<Action> => {
    const actions$ = inject(Actions);
    const rows = inject(Store).selectSignal(selectRows);
    const messages = ɵinjectMessages(ɵeditingMessages);
    const source: TreeListDataSource<T> = config.dataSource?.() ?? {};
    const inTime = <V>(work: Observable<V>): Observable<V> =>
      work.pipe(within(config.timeout ?? 30_000, () => messages().timedOut));
    const queues = new RowQueues();
    const links = inject(ServerLinks).byFeature;

    function send(request: TreeListRequest<T>, item: T): MaybeAsync<unknown> {
      const { command, changeSet } = request;
      if (command === 'move') return source.move?.(request);
      if (command === 'batch') return source.saveBatch?.(changeSet!, request);
      return source[command as 'create' | 'update' | 'delete']?.(item, request);
    }

    function write(request: TreeListRequest<T>, item: T): Observable<Action> {
      const link = links.get(config.name) as ServerLink<T> | undefined;
      if (link && config.optimistic)
        throw new Error('ngx-treelist: "optimistic" cannot be used with "serverSource".');
      // With no time limit, since the user may be choosing between conflicting values.
      if (link)
        return from(link(request, item)).pipe(map((saved) => actions.succeeded({ request, ...saved })));

      const { command } = request;
      const change: Write<T> =
        command === 'move' || command === 'batch'
          ? new GroupWrite(request, storeRows, rows)
          : new RowWrite(request, item, storeRows, rows);
      const showsAhead = config.optimistic && command !== 'batch';
      return concat(
        showsAhead ? defer(() => of(actions.applied({ request, ...change.show() }))) : EMPTY,
        inTime(firstAnswer<unknown>(() => send(request, change.item))).pipe(
          map((answer) => actions.succeeded({ request, ...change.confirm(answer) })),
        ),
      ).pipe(
        catchError((error) =>
          of(
            actions.failed({
              request,
              error: failureFrom(error, messages().failed),
              patch: change.rollBack(),
            }),
          ),
        ),
      );
    }

    function answer(request: TreeListRequest<T>): Observable<Action> {
      const isWrite = !['add', 'edit', 'cancel'].includes(request.command);
      const keys = new Set(isWrite ? keysOf(request).map(normalKey) : []);
      const places = [...keys].map((key) => queues.join(key));
      return inTime(verdictOn(request, actions, actions$)).pipe(
        mergeMap(({ veto, item }) => {
          if (veto) return of(actions.cancelled({ request, reason: veto.reason }));
          return isWrite
            ? concat(
                from(places).pipe(concatMap(({ turn }) => turn)),
                defer(() => write(request, item)),
              )
            : of(actions.succeeded({ request, item }));
        }),
        catchError((error) => of(actions.failed({ request, error: failureFrom(error, messages().failed) }))),
        finalize(() => places.forEach(({ leave }) => leave())),
      );
    }

    const load = (): Observable<Action> =>
      inTime(firstAnswer(() => source.load?.() ?? rows())).pipe(
        map((loaded) => actions.loaded({ rows: loaded ?? [] })),
        catchError((error) => of(actions.loadFailed({ error: failureFrom(error, messages().loadFailed) }))),
      );

    const childrenOf = (key: RowKey): Observable<readonly T[]> =>
      inTime(
        firstAnswer(() => {
          if (source.loadChildren) return source.loadChildren(storeRows.itemIn(rows(), key)!, key);
          throw new Error('ngx-treelist: "hasChildren" needs "loadChildren" in the feature\'s data source.');
        }),
      ).pipe(map((children) => storeRows.checkChildren(rows(), key, children ?? [])));

    return merge(
      loadingChildren(actions$, actions, childrenOf, () => messages().loadFailed),
      actions$.pipe(ofType(actions.load), switchMap(load)),
      indexingAhead(actions$.pipe(ofType(actions.loaded)), () => storeRows.indexOf(rows())),
      actions$.pipe(
        ofType(...requestActions(actions)),
        mergeMap(({ request }) => answer(request)),
      ),
    );
  };
  // One effect, so that loads and writes share one data source.
  return { run: createEffect(run, { functional: true }) };
}
