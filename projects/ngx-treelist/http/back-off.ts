import { HttpErrorResponse } from '@angular/common/http';
import { MonoTypeOperatorFunction, retry, throwError, TimeoutError, timer } from 'rxjs';

const PASSING_STATUSES = [0, 408, 429, 502, 503];
const LONGEST_BACK_OFF = 15_000;
/** Told to wait longer than this, the user is better served by the error and a button. */
const LONGEST_RETRY_AFTER = 60_000;

/** Doubles with each attempt. The random part keeps clients from coming back all at once. */
export function backOff(attempt: number, first: number): number {
  return Math.min(first * 2 ** (attempt - 1), LONGEST_BACK_OFF) * (0.75 + Math.random() / 2);
}

/** `Retry-After` in milliseconds. It holds seconds or a date. */
export function retryAfter(headers: { get(name: string): string | null } | undefined): number {
  const header = headers?.get('Retry-After')?.trim();
  if (!header) return 0;
  return /^\d+$/.test(header) ? +header * 1000 : Date.parse(header) - Date.now() || 0;
}

/** Repeats a request whose failure may pass. Offline it fails at once, so that the user gets their editor back. */
export function repeatPassingFailures<V>(count: number, firstDelay: number): MonoTypeOperatorFunction<V> {
  return retry({
    count,
    delay: (error: unknown, attempt) => {
      const mayPass =
        error instanceof TimeoutError ||
        (error instanceof HttpErrorResponse && PASSING_STATUSES.includes(error.status));
      const isOffline = globalThis.navigator?.onLine === false;
      const pause = retryAfter((error as HttpErrorResponse).headers);
      if (!mayPass || isOffline || pause > LONGEST_RETRY_AFTER) return throwError(() => error);
      return timer(Math.max(pause, backOff(attempt, firstDelay)));
    },
  });
}
