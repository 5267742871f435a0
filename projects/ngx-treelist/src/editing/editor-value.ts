import { dateType, isBlank, ValueType } from 'ngx-treelist/core';

/** How one field's values are read, as its column had it when the edit began. */
export interface FieldType {
  readonly field: string;
  readonly type: ValueType;
  readonly hasLabels: boolean;
  /** A value in the form to save in, if there is one. */
  like(): unknown;
}

const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const ISO_MOMENT = /^\d{4}-\d\d-\d\dT/;

/** The value that text stands for, in the field's form. Undefined if unreadable. */
export function parseInput({ type, hasLabels, like }: FieldType, text: string, old: unknown): unknown {
  if (!isBlank(old) && text === type.toInput(old)) return old;
  if (type.magnitude || hasLabels) return text.trim() ? type.parse(text, like()) : null;
  return typeof like() === 'number' && String(+text) === text ? +text : text;
}

/** What an editor of the app's own has put into a control, in the field's form. */
export function toStoredValue(field: FieldType, value: unknown): unknown {
  const like = field.like();
  if (isBlank(like) || field.hasLabels) return value;
  // An emptied `<input>` gives empty text, which is no number and no date.
  if (isBlank(value)) return field.type.magnitude ? null : value;
  const type = typeOf(field, like);
  if (type.conform) return type.conform(value, like);
  if (typeof value === 'string') return typeof like === 'number' && String(+value) === value ? +value : value;
  return typeof value === 'number' && typeof like === 'string' ? String(value) : value;
}

/** A value as a date picker takes it: a `Date` whose local time is what the cell shows. */
export function forDatePicker(field: FieldType, value: unknown): unknown {
  return isBlank(value) ? value : (typeOf(field, value).toLocalDate?.(value) ?? value);
}

/** A column with no type may still hold dates. */
function typeOf({ type }: FieldType, like: unknown): ValueType {
  if (type.magnitude || typeof like !== 'string') return type;
  return ISO_DAY.test(like)
    ? dateType('en', 'date')
    : ISO_MOMENT.test(like)
      ? dateType('en', 'datetime')
      : type;
}
