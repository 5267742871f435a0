import { isBlank, TreeFields } from 'ngx-treelist/core';
import { humanised } from '../../model/column';
import type { TreeListColumnType } from '../../model/column-types';

export interface FoundColumn {
  readonly field: string;
  readonly type: TreeListColumnType;
  /** Set for a dotted field, since its last segment alone may not be unique. */
  readonly title?: string;
}

const ROWS_SAMPLED = 1000;
const MAX_DEPTH = 3;
const DAY = 86_400_000;

/** A column for each field that holds plain values, in the order in which the rows have them. */
export function columnsFromRows(items: readonly unknown[], tree: TreeFields): FoundColumn[] {
  const types = new Map<string, Set<TreeListColumnType | 'nested'>>();
  const visit = (object: object, path: readonly string[]): void => {
    for (const [name, value] of Object.entries(object)) {
      const field = [...path, name].join('.');
      if (!types.has(field)) types.set(field, new Set());
      if (isBlank(value)) continue;
      const type = typeOf(value);
      types.get(field)!.add(type);
      const shouldDescend = type === 'nested' && !Array.isArray(value) && path.length + 1 < MAX_DEPTH;
      if (shouldDescend) visit(value, [...path, name]);
    }
  };
  for (const item of items.slice(1, 1 + ROWS_SAMPLED)) if (item) visit(item, []);

  const all = [...types].filter(([, seen]) => !seen.has('nested'));
  const shown = all.filter(
    ([field]) => ![tree.idField, tree.parentIdField, tree.childrenField, tree.pathField].includes(field),
  );
  return (shown.length ? shown : all.slice(0, 1)).map(([field, seen]) => {
    if (seen.has('datetime')) seen.delete('date');
    const type = seen.size === 1 ? ([...seen][0] as TreeListColumnType) : 'text';
    return { field, type, title: field.includes('.') ? humanised(field.replaceAll('.', ' ')) : undefined };
  });
}

function typeOf(value: unknown): TreeListColumnType | 'nested' {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  if (value instanceof Date)
    return +value % DAY && +value !== new Date(value).setHours(0, 0, 0, 0) ? 'datetime' : 'date';
  if (typeof value !== 'string') return 'nested';
  if (/^\d{4}-\d\d-\d\d$/.test(value)) return 'date';
  return /^\d{4}-\d\d-\d\dT\d\d:\d\d/.test(value) ? 'datetime' : 'text';
}
