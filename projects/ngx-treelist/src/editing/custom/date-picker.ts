import type { CustomEditor } from './custom-editor';

/** Inputs that take a `Date`, and would read the text of a day as midnight in UTC. */
export const MATERIAL_PICKERS = '.mat-datepicker-input, .mat-timepicker-input';

/** Adapts Material's date and time pickers to a cell. */
export function adaptDatePicker<T>(own: CustomEditor<T>): void {
  const { editor, column, signal } = own;
  const field = editor.querySelector<HTMLInputElement>(MATERIAL_PICKERS);
  if (!field) return;
  // A calendar gives the focus back to where it was, and on the toggle Enter would open it again.
  const onClick = ({ target }: Event): unknown =>
    (target as Element).closest('mat-datepicker-toggle') && field.focus();
  editor.addEventListener('click', onClick, { capture: true, signal });
  if (column.editorKind() === 'date') readTypedDays(own, field);
}

/**
 * Material's native adapter reads text with `Date.parse`, which knows no locale, takes an ISO day as UTC and turns
 * 30 February into March. Where a value is just what that gives, the column reads the text instead.
 */
function readTypedDays<T>(
  { editor, session, column, signal }: CustomEditor<T>,
  field: HTMLInputElement,
): void {
  const control = session.controlOf(column);
  const onInput = (): void => {
    const [text, value] = [field.value, control.value];
    session.readers.delete(control);
    const isFromDateParse = value instanceof Date ? +value === Date.parse(text) : !value && !Date.parse(text);
    if (!text.trim() || !isFromDateParse) return;
    // Not at once, since the picker writes each value that it is given into its field.
    session.readers.set(control, () => {
      session.readers.delete(control);
      if (control.value !== value) return;
      session.type(column, text);
      if (session.enteredIn(control)?.unreadable) field.value = text;
      else session.showAsDate(column);
      session.update();
    });
  };
  editor.addEventListener('input', onInput, { signal });
  editor.addEventListener('blur', () => session.readers.get(control)?.(), { capture: true, signal });
}
