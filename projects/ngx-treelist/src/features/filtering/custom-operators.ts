import type { Signal } from '@angular/core';
import type { FilterOperator } from 'ngx-treelist/core';
import { ColumnAddition } from '../../model/column-base';
import type { Untyped } from '../../model/column-templates';

/** A filter operator that you define. */
export interface TreeListCustomOperator<T = Untyped> {
  /** The operator's name. In `filters` and in saved state, it is written with `custom:` in front. */
  readonly name: string;
  /** The operator's text in the filter row and the filter menu. */
  readonly label: string;
  /** The operator's sign in the filter row, as SVG path data on a 16 by 16 grid. The default is a funnel. */
  readonly icon?: string;
  /** Set it to false for an operator that needs no value from the user, such as "Is overdue". */
  readonly takesValue?: boolean;
  /**
   * Says whether a row passes. `value` is the cell's value, which may be blank, and `operand` is what the user entered.
   */
  test(value: Untyped, operand: Untyped, item: T): boolean;
}

/**
 * Returns the `operator` that names a custom operator in `filters`. It has the type of the built-in operators, so that
 * a `switch` over those stays exhaustive.
 */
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
