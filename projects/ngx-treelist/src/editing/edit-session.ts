import { computed, signal } from '@angular/core';
import { AbstractControl, FormGroup, ValueChangeEvent } from '@angular/forms';
import { isBlank, RowKey, sameValue, withFields } from 'ngx-treelist/core';
import { filter, firstValueFrom, Subject, takeUntil } from 'rxjs';
import type { TreeListColumn } from '../model/column';
import type { ColumnBase } from '../model/column-base';
import type { Refusal } from '../model/command-event';
import { DRAFT_KEY } from '../model/row-view';
import { controlsOf, partsOf, watched } from './edit-form';

export interface SessionStart<T> {
  readonly key: RowKey;
  readonly parentKey: RowKey | null;
  readonly mode: 'incell' | 'inline' | 'popup';
  readonly form: FormGroup;
  /** The columns that have an editor. */
  readonly columns: readonly TreeListColumn<T>[];
  /** The item as the edit found it. */
  readonly item: T;
  /** The item as the data has it now. */
  latest(): T | undefined;
  /** A value of the column from another row, which shows the form to save in when this row has none. */
  sample(column: TreeListColumn<T>): unknown;
}

/** One row's open edit: its form and what was typed. It belongs to the row's key, not to any view. */
export class EditSession<T> {
  readonly key: RowKey;
  readonly form: FormGroup;
  readonly isNew: boolean;
  /** The column whose editor has, or last had, the focus. */
  readonly column = signal<TreeListColumn<T> | undefined>(undefined);
  /** From the moment a save is asked for, while validators may still be running. */
  readonly isSaving = signal(false);
  /** While the save's request is out; typing now would be lost. */
  readonly isLocked = signal(false);
  readonly wasSubmitted = signal(false);
  /** Changes with every event of the form. */
  readonly version = signal(0);
  /** Whether the user has gone elsewhere, so that closing must not fetch them back. */
  readonly isLeft = signal(false);
  /** Whether the present values were sent and turned down. */
  wasRefused = false;
  /** The row's key after the save, which may have given it a new one. */
  savedKey: RowKey | undefined;

  private readonly initial: ReadonlyMap<string, unknown>;
  private readonly typed = new Map<AbstractControl, { text: string; value: unknown; unreadable: boolean }>();
  private readonly updated = new Subject<void>();
  private readonly ended = new Subject<void>();

  readonly changes = computed(() => {
    this.version();
    const changed = controlsOf(this.form).filter(
      ([field, control]) => !sameValue(control.getRawValue(), this.initial.get(field)),
    );
    return Object.fromEntries(changed.map(([field, control]) => [field, control.getRawValue()]));
  });
  /** A copy of the row with what was entered. A new row also takes the form's untouched defaults. */
  readonly draft = computed(() => {
    const defaults = this.isNew ? [...this.initial].filter(([, value]) => !isBlank(value)) : [];
    return withFields(this.start.latest() ?? this.start.item, {
      ...Object.fromEntries(defaults),
      ...this.changes(),
    });
  });

  constructor(readonly start: SessionStart<T>) {
    this.key = start.key;
    this.form = start.form;
    this.isNew = start.key === DRAFT_KEY;
    this.initial = new Map(controlsOf(this.form).map(([field, control]) => [field, control.getRawValue()]));
    for (const column of start.columns) {
      this.controlOf(column).addValidators((control) =>
        this.typedIn(control)?.unreadable ? { unreadable: true } : null,
      );
    }
    for (const part of partsOf(this.form)) {
      if (part.asyncValidator) part.setAsyncValidators(watched(part.asyncValidator, () => this.update()));
      part.updateValueAndValidity({ onlySelf: true, emitEvent: false });
    }
    this.form.events.pipe(takeUntil(this.ended)).subscribe((event) => {
      if (event instanceof ValueChangeEvent) this.wasRefused = false;
      this.update();
    });
  }

