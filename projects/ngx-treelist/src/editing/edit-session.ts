import { computed, signal, untracked } from '@angular/core';
import { AbstractControl, FormGroup, ValueChangeEvent } from '@angular/forms';
import { isBlank, RowKey, RowRef, withFields } from 'ngx-treelist/core';
import { filter, firstValueFrom, Subject, takeUntil } from 'rxjs';
import type { Refusal } from '../changes/refusal';
import type { TreeListColumn } from '../model/column';
import type { ColumnBase } from '../model/column-base';
import { DRAFT_KEY } from '../model/row-view';
import { EditFields } from './edit-fields';
import { controlAt, partsOf, guardedValidator } from './edit-form';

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
  /** A field's value from another row. */
  sample(field: string): unknown;
  /** These may add validators, which can read the session. */
  readonly formSetups?: readonly ((session: EditSession<T>) => void)[];
}

/** One row's open edit: its form and what was typed. It belongs to the row, not to any view. */
export class EditSession<T> extends EditFields<T> {
  /** The column whose editor has, or last had, the focus. */
  readonly column = signal<TreeListColumn<T> | undefined>(undefined);
  /** True from the moment a save is asked for, even while validators are still running. */
  readonly isSaving = signal(false);
  /** True while the request has been sent, and so can no longer be cancelled. */
  readonly isSent = signal(false);
  readonly wasSubmitted = signal(false);
  /** Changes with every event of the form. */
  readonly version = signal(0);
  /** Whether the user has moved the focus elsewhere. Closing the editor must not take it back then. */
  readonly isLeft = signal(false);
  /** Whether the present values were sent and turned down. */
  wasRefused = false;
  isEnded = false;
  /** The row that the last save was for. A new row keeps it through every attempt. */
  savedRow: RowRef | undefined;

  private readonly row = signal<RowRef | null>(null);
  private sent: ReadonlyMap<string, unknown> = new Map();
  private readonly updated = new Subject<void>();
  private readonly ended = new Subject<void>();

  /** The row's identity is not a signal, so its key is read again whenever the rows change. */
  private readonly currentKey = computed(() => {
    const key = this.row()?.key ?? DRAFT_KEY;
    this.start.itemOf(key);
    return key;
  });
  readonly changes = computed(() => (this.version(), this.changedSince(this.initial)));
  readonly draft = computed(() => (this.version(), this.readDraft()));

  constructor(readonly start: SessionStart<T>) {
    super(start.form, start.columns, start.sample);
    untracked(() => this.row.set(start.row));
    for (const setUp of start.formSetups ?? []) setUp(this);
    for (const part of partsOf(this.form)) {
      if (part.asyncValidator)
        part.setAsyncValidators(guardedValidator(part.asyncValidator, () => this.update()));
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
    return Object.keys(this.changes()).length > 0 || this.hasUnreadableText;
  }

  /** A copy of the row with what was entered. A new row also takes the form's untouched defaults. */
  readDraft(): T {
    const defaults = this.isNew ? [...this.initial].filter(([, value]) => !isBlank(value)) : [];
    return withFields(this.start.itemOf(this.key) ?? this.start.item, {
      ...Object.fromEntries(defaults),
      ...this.changedSince(this.initial),
    });
  }

  /** The columns that the user can go to. */
  enabledColumns(): TreeListColumn<T>[] {
    return this.start.columns.filter((column) => this.controlOf(column).enabled);
  }

  hasEditorIn(column: ColumnBase<T>): boolean {
    const { data } = column;
    return (
      !!data &&
      data.field() === this.fieldOf(data) &&
      (this.start.mode === 'incell' ? data === this.column() : this.start.columns.includes(data))
    );
  }

  /** Resolves, once no validator is running, to whether the form is valid. */
  async validate(): Promise<boolean> {
    for (const read of [...this.readers.values()]) await read();
    for (const part of partsOf(this.form)) {
      // These errors did not come from the value itself, so they must not block another try.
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
    const placed = new Map<AbstractControl, string[]>();
    const unplaced: string[] = [];
    for (const [field, messages] of Object.entries(fieldErrors)) {
      const server = [messages].flat().join(' ');
      const control = controlAt(this.form, field);
      if (control) placed.set(control, [...(placed.get(control) ?? []), server]);
      else unplaced.push(server);
    }
    for (const [control, texts] of placed) control.setErrors({ ...control.errors, server: texts.join(' ') });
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

  /** Continues as an edit of the saved row. Only what is entered from now on counts as a change. */
  continueFromSent(): void {
    this.row.set(this.savedRow!);
    this.initial = this.sent;
    this.update();
  }

  end(): void {
    this.isEnded = true;
    this.ended.next();
  }

  /** Tells the editors of a change that the form's events do not. */
  update(): void {
    this.version.update((version) => version + 1);
    this.updated.next();
  }
}
