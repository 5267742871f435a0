import { HttpErrorResponse } from '@angular/common/http';
import { MonoTypeOperatorFunction, retry, throwError, TimeoutError, timer } from 'rxjs';

const TRANSIENT_STATUSES = [0, 408, 429, 502, 503];
const LONGEST_BACK_OFF = 15_000;
/** If the server asks for a longer wait than this, show the error and a retry button instead. */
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

/** Retries a request after a transient failure. Offline it fails at once, so that the user gets their editor back. */
export function retryTransientFailures<V>(count: number, firstDelay: number): MonoTypeOperatorFunction<V> {
  return retry({
    count,
    delay: (error: unknown, attempt) => {
      const mayPass =
        error instanceof TimeoutError ||
        (error instanceof HttpErrorResponse && TRANSIENT_STATUSES.includes(error.status));
      const isOffline = globalThis.navigator?.onLine === false;
      const pause = retryAfter((error as HttpErrorResponse).headers);
      if (!mayPass || isOffline || pause > LONGEST_RETRY_AFTER) return throwError(() => error);
      return timer(Math.max(pause, backOff(attempt, firstDelay)));
    },
  });
}
