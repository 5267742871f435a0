import type { FilterOperator } from 'ngx-treelist/core';
import type { TreeListColumn } from '../../model/column';
import { FilterKind, isTemporal, kindOf } from '../../model/value-kind';
import type { filteringMessages } from '../../shared/texts/filtering-messages';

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

  return byKind[kindOf(column)];
}

export function takesValue(operator: FilterOperator): boolean {
  return operator !== 'blank' && operator !== 'notBlank';
}

export function operatorLabels(kind: FilterKind, texts: typeof filteringMessages): Record<Operator, string> {
  const inTime = isTemporal(kind);
  return {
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
