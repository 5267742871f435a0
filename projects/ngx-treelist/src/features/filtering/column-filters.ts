import { inject, Injectable } from '@angular/core';
import type { ColumnFilter } from 'ngx-treelist/core';
import type { TreeListColumn } from '../../model/column';
import type { ColumnBase } from '../../model/column-base';
import { EditGate } from '../../model/edit-gate';
import { injectInputs } from '../../model/tree-list-inputs';

export function sameJson(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** The column, if the user can filter by it. */
export function filterable<T>({ data }: ColumnBase<T>): TreeListColumn<T> | null {
  return data?.filterable() && !data.type().startsWith('image') ? data : null;
}

/** The list's `filters`, one column at a time. */
@Injectable()
export class ColumnFilters<T> {
  private readonly filters = injectInputs<T>().filters;
  private readonly gate = inject(EditGate);

  of(column: TreeListColumn<T>): ColumnFilter | undefined {
    return this.filters()?.find(({ field, conditions }) => field === column.id() && conditions.length);
  }

  /**
   * Sets a column's filter, or removes it if there are no conditions. Resolves to false if the open edit could not be
   * closed.
   */
  async set(column: TreeListColumn<T>, rule: Omit<ColumnFilter, 'field'>): Promise<boolean> {
    const field = column.id();
    const filter = rule.conditions.length ? { field, ...rule } : undefined;
    if (sameJson(filter, this.of(column))) return true;
    if (this.gate.isEditing() && !(await this.gate.release())) return false;
    const others = (this.filters() ?? []).filter((other) => other.field !== field);
    this.filters.set(filter ? [...others, filter] : others);
    return true;
  }
}
