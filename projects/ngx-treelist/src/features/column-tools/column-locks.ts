import { booleanAttribute, Directive, input } from '@angular/core';
import { ColumnAddition } from '../../model/column-base';

const columnLocks = /* @__PURE__ */ new ColumnAddition<TreeListColumnLocks>();

/**
 * Keeps the user from resizing or moving one column.
 *
 * @example
 * ```html
 * <tl-column field="name" resizable="false" reorderable="false" />
 * ```
 */
@Directive({
  selector: `tl-column[resizable], tl-column[reorderable], tl-command-column[resizable], tl-command-column[reorderable],
    tl-checkbox-column[resizable], tl-checkbox-column[reorderable]`,
})
export class TreeListColumnLocks {
  /** Whether the user can resize this column. */
  readonly resizable = input(true, { transform: booleanAttribute });
  /** Whether the user can move or pin this column, and move others past it. */
  readonly reorderable = input(true, { transform: booleanAttribute });

  constructor() {
    columnLocks.add(this);
  }
}

export function isResizable(column: object): boolean {
  return columnLocks.of(column)?.resizable() ?? true;
}

export function isReorderable(column: object): boolean {
  return columnLocks.of(column)?.reorderable() ?? true;
}

/** Whether a new order of the same columns puts a locked one in another place. */
export function displacesLocked(before: readonly object[], after: readonly object[]): boolean {
  return before.some((column, at) => after[at] !== column && !isReorderable(column));
}
