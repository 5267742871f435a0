import type { FilterOperator } from 'ngx-treelist/core';
import type { TreeListColumn } from '../../model/column';
import { FilterKind, isTemporal, kindOf } from '../../model/value-kind';
import type { filteringMessages } from '../../shared/texts/filtering-messages';
import { customFilterOperator, customOperator, customOperatorsOf } from './custom-operators';

/** The operators that take at most one value. `in` belongs to the checklist. */
export type Operator = Exclude<FilterOperator, 'in'>;

const RANGES = ['greaterOrEqual', 'greaterThan', 'lessOrEqual', 'lessThan'] as const;
const BLANKS = ['blank', 'notBlank'] as const;
const EXACT = ['equals', 'notEquals'] as const;

/** The first is the default. Few rows fall on an exact minute, so times start with a range. */
export function operatorsOf<T>(column: TreeListColumn<T>): readonly Operator[] {
  const byKind: Record<FilterKind, readonly Operator[]> = {
    text: ['contains', 'notContains', 'startsWith', 'endsWith', ...EXACT, ...BLANKS],
    number: [...EXACT, ...RANGES, ...BLANKS],
    date: [...EXACT, ...RANGES, ...BLANKS],
    datetime: [...RANGES, ...EXACT, ...BLANKS],
    time: [...RANGES, ...EXACT, ...BLANKS],
    boolean: [...EXACT, ...BLANKS],
    choice: [...EXACT, ...BLANKS],
  };

  return [
    ...byKind[kindOf(column)],
    ...customOperatorsOf(column).map(({ name }) => customFilterOperator(name) as Operator),
  ];
}

export function takesValue<T>(column: TreeListColumn<T>, operator: FilterOperator): boolean {
  return customOperator(column, operator)?.takesValue ?? (operator !== 'blank' && operator !== 'notBlank');
}

export function operatorLabels<T>(
  column: TreeListColumn<T>,
  texts: typeof filteringMessages,
): Record<Operator, string> {
  const inTime = isTemporal(kindOf(column));
  return {
    ...Object.fromEntries(
      customOperatorsOf(column).map(({ name, label }) => [customFilterOperator(name), label]),
    ),
    contains: texts.filterContains,
    notContains: texts.filterNotContains,
    startsWith: texts.filterStartsWith,
    endsWith: texts.filterEndsWith,
    equals: texts.filterEquals,
    notEquals: texts.filterNotEquals,
    lessThan: inTime ? texts.filterBefore : texts.filterLessThan,
    lessOrEqual: inTime ? texts.filterUntil : texts.filterLessOrEqual,
    greaterThan: inTime ? texts.filterAfter : texts.filterGreaterThan,
    greaterOrEqual: inTime ? texts.filterFrom : texts.filterGreaterOrEqual,
    blank: texts.filterBlank,
    notBlank: texts.filterNotBlank,
  };
}
