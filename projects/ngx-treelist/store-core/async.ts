import { TreeListMaybeAsync, ɵrefusalFrom } from 'ngx-treelist';
import { defaultIfEmpty, defer, isObservable, Observable, take, throwError, timeout } from 'rxjs';
import type { TreeListFailure } from './types';

/** Emits the first result of some work, whether it is a value, a promise or an observable. A throw becomes an error. */
export function firstAnswer<V>(work: () => TreeListMaybeAsync<V>): Observable<V | undefined> {
  return defer(() => {
    const answer = work();
    return isObservable(answer) ? answer : Promise.resolve(answer);
  }).pipe(take(1), defaultIfEmpty(undefined));
}

export function failAfter<V>(
  milliseconds: number,
  message: () => string,
): (source: Observable<V>) => Observable<V> {
  return timeout({ first: milliseconds, with: () => throwError(() => new Error(message())) });
}

/** An error as plain data, fit for an action. */
export function failureFrom(error: unknown, fallback: string): TreeListFailure {
  const { message = fallback, fieldErrors, rowErrors } = ɵrefusalFrom(error, fallback);
  return { message, ...(fieldErrors && { fieldErrors }), ...(rowErrors && { rowErrors }) };
}
