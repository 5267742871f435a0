import { ofType, TreeListAction } from './action-helpers';
import { BehaviorSubject, defer, filter, finalize, first, map, Observable, of, switchMap, tap } from 'rxjs';
import type { TreeListActions } from './actions';
import type { TreeListRequest } from './types';

/** Keeps a load from undoing a write, by repeating any load whose result may be older than a confirmed write. */
export class StaleLoadGuard<T> {
  private readonly moving = new BehaviorSubject<readonly TreeListRequest<T>[]>([]);

  constructor(
    private readonly actions$: Observable<TreeListAction>,
    private readonly actions: TreeListActions<T>,
  ) {}

  /** Tracks a running move. Until it ends, a load could return the row under both parents or under neither. */
  whileMoving<V>(request: TreeListRequest<T>, write: Observable<V>): Observable<V> {
    if (request.command !== 'move') return write;
    return defer(() => (this.moving.next([...this.moving.value, request]), write)).pipe(
      finalize(() => this.moving.next(this.moving.value.filter((other) => other !== request))),
    );
  }

  /** Runs a load until its result is current. `concerns` picks the writes that could make it stale. */
  of<V>(
    load: () => Observable<V>,
    concerns: (request: TreeListRequest<T>) => boolean,
    waitsForMoves: boolean,
  ): Observable<V> {
    return defer(() => {
      let isOvertaken = false;
      const watch = this.actions$
        .pipe(
          ofType(this.actions.succeeded),
          filter(({ request }) => isWrite(request) && concerns(request)),
        )
        .subscribe(() => (isOvertaken = true));
      return load().pipe(
        switchMap((answer) =>
          this.moving.pipe(
            first((moves) => !waitsForMoves || !moves.length),
            map(() => answer),
          ),
        ),
        tap({ finalize: () => watch.unsubscribe() }),
        switchMap((answer) => (isOvertaken ? this.of(load, concerns, waitsForMoves) : of(answer))),
      );
    });
  }
}

export function isWrite({ command }: Pick<TreeListRequest<unknown>, 'command'>): boolean {
  return !['add', 'edit', 'cancel'].includes(command);
}
