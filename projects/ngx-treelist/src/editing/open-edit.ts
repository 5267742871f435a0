import { DestroyRef, effect, inject, Injectable, signal, untracked } from '@angular/core';
import { RowKey, sameKey } from 'ngx-treelist/core';
import { Changes } from '../changes/changes';
import { Requests } from '../changes/requests';
import type { TreeListColumn } from '../model/column';
import { ColumnLayout } from '../model/column-layout';
import type { CommandDetails } from '../model/command-event';
import { EditGate } from '../model/edit-gate';
import { Listing } from '../model/listing';
import { Rows } from '../model/rows';
import { injectInputs } from '../model/tree-list-inputs';
import { Notices } from '../shared/notices';
import { editingMessages } from '../shared/texts/editing-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { Focus } from '../viewport/focus';
import { Dialogs } from './dialogs/dialogs';
import type { EditSession } from './edit-session';

type SaveResult = 'saved' | 'invalid' | 'refused';

/** The edit that is open, and the ways in which it ends. */
@Injectable()
export class OpenEdit<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly listing = inject<Listing<T>>(Listing);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly requests = inject<Requests<T>>(Requests);
  private readonly changes = inject<Changes<T>>(Changes);
  private readonly dialogs = inject(Dialogs);
  private readonly notices = inject(Notices);
  private readonly gate = inject(EditGate);
  private readonly destroyRef = inject(DestroyRef);
  private readonly messages = injectMessages(editingMessages);
  private readonly current = signal<EditSession<T> | null>(null);
  private saving: Promise<SaveResult> | null = null;
  private releasing: Promise<boolean> | null = null;
  private closePopup: (() => void) | null = null;

  readonly session = this.current.asReadonly();

  constructor() {
    this.gate.release = () => (this.releasing ??= this.release().finally(() => (this.releasing = null)));
    effect(() => this.tellIfRowIsGone());
    effect(() => {
      const mode = this.inputs.editsInCells() ? 'incell' : this.inputs.editMode();
      const session = untracked(this.session);
      if (session && session.start.mode !== mode) queueMicrotask(() => void this.gate.release());
    });
    this.destroyRef.onDestroy(() => this.closePopup?.());
  }

  /** The edit whose editors are in this row. */
  sessionIn(key: RowKey): EditSession<T> | null {
    const session = this.session();
    return session && session.start.mode !== 'popup' && sameKey(session.key, key) ? session : null;
  }

  begin(session: EditSession<T>, column: TreeListColumn<T> | undefined): void {
    const { mode, item, parentKey } = session.start;
    if (mode === 'popup') {
      session.column.set(column);
      this.closePopup = this.dialogs.opener.openEditor(session);
    } else {
      if (session.isNew) this.listing.draft.set({ item, parentKey });
      this.listing.bringIn(session.key);
      this.listing.editedKey.set(session.key);
    }
    this.current.set(session);
    this.gate.isEditing.set(true);
    this.focusEditor(column);
  }

  focusEditor(column: TreeListColumn<T> | undefined = this.session()?.column()): void {
    const session = this.session();
    session?.column.set(column);
    if (!session || session.start.mode === 'popup' || this.destroyRef.destroyed) return;
    if (this.listing.bringIn(session.key) >= 0)
      this.focus.moveTo({ key: session.key, column: column ?? null });
  }

  /** What an event about the open edit carries. */
  details(session: EditSession<T>): Omit<CommandDetails<T>, 'command'> {
    const { key, isNew, start } = session;
    const parentKey = isNew ? start.parentKey : this.rows.parentKeyOf(key);
    const parentItem = this.rows.itemOf(parentKey) ?? null;
    return {
      key: isNew ? null : key,
      item: session.draft(),
      isNew,
      parentKey,
      parentItem,
      ...cellOf(session),
    };
  }

  /** Saves, or else takes the user to what stands in the way. */
  async save(): Promise<boolean> {
    this.session()?.isLeft.set(false);
    const isSaved = (await this.commit()) === 'saved';
    if (!isSaved) this.focusFirstError();
    return isSaved;
  }

  /** Saves because the user went elsewhere. Values that were turned down are not sent again for that. */
  leave(): void {
    const session = this.session();
    session?.isLeft.set(true);
    if (!session?.wasRefused) void this.commit();
  }

  /** Saves without moving the focus. Asking again while a save runs joins that save. */
  commit(): Promise<SaveResult> {
    const session = this.session();
    if (!session) return Promise.resolve('saved');
    if (session.isSaving()) return this.saving!;
    session.isSaving.set(true);
    return (this.saving = this.trySave(session).finally(() => {
      session.isSaving.set(false);
      session.isLocked.set(false);
    }));
  }

  async cancel(): Promise<boolean> {
    const session = this.session();
    if (!session) return true;
    if (session.isLocked()) return false;
    session.isLeft.set(false);
    const { refusal } = await this.requests.ask('cancel', this.details(session));
    if (!refusal) this.close(session, session.isNew ? session.start.parentKey : session.key);
    return !refusal;
  }

  /** Closes the edit so that another can start. An invalid one stays, and blocks that. */
  async makeWay(): Promise<boolean> {
    const session = this.session();
    if (!session || this.isGone(session)) return this.cancel();
    if (session.start.mode === 'incell' || session.isSaving()) return this.save();
    if ((!session.isNew && !session.isChanged) || (await session.validate())) return this.abandon(session);
    session.showErrors();
    this.focusFirstError();
    return false;
  }

  private focusFirstError(): void {
    const session = this.session();
    this.focusEditor(session?.firstInvalidColumn() ?? session?.column());
    if (session?.start.mode === 'popup') this.dialogs.errorFocusRequests.next();
  }

  private async release(): Promise<boolean> {
    const session = this.session();
    if (!session || this.isGone(session)) return this.cancel();
    if (session.start.mode === 'incell' || session.isSaving()) {
      const result = await this.commit();
      if (result !== 'invalid') return result === 'saved';
    }
    return this.abandon(session);
  }

  private async abandon(session: EditSession<T>): Promise<boolean> {
    const policy = session.isChanged ? this.inputs.unsavedEdits() : 'discard';
    const choice =
      policy === 'ask' ? await this.dialogs.opener.askAboutUnsaved(this.nameOf(session)) : policy;
    if (!choice) this.focusEditor();
    return choice === 'save' ? this.save() : choice === 'discard' && this.cancel();
  }

  private async trySave(session: EditSession<T>): Promise<SaveResult> {
    if (this.isGone(session)) {
      this.tellIfRowIsGone(true);
      return 'refused';
    }
    if (session.isNew || session.isChanged) {
      session.showErrors();
      const isValid = await session.validate();
      if (this.session() !== session) return 'refused';
      if (!isValid) return 'invalid';
    }
    if (!session.isNew && !session.isChanged) {
      this.close(session, session.key);
      return 'saved';
    }
    session.isLocked.set(true);
    const { key, start } = session;
    const outcome = await (session.isNew
      ? this.changes.create(session.draft(), start.parentKey, start.item, cellOf(session))
      : this.changes.update(key, session.changes(), cellOf(session)));
    if (outcome.refusal) session.takeRefusal(outcome.refusal);
    else this.close(session, (session.savedKey = outcome.key));
    return outcome.refusal ? 'refused' : 'saved';
  }

  private close(session: EditSession<T>, key: RowKey | null): void {
    if (this.session() !== session || this.destroyRef.destroyed) return;
    const isPopup = session.start.mode === 'popup';
    const followsRow = isPopup || sameKey(this.focus.stop().key, session.key);
    const takesFocus = isPopup || (followsRow && !session.isLeft() && this.focus.isInRowsOrNowhere());
    const { column } = this.focus.stop();
    session.end();
    this.current.set(null);
    this.listing.draft.set(null);
    this.listing.editedKey.set(null);
    this.gate.isEditing.set(false);
    this.closePopup?.();
    this.closePopup = null;
    if (followsRow && key !== null && this.listing.bringIn(key) >= 0)
      this.focus.choose({ band: null, key, column });
    if (takesFocus) this.focus.take();
  }

  private isGone(session: EditSession<T>): boolean {
    const key = session.isNew ? session.start.parentKey : session.key;
    return key !== null && !this.rows.itemOf(key);
  }

  private nameOf(session: EditSession<T>): string {
    return this.layout.nameOf(session.start.item) || this.messages().newRow;
  }

  /** The draft is kept, so the editor comes back if the row does. */
  private tellIfRowIsGone(evenIfSaving = false): void {
    const session = this.session();
    if (!session || (session.isSaving() && !evenIfSaving)) return;
    const isGone = this.isGone(session) && !this.rows.loading();
    untracked(() => {
      const changed = session.start.columns.filter((column) => column.field() in session.changes());
      const typed = changed.map((column) => `${column.label()}: ${session.textOf(column)}`).join('; ');
      const text = this.messages().rowGone(this.nameOf(session), typed);
      if (isGone) this.notices.current.set({ text });
      else if (this.notices.current()?.text === text) this.notices.current.set(null);
    });
  }
}

function cellOf<T>(session: EditSession<T>): { field?: string; value?: unknown } {
  const column = session.start.mode === 'incell' && session.column();
  return column ? { field: column.field(), value: session.controlOf(column).value } : {};
}
