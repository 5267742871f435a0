import { ElementRef, inject, Injectable } from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import { Pipeline } from '../changes/pipeline';
import { UnsavedChanges } from '../changes/unsaved-changes';
import type { TreeListColumn } from '../model/column';
import { ListedRows } from '../model/listed-rows';
import type { RowView } from '../model/row-view';
import { Rows } from '../model/rows';
import { injectInputs } from '../model/tree-list-inputs';
import { Notices } from '../shared/notices';
import { isTyping } from '../shared/shortcut';
import { editingMessages } from '../shared/texts/editing-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { widgetsIn } from '../shared/widgets';
import { Focus } from '../viewport/focus';
import type { EditSession } from './edit-session';
import { Editing } from './editing';
import { isForOpenList } from './editor-fields';
import { EditorView } from './editor-view';
import { InputBuffer } from './input-buffer';
import { OpenEdit } from './open-edit';

/** How far Tab looks for an editable cell before it gives up and leaves the list. */
const ROWS_SEARCHED = 1000;

/** Whether Enter in an editor asks to save, as opposed to making a new line or pressing a button. */
export function isSaveKey(event: KeyboardEvent): boolean {
  const target = event.target as Element;
  const makesNewLine = target.matches('textarea') && (event.shiftKey || event.altKey);
  return event.key === 'Enter' && !event.defaultPrevented && !makesNewLine && !target.matches('button, a');
}

/** Handles the keys that start, leave and end an edit in the rows. Each method returns whether it handled the key. */
@Injectable()
export class EditKeys<T> {
  private readonly inputs = injectInputs<T>();
  private readonly editing = inject<Editing<T>>(Editing);
  private readonly openEdit = inject<OpenEdit<T>>(OpenEdit);
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly listedRows = inject<ListedRows<T>>(ListedRows);
  private readonly view = inject<EditorView<T>>(EditorView);
  private readonly rows = inject(Rows);
  private readonly unsaved = inject(UnsavedChanges);
  private readonly stages = inject(Pipeline).stages;
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(editingMessages);
  private readonly heldInput = new InputBuffer(inject<ElementRef<Node>>(ElementRef).nativeElement);

  whileOpening(event: KeyboardEvent): boolean {
    if (!this.inputs.editsInCells()) return false;
    if (this.editing.opening) this.heldInput.holdDuring(this.editing.opening);
    return this.heldInput.hold(event);
  }

  /** While keys are buffered for an editor, a mouse press marks the cell that the next keys are meant for. */
  onPress({ target }: MouseEvent): void {
    const { row, column } = this.focus.locate(target);
    if (!row || !this.inputs.editsInCells()) return;
    if (this.editing.opening) this.heldInput.holdDuring(this.editing.opening);
    else if (!this.stages.last()?.saving()) return;
    const ref = this.rows.identities.of(row.key);
    this.heldInput.hold(async () => {
      const session = this.openEdit.sessionIn(ref.key);
      if (session?.column() === column) return true;
      const isClosed = await this.openEdit.closeBeforeNextEdit();
      if (isClosed) this.focus.moveTo({ key: ref.key, column });
      return isClosed;
    });
  }

  onCell(event: KeyboardEvent, isOnWidget = false): boolean {
    const { key, column } = this.focus.stop();
    if (key === null) return false;
    if (event.key === 'Escape' && this.openEdit.session()) return this.cancel(event);
    if (isOnWidget || this.inputs.editMode() === 'none') return false;

    const editable = this.editing.editableIn(key).find((other) => other === column);
    if (event.key === 'F2') {
      void (editable ? this.editing.editCell(key, editable) : this.editing.edit(key));
      return true;
    }
    const startsText = isTyping(event) && event.key !== ' ' && event.key !== '*';
    if (!this.inputs.editsInCells() || (!startsText && event.key !== 'Enter')) return false;
    const batchSave = this.stages.last()?.saving();
    const row = this.rows.identities.of(key);
    if (editable) this.heldInput.holdDuring(this.editing.editCell(key, editable));
    else if (batchSave && column?.data)
      this.heldInput.holdDuring(batchSave.then(() => this.editing.editCell(row.key, column.data!)));
    else return this.reportIfBeingDeleted(key);
    if (startsText) this.heldInput.hold(event);
    // The browser types a real key itself if the editor is there in time, and does so right in every kind of field.
    return !(startsText && event.isTrusted);
  }

