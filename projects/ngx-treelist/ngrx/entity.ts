import type { TreeListRowsChange } from 'ngx-treelist/store-core';

/** The state of an `@ngrx/entity` slice. */
export interface TreeListEntityState<T> {
  /** The ids of the entities, in order. */
  ids: string[] | number[];
  /** The entities, by id. */
  entities: Record<string | number, T | undefined>;
}

/** The part of an `@ngrx/entity` adapter that `applyRowsChange` uses. */
export interface TreeListEntityAdapter<T> {
  /** The adapter's sort function. If it has one, the order of the list's rows is not applied. */
  readonly sortComparer: unknown;
  /** Adds or replaces entities. */
  setMany<S extends TreeListEntityState<T>>(rows: T[], state: S): S;
  /** Removes entities by id. */
  removeMany<S extends TreeListEntityState<T>>(keys: string[], state: S): S;
}

/**
 * Applies a feature's `rowsChanged` to an `@ngrx/entity` slice. Entities that the list does not show stay as they are.
 *
 * @example
 * ```ts
 * const reducer = createReducer(
 *   adapter.getInitialState(),
 *   on(partList.actions.rowsChanged, (state, change) => applyRowsChange(adapter, state, change)),
 * );
 * ```
 */
export function applyRowsChange<T, S extends TreeListEntityState<T>>(
  adapter: TreeListEntityAdapter<T>,
  state: S,
  { saved, removedKeys, order }: TreeListRowsChange<T>,
): S {
  const changed = adapter.setMany([...saved], adapter.removeMany(removedKeys.map(String), state));
  if (!order || adapter.sortComparer) return changed;
  // Put the list's rows, in their new order, into the positions that they hold among the other entities.
  const listed = new Set(order.map(String));
  let next = 0;
  return { ...changed, ids: changed.ids.map((id) => (listed.has(String(id)) ? order[next++] : id)) };
}
