import { FormGroup, ValidationErrors } from '@angular/forms';
import type { TreeListColumn } from '../model/column';
import type { editingMessages } from '../shared/texts/editing-messages';
import { controlsOf, partsOf } from './edit-form';
import type { EditSession } from './edit-session';

type Messages = typeof editingMessages;

/** Ours, and those of Material's pickers. */
const UNREADABLE = /^(unreadable|mat\w+Parse)$/;

function textFor<T>(
  name: string,
  errors: ValidationErrors,
  messages: Messages,
  column?: TreeListColumn<T>,
): string {
  const error = errors[name];
  const own =
    column && Object.hasOwn(column.errorMessages(), name) ? column.errorMessages()[name] : undefined;
  if (own) return typeof own === 'function' ? own(error) : own;
  if (typeof error === 'string') return error;
  if (typeof error?.message === 'string') return error.message;
  if (UNREADABLE.test(name) && column) {
    const example = column.valueType().toInput(column.editorKind() === 'number' ? 12.5 : '2030-12-31T14:30');
    return column.hasLabels() ? messages.notAnOption : messages.unreadable(example);
  }
  switch (name) {
    case 'required':
    case 'email':
    case 'pattern':
    case 'checkFailed':
      return messages[name];
    case 'min':
    case 'max':
      return messages[name](column?.textOf(error[name]) ?? String(error[name]));
    case 'minlength':
      return messages.minLength(error.requiredLength);
    case 'maxlength':
      return messages.maxLength(error.requiredLength);
    default:
      return messages.invalid;
  }
}

export function errorTexts<T>(
  errors: ValidationErrors | null,
  messages: Messages,
  column?: TreeListColumn<T>,
): string[] {
  // Text that cannot be read leaves the control empty, which other validators would complain of too.
  const unreadable = Object.keys(errors ?? {}).filter((name) => UNREADABLE.test(name));
  const names = unreadable.length ? unreadable : Object.keys(errors ?? {});
  return [...new Set(names.map((name) => textFor(name, errors!, messages, column)))];
}

/** The form's own errors, and those of the controls that `hasOwnPlace` does not claim, named by their field. */
export function rowErrorTexts<T>(
  session: EditSession<T>,
  messages: Messages,
  hasOwnPlace: (column: TreeListColumn<T>) => boolean,
): string[] {
  const ofControls = controlsOf(session.form).flatMap(([field, control]) => {
    const column = session.start.columns.find((other) => session.fieldOf(other) === field);
    if (column && hasOwnPlace(column)) return [];
    // A form array is invalid with no errors of its own when one of its items is.
    const errors = control.errors ?? (control.invalid ? { invalid: true } : null);
    return errorTexts(errors, messages, column).map((text) => `${column?.label() ?? field}: ${text}`);
  });
  const groups = partsOf(session.form).filter((part) => part instanceof FormGroup);
  return [...new Set([...groups.flatMap((group) => errorTexts(group.errors, messages)), ...ofControls])];
}
