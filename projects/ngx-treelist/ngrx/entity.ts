import type { TreeListRowsChange } from 'ngx-treelist/store-core';

/** The state of an `@ngrx/entity` slice. */
export interface TreeListEntityState<T> {
  ids: string[] | number[];
  entities: Record<string | number, T | undefined>;
}

/** What `applyRowsChange` needs of an `@ngrx/entity` adapter. */
export interface TreeListEntityAdapter<T> {
  readonly sortComparer: unknown;
  setMany<S extends TreeListEntityState<T>>(rows: T[], state: S): S;
  removeMany<S extends TreeListEntityState<T>>(keys: string[], state: S): S;
}

/**
 * Applies a feature's `rowsChanged` to an `@ngrx/entity` slice. Entities that the list does not show stay as they are.
 *
 * @example
 * on(partList.actions.rowsChanged, (state, change) => applyRowsChange(adapter, state, change))
 */
export function applyRowsChange<T, S extends TreeListEntityState<T>>(
  adapter: TreeListEntityAdapter<T>,
  state: S,
  { saved, removedKeys, order }: TreeListRowsChange<T>,
): S {
  const changed = adapter.setMany([...saved], adapter.removeMany(removedKeys.map(String), state));
  if (!order || adapter.sortComparer) return changed;
  // The list's rows take the places that they have among the others, in their new order.
  const listed = new Set(order.map(String));
  let next = 0;
  return { ...changed, ids: changed.ids.map((id) => (listed.has(String(id)) ? order[next++] : id)) };
}
