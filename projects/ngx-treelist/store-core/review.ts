import { ofType, TreeListAction } from './action-helpers';
import { TreeListMaybeAsync, ɵeditingMessages } from 'ngx-treelist';
import { catchError, filter, first, map, merge, mergeMap, Observable, of, scan, startWith, from } from 'rxjs';
import { requestActions, TreeListActions } from './actions';
import { failureFrom, firstAnswer } from './async';
import type { TreeListRequest, TreeListRequestKind } from './types';

/** A reviewer's answer. Null or undefined approves the request as it is. */
export type TreeListVerdict<T> =
  | {
      /** Cancels the request. Text is shown to the user as the reason. */
      readonly veto: string | true;
    }
  | {
      /** Approves the request with this row instead of its own. */
      readonly item: T;
    }
  | null
  | undefined;

/** A function that approves, amends or vetoes a request, at once or later. */
export type Reviewer<T> = (request: TreeListRequest<T>) => TreeListMaybeAsync<TreeListVerdict<T> | void>;

/** The actions of an effect that holds requests until `reviewer` has answered. */
export function review<T>(
  actions: TreeListActions<T>,
  actions$: Observable<TreeListAction>,
  kinds: readonly TreeListRequestKind[],
  reviewer: Reviewer<T>,
): Observable<TreeListAction> {
  return actions$.pipe(
    ofType(...requestActions(actions, kinds)),
    mergeMap(({ request }) => {
      const { id } = request;
      return firstAnswer(() => reviewer(request)).pipe(
        map((verdict) => {
          if (!verdict || 'item' in verdict)
            return actions.approved({ id, item: verdict ? verdict.item : undefined });
          return actions.vetoed({ id, reason: verdict.veto === true ? undefined : verdict.veto });
        }),
        catchError((error) =>
          of(actions.vetoed({ id, reason: failureFrom(error, ɵeditingMessages.failed).message })),
        ),
        startWith(actions.held({ id })),
      );
    }),
  );
}

interface Tally<T> {
  readonly holds: number;
  readonly item: T;
  readonly veto?: { reason?: string };
}

/** Emits once every hold on a request has ended, or at the first veto. */
export function verdictOn<T>(
  request: TreeListRequest<T>,
  actions: TreeListActions<T>,
  actions$: Observable<TreeListAction>,
): Observable<Tally<T>> {
  const about = <A extends { id: string }>(source: Observable<A>): Observable<A> =>
    source.pipe(filter(({ id }) => id === request.id));
  type Step = (tally: Tally<T>) => Tally<T>;
  // The tally starts with a hold of its own, which ends once every effect has seen the request.
  const everyoneHasSeenIt = from(Promise.resolve()).pipe(
    map((): Step => (tally) => ({ ...tally, holds: tally.holds - 1 })),
  );
  return merge(
    everyoneHasSeenIt,
    about(actions$.pipe(ofType(actions.held))).pipe(
      map((): Step => (tally) => ({ ...tally, holds: tally.holds + 1 })),
    ),
    about(actions$.pipe(ofType(actions.approved))).pipe(
      map(({ item }): Step => (tally) => ({ holds: tally.holds - 1, item: item ?? tally.item })),
    ),
    about(actions$.pipe(ofType(actions.vetoed))).pipe(
      map(({ reason }): Step => (tally) => ({ ...tally, veto: { reason } })),
    ),
  ).pipe(
    scan((tally: Tally<T>, step) => step(tally), { holds: 1, item: request.item }),
    first(({ holds, veto }) => holds <= 0 || !!veto),
  );
}
