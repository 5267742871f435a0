import { computed, Signal } from '@angular/core';
import type { Rows } from '../../model/rows';
import { countSignalChanges } from '../../model/signal-changes';

/** A longer list is scanned for signal reads when it is loaded, and not again after each edit. */
const MAX_RESCANNED_ROWS = 2000;

/** The model calls a test outside any reactive context, so it is replaced whenever a signal that it reads changes. */
export function trackedTest<T>(rows: Rows<T>, test: (item: T) => boolean): Signal<(item: T) => boolean> {
  const passes = (item: T): boolean => {
    const { index } = rows.tree;
    // A path segment that has no row is not passed to the app's function.
    return !(index.fillers.size && index.fillers.has(index.find(index.shape.idOf(item)))) && test(item);
  };
  const items = computed(() => {
    const all = rows.model().index.items;
    return all.length > MAX_RESCANNED_ROWS ? all : [...all];
  });
  const changes = countSignalChanges(items, (all) => {
    for (const item of all) if (item) passes(item);
  });
  return computed(() => (changes() ? (item: T): boolean => passes(item) : passes));
}
