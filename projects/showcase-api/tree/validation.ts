import { Problem } from '../http/problem';
import { type Field, fields, findField } from './fields';
import type { Operation } from './protocol';

/** Every write waits for the one before it, so none may be endless. */
const MAX_ROWS_PER_WRITE = 1000;
/** PostgreSQL stores neither NUL nor half of a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;

/** Refuses a write that could not succeed whatever the database holds, naming every bad value. */
export function validate(operations: readonly Operation[]): void {
  const rowCount = operations.reduce((sum, next) => sum + (next.type === 'move' ? next.keys.length : 1), 0);
  if (rowCount > MAX_ROWS_PER_WRITE) {
    throw new Problem(
      'badRequest',
      `A write may name ${MAX_ROWS_PER_WRITE} rows, and this one names ${rowCount}.`,
    );
  }

  const errors = operations.flatMap((operation, index) => {
    if (operation.type !== 'create' && operation.type !== 'update') return [];
    const required = operation.type === 'create' ? fields.filter((field) => field.required) : [];
    const values = { ...Object.fromEntries(required.map(({ name }) => [name, null])), ...operation.values };
    return Object.entries(values).flatMap(([name, value]) => {
      const field = findField(name);
      const message = field ? valueError(field, value) : 'There is no such field.';
      return message ? [{ operation: index, field: name, message }] : [];
    });
  });
  if (errors.length) {
    const [{ field, message }] = errors;
    const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : '';
    throw new Problem('invalid', `${field}: ${message}${more}`, { errors });
  }
}

/** Blank text is stored as NULL, so that there is one kind of blank. */
export function isBlank(value: unknown): boolean {
  return value === null || (typeof value === 'string' && !value.trim());
}

export function typeError(type: Field['type'], value: unknown): string | undefined {
  switch (type) {
    case 'text':
      if (typeof value !== 'string') return 'Must be text.';
      return UNSTORABLE.test(value) ? 'Has a character that cannot be stored.' : undefined;
    case 'integer':
    case 'number':
      return Number.isFinite(value) ? undefined : 'Must be a number.';
    case 'boolean':
      return typeof value === 'boolean' ? undefined : 'Must be true or false.';
    case 'date':
      return isDate(value) ? undefined : 'Must be a date, as YYYY-MM-DD.';
  }
}

function valueError(field: Field, value: unknown): string | undefined {
  if (isBlank(value)) return field.required ? 'A value is required.' : undefined;
  return typeError(field.type, value) ?? ruleError(field, value);
}

function ruleError(field: Field, value: unknown): string | undefined {
  const { min = -Infinity, max = Infinity, maxLength = Infinity, choices } = field;
  if (typeof value === 'number') {
    if (field.type === 'integer' && !Number.isInteger(value)) return 'Must be a whole number.';
    if (value < min) return `Must be at least ${min.toLocaleString('en')}.`;
    if (value > max) return `Must be at most ${max.toLocaleString('en')}.`;
  }
  if (typeof value === 'string') {
    if (value.length > maxLength) return `Must be at most ${maxLength} characters long.`;
    if (choices && !choices.includes(value)) return `Must be one of ${choices.join(', ')}.`;
  }
  return undefined;
}

function isDate(value: unknown): boolean {
  if (typeof value !== 'string' || !/^(?!0000)\d{4}-\d\d-\d\d$/.test(value)) return false;
  // `Date` rolls 30 February over into March.
  return new Date(value).toJSON()?.startsWith(value) ?? false;
}
