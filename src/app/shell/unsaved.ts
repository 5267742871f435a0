import { DestroyRef, inject } from '@angular/core';

let hasUnsaved: (() => boolean) | null = null;

/** Makes the router ask before it leaves the calling page with unsaved changes. */
export function guardUnsaved(isDirty: () => boolean): void {
  hasUnsaved = isDirty;
  inject(DestroyRef).onDestroy(() => (hasUnsaved = null));
}

export function mayLeave(): boolean {
  return !hasUnsaved?.() || confirm('Leave this page and lose your unsaved changes?');
}
