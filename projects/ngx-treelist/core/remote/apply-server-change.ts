import { parentKeyFrom, RowCache } from './row-cache';
import type { ServerChange, ServerRow } from './server-row';

/** What the query makes a row's place depend on. */
export interface QueryEffects {
  readonly isSorted: boolean;
  readonly isFiltered: boolean;
}

function isOlder<T>({ version }: ServerRow<T>, other: ServerRow<T>): boolean {
  return typeof version === 'number' && typeof other.version === 'number' && version < other.version;
}

/**
 * Applies what is certain about a change, and marks the rows that it may have shifted as stale. Only the server knows
 * where a row now belongs. Applying a change twice does no harm.
 */
export function applyServerChange<T>(cache: RowCache<T>, change: ServerChange<T>, reach: QueryEffects): void {
  const { type, row } = change;
  const cached = cache.get(row.key);
  const parentKeys = [row.parentKey, change.previousParentKey, cached?.parentKey]
    .filter((key) => key !== undefined)
    .map(parentKeyFrom);

  if (type === 'deleted') cache.remove(row.key);
  else if (cached && !isOlder(row, cached.row))
    cached.row = { ...cached.row, item: row.item, version: row.version };

  if (reach.isFiltered) return cache.markAllStale();
  if (type !== 'updated' || reach.isSorted) for (const key of parentKeys) cache.markChildrenStale(key);
  if (type === 'updated') return;
  for (const key of cache.withAncestors(parentKeys.filter((key) => key !== null)))
    cache.get(key)!.isStale = true;
}
