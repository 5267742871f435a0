import type { Signal } from '@angular/core';
import type { FilterOperator } from 'ngx-treelist/core';
import { ColumnAddition } from '../../model/column-base';
import type { Untyped } from '../../model/column-templates';

/** A filter operator of the app's own. */
export interface TreeListCustomOperator<T = Untyped> {
  /** In `filters` and in saved state, the operator is `custom:` and this name. */
  readonly name: string;
  /** What the filter row and the filter menu call it. */
  readonly label: string;
  /** Its sign in the filter row: SVG path data on a 16 by 16 grid. By default, a funnel. */
  readonly icon?: string;
  /** False for an operator that the user gives no value, such as "Is overdue". */
  readonly takesValue?: boolean;
  /** Whether a row passes. `value` is the cell's, and may be blank; `operand` is the condition's. */
  test(value: Untyped, operand: Untyped, item: T): boolean;
}

/** What stands for a custom operator in `filters`. It is typed as a built-in one, so that a `switch` over those stays whole. */
export function customFilterOperator(name: string): FilterOperator {
  return `custom:${name}` as FilterOperator;
}

export const columnOperators = /* @__PURE__ */ new ColumnAddition<
  Signal<readonly TreeListCustomOperator[]>
>();

export function customOperatorsOf(column: object): readonly TreeListCustomOperator[] {
  return columnOperators.of(column)?.() ?? [];
}

export function customOperator(column: object, operator: string): TreeListCustomOperator | undefined {
  return customOperatorsOf(column).find(({ name }) => customFilterOperator(name) === operator);
}
