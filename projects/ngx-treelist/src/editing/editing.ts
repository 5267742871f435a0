import { inject, Injectable } from '@angular/core';
import { copyRow, RowKey, sameKey } from 'ngx-treelist/core';
import { Changes } from '../changes/changes';
import { Requests } from '../changes/requests';
import type { TreeListColumn } from '../model/column';
import { ColumnLayout } from '../model/column-layout';
import { EditGate } from '../model/edit-gate';
import { Expander } from '../model/expander';
import { Extensions } from '../model/extensions';
import { DRAFT_KEY } from '../model/row-view';
import { Rows } from '../model/rows';
import { injectInputs } from '../model/tree-list-inputs';
import { misuse } from '../shared/input-checks';
import { Focus } from '../viewport/focus';
import { Dialogs } from './dialogs/dialogs';
import type { EditSession } from './edit-session';
import { OpenEdit } from './open-edit';
import { SessionFactory } from './session-factory';

/** Starts adds, edits and deletes. Each resolves to whether it went ahead. */
@Injectable()
export class Editing<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly expander = inject(Expander);
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly requests = inject<Requests<T>>(Requests);
  private readonly changes = inject<Changes<T>>(Changes);
  private readonly sessions = inject<SessionFactory<T>>(SessionFactory);
  private readonly openEdit = inject<OpenEdit<T>>(OpenEdit);
  private readonly dialogs = inject(Dialogs);
  private readonly extensions = inject(Extensions);
  private readonly gate = inject(EditGate);

  /** The editor that is on its way, if one is. */
  opening: Promise<boolean> | null = null;

  add(parentKey: RowKey | null): Promise<boolean> {
    return this.oneAtATime(async () => {
      if (parentKey === DRAFT_KEY || !(await this.openEdit.makeWay())) return false;
      const parentItem = this.rows.itemOf(parentKey);
      if (
        parentKey !== null &&
        (!parentItem || this.extensions.closed.all().some((isClosed) => isClosed(parentKey)))
      )
        return false;
      const blank = copyRow(this.inputs.createItem()?.(parentItem ?? null) ?? ({} as T));
      const { shape } = this.rows.model().index;
      // A path is made when the row is saved, from the name that it has by then.
      const item = shape.named ? blank : shape.linked(blank, parentItem);
      const details = { item, key: null, parentKey, parentItem: parentItem ?? null, isNew: true };
      const { event, refusal } = await this.requests.ask('add', details);
      if (refusal) return false;
      if (parentKey !== null) {
        this.expander.set(parentKey, true);
        if ((await this.expander.unloaded()?.load(parentKey)) === false) return false;
      }
      return this.begin(this.sessions.create(DRAFT_KEY, event.item, parentKey));
    });
  }

  async edit(key: RowKey, field?: string): Promise<boolean> {
    const column = field === undefined ? undefined : this.layout.byField(field);
    if (field !== undefined && !column) throw misuse(`No column has the field "${field}".`);
    return column ? this.editCell(key, column) : this.start(key);
  }

  async editCell(key: RowKey, column: TreeListColumn<T>): Promise<boolean> {
    return this.editableIn(key).includes(column) && this.start(key, column);
  }

  editableIn(key: RowKey): readonly TreeListColumn<T>[] {
    const session = this.openEdit.sessionIn(key);
    if (session) return session.start.columns;
    return this.sessions.isRowEditable(key) ? this.sessions.editableColumns(this.rows.itemOf(key)!) : [];
  }

  async delete(key: RowKey): Promise<boolean> {
    if (key === DRAFT_KEY) return this.openEdit.cancel();
    if (!this.sessions.isRowEditable(key) || !(await this.gate.release())) return false;
    if (this.requests.isPending(key) || !this.rows.itemOf(key)) return false;
    if (this.inputs.confirmDelete()) {
      const descendants =
        this.rows.remote()?.descendantCountOf(key) ??
        this.rows.model().index.hierarchy.subtree(this.rows.nodeOf(key)).length - 1;
      const isConfirmed = await this.dialogs.opener.confirmDelete(
        this.layout.nameOf(this.rows.itemOf(key)!),
        descendants,
      );
      if (!isConfirmed || !this.rows.itemOf(key)) return false;
    }
    const hadFocus = this.focus.hasFocus();
    const { refusal } = await this.changes.delete(key);
    if (!refusal && hadFocus && this.focus.isInRowsOrNowhere()) this.focus.take();
    return !refusal;
  }

  private start(key: RowKey, wanted?: TreeListColumn<T>): Promise<boolean> {
    return this.oneAtATime(async () => {
      const open = this.openEdit.session();
      if (open && sameKey(open.key, key)) {
        const result = await this.stayInRow(open, wanted);
        if (result !== null) return result;
        key = open.savedKey ?? key;
      } else if (!this.sessions.isRowEditable(key) || !(await this.openEdit.makeWay())) {
        return false;
      }
      if (!this.sessions.isRowEditable(key)) return false;

      const column = wanted ?? this.editableIn(key).at(0);
      if (!column && this.inputs.editMode() !== 'popup') return false;
      if (!(await this.mayEdit(key, column))) return false;
      const item = this.rows.itemOf(key);
      return !!item && this.begin(this.sessions.create(key, item, this.rows.parentKeyOf(key)), wanted);
    });
  }

  private async mayEdit(key: RowKey, column: TreeListColumn<T> | undefined): Promise<boolean> {
    const about = this.requests.about(key);
    const isCell = column && this.inputs.editsInCells();
    const cell = isCell && { field: column.field(), value: column.read()(about.item) };
    return !(await this.requests.ask('edit', { ...about, ...cell })).refusal;
  }

  /** Goes to another cell of the edited row. Null if that saved the row, so that a new edit has to start. */
  private async stayInRow(
    session: EditSession<T>,
    column: TreeListColumn<T> | undefined = session.column(),
  ): Promise<boolean | null> {
    const from = session.column();
    if (session.start.mode === 'incell' && column !== from) {
      const result = await this.openEdit.commit();
      if (result === 'saved') return null;
      // What makes the row invalid may be in the very cell that the user is going to.
      const isHeld = result === 'refused' || (from && session.controlOf(from).invalid);
      if (isHeld || !(session.isNew || (await this.mayEdit(session.key, column)))) {
        this.openEdit.focusEditor();
        return false;
      }
    }
    this.openEdit.focusEditor(column);
    return true;
  }

  private begin(session: EditSession<T>, wanted?: TreeListColumn<T>): boolean {
    const columns = session.enabledColumns();
    const column = columns.find((other) => other === wanted) ?? columns.at(0);
    if (session.start.mode === 'incell' && (!column || (wanted && column !== wanted))) return false;
    this.openEdit.begin(session, column);
    return true;
  }

  private async oneAtATime(open: () => Promise<boolean>): Promise<boolean> {
    if (this.inputs.editMode() === 'none' || this.opening) return false;
    // Started a moment later, so that `opening` is set before anything that `open` sets off can read it.
    return (this.opening = Promise.resolve()
      .then(open)
      .finally(() => (this.opening = null)));
  }
}
