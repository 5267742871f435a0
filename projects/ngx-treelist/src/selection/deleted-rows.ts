import { computed, effect, inject, untracked } from '@angular/core';
import { NONE, normalKey, RowKey } from 'ngx-treelist/core';
import { Requests } from '../changes/requests';
import { Rows } from '../rows/rows';

/**
 * Takes deleted rows out of a list of keys. One that is merely absent stays, since it may be on its way.
 * To be called in an injection context.
 */
export function dropDeletedRows(read: () => readonly RowKey[], write: (keys: RowKey[]) => void): void {
  const [rows, requests] = [inject(Rows), inject(Requests)];
  const structure = computed(() => rows.model().structureVersion);
  const doomed = new Map<RowKey, RowKey>();
  requests.connections.add((event) => {
    if (event.command !== 'delete' || !read().length) return;
    const { index } = rows.model();
    const top = rows.nodeOf(event.key);
    for (const node of index.hierarchy.subtree(top))
      doomed.set(normalKey(index.keyOf(node)), index.keyOf(top));
  });
  effect(() => {
    structure();
    const isSettled = [...new Set(doomed.values())].every((key) => !requests.isPending(key));
    untracked(() => {
      const isGone = (key: RowKey): boolean => doomed.has(normalKey(key)) && rows.nodeOf(key) === NONE;
      if (doomed.size && read().some(isGone)) write(read().filter((key) => !isGone(key)));
      if (isSettled) doomed.clear();
    });
  });
}
