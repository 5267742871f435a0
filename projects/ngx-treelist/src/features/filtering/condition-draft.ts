import { FilterCondition, isBlank } from 'ngx-treelist/core';
import type { TreeListColumn } from '../../model/column';
import { isTemporal, kindOf, plainWriter } from '../../model/value-kind';
import { Operator, operatorsOf, takesValue } from './operators';

/** A condition as the user is typing it. */
export interface ConditionDraft {
  readonly operator: Operator;
  readonly text: string;
}

/** Whether a field can show a condition. Others come from the checklist or from the app. */
export function isDraftable<T>(column: TreeListColumn<T>, { operator }: FilterCondition): boolean {
  return operatorsOf(column).includes(operator as Operator);
}

export function draftOf<T>(column: TreeListColumn<T>, condition?: FilterCondition): ConditionDraft {
  if (!condition || !isDraftable(column, condition)) return { operator: operatorsOf(column)[0], text: '' };
  const { operator, value } = condition;
  return {
    operator: operator as Operator,
    text: isBlank(value) ? '' : kindOf(column) === 'text' ? String(value) : column.valueType().toInput(value),
  };
}

/** Null for an empty field, and undefined for text that the column cannot read. */
export function conditionOf<T>(
  column: TreeListColumn<T>,
  { operator, text }: ConditionDraft,
): FilterCondition | null | undefined {
  if (!takesValue(column, operator)) return { operator };
  if (!text.trim()) return null;
  // A look-up whose options are not all known is filtered by the text of its labels.
  if (column.hasLabels() && kindOf(column) === 'text') return { operator, value: text.trim() };
  const value = column.valueType().parse(text.trim());
  if (value === undefined) return undefined;
  return { operator, value: Number.isFinite(value) ? value : plainWriter(column)(value) };
}

/** Returns the choices for a column whose filter value is picked from a list. */
export function choiceTexts<T>(column: TreeListColumn<T>): string[] | undefined {
  if (kindOf(column) === 'boolean') return [true, false].map(column.valueType().toInput);
  if (kindOf(column) !== 'choice') return undefined;
  return column
    .choices()
    ?.filter(({ value }) => !isBlank(value))
    .map(({ label }) => label);
}

/** A value written as the column reads it. */
export function exampleText<T>(column: TreeListColumn<T>): string {
  const number = column.type() === 'percent' ? 0.125 : 1234.5;
  return column.valueType().toInput(isTemporal(kindOf(column)) ? '2025-12-31T14:30' : number);
}
