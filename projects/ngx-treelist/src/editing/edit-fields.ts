import type { AbstractControl, FormGroup } from '@angular/forms';
import { isBlank, sameValue } from 'ngx-treelist/core';
import type { TreeListColumn } from '../model/column';
import { controlsOf } from './edit-form';
import { FieldType, forDatePicker, toStoredValue, parseInput } from './editor-value';

/** What a built-in editor has put into a control. */
export interface EnteredValue {
  /** What its field shows, if not the value's own text. */
  readonly text?: string;
  readonly value: unknown;
  readonly unreadable?: boolean;
}

/** The values of an edit: what its editors have put into the form, and what of that would be saved. */
export class EditFields<T> {
  /** Each field's original value. Entering that value is not a change. */
  protected initial: ReadonlyMap<string, unknown>;

  /** A column may get another field while it is edited, as under a `@for` that tracks by index. */
  private readonly types = new Map<TreeListColumn<T>, FieldType>();
  private readonly entered = new Map<AbstractControl, EnteredValue>();
  /** Functions that find the value of text that is not resolved yet, such as a look-up's. Validation calls them. */
  readonly readers = new Map<AbstractControl, () => unknown>();
  private readonly shownDates = new Map<AbstractControl, { date: unknown; value: unknown }>();

  /** `sample` gives a field's value from another row, which shows the form to save in when this row has none. */
  constructor(
    readonly form: FormGroup,
    columns: readonly TreeListColumn<T>[],
    sample: (field: string) => unknown,
  ) {
    this.initial = this.values();
    for (const column of columns) {
      const [field, given] = [column.field(), column.sampleValue()];
      let found: { value: unknown } | undefined;
      const like = (): unknown => {
        const old = this.initial.get(field);
        return isBlank(old) ? (found ??= { value: given ?? sample(field) }).value : old;
      };
      this.types.set(column, { field, like, type: column.valueType(), hasLabels: column.hasLabels() });
      this.controlOf(column).addValidators((control) =>
        this.enteredIn(control)?.unreadable ? { unreadable: true } : null,
      );
    }
  }

  fieldOf(column: TreeListColumn<T>): string {
    return this.types.get(column)?.field ?? column.field();
  }

  controlOf(column: TreeListColumn<T>): AbstractControl {
    return this.form.get(this.fieldOf(column))!;
  }

  /** A control's value as it would be saved. */
  valueFor(column: TreeListColumn<T>): unknown {
    return this.valueIn(this.fieldOf(column), this.controlOf(column));
  }

  textOf(column: TreeListColumn<T>): string {
    const value = this.valueFor(column);
    return (
      this.enteredIn(this.controlOf(column))?.text ??
      (isBlank(value) ? '' : column.valueType().toInput(value))
    );
  }

  /** What was entered, unless code has set another value since. */
  enteredIn(control: AbstractControl): EnteredValue | undefined {
    const entered = this.entered.get(control);
    return entered && entered.value === control.value ? entered : undefined;
  }

  /** Takes what was typed. Text that cannot be read stays in the editor and makes the control invalid. */
  type(column: TreeListColumn<T>, text: string): void {
    const field = { ...this.types.get(column)!, type: column.valueType() };
    const value = parseInput(field, text, this.initial.get(field.field));
    this.enter(column, { text, value: value ?? null, unreadable: value === undefined });
  }

  check(column: TreeListColumn<T>, isOn: boolean): void {
    const { type, like } = this.types.get(column)!;
    this.setValue(column, type.magnitude ? type.parse(String(isOn), like()) : isOn);
  }

  /** Sets a value that is already in the form that the field stores. */
  setValue(column: TreeListColumn<T>, value: unknown): void {
    this.enter(column, { value });
  }

  enter(column: TreeListColumn<T>, entered: EnteredValue, emitModelToViewChange = true): void {
    const control = this.controlOf(column);
    this.readers.delete(control);
    this.entered.set(control, entered);
    control.markAsDirty();
    control.setValue(entered.value, { emitModelToViewChange });
  }

  /** Gives a date picker its value as a `Date`. That does not count as a change. */
  showAsDate(column: TreeListColumn<T>): void {
    const control = this.controlOf(column);
    if (!this.enteredIn(control) && (control.dirty || this.shownDates.has(control))) return;
    const date = forDatePicker(this.types.get(column)!, control.value);
    this.shownDates.set(control, { date, value: control.value });
    control.setValue(date, { emitEvent: false });
  }

  protected get hasUnreadableText(): boolean {
    return [...this.entered.keys()].some((control) => this.enteredIn(control)?.unreadable);
  }

  protected values(): Map<string, unknown> {
    return new Map(controlsOf(this.form).map(([field, control]) => [field, this.valueIn(field, control)]));
  }

  protected changedSince(old: ReadonlyMap<string, unknown>): Record<string, unknown> {
    return Object.fromEntries(
      [...this.values()].filter(([field, value]) => !sameValue(value, old.get(field))),
    );
  }

  private valueIn(field: string, control: AbstractControl): unknown {
    const [value, shown] = [control.getRawValue(), this.shownDates.get(control)];
    if (shown && sameValue(shown.date, value)) return shown.value;
    const type = [...this.types.values()].find((each) => each.field === field);
    const isInForm = !type || this.enteredIn(control) || sameValue(value, this.initial.get(field));
    return isInForm ? value : toStoredValue(type, value);
  }
}
