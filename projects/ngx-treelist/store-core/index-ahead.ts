import { inject, NgZone } from '@angular/core';
import { LONG_LIST_ROWS, Steps } from 'ngx-treelist/core';
import { EMPTY, Observable, switchMap } from 'rxjs';

/** Indexes a large load while the browser is idle, so that the first edit does not wait for that. */
export function indexingAhead(
  loads: Observable<{ rows: readonly unknown[] }>,
  index: () => Steps,
): Observable<never> {
  const zone = inject(NgZone);
  const whenIdle = new Observable<never>(() => {
    /* eslint-disable local/floor-apis -- subscribed to only where they exist */
    let steps: Steps | undefined;
    const work = (deadline: IdleDeadline): void => {
      steps ??= index();
      do {
        if (steps.next().done) return;
      } while (deadline.timeRemaining() > 0);
      request = requestIdleCallback(work);
    };
    let request = zone.runOutsideAngular(() => requestIdleCallback(work));
    return () => cancelIdleCallback(request);
    /* eslint-enable local/floor-apis */
  });
  // Servers have no idle callbacks, and nor has Safari.
  if (typeof requestIdleCallback === 'undefined') return EMPTY;
  return loads.pipe(switchMap(({ rows }) => (rows?.length >= LONG_LIST_ROWS ? whenIdle : EMPTY)));
}
