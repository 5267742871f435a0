import { TreeListMaybeAsync, ɵrefusalFrom } from 'ngx-treelist';
import { defaultIfEmpty, defer, isObservable, Observable, take, throwError, timeout } from 'rxjs';
import type { TreeListFailure } from './types';

/** The first answer of some work, however it is given. A throw becomes an error of the stream. */
export function firstAnswer<V>(work: () => TreeListMaybeAsync<V>): Observable<V | undefined> {
  return defer(() => {
    const answer = work();
    return isObservable(answer) ? answer : Promise.resolve(answer);
  }).pipe(take(1), defaultIfEmpty(undefined));
}

export function within<V>(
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
