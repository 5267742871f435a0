import { DOCUMENT, effect, inject, Injectable, signal, untracked } from '@angular/core';
import { FormControl } from '@angular/forms';
import { RowKey, RowRef } from 'ngx-treelist/core';
import { Subject } from 'rxjs';
import { Pipeline } from '../../changes/pipeline';
import type { Refusal } from '../../changes/refusal';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import { CellDrafts } from '../../editing/cell-drafts';
import { formFromColumns } from '../../editing/edit-form';
import { EditSession } from '../../editing/edit-session';
import { errorTexts } from '../../editing/error-texts';
import { FormSaver } from '../../editing/form-saver';
import { SessionFactory } from '../../editing/session-factory';
import { TreeListColumn } from '../../model/column';
import { ColumnLayout } from '../../model/column-layout';
import { Extensions } from '../../model/extensions';
import { injectListService } from '../../model/list-service';
import { Rows } from '../../model/rows';
import type { TreeListRowEvent } from '../../model/tree-list-inputs';
import { Notice, Notices } from '../../shared/notices';
import { Registry } from '../../shared/registry';
import { editingMessages } from '../../shared/texts/editing-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { watchUserActivity } from '../../shared/user-activity';

/** The event of `editorInput`, which says what an always-open editor holds now. */
export interface TreeListEditorInputEvent<T> extends TreeListRowEvent<T> {
  /** The field that is being edited. */
  readonly field: string;
  /** The entered value. While the entry is invalid, or after it is abandoned, this is the value from before. */
  readonly value: unknown;
}

/** How a cell, which lies outside its column's injector, finds that column's drafts. */
const draftsByColumn = new WeakMap<object, unknown>();

/** Holds the values in one column's always-open editors that have not been submitted yet. */
@Injectable()
export class OpenDrafts<T> {
  private readonly column = inject<TreeListColumn<T>>(TreeListColumn);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly sessions = inject<SessionFactory<T>>(SessionFactory);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly pipeline = inject<Pipeline<T>>(Pipeline);
  private readonly saver = inject<FormSaver<T>>(FormSaver);
  private readonly notices = inject(Notices);
  private readonly document = inject(DOCUMENT);
  private readonly messages = injectMessages(editingMessages);
  private readonly held = signal<ReadonlyMap<RowRef, EditSession<T>>>(new Map());
  private readonly saves = new Map<EditSession<T>, Promise<boolean>>();
  private notice: Notice | null = null;

  readonly inputs = new Subject<TreeListEditorInputEvent<T>>();
  /** Goes up when a draft ends, so that its cell starts again from the row. */
  readonly ended = signal(0);
  /** Whether the editors show. */
  readonly switches = new Registry<() => boolean>();

  constructor() {
    draftsByColumn.set(this.column, this);
    const extensions = inject(Extensions);
    extensions.unsaved.add(() => this.isDirty());
    injectListService(CellDrafts<T>).columns.add({
      column: this.column,
      all: () => [...this.held().values()],
      open: (key) => (this.isOpenIn(key) && !this.of(key) ? this.start(key) : undefined),
    });
    extensions.heldKeys.add(() => [...this.held().keys()].map(({ key }) => key));
    effect(() => {
      const gone = [...this.held()].filter(
        ([{ key }, { isSaving }]) => !isSaving() && !this.rows.itemOf(key),
      );
      if (!this.rows.loading())
        untracked(() => gone.forEach(([row, session]) => this.listAsFailed(row, session)));
    });
  }

  isDirty(): boolean {
    return [...this.held().values()].some(({ isChanged }) => isChanged);
  }

  isOpenIn(key: RowKey): boolean {
    if (!this.switches.last()?.() || !this.sessions.isRowEditable(key)) return false;
    return this.sessions.editableColumns(this.rows.itemOf(key)!).includes(this.column);
  }

  of(key: RowKey): EditSession<T> | undefined {
    const held = this.held();
    return this.rows.identities.allOf(key).flatMap((row) => held.get(row) ?? [])[0];
  }

  /** Creates an editor's session. It is kept as a draft once the user changes its value. */
  start(key: RowKey, item = this.unsaved.itemOf(key) ?? ({} as T)): EditSession<T> {
    const { column } = this;
    const row = this.rows.identities.of(key);
    const form = formFromColumns([column], item);
    const control = form.get(column.field()) as FormControl;
    // Async validators would run for every row that scrolls by, so they run only on save.
    control.clearAsyncValidators();
    const session = new EditSession<T>({
      row,
      parent: null,
      mode: 'incell',
      form,
      columns: [column],
      item,
      itemOf: (now) => this.unsaved.itemOf(now),
      sample: (field) => this.sessions.sample(field),
    });
    control.valueChanges.subscribe(() => {
      if (session.isEnded) return;
      this.held.update((held) => new Map(held).set(row, session));
      this.emitInput(row.key, control.valid ? session.valueFor(column) : column.read()(item));
      if (control.valid) this.dismissNotice(row.key);
    });
    return session;
  }

