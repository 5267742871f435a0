import { firstValueFrom, from, fromEvent, isObservable, Observable, takeUntil } from 'rxjs';

/** A value that may come later. Of an observable, the first one counts. */
export type TreeListMaybeAsync<V> = V | PromiseLike<V> | Observable<V>;

/** Resolves to `none` if there is no answer, or `signal` is aborted first. That also unsubscribes. */
export function firstAnswer<V>(answer: TreeListMaybeAsync<V>, signal: AbortSignal, none: V): Promise<V> {
  const answers = isObservable(answer) ? answer : from(Promise.resolve(answer));
  return firstValueFrom(answers.pipe(takeUntil(fromEvent(signal, 'abort'))), { defaultValue: none });
}
