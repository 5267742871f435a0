import { afterRenderEffect, effect, inject, Injectable, untracked } from '@angular/core';
import { RowKey, sameKey } from 'ngx-treelist/core';
import { Requests, RowDetails } from '../changes/requests';
import type { TreeListColumn } from '../model/column';
import { ColumnLayout } from '../model/column-layout';
import { EditGate } from '../model/edit-gate';
import { Rows } from '../model/rows';
import { injectInputs } from '../model/tree-list-inputs';
import { Notices } from '../shared/notices';
import { editingMessages } from '../shared/texts/editing-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { Dialogs } from './dialogs/dialogs';
import { EditSaves } from './edit-saves';
import type { EditSession } from './edit-session';
import { EditorView } from './editor-view';
import { FormSaver } from './form-saver';
import { RefusedEdit } from './refused-edit';
import { cellOf, Reopening, SaveResult } from './save-attempt';

/** The edit that is open, and the ways in which it ends. */
@Injectable()
export class OpenEdit<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly requests = inject<Requests<T>>(Requests);
  private readonly view = inject<EditorView<T>>(EditorView);
  private readonly saves = inject<EditSaves<T>>(EditSaves);
  private readonly saver = inject<FormSaver<T>>(FormSaver);
  private readonly refused = inject<RefusedEdit<T>>(RefusedEdit);
  private readonly dialogs = inject(Dialogs);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(editingMessages);
  private releasing: Promise<boolean> | null = null;

  readonly session = this.view.session;

  constructor() {
    const gate = inject(EditGate);
    gate.editClosers.add(() => (this.releasing ??= this.release().finally(() => (this.releasing = null))));
    effect(() => this.reportIfRowIsMissing());
    effect(() => {
      const mode = this.inputs.editsInCells() ? 'incell' : this.inputs.editMode();
      const session = untracked(this.session);
      if (session && session.start.mode !== mode) queueMicrotask(() => void gate.release());
    });
    afterRenderEffect(() => {
      const session = this.session();
      if (session && this.hasLostColumn(session))
        queueMicrotask(() => this.session() === session && gate.release());
    });
  }

  /** The edit whose editors are in this row. */
  sessionIn(key: RowKey): EditSession<T> | null {
    const session = this.session();
    return session && session.start.mode !== 'popup' && sameKey(session.key, key) ? session : null;
  }

  /** What an event about the open edit carries. */
  details(session: EditSession<T>): RowDetails<T> {
    const { key, isNew } = session;
    const place = isNew ? this.requests.place(session.parentKey) : this.requests.detailsOf(key);
    return { ...place, key: isNew ? null : key, item: session.draft(), isNew, ...cellOf(session) };
  }

  /** Saves and waits for the answer. If the form is invalid, it focuses the first error. */
  async save(): Promise<boolean> {
    const session = this.session();
    if (!session) return this.saves.waitForDetached();
    session.isLeft.set(false);
    const isSaved =
      !this.refuseIfRowIsMissing(session) && (await this.saves.start(session).result) === 'saved';
    if (!isSaved && this.session() === session) this.view.focusFirstError();
    return isSaved;
  }

  /** The same, but a slow save goes on in the background. */
  async saveWithoutWaiting(reopening: Reopening = 'never'): Promise<boolean> {
    this.session()?.isLeft.set(false);
    const isSaved = (await this.commit(reopening)) === 'saved';
    if (!isSaved) this.view.focusFirstError();
    return isSaved;
  }

  /** Saves without moving the focus, and without waiting for a slow answer. */
  async commit(reopening: Reopening = 'never'): Promise<SaveResult> {
    const session = this.session();
    if (!session) return 'saved';
    return this.refuseIfRowIsMissing(session) ? 'refused' : this.saves.startAndClose(session, reopening);
  }

  /** Saves because the user went elsewhere. Values that were turned down are not sent again for that. */
  leave(): void {
    const session = this.session();
    session?.isLeft.set(true);
    if (!session?.wasRefused) void this.commit('if-idle');
  }

  async cancel(): Promise<boolean> {
    const session = this.session();
    if (!session) return true;
    if (session.isSent()) return false;
    session.isLeft.set(false);
    const { refusal } = await this.requests.ask('cancel', this.details(session));
    if (!refusal) this.view.end(session);
    return !refusal;
  }

  /** Handles Escape. A request that has been sent cannot be cancelled, so then only the editor closes. */
  async dismiss(): Promise<void> {
    const session = this.session();
    if (session?.isSent()) this.saves.closeSent(session);
    else await this.cancel();
  }

  /** An invalid edit stays, and blocks the next. */
  async closeBeforeNextEdit(reopening: Reopening = 'never'): Promise<boolean> {
    const session = this.session();
    this.saves.forbidReopening();
    if (!session || (session.isLeft() && this.refused.moveToFailures())) return true;
    if (this.isGone(session)) return this.closeForMissingRow(session);
    if (session.start.mode === 'incell' || session.isSaving()) return this.saveWithoutWaiting(reopening);
    if ((!session.isNew && !session.isChanged) || (await session.validate())) return this.abandon(session);
    session.showErrors();
    this.view.focusFirstError();
    return false;
  }

  private async release(): Promise<boolean> {
    const session = this.session();
    this.saves.forbidReopening();
    if (!session || (session.isLeft() && this.refused.moveToFailures())) return true;
    if (this.isGone(session)) return this.closeForMissingRow(session);
    if (session.start.mode === 'incell' || session.isSaving()) {
      const result = await this.commit();
      if (result !== 'invalid') return result === 'saved';
    }
    return this.abandon(session);
  }

  private async abandon(session: EditSession<T>): Promise<boolean> {
    const policy = session.isChanged ? this.inputs.unsavedEdits() : 'discard';
    if (policy === 'discard' && this.refused.moveToFailures()) return true;
    const choice =
      policy === 'ask' ? await this.dialogs.opener.askAboutUnsaved(this.nameOf(session)) : policy;
    if (!choice) this.view.focusEditor();
    return choice === 'save' ? this.saveWithoutWaiting() : choice === 'discard' && this.cancel();
  }

  /** What was typed for a row that has gone joins the failures, where it can be read and tried again. */
  private async closeForMissingRow(session: EditSession<T>): Promise<boolean> {
    if (session.isSaving()) return (await this.saves.startAndClose(session, 'never')) === 'saved';
    if (!session.isChanged || !session.form.valid) return this.cancel();
    await this.saver.submit(session, {});
    this.view.end(session);
    return true;
  }

  /** Whether an editor has gone with its column, or its column shows another field now. */
  private hasLostColumn(session: EditSession<T>): boolean {
    const { mode, columns } = session.start;
    const isLost = (column: TreeListColumn<T>): boolean =>
      column.field() !== session.fieldOf(column) || !this.layout.all().includes(column);
    return columns.some((column) => isLost(column) && (mode !== 'incell' || column === session.column()));
  }

  private isGone(session: EditSession<T>): boolean {
    const key = session.isNew ? session.parentKey : session.key;
    this.rows.model();
    return key !== null && !this.rows.itemOf(key);
  }

  private refuseIfRowIsMissing(session: EditSession<T>): boolean {
    this.rows.sync();
    if (session.isSaving() || !this.isGone(session)) return false;
    this.reportIfRowIsMissing();
    return true;
  }

  private nameOf(session: EditSession<T>): string {
    return this.layout.nameOf(session.start.item) || this.messages().newRow;
  }

  /** The draft is kept, so the editor comes back if the row does. */
  private reportIfRowIsMissing(): void {
    const session = this.session();
    if (!session || session.isSaving()) return;
    const isGone = this.isGone(session) && !this.rows.loading();
    untracked(() => {
      const changed = session.start.columns.filter((column) => session.fieldOf(column) in session.changes());
      const typed = changed.map((column) => `${column.label()}: ${session.textOf(column)}`).join('; ');
      const text = this.messages().rowGone(this.nameOf(session), typed);
      if (isGone) this.notices.current.set({ text });
      else if (this.notices.current()?.text === text) this.notices.current.set(null);
    });
  }
}
