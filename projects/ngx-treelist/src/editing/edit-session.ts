import { computed, signal, untracked } from '@angular/core';
import { AbstractControl, FormGroup, ValueChangeEvent } from '@angular/forms';
import { isBlank, RowKey, RowRef, sameValue, withFields } from 'ngx-treelist/core';
import { filter, firstValueFrom, Subject, takeUntil } from 'rxjs';
import type { Refusal } from '../changes/refusal';
import type { TreeListColumn } from '../model/column';
import type { ColumnBase } from '../model/column-base';
import { DRAFT_KEY } from '../model/row-view';
import { controlsOf, partsOf, watched } from './edit-form';

export interface SessionStart<T> {
  /** Null for a new row. */
  readonly row: RowRef | null;
  /** Of a new row. */
  readonly parent: RowRef | null;
  readonly mode: 'incell' | 'inline' | 'popup';
  readonly form: FormGroup;
  /** The columns that have an editor. */
  readonly columns: readonly TreeListColumn<T>[];
  /** The item as the edit found it. */
  readonly item: T;
  /** A row's item as it is now. It reads signals. */
  itemOf(key: RowKey): T | undefined;
  /** A value of the column from another row, which shows the form to save in when this row has none. */
  sample(column: TreeListColumn<T>): unknown;
}

/** One row's open edit: its form and what was typed. It belongs to the row, not to any view. */
export class EditSession<T> {
  readonly form: FormGroup;
  /** The column whose editor has, or last had, the focus. */
  readonly column = signal<TreeListColumn<T> | undefined>(undefined);
  /** From the moment a save is asked for, while validators may still be running. */
  readonly isSaving = signal(false);
  /** While the save's request is out, and so can no longer be cancelled. */
  readonly isSent = signal(false);
  readonly wasSubmitted = signal(false);
  /** Changes with every event of the form. */
  readonly version = signal(0);
  /** Whether the user has gone elsewhere, so that closing must not fetch them back. */
  readonly isLeft = signal(false);
  /** Whether the present values were sent and turned down. */
  wasRefused = false;
  isEnded = false;
  /** The row that the last save was for. A new row keeps it through every attempt. */
  savedRow: RowRef | undefined;

  private readonly row = signal<RowRef | null>(null);
  private initial: ReadonlyMap<string, unknown>;
  private sent: ReadonlyMap<string, unknown> = new Map();
  private readonly typed = new Map<AbstractControl, { text: string; value: unknown; unreadable: boolean }>();
  private readonly updated = new Subject<void>();
  private readonly ended = new Subject<void>();

  /** The row's identity is not a signal, so its key is read again whenever the rows change. */
  private readonly currentKey = computed(() => {
    const key = this.row()?.key ?? DRAFT_KEY;
    this.start.itemOf(key);
    return key;
  });
  readonly changes = computed(() => (this.version(), this.changedSince(this.initial)));
  /** A copy of the row with what was entered. A new row also takes the form's untouched defaults. */
  readonly draft = computed(() => {
    const defaults = this.isNew ? [...this.initial].filter(([, value]) => !isBlank(value)) : [];
    return withFields(this.start.itemOf(this.key) ?? this.start.item, {
      ...Object.fromEntries(defaults),
      ...this.changes(),
    });
  });

  constructor(readonly start: SessionStart<T>) {
    untracked(() => this.row.set(start.row));
    this.form = start.form;
    this.initial = this.values();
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

  get key(): RowKey {
    return this.currentKey();
  }

  get isNew(): boolean {
    return !this.row();
  }

  get parentKey(): RowKey | null {
    return this.start.parent?.key ?? null;
  }

  /** Whether the user has typed on since the values were sent. */
  get hasUnsentChanges(): boolean {
    return Object.keys(this.changedSince(this.sent)).length > 0;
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

  markSent(row: RowRef): void {
    this.savedRow = row;
    this.sent = this.values();
  }

  /** Goes on as an edit of the row that was sent, in which only what is entered after that is a change. */
  continueFromSent(): void {
    this.row.set(this.savedRow!);
    this.initial = this.sent;
    this.update();
  }

  end(): void {
    this.isEnded = true;
    this.ended.next();
  }

  private values(): Map<string, unknown> {
    return new Map(controlsOf(this.form).map(([field, control]) => [field, control.getRawValue()]));
  }

  private changedSince(old: ReadonlyMap<string, unknown>): Record<string, unknown> {
    return Object.fromEntries(
      [...this.values()].filter(([field, value]) => !sameValue(value, old.get(field))),
    );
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
