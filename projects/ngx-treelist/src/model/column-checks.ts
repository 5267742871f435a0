import { usageError } from '../shared/input-checks';
import type { ColumnBase } from './column-base';

/** Throws for the first column that has nothing to show, or that cannot be told from another. */
export function checkColumns<T>(columns: readonly ColumnBase<T>[]): void {
  const ids = new Set<string>();
  for (const [at, column] of columns.entries()) {
    const { data } = column;
    if (data && !data.field() && !data.computedBy() && !data.cellTemplate()) {
      const name = column.label() ? `"${column.label()}"` : at + 1;
      throw usageError(
        `Column ${name} has nothing to show. Give it a "field", a [value] or a tlCell template.`,
      );
    }
    if (ids.has(column.id())) {
      const remedy = data?.field()
        ? 'To show a field twice, give one column another "field" as its name, and a [value].'
        : 'Give each its own "title".';
      throw usageError(`Two columns have the id "${column.id()}". ${remedy}`);
    }
    ids.add(column.id());
  }
}
