export const filteringMessages = {
  /** The accessible name of a column's filter button and of its field in the filter row. */
  filterBy: (column: string): string => `Filter by ${column}`,
  /** The accessible name of a column's filter button while the column is filtered. */
  filterActive: (column: string): string => `Filter by ${column} (active)`,
  /** The accessible name of the operator control in the filter row. */
  filterOperatorFor: (column: string): string => `Operator for ${column}`,
  /** The accessible name of the clear button in the filter row. */
  filterClearFor: (column: string): string => `Clear the filter on ${column}`,
  /** The option of a filter's drop-down list that filters nothing. */
  filterAll: 'All',
  /** The error for filter text that cannot be read as the column's type. */
  filterUnreadable: (example: string): string => `Enter a value such as ${example}`,
  /** The summary in the filter row of a filter with a checklist of values. */
  filterValueCount: (count: number): string => (count === 1 ? '1 value' : `${count} values`),
  /** The summary in the filter row of a filter with several conditions. */
  filterConditionCount: (count: number): string => (count === 1 ? '1 condition' : `${count} conditions`),
  /** The name of the filter menu's checklist view. */
  filterValues: 'Values',
  /** The name of the filter menu's conditions view. */
  filterConditions: 'Conditions',
  /** The accessible name of a condition's operator in the filter menu. */
  filterOperator: (position: number): string => `Operator ${position}`,
  /** The accessible name of a condition's value in the filter menu. */
  filterValue: (position: number): string => `Value ${position}`,
  /** The choice in the filter menu that requires both conditions. */
  filterAnd: 'And',
  /** The choice in the filter menu that requires either condition. */
  filterOr: 'Or',
  /** The label of the search field of the filter menu's checklist. */
  filterSearchValues: 'Search values',
  /** The checkbox that ticks all values in the filter menu's checklist. */
  filterSelectAll: 'Select all shown',
  /** The entry for blank values in the filter menu's checklist. */
  filterBlanks: '(Blank)',
  /** Shown when the filter menu's checklist is empty. */
  filterNoValues: 'No values found',
  /** Shown when the filter menu's checklist has only the first values. */
  filterMoreValues: 'There are more values. Search to find them.',
  /** The button of the filter menu that sets the filter. */
  filterApply: 'Apply',
  /** The button of the filter menu that removes the filter. */
  filterClear: 'Clear',
  /** The label of the operator `contains`. */
  filterContains: 'Contains',
  /** The label of the operator `notContains`. */
  filterNotContains: 'Does not contain',
  /** The label of the operator `startsWith`. */
  filterStartsWith: 'Starts with',
  /** The label of the operator `endsWith`. */
  filterEndsWith: 'Ends with',
  /** The label of the operator `equals`. */
  filterEquals: 'Equals',
  /** The label of the operator `notEquals`. */
  filterNotEquals: 'Does not equal',
  /** The label of the operator `lessThan` for numbers. */
  filterLessThan: 'Less than',
  /** The label of the operator `lessOrEqual` for numbers. */
  filterLessOrEqual: 'At most',
  /** The label of the operator `greaterThan` for numbers. */
  filterGreaterThan: 'Greater than',
  /** The label of the operator `greaterOrEqual` for numbers. */
  filterGreaterOrEqual: 'At least',
  /** The label of the operator `lessThan` for dates and times. */
  filterBefore: 'Before',
  /** The label of the operator `lessOrEqual` for dates and times. */
  filterUntil: 'Up to',
  /** The label of the operator `greaterThan` for dates and times. */
  filterAfter: 'After',
  /** The label of the operator `greaterOrEqual` for dates and times. */
  filterFrom: 'From',
  /** The label of the operator `blank`. */
  filterBlank: 'Is blank',
  /** The label of the operator `notBlank`. */
  filterNotBlank: 'Is not blank',
};
