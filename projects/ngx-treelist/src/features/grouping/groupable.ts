import { booleanAttribute, Directive, inject, input, numberAttribute } from '@angular/core';
import { TreeListColumn } from '../../model/column';
import { usageError } from '../../shared/input-checks';

/** The size of the ranges to group by: a number for a number column, or a unit for a date column. */
export type TreeListGroupInterval = number | 'day' | 'month' | 'quarter' | 'year';

const byColumn = new WeakMap<object, TreeListGroupable>();

export function groupSettingsOf(column: object): TreeListGroupable | undefined {
  return byColumn.get(column);
}

/**
 * Sets whether and how rows can be grouped by a column.
 *
 * @example
 * ```html
 * <tl-column field="due" type="date" groupInterval="month" />
 * ```
 */
@Directive({ selector: 'tl-column[groupInterval], tl-column[groupable]' })
export class TreeListGroupable {
  /** Whether the user can group by the column. */
  readonly groupable = input(true, { transform: booleanAttribute });
  /** Groups by ranges of this size instead of by single values. */
  readonly groupInterval = input(undefined, {
    transform: (
      value: TreeListGroupInterval | `${number}` | undefined,
    ): TreeListGroupInterval | undefined => {
      if (value === undefined || ['day', 'month', 'quarter', 'year'].includes(value as string))
        return value as TreeListGroupInterval;
      if (numberAttribute(value) > 0) return numberAttribute(value);
      throw usageError(
        `"groupInterval" cannot be "${value}". Use a number above zero, day, month, quarter or year.`,
      );
    },
  });

  constructor() {
    byColumn.set(inject(TreeListColumn), this);
  }
}
