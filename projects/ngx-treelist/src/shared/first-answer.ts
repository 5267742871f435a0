import { firstValueFrom, from, fromEvent, isObservable, Observable, takeUntil } from 'rxjs';

/** A value, a promise of one, or an observable whose first value is used. */
export type TreeListMaybeAsync<V> = V | PromiseLike<V> | Observable<V>;

/** Resolves to `none` if there is no answer, or `signal` is aborted first. That also unsubscribes. */
export function firstAnswer<V>(answer: TreeListMaybeAsync<V>, signal: AbortSignal, none: V): Promise<V> {
  const answers = isObservable(answer) ? answer : from(Promise.resolve(answer));
  return firstValueFrom(answers.pipe(takeUntil(fromEvent(signal, 'abort'))), { defaultValue: none });
}
