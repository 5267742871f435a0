import { roundingErrorOf, isBlank } from 'ngx-treelist/core';
import type { TreeListColumn } from './column';
import { COLUMN_TYPES } from './column-types';

export type FilterKind = 'text' | 'number' | 'date' | 'datetime' | 'time' | 'boolean' | 'choice';

export function kindOf<T>(column: TreeListColumn<T>): FilterKind {
  const lookup = column.lookups.last();
  if (lookup ? lookup.choices() : column.options()) return 'choice';
  if (!column.valueType().magnitude) return 'text';
  const editor = column.type() === 'text' ? column.editorKind() : COLUMN_TYPES[column.type()].editor;
  return editor === 'checkbox' ? 'boolean' : (editor as FilterKind);
}

export function isTemporal(kind: FilterKind): kind is 'date' | 'datetime' | 'time' {
  return kind === 'date' || kind === 'datetime' || kind === 'time';
}

export type PlainValue = string | number | boolean | null;

const ISO_PARTS = { date: [0, 10], datetime: [0, 23], time: [11, 23] } as const;

/** Makes a function that writes a column's values as JSON can hold them, the same for those that filter alike. */
export function plainWriter<T>(column: TreeListColumn<T>): (value: unknown) => PlainValue {
  const kind = kindOf(column);
  const { magnitude, filterKeys } = column.valueType();
  return (value) => {
    if (isBlank(value)) return null;
    if (filterKeys) return filterKeys(value)[0];
    const size = magnitude?.(value) ?? NaN;
    if (!Number.isFinite(size) || (kind === 'number' && roundingErrorOf(value))) return String(value);
    if (isTemporal(kind)) return new Date(size).toISOString().slice(...ISO_PARTS[kind]);
    return kind === 'boolean' ? !!size : size;
  };
}
