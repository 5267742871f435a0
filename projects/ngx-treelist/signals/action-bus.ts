import type { StoreLink, TreeListAction } from 'ngx-treelist/store-core';
import { observeOn, queueScheduler, Subject } from 'rxjs';

/** Each store's link, keyed by its unique `actions` object, so that the link is not a public member of the store. */
export const links = new WeakMap<object, unknown>();

/** Passes each action to `reduce` and then to the listeners. An action that is dispatched meanwhile is queued. */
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
