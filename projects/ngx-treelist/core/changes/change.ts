import { withField } from '../data/field';
import type { TreeIndex } from '../data/tree-index';
import { nodeOfRef } from './places';
import type { RowRef } from './row-identities';

/** Values by field name. A name may have dots. */
export type FieldValues = Readonly<Record<string, unknown>>;

/** Under a parent, or at the top level, and ahead of a sibling, or last. */
export interface Place {
  readonly parent: RowRef | null;
  readonly before: RowRef | null;
}

interface Creation<T> extends Place {
  readonly type: 'create';
  readonly item: T;
  /** The item has no id yet, so the row's temporary key is used as its id. */
  readonly hasTemporaryId?: boolean;
  /** The row goes first, even if it has gained other siblings by then. */
  readonly isFirst?: boolean;
  /** The path segments without a row of their own that lie between the parent and the row. */
  readonly fillers?: readonly T[];
}

/** One change to one row, as plain data. A move and a delete take the row's branch along. */
export type Change<T> = { readonly row: RowRef } & (
  | Creation<T>
  | { readonly type: 'update'; readonly values: FieldValues }
  | ({ readonly type: 'move' } & Place)
  | { readonly type: 'delete' }
);

export type ChangeOf<T, Type extends Change<T>['type']> = Extract<Change<T>, { type: Type }>;

/** The changed row, and the parent and sibling that the change names. */
export function rowsNamedBy<T>(change: Change<T>): RowRef[] {
  return 'parent' in change
    ? [change.row, change.parent, change.before].filter((row) => !!row)
    : [change.row];
}

/** A new row's item, linked to its parent as that is now. */
export function itemToCreate<T>(index: TreeIndex<T>, change: ChangeOf<T, 'create'>, showsKey = false): T {
  const { shape, items } = index;
  const item = showsKey ? withField(change.item, shape.idField, change.row.key) : change.item;
  const line = [...(change.fillers ?? []), item];
  // A top-level row keeps whatever value the app uses for "no parent".
  if (!change.parent && !shape.named) return item;
  return line.reduce((parent, child) => shape.linked(child, parent), items[nodeOfRef(index, change.parent)]);
}
