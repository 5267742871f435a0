import { inject, Injectable } from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import type { TreeListColumn } from '../columns/column';
import { Focus } from '../focus/focus';
import { widgetsIn } from '../focus/widgets';
import { Listing } from '../rows/listing';
import { injectInputs } from '../tree-list/tree-list-inputs';
import type { EditSession } from './edit-session';
import { Editing } from './editing';
import { OpenEdit } from './open-edit';

/** How far Tab looks for an editable cell before it gives up and leaves the list. */
const ROWS_SEARCHED = 1000;

function isTyping(event: KeyboardEvent): boolean {
  // AltGr, which many layouts need for @ or €, is reported as Ctrl and Alt together.
  return [...event.key].length === 1 && !event.metaKey && event.ctrlKey === event.altKey;
}

/** Whether Enter in an editor asks to save, as opposed to making a new line or pressing a button. */
export function isSaveKey(event: KeyboardEvent): boolean {
  const target = event.target as Element;
  const makesNewLine = target.matches('textarea') && (event.shiftKey || event.altKey);
  return event.key === 'Enter' && !event.defaultPrevented && !makesNewLine && !target.matches('button, a');
}

/** The keys that start, leave and end an edit in the rows. Each method says whether it took the key. */
@Injectable()
export class EditKeys<T> {
  private readonly inputs = injectInputs<T>();
  private readonly editing = inject<Editing<T>>(Editing);
  private readonly openEdit = inject<OpenEdit<T>>(OpenEdit);
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly listing = inject<Listing<T>>(Listing);

  whileOpening(event: KeyboardEvent): boolean {
    if (this.editing.typedAhead === null || !isTyping(event) || this.inputs.editMode() !== 'incell')
      return false;
    this.editing.typedAhead += event.key;
    return true;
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
    if (!editable || this.inputs.editMode() !== 'incell') return false;
    const typed = isTyping(event) && event.key !== ' ' && event.key !== '*' ? event.key : '';
    if (!typed && event.key !== 'Enter') return false;
    void this.editing.editCell(key, editable, typed);
    return true;
  }

  inEditor(event: KeyboardEvent): boolean {
    const session = this.openEdit.session();
    const target = event.target as HTMLElement;
    if (!session || event.defaultPrevented) return false;
    if (this.whileOpening(event)) return true;
    if (target.closest('.tl-parked')) this.focus.take();
    // An editor whose own list is open needs Enter and Escape for that.
    if (target.matches('[aria-expanded="true"]') && event.key !== 'Tab') return false;
    if (event.key === 'Escape') return this.cancel(event);
    if (isSaveKey(event)) {
      void this.saveAndMove(session, event.shiftKey ? -1 : 1);
      return true;
    }
    if (event.key !== 'Tab') return false;
    const direction = event.shiftKey ? -1 : 1;
    const stops = widgetsIn(target.closest('tl-cell-editor')!).filter((widget) => widget.tabIndex >= 0);
    return !stops[stops.indexOf(target) + direction] && this.tab(session, direction);
  }

  private cancel(event: KeyboardEvent): boolean {
    // A dialog around the list would close on the same key.
    event.stopPropagation();
    void this.openEdit.cancel();
    return true;
  }

  private async saveAndMove(session: EditSession<T>, direction: number): Promise<void> {
    if (session.isSaving()) return;
    // Found first, since saving may sort the row elsewhere.
    const next = this.listing.at(this.listing.indexOf(session.key) + direction);
    const isSaved = await this.openEdit.save();
    const isStillThere =
      this.focus.hasFocus() && !this.openEdit.session() && this.focus.stop().column === session.column();
    if (isSaved && isStillThere && next && session.start.mode === 'incell')
      this.focus.moveTo({ key: next.key });
  }

  private tab(session: EditSession<T>, direction: number): boolean {
    const { columns, mode } = session.start;
    const inRow = columns[columns.indexOf(session.column()!) + direction];
    if (mode === 'inline') {
      if (inRow) this.openEdit.focusEditor(inRow);
      return !!inRow;
    }
    const next = inRow ? { key: session.key, column: inRow } : this.nextRowCell(session.key, direction);
    const isBlocked = session.isChanged && session.form.invalid;
    if (next) void this.editing.editCell(next.key, next.column);
    else if (isBlocked) void this.openEdit.save();
    // Past the last cell the browser moves the focus out of the list, which saves the edit.
    return !!next || isBlocked;
  }

  private nextRowCell(from: RowKey, direction: number): { key: RowKey; column: TreeListColumn<T> } | null {
    const start = this.listing.indexOf(from);
    for (let distance = 1; distance <= ROWS_SEARCHED; distance++) {
      const row = this.listing.at(start + distance * direction);
      if (!row) break;
      const column = this.editing.editableIn(row.key).at(direction < 0 ? -1 : 0);
      if (column) return { key: row.key, column };
    }
    return null;
  }
}
