import { Directive, inject, input } from '@angular/core';
import { isBlank } from 'ngx-treelist/core';
import { ColumnLayout } from '../../model/column-layout';
import type { Untyped } from '../../model/column-templates';
import { injectListService } from '../../model/list-service';
import { injectFromList } from '../../model/owning-list';
import { Query } from '../../model/query';
import { usageError } from '../../shared/input-checks';
import { columnOperators, customOperator, TreeListCustomOperator } from './custom-operators';

/**
 * Adds your own filter operators to a column.
 *
 * @example
 * ```ts
 * even: TreeListCustomOperator = { name: 'even', label: 'Is even', takesValue: false, test: (n) => n % 2 === 0 };
 * ```
 * ```html
 * <tl-column field="quantity" type="number" [filterOperators]="[even]" />
 * ```
 */
@Directive({ selector: 'tl-column[filterOperators]' })
export class TreeListFilterOperators<T = Untyped> {
  /** The operators to offer after the built-in ones. Binding a new array filters the rows again. */
  readonly filterOperators = input([], {
    transform: (
      operators: readonly TreeListCustomOperator<T>[] | null | undefined,
    ): readonly TreeListCustomOperator<T>[] => checked(operators ?? []),
  });

  constructor() {
    columnOperators.add(this.filterOperators);
    injectFromList(() => injectListService(CustomTests));
  }
}

function checked<T>(operators: readonly TreeListCustomOperator<T>[]): readonly TreeListCustomOperator<T>[] {
  for (const [at, { name, test }] of operators.entries()) {
    if (!name || typeof test !== 'function')
      throw usageError('Each of "filterOperators" needs a "name" and a "test" function.');
    if (operators.findIndex((other) => other.name === name) < at)
      throw usageError(`Two of a column's "filterOperators" have the name "${name}".`);
  }
  return operators;
}

/** Gives the query the test functions of the custom operators of all of a list's columns. */
class CustomTests {
  constructor() {
    const layout = inject(ColumnLayout);
    inject(Query).customTests.add(({ operator, value: operand }, field) => {
      const column = layout.byField(field);
      const custom = column && customOperator(column, operator);
      if (!custom || (custom.takesValue !== false && isBlank(operand))) return undefined;
      return (value, item) => custom.test(value, operand, item);
    });
  }
}
