import { isBlank } from '../data/field';
import { roundingErrorOf } from './decimal';
import { literalPattern, loosePattern } from './loose-pattern';
import { textOrder } from './text-order';
import { ValueType } from './value-type';

/** How a condition compares a cell's value with its own. */
export type FilterOperator =
  | 'contains'
  | 'notContains'
  | 'startsWith'
  | 'endsWith'
  | 'equals'
  | 'notEquals'
  | 'lessThan'
  | 'lessOrEqual'
  | 'greaterThan'
  | 'greaterOrEqual'
  | 'blank'
  | 'notBlank'
  | 'in';

/** One condition of a column's filter. */
export interface FilterCondition {
  /** How the cell's value is compared. */
  readonly operator: FilterOperator;
  /**
   * The value to compare with. `blank` and `notBlank` take none. `in` takes an array, in which null stands for blanks.
   */
  readonly value?: unknown;
}

/** One column's filter. */
export interface ColumnFilter {
  /** The field of the filtered column. */
  readonly field: string;
  /** Whether a row must pass all conditions or any of them. The default is `and`. */
  readonly logic?: 'and' | 'or';
  /** The conditions that a row is tested against. */
  readonly conditions: readonly FilterCondition[];
}

/** One column of a sort. In an array, earlier entries take precedence. */
export interface ColumnSort {
  /** The field of the sorted column. */
  readonly field: string;
  /** Whether the sort is ascending or descending. */
  readonly direction: 'asc' | 'desc';
}

/** How to get at a column's values. */
export interface ValueAccess<T> {
  readonly read: (item: T) => unknown;
  readonly type: ValueType;
}

/** Only the app's own operators look at the row. */
export type ValueTest = (value: unknown, item?: unknown) => boolean;

function conditionTest(
  { operator, value: operand }: FilterCondition,
  type: ValueType,
  collator: Intl.Collator,
): ValueTest {
  const { magnitude } = type;
  const comparable = (value: unknown): unknown => {
    if (isBlank(value)) return null;
    if (!magnitude) return String(value);
    const excess = roundingErrorOf(value);
    return excess ? `${magnitude(value)} ${excess}` : magnitude(value);
  };
  const keysOf = (value: unknown): readonly string[] | undefined =>
    isBlank(value) ? undefined : type.filterKeys?.(value);
  const not = (other: FilterOperator): ValueTest => {
    const test = conditionTest({ operator: other, value: operand }, type, collator);
    return (value) => !test(value);
  };
  const matching = (before: string, after: string, text = String(operand)): ValueTest => {
    // A choice is picked and not typed, and another may differ from it by only an accent.
    const sought = type.filterKeys && before && after ? literalPattern(text) : loosePattern(text);
    const pattern = new RegExp(before + sought + after, 'i');
    return (value) => !isBlank(value) && pattern.test(type.format(value));
  };
  const ordered = (accepts: (order: number) => boolean): ValueTest => {
    const limit = magnitude?.(operand) ?? NaN;
    const excess = roundingErrorOf(operand);
    const isShown = Number.isFinite(limit) && !excess ? type.shownAs?.(limit, type.format) : undefined;
    const order = (value: unknown): number => {
      if (!magnitude) return collator.compare(type.format(value), type.format(operand));
      const size = magnitude(value);
      if (size !== limit) return isShown?.(size) ? 0 : size - limit;
      // One double stands for many long numbers, which their cells tell apart or do not.
      const rest = roundingErrorOf(value) - excess;
      return rest && isShown && type.format(value) === type.format(limit) ? 0 : rest;
    };
    return (value) => !isBlank(value) && accepts(order(value));
  };

  const isOneOf = (operands: readonly unknown[]): ValueTest => {
    const allowed = new Set(operands.flatMap((value) => keysOf(value) ?? comparable(value)));
    return (value) => keysOf(value)?.some((key) => allowed.has(key)) ?? allowed.has(comparable(value));
  };

  switch (operator) {
    case 'contains':
      return matching('', '');
    case 'startsWith':
      return matching('^', '');
    case 'endsWith':
      return matching('', '$');
    case 'equals':
      return magnitude ? ordered((order) => order === 0) : matching('^', '$', type.format(operand));
    case 'lessThan':
      return ordered((order) => order < 0);
    case 'lessOrEqual':
      return ordered((order) => order <= 0);
    case 'greaterThan':
      return ordered((order) => order > 0);
    case 'greaterOrEqual':
      return ordered((order) => order >= 0);
    case 'blank':
      return isBlank;
    case 'notContains':
      return not('contains');
    case 'notEquals':
      return not('equals');
    case 'notBlank':
      return not('blank');
    case 'in': {
      if (!Array.isArray(operand))
        throw new TypeError('The filter operator "in" needs an array as its value.');
      return isOneOf(operand);
    }
    default:
      throw new TypeError(`"${operator}" is not a filter operator. Use one such as "contains" or "equals".`);
  }
}

/**
 * Tests a value against a column's filter. Null while no condition has a value to go on. A custom operator that
 * `customTest` has no test for is passed over, since a stored filter may outlast its operator.
 */
export function filterTest(
  filter: ColumnFilter,
  type: ValueType,
  collator: Intl.Collator,
  customTest?: (condition: FilterCondition, field: string) => ValueTest | undefined,
): ValueTest | null {
  const tests = filter.conditions.flatMap((condition) => {
    const { operator, value } = condition;
    if (/^custom:/.test(operator)) return customTest?.(condition, filter.field) ?? [];
    return operator === 'blank' || operator === 'notBlank' || !isBlank(value)
      ? conditionTest(condition, type, collator)
      : [];
  });
  if (tests.length < 2) return tests[0] ?? null;
  return filter.logic === 'or'
    ? (value, item) => tests.some((test) => test(value, item))
    : (value, item) => tests.every((test) => test(value, item));
}

/** What a value sorts by: its magnitude, paired with its excess if a double cannot hold it, or else its text. */
export function sortValue(value: unknown, type: ValueType): unknown {
  if (isBlank(value)) return null;
  if (type.sortKey) return type.sortKey(value);
  if (type.magnitude) {
    const excess = roundingErrorOf(value);
    return excess ? [type.magnitude(value), excess] : type.magnitude(value);
  }
  // A column with no type set may still hold numbers or dates.
  return type.format === String && (typeof value === 'number' || value instanceof Date)
    ? +value
    : type.format(value);
}

/** Orders what `sortValue` gives, text in natural order. */
export function naturalOrder(collator: Intl.Collator): (a: unknown, b: unknown) => number {
  const compareTexts = textOrder(collator);
  return (a, b) => {
    if (typeof a === 'number' && typeof b === 'number') return a - b;
    if (typeof a === 'string') return typeof b !== 'string' ? 1 : a === b ? 0 : compareTexts(a, b);
    if (typeof b === 'string') return -1;
    const [[sizeA, excessA = 0], [sizeB, excessB = 0]] = [a, b].map((key) => [key].flat() as number[]);
    return sizeA - sizeB || excessA - excessB;
  };
}
