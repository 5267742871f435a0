import { inject, NgZone } from '@angular/core';
import { EMPTY, Observable, switchMap } from 'rxjs';

/** Fewer rows are indexed within a frame. */
const MANY_ROWS = 50_000;

/** After each load of many rows, has them indexed in an idle moment, so that the first edit does not wait for it. */
export function indexingAhead(
  loads: Observable<{ rows: readonly unknown[] }>,
  index: () => unknown,
): Observable<never> {
  const zone = inject(NgZone);
  const whenIdle = new Observable<never>(() => {
    /* eslint-disable local/floor-apis -- subscribed to only where they exist */
    const request = zone.runOutsideAngular(() => requestIdleCallback(index));
    return () => cancelIdleCallback(request);
    /* eslint-enable local/floor-apis */
  });
  // Servers have no idle callbacks, and nor has Safari.
  if (typeof requestIdleCallback === 'undefined') return EMPTY;
  return loads.pipe(switchMap(({ rows }) => (rows?.length >= MANY_ROWS ? whenIdle : EMPTY)));
}
