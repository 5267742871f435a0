import { ofType, TreeListAction } from './action-helpers';
import { inject } from '@angular/core';
import { TreeListMaybeAsync, ɵeditingMessages, ɵinjectMessages } from 'ngx-treelist';
import { normalKey, RowKey, sameKey } from 'ngx-treelist/core';
import {
  catchError,
  concat,
  concatMap,
  defer,
  from,
  EMPTY,
  finalize,
  ignoreElements,
  map,
  merge,
  mergeMap,
  Observable,
  of,
  switchMap,
  tap,
} from 'rxjs';
import { requestActions } from './actions';
import { failureFrom, firstAnswer, failAfter } from './async';
import { loadingChildren } from './children-effect';
import { StaleLoadGuard, isWrite } from './fresh-answer';
import { indexingAhead } from './index-ahead';
import { verdictOn } from './review';
import { RowQueues } from './row-queues';
import { ServerLink, ServerLinks } from './server-links';
import type { StoreLink } from './store-link';
import type { StoreRows } from './store-rows';
import { StoreWrite } from './store-write';
import type { TreeListDataSource, TreeListFeatureConfig, TreeListRequest } from './types';

/** The rows that a request writes to. */
function keysOf<T>({ key, keys, changeSet }: TreeListRequest<T>): readonly RowKey[] {
  return changeSet?.map((change) => change.key) ?? keys ?? (key === null ? [] : [key]);
}

/** Returns the actions that answer a store's loads and requests. Call it in an injection context. */
export function answerRequests<T>(
  config: Pick<TreeListFeatureConfig<T>, 'dataSource' | 'timeout'>,
  { name, optimistic, actions, actions$, state }: StoreLink<T>,
  storeRows: StoreRows<T>,
): Observable<TreeListAction> {
  const rows = (): readonly T[] => state().rows;
  const messages = ɵinjectMessages(ɵeditingMessages);
  const source: TreeListDataSource<T> = config.dataSource?.() ?? {};
  const inTime = <V>(work: Observable<V>): Observable<V> =>
    work.pipe(failAfter(config.timeout ?? 30_000, () => messages().timedOut));
  const queues = new RowQueues();
  const fresh = new StaleLoadGuard(actions$, actions);
  let loadCount = 0;
  const context = { storeRows, state, loadCount: (): number => loadCount };
  const links = inject(ServerLinks).byFeature;

  function send(request: TreeListRequest<T>, item: T): TreeListMaybeAsync<unknown> {
    const { command, changeSet } = request;
    if (command === 'move') return source.move?.(request);
    if (command === 'batch') return source.saveBatch?.(changeSet!, request);
    return source[command as 'create' | 'update' | 'delete']?.(item, request);
  }

  function write(request: TreeListRequest<T>, item: T): Observable<TreeListAction> {
    const link = links.get(name) as ServerLink<T> | undefined;
    if (link && optimistic) throw new Error('ngx-treelist: "optimistic" cannot be used with "serverSource".');
    // With no time limit, since the user may be choosing between conflicting values.
    if (link) return from(link(request, item)).pipe(map((saved) => actions.succeeded({ request, ...saved })));

    const { command } = request;
    const change = new StoreWrite(request, item, context);
    const hasServer = !!(command === 'batch' ? source.saveBatch : source.create);
    const showsAhead = optimistic && command !== 'batch';
    return concat(
      showsAhead ? defer(() => of(actions.applied({ request, ...change.applyOptimistically() }))) : EMPTY,
      inTime(firstAnswer<unknown>(() => send(request, change.item))).pipe(
        map((answer) => actions.succeeded({ request, ...change.confirm(answer, hasServer) })),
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

  function answer(request: TreeListRequest<T>): Observable<TreeListAction> {
    const keys = new Set(isWrite(request) ? keysOf(request).map(normalKey) : []);
    const places = [...keys].map((key) => queues.join(key));
    return inTime(verdictOn(request, actions, actions$)).pipe(
      mergeMap(({ veto, item }) => {
        if (veto) return of(actions.cancelled({ request, reason: veto.reason }));
        return isWrite(request)
          ? concat(
              from(places).pipe(concatMap(({ turn }) => turn)),
              fresh.whileMoving(
                request,
                defer(() => write(request, item)),
              ),
            )
          : of(actions.succeeded({ request, item }));
      }),
      catchError((error) => of(actions.failed({ request, error: failureFrom(error, messages().failed) }))),
      finalize(() => places.forEach(({ leave }) => leave())),
    );
  }

  const load = (): Observable<TreeListAction> =>
    fresh
      .of(
        () => inTime(firstAnswer(() => source.load?.() ?? rows())),
        () => true,
        !!source.loadChildren,
      )
      .pipe(
        map((loaded) => actions.loaded({ rows: loaded ?? [] })),
        catchError((error) => of(actions.loadFailed({ error: failureFrom(error, messages().loadFailed) }))),
      );

  const fetchChildren = (key: RowKey): Observable<readonly T[]> =>
    inTime(
      firstAnswer(() => {
        if (source.loadChildren) return source.loadChildren(storeRows.itemIn(rows(), key)!, key);
        throw new Error('ngx-treelist: "hasChildren" needs "loadChildren" in the feature\'s data source.');
      }),
    ).pipe(map((children) => storeRows.checkChildren(rows(), key, children ?? [])));

  const childrenOf = (key: RowKey): Observable<readonly T[]> => {
    const isBelow = (parentKey: RowKey | null): boolean => {
      const index = storeRows.indexOf(rows());
      return (
        sameKey(parentKey, key) ||
        (parentKey !== null && index.hierarchy.contains(index.find(key), index.find(parentKey)))
      );
    };
    return fresh.of(
      () => fetchChildren(key),
      ({ command, parentKey }) => command === 'move' || command === 'batch' || isBelow(parentKey),
      true,
    );
  };

  return merge(
    actions$.pipe(
      ofType(actions.loaded, actions.childrenLoaded),
      tap(() => loadCount++),
      ignoreElements(),
    ),
    loadingChildren(actions$, actions, childrenOf, () => messages().loadFailed),
    actions$.pipe(ofType(actions.load), switchMap(load)),
    indexingAhead(actions$.pipe(ofType(actions.loaded)), () => storeRows.indexAhead(rows())),
    actions$.pipe(
      ofType(...requestActions(actions)),
      mergeMap(({ request }) => answer(request)),
    ),
  );
}