  inEditor(event: KeyboardEvent): boolean {
    const session = this.openEdit.session();
    const target = event.target as HTMLElement;
    if (!session || event.defaultPrevented) return false;
    if (this.whileOpening(event)) return true;
    if (target.closest('.tl-parked')) this.focus.focusTabStop();
    // A panel that opens inside the editor, such as a calendar, has keys of its own.
    if (isForOpenList(event) || target.closest('tl-cell-editor .cdk-overlay-pane')) return false;
    if (event.key === 'Escape') return this.cancel(event);
    if (isSaveKey(event)) {
      // An error that shows already would not be spoken again, and the key would seem to do nothing.
      const errors = target.closest('tl-cell-editor')!.querySelector<HTMLElement>('.tl-errors')!.innerText;
      if (errors) this.notices.announce(errors);
      if (session.start.mode === 'inline') void this.openEdit.save();
      else this.heldInput.holdDuring(this.saveAndMove(session, event.shiftKey ? -1 : 1));
      return true;
    }
    if (event.key !== 'Tab') return false;
    const direction = event.shiftKey ? -1 : 1;
    const stops = widgetsIn(target.closest('tl-cell-editor')!).filter((widget) => widget.tabIndex >= 0);
    return !stops[stops.indexOf(target) + direction] && this.tab(session, direction);
  }

  private reportIfBeingDeleted(key: RowKey): boolean {
    const isGoing = this.unsaved.isBeingDeleted(key);
    if (isGoing) this.notices.current.set({ text: this.messages().beingDeleted });
    return isGoing;
  }

  private cancel(event: KeyboardEvent): boolean {
    // A dialog around the list would close on the same key.
    event.stopPropagation();
    void this.openEdit.dismiss();
    return true;
  }

  private async saveAndMove(session: EditSession<T>, direction: number): Promise<boolean> {
    // Found first, since saving may sort the row elsewhere.
    let [at, below] = [this.listedRows.indexOf(session.key), undefined as RowView<T> | undefined];
    do below = this.listedRows.at((at += direction));
    while (below && (below.isGroup || this.unsaved.isBeingDeleted(below.key)));
    const next = below && this.rows.identities.of(below.key);
    const isSaved = await this.openEdit.saveWithoutWaiting('if-idle');
    const isStillThere =
      this.focus.hasFocus() && !this.openEdit.session() && this.focus.stop().column === session.column();
    if (!isSaved || !isStillThere) return false;
    if (next) this.focus.moveTo({ key: next.key });
    return true;
  }

  private tab(session: EditSession<T>, direction: number): boolean {
    const columns = session.enabledColumns();
    const inRow = columns[columns.indexOf(session.column()!) + direction];
    if (session.start.mode === 'inline') {
      if (inRow) this.view.focusEditor(inRow);
      return !!inRow;
    }
    const next = inRow ? { key: session.key, column: inRow } : this.nextRowCell(session.key, direction);
    if (next) {
      void this.editing.editCell(next.key, next.column, 'over-next');
      return true;
    }
    // Past the last cell the browser takes the focus out of the list, unless the edit cannot be saved.
    const isBlocked = (session.isNew || session.isChanged) && session.form.invalid;
    if (isBlocked) void this.openEdit.save();
    else this.openEdit.leave();
    return isBlocked;
  }

  private nextRowCell(from: RowKey, direction: number): { key: RowKey; column: TreeListColumn<T> } | null {
    const start = this.listedRows.indexOf(from);
    for (let distance = 1; distance <= ROWS_SEARCHED; distance++) {
      const row = this.listedRows.at(start + distance * direction);
      if (!row) break;
      const column = this.editing.editableIn(row.key).at(direction < 0 ? -1 : 0);
      if (column) return { key: row.key, column };
    }
    return null;
  }
}