  /** Resolves to whether the cell is left with nothing unsaved. Asking again during a save joins that save. */
  save(key: RowKey): Promise<boolean> {
    const session = this.of(key);
    if (!session) return Promise.resolve(true);
    if (!this.saves.has(session)) {
      session.isSaving.set(true);
      const saving = this.trySave(session).finally(() => {
        this.saves.delete(session);
        session.isSaving.set(false);
      });
      this.saves.set(session, saving);
    }
    return this.saves.get(session)!;
  }

  async saveAll(): Promise<boolean> {
    for (const { key } of this.held().keys()) void this.save(key);
    return (await Promise.all(this.saves.values())).every(Boolean);
  }

  discard(key: RowKey): void {
    const session = this.of(key);
    if (!session) return;
    this.end(session);
    this.emitInput(key, this.column.read()(session.start.item));
  }

  discardAll(): void {
    for (const { key } of this.held().keys()) this.discard(key);
  }

  private async trySave(session: EditSession<T>): Promise<boolean> {
    const control = session.controlOf(this.column);
    const field = this.column.field();
    // The user may type on while the row's validators run.
    for (let checked: unknown = session; session.isChanged && checked !== control.value;) {
      checked = control.value;
      session.showErrors();
      const errors = (await session.validate())
        ? await this.errorsInRow(session.key, session.valueFor(this.column))
        : errorTexts(control.errors, this.messages(), this.column);
      if (!errors.length || checked !== control.value) continue;
      session.takeRefusal({ fieldErrors: control.valid ? { [field]: errors } : {} });
      return this.showErrors(session.key, errors);
    }
    const user = watchUserActivity(this.document);
    const submission = await this.saver.submit(session, {
      cause: { field, value: session.valueFor(this.column) },
      keepsRefused: (refusal, { shownOptimistically }) =>
        !shownOptimistically.isReached && !user.hasActed() && this.restoreRefusedValue(session, refusal),
    });
    if (typeof submission === 'string') {
      user.stop();
      if (submission === 'unchanged') this.end(session);
      return submission === 'unchanged';
    }
    // From here on the cell shows the value from the change log, and the user can enter another.
    await Promise.race([submission.entry.waiting.promise, submission.done]);
    if (!session.wasRefused) this.end(session);
    void submission.done.then(user.stop);
    return !(await submission.accepted).refusal;
  }

  /** Puts a refused value back into its editor. */
  private restoreRefusedValue(sent: EditSession<T>, refusal: Refusal): boolean {
    if (!this.isOpenIn(sent.key) || (sent.isEnded && this.of(sent.key))) return false;
    const session = sent.isEnded ? this.start(sent.key, sent.start.item) : sent;
    if (session !== sent) session.setValue(this.column, sent.valueFor(this.column));
    session.takeRefusal(refusal);
    if (!refusal.message) this.showErrors(session.key, Object.values(refusal.fieldErrors ?? {}).flat());
    return true;
  }

  /** Lists a draft as a failed change, because its row is gone and no editor can show it. */
  private listAsFailed(row: RowRef, session: EditSession<T>): void {
    const isInvalid = session.form.invalid && !session.wasRefused;
    const values = { [this.column.field()]: session.valueFor(this.column) };
    if (session.isChanged) {
      const precondition = Promise.resolve({ message: this.messages().missingRow, isInvalid });
      this.pipeline
        .submit([{ type: 'update', row, values }], { precondition })
        .entry.items.set(row, session.start.item);
    }
    this.end(session);
  }

  /** Validates the value in the row's whole form. Errors in other fields are ignored. */
  private async errorsInRow(key: RowKey, value: unknown): Promise<string[]> {
    const item = this.unsaved.itemOf(key);
    if (!item) return [];
    const row = this.sessions.create(key, item, this.rows.parentKeyOf(key));
    const control = row.form.get(this.column.field());
    if (control) row.setValue(this.column, value);
    await row.validate();
    row.end();
    return [control?.errors ?? null, row.form.errors].flatMap((errors) =>
      errorTexts(errors, this.messages(), this.column),
    );
  }

  /** Shows the errors in a notice, since a row has no room for them. */
  private showErrors(key: RowKey, errors: readonly string[]): false {
    const item = this.rows.itemOf(key);
    if (!item || !errors.length) return false;
    const text = `${this.layout.nameOf(item)}, ${this.column.label()}: ${errors.join(' ')}`;
    this.notices.current.set((this.notice = { text, key }));
    return false;
  }

  private dismissNotice(key: RowKey): void {
    if (this.notice?.key === key && this.notices.current() === this.notice) this.notices.current.set(null);
  }

  private end(session: EditSession<T>): void {
    session.end();
    this.held.update((held) => new Map([...held].filter(([, other]) => other !== session)));
    this.ended.update((count) => count + 1);
    this.dismissNotice(session.key);
  }

  private emitInput(key: RowKey, value: unknown): void {
    const item = this.rows.itemOf(key);
    if (item) this.inputs.next({ key, item, field: this.column.field(), value });
  }
}

export function draftsOf<T>(column: object | null): OpenDrafts<T> | undefined {
  return (column && draftsByColumn.get(column)) as OpenDrafts<T> | undefined;
}
