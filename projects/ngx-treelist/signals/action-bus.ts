import type { StoreLink, TreeListAction } from 'ngx-treelist/store-core';
import { observeOn, queueScheduler, Subject } from 'rxjs';

/** By a store's `actions`, which it shares with no other. So the link stays out of the store's public members. */
export const links = new WeakMap<object, unknown>();

/** Gives each action to `reduce` and then to the listeners. One that is dispatched meanwhile waits its turn. */
export function actionBus<T>(
  reduce: (action: TreeListAction) => void,
): Pick<StoreLink<T>, 'actions$' | 'dispatch'> {
  const [dispatched, reduced] = [new Subject<TreeListAction>(), new Subject<TreeListAction>()];
  dispatched.pipe(observeOn(queueScheduler)).subscribe((action) => {
    reduce(action);
    reduced.next(action);
  });
  return { actions$: reduced.asObservable(), dispatch: (action) => dispatched.next(action) };
}
