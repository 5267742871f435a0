import { Directive, inject, TemplateRef } from '@angular/core';
import type { FilterCondition } from 'ngx-treelist/core';
import { ColumnAddition } from '../../model/column-base';
import type { Untyped } from '../../model/column-templates';

/** A column's filter, as a `tlFilterCell` template gets it. */
export interface TreeListFilterCellState {
  /** The column's conditions. The array is empty if the column is not filtered. */
  readonly conditions: readonly FilterCondition[];
  /** The value of the first condition. */
  readonly value: Untyped;
  /** The column's title, for use as your control's accessible name. */
  readonly title: string;
  /**
   * Replaces the column's filter, or removes it if there are no conditions. Resolves to false if an open edit could not
   * be closed.
   */
  set(conditions: readonly FilterCondition[], logic?: 'and' | 'or'): Promise<boolean>;
}

export const filterCellTemplates = /* @__PURE__ */ new ColumnAddition<TemplateRef<unknown>>();

/**
 * Marks the template for a column's cell in the filter row. Its implicit value is the column's filter.
 *
 * @example
 * ```html
 * <tl-column field="inStock" type="boolean">
 *   <ng-template tlFilterCell let-filter>
 *     <button type="button" (click)="filter.set([{ operator: 'equals', value: true }])">In stock</button>
 *   </ng-template>
 * </tl-column>
 * ```
 */
@Directive({ selector: 'ng-template[tlFilterCell]' })
export class TreeListFilterCell {
  constructor() {
    filterCellTemplates.add(inject(TemplateRef));
  }

  /** Types the template's context. */
  static ngTemplateContextGuard(
    _: TreeListFilterCell,
    context: unknown,
  ): context is { $implicit: TreeListFilterCellState } {
    return !!context;
  }
}
