import { effect, inject, Signal, untracked } from '@angular/core';
import { TreeListFailedChange, ɵFailures, ɵRows, ɵUnsavedChanges } from 'ngx-treelist';

/** Keeps the list's failures in the store, and takes over those of a destroyed list. */
export function syncFailures<T>(
  stored: Signal<readonly TreeListFailedChange<T>[] | undefined>,
  report: (change: TreeListFailedChange<T> | string) => void,
): void {
  const [failures, unsaved, rows] = [
    inject<ɵFailures<T>>(ɵFailures),
    inject<ɵUnsavedChanges<T>>(ɵUnsavedChanges),
    inject(ɵRows),
  ];
  // Never unsubscribed, because a save that is running when the list is destroyed may still fail.
  failures.changes.subscribe(report);
  effect(() => {
    const theirs = stored() ?? [];
    untracked(() => {
      const [ours, ids] = [unsaved.failed(), new Set(theirs.map(({ id }) => id))];
      const known = new Set(ours.map(({ id }) => id));
      for (const entry of ours) if (!ids.has(entry.id)) failures.discard(entry);
      if (theirs.every(({ id }) => known.has(id))) return;
      rows.sync();
      failures.restore(theirs.filter(({ id }) => !known.has(id)));
    });
  });
}