  get isChanged(): boolean {
    this.version();
    return (
      Object.keys(this.changes()).length > 0 ||
      [...this.typed.keys()].some((control) => this.typedIn(control)?.unreadable)
    );
  }

  controlOf(column: TreeListColumn<T>): AbstractControl {
    return this.form.get(column.field())!;
  }

  /** The columns that the user can go to. */
  enabledColumns(): TreeListColumn<T>[] {
    return this.start.columns.filter((column) => this.controlOf(column).enabled);
  }

  hasEditorIn(column: ColumnBase<T>): boolean {
    const { data } = column;
    return (
      !!data && (this.start.mode === 'incell' ? data === this.column() : this.start.columns.includes(data))
    );
  }

  textOf(column: TreeListColumn<T>): string {
    const control = this.controlOf(column);
    return (
      this.typedIn(control)?.text ?? (isBlank(control.value) ? '' : column.valueType().toInput(control.value))
    );
  }

  /** Takes what was typed. Text that cannot be read stays in the editor and makes the control invalid. */
  type(column: TreeListColumn<T>, text: string): void {
    const initial = this.initial.get(column.field());
    const value = parseInput(column, text, initial, () => this.start.sample(column));
    this.typed.set(this.controlOf(column), { text, value: value ?? null, unreadable: value === undefined });
    this.setValue(column, value ?? null);
  }

  setValue(column: TreeListColumn<T>, value: unknown): void {
    const control = this.controlOf(column);
    control.markAsDirty();
    control.setValue(value);
  }

  /** Resolves, once no validator is running, to whether the form is valid. */
  async validate(): Promise<boolean> {
    for (const part of partsOf(this.form)) {
      // These errors are not the value's fault, so they must not stand in the way of trying again.
      if (part.hasError('server') || part.hasError('checkFailed')) part.updateValueAndValidity();
    }
    if (this.form.pending) {
      const settled = this.updated.pipe(
        filter(() => !this.form.pending),
        takeUntil(this.ended),
      );
      await firstValueFrom(settled, { defaultValue: undefined });
    }
    return !this.form.invalid;
  }

  showErrors(): void {
    this.wasSubmitted.set(true);
    this.form.markAllAsTouched();
  }

  takeRefusal({ fieldErrors = {} }: Refusal): void {
    this.wasRefused = true;
    const controls = new Map(controlsOf(this.form).map(([field, control]) => [field.toLowerCase(), control]));
    const unplaced: string[] = [];
    for (const [field, messages] of Object.entries(fieldErrors)) {
      const server = [messages].flat().join(' ');
      const control = controls.get(field.toLowerCase());
      if (control) control.setErrors({ ...control.errors, server });
      else unplaced.push(server);
    }
    if (unplaced.length) this.form.setErrors({ server: unplaced.join(' ') });
    this.showErrors();
  }

  firstInvalidColumn(): TreeListColumn<T> | undefined {
    return this.start.columns.find((column) => this.controlOf(column).invalid);
  }

  end(): void {
    this.ended.next();
  }

  private update(): void {
    this.version.update((version) => version + 1);
    this.updated.next();
  }

  /** What was typed, unless code has set another value since. */
  private typedIn(control: AbstractControl): { text: string; unreadable: boolean } | undefined {
    const typed = this.typed.get(control);
    return typed && typed.value === control.value ? typed : undefined;
  }
}

/** The value that text stands for, in the form that the old value or a sample has. Undefined if unreadable. */
function parseInput<T>(
  column: TreeListColumn<T>,
  text: string,
  old: unknown,
  sample: () => unknown,
): unknown {
  const type = column.valueType();
  if (!isBlank(old) && text === type.toInput(old)) return old;
  const like = isBlank(old) ? sample() : old;
  const isPlainText = !type.magnitude && !column.options();
  if (!isPlainText) return text.trim() ? type.parse(text, like) : null;
  return typeof like === 'number' && String(+text) === text ? +text : text;
}
