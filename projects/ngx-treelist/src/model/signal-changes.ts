import { computed, linkedSignal, Signal } from '@angular/core';

let watching = 0;

/** True for the app's code while `countSignalChanges` runs it. */
export const isWatchingSignals = (): boolean => watching > 0;

/**
 * Counts the changes of the signals that `work` reads. When `scope` changes, `work` runs again to see which signals it
 * reads now, and that is not counted.
 */
export function countSignalChanges<S>(scope: Signal<S>, work: (scope: S) => void): Signal<number> {
  const watcher = computed(() => {
    const current = scope();
    let runs = 0;
    return computed(() => {
      watching++;
      try {
        work(current);
      } finally {
        watching--;
      }
      return runs++;
    });
  });
  return linkedSignal<{ watch: Signal<number>; runs: number }, number>({
    source: () => ({ watch: watcher(), runs: watcher()() }),
    computation: (_, last) => (last ? last.value + +(last.source.watch() !== last.source.runs) : 0),
  });
}
