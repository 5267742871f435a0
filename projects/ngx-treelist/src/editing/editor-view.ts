import { DestroyRef, inject, Injectable, signal } from '@angular/core';
import { RowKey, sameKey } from 'ngx-treelist/core';
import type { TreeListColumn } from '../model/column';
import { EditGate } from '../model/edit-gate';
import { ListedRows } from '../model/listed-rows';
import { Focus } from '../viewport/focus';
import { Dialogs } from './dialogs/dialogs';
import type { EditSession } from './edit-session';

/** Puts an edit's editors on the screen and takes them off, with the focus. */
@Injectable()
export class EditorView<T> {
  private readonly listedRows = inject<ListedRows<T>>(ListedRows);
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly dialogs = inject(Dialogs);
  private readonly gate = inject(EditGate);
  private readonly destroyRef = inject(DestroyRef);
  private readonly current = signal<EditSession<T> | null>(null);
  private closePopup: (() => void) | null = null;

  readonly session = this.current.asReadonly();

  constructor() {
    this.destroyRef.onDestroy(() => this.closePopup?.());
  }

  open(session: EditSession<T>, column: TreeListColumn<T> | undefined): void {
    session.column.set(column);
    if (session.start.mode === 'popup') this.closePopup = this.dialogs.opener.openEditor(session);
    else this.placeRow(session);
    this.current.set(session);
    this.gate.isEditing.set(true);
    if (!session.isLeft()) this.focusEditor(column);
  }

  /** Also when a draft has become a row, and is still being edited. */
  placeRow(session: EditSession<T>): void {
    if (session.start.mode === 'popup') return;
    this.listedRows.draft.set(
      session.isNew ? { item: session.start.item, parentKey: session.parentKey } : null,
    );
    this.listedRows.revealRow(session.key);
    this.listedRows.editedKey.set(session.key);
  }

  focusEditor(column: TreeListColumn<T> | undefined = this.session()?.column()): void {
    const session = this.session();
    session?.column.set(column);
    if (!session || session.start.mode === 'popup' || this.destroyRef.destroyed) return;
    if (this.listedRows.revealRow(session.key) >= 0)
      this.focus.moveTo({ key: session.key, column: column ?? null });
  }

  focusFirstError(): void {
    const session = this.session();
    this.focusEditor(session?.firstInvalidColumn() ?? session?.column());
    if (session?.start.mode === 'popup') this.dialogs.errorFocusRequests.next();
  }

  /** Ends an edit without a save, and leaves the user on its row, or on the parent of a new one. */
  end(session: EditSession<T>): void {
    session.end();
    this.close(session, session.isNew ? session.parentKey : session.key);
  }

  /** `key` is the row that the user is on afterwards. */
  close(session: EditSession<T>, key: RowKey | null): void {
    if (this.session() !== session || this.destroyRef.destroyed) return;
    const isPopup = session.start.mode === 'popup';
    const followsRow = isPopup || sameKey(this.focus.stop().key, session.key);
    const takesFocus = isPopup || (followsRow && !session.isLeft() && this.focus.isInRowsOrNowhere());
    const { column } = this.focus.stop();
    this.current.set(null);
    this.listedRows.draft.set(null);
    this.listedRows.editedKey.set(null);
    this.gate.isEditing.set(false);
    this.closePopup?.();
    this.closePopup = null;
    if (followsRow && key !== null && this.listedRows.revealRow(key) >= 0)
      this.focus.setTabStop({ band: null, key, column });
    if (takesFocus) this.focus.focusTabStop();
  }
}
