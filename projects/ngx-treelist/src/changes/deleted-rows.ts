import { computed, effect, inject, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NONE, normalKey, RowKey } from 'ngx-treelist/core';
import { Extensions } from '../model/extensions';
import { Rows } from '../model/rows';
import { Requests } from './requests';

/**
 * Takes deleted rows out of a list of keys. One that is merely absent stays, since it may be on its way.
 * To be called in an injection context.
 */
export function dropDeletedRows(read: () => readonly RowKey[], write: (keys: RowKey[]) => void): void {
  const [rows, requests] = [inject(Rows), inject(Requests)];
  const structure = computed(() => rows.model().structureVersion);
  const doomed = new Map<RowKey, RowKey>();
  const { closed } = inject(Extensions);
  // A staged delete takes its rows away only when the batch is saved.
  const isUnderWay = (key: RowKey): boolean =>
    requests.isPending(key) || closed.all().some((isClosed) => isClosed(key));
  requests.leaving.pipe(takeUntilDestroyed()).subscribe(({ command, keys }) => {
    if (command !== 'delete' || !read().length) return;
    const { index } = rows.model();
    for (const top of keys.map((key) => rows.nodeOf(key))) {
      for (const node of index.hierarchy.subtree(top))
        doomed.set(normalKey(index.keyOf(node)), index.keyOf(top));
    }
  });
  effect(() => {
    structure();
    const isSettled = [...new Set(doomed.values())].every((key) => !isUnderWay(key));
    untracked(() => {
      const isGone = (key: RowKey): boolean => doomed.has(normalKey(key)) && rows.nodeOf(key) === NONE;
      if (doomed.size && read().some(isGone)) write(read().filter((key) => !isGone(key)));
      if (isSettled) doomed.clear();
    });
  });
}
