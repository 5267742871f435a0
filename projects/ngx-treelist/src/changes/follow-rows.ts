import { inject } from '@angular/core';
import { NONE, normalKey, RowKey } from 'ngx-treelist/core';
import { followRenames } from '../model/follow-renames';
import { Rows } from '../model/rows';
import { Sender } from './sender';

/**
 * Keeps a list of keys on its rows through renames, and takes deleted rows out of it. One that is merely absent stays,
 * since it may be on its way. To be called in an injection context.
 */
export function followRows(read: () => readonly RowKey[], write: (keys: RowKey[]) => void): void {
  const rows = inject(Rows);
  followRenames(read, write);
  inject(Sender).sending.subscribe(async ({ changes, settled }) => {
    const { index } = rows.tree;
    const tops = changes.filter(({ type }) => type === 'delete').map(({ row }) => index.find(row.key));
    if (!tops.length || !read().length) return;
    const branches = tops.flatMap((top) => (top === NONE ? [] : index.hierarchy.subtree(top)));
    const doomed = new Set(branches.map((node) => normalKey(index.keyOf(node))));
    await settled.promise;
    const isGone = (key: RowKey): boolean => doomed.has(normalKey(key)) && rows.nodeOf(key) === NONE;
    if (read().some(isGone)) write(read().filter((key) => !isGone(key)));
  });
}
