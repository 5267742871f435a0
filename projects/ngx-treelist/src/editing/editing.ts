import { inject, Injectable } from '@angular/core';
import { copyRow, RowKey, sameKey } from 'ngx-treelist/core';
import { Pipeline } from '../changes/pipeline';
import { Requests } from '../changes/requests';
import { UnsavedChanges } from '../changes/unsaved-changes';
import type { TreeListColumn } from '../model/column';
import { ColumnLayout } from '../model/column-layout';
import { EditGate } from '../model/edit-gate';
import { Expander } from '../model/expander';
import { Permissions } from '../model/permissions';
import { DRAFT_KEY } from '../model/row-view';
import { Rows } from '../model/rows';
import { injectInputs } from '../model/tree-list-inputs';
import { usageError } from '../shared/input-checks';
import { Notices } from '../shared/notices';
import { editingMessages } from '../shared/texts/editing-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { Focus } from '../viewport/focus';
import { Dialogs } from './dialogs/dialogs';
import type { EditSession } from './edit-session';
import { EditorView } from './editor-view';
import { OpenEdit } from './open-edit';
import type { Reopening } from './save-attempt';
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
  private readonly pipeline = inject<Pipeline<T>>(Pipeline);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly view = inject<EditorView<T>>(EditorView);
  private readonly sessions = inject<SessionFactory<T>>(SessionFactory);
  private readonly openEdit = inject<OpenEdit<T>>(OpenEdit);
  private readonly dialogs = inject(Dialogs);
  private readonly permissions = inject<Permissions<T>>(Permissions);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(editingMessages);
  private readonly gate = inject(EditGate);

  /** Set while an editor is being opened. */
  opening: Promise<boolean> | null = null;

  add(parentKey: RowKey | null): Promise<boolean> {
    this.rows.sync();
    if (parentKey === DRAFT_KEY) return Promise.resolve(false);
    const parent = this.rows.identities.of(parentKey);
    return this.oneAtATime(async () => {
      if (!(await this.openEdit.closeBeforeNextEdit())) return false;
      const place = this.requests.place(parent?.key ?? null);
      if (parent && !this.permissions.allows('addChild', parent.key)) return false;
      const blank = copyRow(this.inputs.createItem()?.(place.parentItem) ?? ({} as T));
      const { shape } = this.rows.model().index;
      // A path is made when the row is saved, from the name that it has by then.
      const item = shape.named ? blank : shape.linked(blank, place.parentItem ?? undefined);
      const { request, refusal } = await this.requests.ask('add', { item, key: null, isNew: true, ...place });
      if (refusal) return false;
      if (parent) {
        this.expander.set(parent.key, true, true);
        if ((await this.expander.unloaded()?.load(parent.key)) === false) return false;
      }
      const inPopup = this.sessions.needsPopup(request.item);
      return this.begin(this.sessions.create(DRAFT_KEY, request.item, parent?.key ?? null, inPopup));
    });
  }

  async edit(key: RowKey, field?: string): Promise<boolean> {
    const column = field === undefined ? undefined : this.layout.byField(field);
    if (field !== undefined && !column) throw usageError(`No column has the field "${field}".`);
    this.rows.catchUp();
    return column ? this.editCell(key, column) : this.start(key);
  }

  /** `reopening` is for the edit that this one closes. */
  async editCell(key: RowKey, column: TreeListColumn<T>, reopening?: Reopening): Promise<boolean> {
    const isEditable =
      this.editableIn(key).includes(column) || this.sessions.needsPopup(this.unsaved.itemOf(key), column);
    return isEditable && this.start(key, column, reopening);
  }

  editableIn(key: RowKey): readonly TreeListColumn<T>[] {
    const session = this.openEdit.sessionIn(key);
    if (session) return session.start.columns;
    return this.sessions.isRowEditable(key) ? this.sessions.editableColumns(this.unsaved.itemOf(key)!) : [];
  }

  async delete(key: RowKey): Promise<boolean> {
    if (key === DRAFT_KEY) return this.openEdit.cancel();
    this.rows.sync();
    const row = this.rows.identities.of(key);
    if (!this.mayDelete(key) || !(await this.gate.release())) return false;
    if (this.requests.isPending(row.key) || !this.mayDelete(row.key)) return false;
    if (this.inputs.confirmDelete()) {
      const descendants =
        this.rows.remote()?.descendantCountOf(row.key) ??
        this.rows.model().index.hierarchy.subtree(this.rows.nodeOf(row.key)).length - 1;
      const name = this.layout.nameOf(this.unsaved.itemOf(row.key)!);
      const answer = this.dialogs.opener.confirmDelete(name, descendants);
      const isAgreed = await (this.rows.remote()?.confirmDelete([row.key], answer) ?? answer);
      if (!isAgreed || !this.rows.itemOf(row.key)) return false;
    }
    const hadFocus = this.focus.hasFocus();
    const { refusal } = await this.pipeline.submit([{ type: 'delete', row }]).accepted;
    if (!refusal && hadFocus && this.focus.isInRowsOrNowhere() && !this.openEdit.session())
      this.focus.focusTabStop();
    return !refusal;
  }

  private mayDelete(key: RowKey): boolean {
    if (!this.permissions.allows('delete', key)) return false;
    const kept = this.permissions.undeletableBelow(key);
    if (kept)
      this.notices.current.set({ text: this.messages().holdsUndeletable(this.layout.nameOf(kept)), key });
    return !kept;
  }

  private start(key: RowKey, wanted?: TreeListColumn<T>, reopening?: Reopening): Promise<boolean> {
    let row = this.rows.identities.of(key);
    return this.oneAtATime(async () => {
      const open = this.openEdit.session();
      if (open && sameKey(open.key, row.key)) {
        const result = await this.stayInRow(open, wanted, reopening);
        if (result !== null) return result;
        row = open.savedRow ?? row;
      } else if (
        !this.sessions.isRowEditable(row.key) ||
        !(await this.openEdit.closeBeforeNextEdit(reopening))
      ) {
        return false;
      }
      if (!this.sessions.isRowEditable(row.key)) return false;

      const column = wanted ?? this.editableIn(row.key).at(0);
      const inPopup = this.sessions.needsPopup(this.unsaved.itemOf(row.key), wanted);
      if (!column && !inPopup && this.inputs.editMode() !== 'popup') return false;
      if (!(await this.mayEdit(row.key, inPopup ? undefined : column))) return false;
      const item = this.unsaved.itemOf(row.key);
      return (
        !!item &&
        this.begin(this.sessions.create(row.key, item, this.rows.parentKeyOf(row.key), inPopup), wanted)
      );
    });
  }

  private async mayEdit(key: RowKey, column: TreeListColumn<T> | undefined): Promise<boolean> {
    const about = this.requests.detailsOf(key);
    const isCell = column && this.inputs.editsInCells();
    const cell = isCell && { field: column.field(), value: column.read()(about.item) };
    return !(await this.requests.ask('edit', { ...about, ...cell })).refusal;
  }

  /** Goes to another cell of the edited row. Null if that saved the row, so that a new edit has to start. */
  private async stayInRow(
    session: EditSession<T>,
    column: TreeListColumn<T> | undefined = session.column(),
    reopening?: Reopening,
  ): Promise<boolean | null> {
    const from = session.column();
    if (session.start.mode === 'incell' && column !== from) {
      if (session.isLeft() && session.wasRefused && !session.isNew)
        return (await this.openEdit.closeBeforeNextEdit()) && null;
      const result = await this.openEdit.commit(reopening);
      if (result === 'saved') return null;
      // What makes the row invalid may be in the very cell that the user is going to.
      const isHeld = result === 'refused' || (from && session.controlOf(from).invalid);
      if (isHeld || !(session.isNew || (await this.mayEdit(session.key, column)))) {
        this.view.focusEditor();
        return false;
      }
    }
    this.view.focusEditor(column);
    return true;
  }

  private begin(session: EditSession<T>, wanted?: TreeListColumn<T>): boolean {
    const columns = session.enabledColumns();
    const column = columns.find((other) => other === wanted) ?? columns.at(0);
    if (session.start.mode === 'incell' && (!column || (wanted && column !== wanted))) return false;
    // The last edit was refused in the meantime, and has its editor back.
    if (this.openEdit.session()) return false;
    this.view.open(session, column);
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
