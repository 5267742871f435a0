import { ColumnFilter, ColumnSort, ExpansionState, filterTest, RowKey, textType } from 'ngx-treelist/core';
import type { ColumnOverride } from './column-layout';

/** What the user has changed about a column, as it is in the saved state. */
export interface ColumnState extends ColumnOverride {
  /** The column's field, or its title if it has none. */
  readonly id: string;
}

/** Reads the properties of stored state, which may be any value. */
export function fieldsOf(value: unknown): Record<string, unknown> {
  return value && typeof value === 'object' ? (value as Record<string, unknown>) : {};
}

export function isKeyList(value: unknown): value is RowKey[] {
  return Array.isArray(value) && value.every((key) => typeof key === 'string' || typeof key === 'number');
}

export function isExpansion(value: unknown): value is ExpansionState {
  const { all, expanded, collapsed } = fieldsOf(value);
  return (all === null || typeof all === 'boolean') && isKeyList(expanded) && isKeyList(collapsed);
}

export function isSort(value: unknown): value is ColumnSort {
  const { field, direction } = fieldsOf(value);
  return typeof field === 'string' && (direction === 'asc' || direction === 'desc');
}

export function isFilter(value: unknown): value is ColumnFilter {
  try {
    filterTest(value as ColumnFilter, textType, new Intl.Collator());
    return typeof fieldsOf(value)['field'] === 'string';
  } catch {
    return false;
  }
}

/** The valid parts of what was stored for a column. */
export function columnOverrideFrom(value: unknown): ColumnOverride {
  const { width, pinned, hidden } = fieldsOf(value);
  return {
    ...(typeof width === 'number' && width > 0 && width < 100_000 && { width }),
    ...((pinned === 'left' || pinned === 'right' || pinned === null) && { pinned }),
    ...(typeof hidden === 'boolean' && { hidden }),
  };
}
