import { afterRenderEffect, inject, Signal, untracked } from '@angular/core';
import { ɵSavedState } from 'ngx-treelist';
import type { TreeListView } from './types';

function isSame(a: unknown, b: unknown): boolean {
  // Comparing lengths first avoids serialising a selection of a million keys.
  if (Array.isArray(a) && Array.isArray(b) && a.length !== b.length) return false;
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

/** Keeps the list's view state and the store's in step. If both have changed a part, the store wins. */
export function syncView(stored: Signal<TreeListView>, report: (view: TreeListView) => void): void {
  const savedState = inject(ɵSavedState);
  const agreed = new Map<string, unknown>();

  afterRenderEffect(() => {
    const changed: Record<string, unknown> = {};
    for (const { name, read, write } of savedState.parts.all()) {
      const [theirs, ours] = [stored()[name], read()];
      if (theirs !== undefined && theirs !== agreed.get(name)) {
        agreed.set(name, theirs);
        if (!isSame(theirs, ours)) untracked(() => write(theirs));
      } else if (!isSame(ours, agreed.get(name))) {
        agreed.set(name, (changed[name] = ours));
      }
    }
    if (Object.keys(changed).length) untracked(() => report(changed));
  });
}
