import { inject, Injectable } from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import { Applier } from '../../changes/applier';
import { Changes } from '../../changes/changes';
import type { Operation } from '../../changes/operation';
import { Requests } from '../../changes/requests';
import type { EditSession } from '../../editing/edit-session';
import { errorTexts, rowErrorTexts } from '../../editing/error-texts';
import { SessionFactory } from '../../editing/session-factory';
import type { TreeListColumn } from '../../model/column';
import type { TreeListChangeOrigin } from '../../model/command-event';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { editingMessages } from '../../shared/texts/editing-messages';
import { rangesMessages } from '../../shared/texts/ranges-messages';
import { injectMessages } from '../../shared/tree-list-intl';

/** Text to be read as an editor would read it, or a value as it is. */
export type CellInput<T> = { readonly column: TreeListColumn<T> } & (
  { readonly text: string } | { readonly value: unknown }
);

export interface RowInput<T> {
  readonly key: RowKey;
  readonly cells: readonly CellInput<T>[];
}

/** A cell that kept its value, and why. */
export interface TreeListRefusedCell {
  readonly key: RowKey;
  readonly field: string;
  readonly reason: string;
}

export interface WriteResult {
  /** How many cells have a new value. */
  changed: number;
  readonly refused: TreeListRefusedCell[];
}

type Refuse<T> = (cells: readonly CellInput<T>[], reason: string | undefined) => void;

const ROWS_AT_ONCE = 6;
const WORK_SLICE_MS = 30;

/** Writes to many cells as if each had been edited: through `onEdit`, the row's form and `onUpdate`. */
@Injectable()
export class CellWrites<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly sessions = inject<SessionFactory<T>>(SessionFactory);
  private readonly requests = inject<Requests<T>>(Requests);
  private readonly changes = inject<Changes<T>>(Changes);
  private readonly applier = inject<Applier<T>>(Applier);
  private readonly messages = injectMessages({ ...editingMessages, ...rangesMessages });

  /** The changes make one step of the history. Refused cells are listed in the order of their rows. */
  async write(rows: readonly RowInput<T>[], origin: TreeListChangeOrigin): Promise<WriteResult> {
    const refused = rows.map((): TreeListRefusedCell[] => []);
    const undos: (readonly Operation<T>[])[] = [];
    let [changed, next, pauseAt] = [0, 0, performance.now() + WORK_SLICE_MS];
    const work = async (): Promise<void> => {
      while (next < rows.length) {
        const [at, { key }] = [next, rows[next++]];
        const refuse: Refuse<T> = (cells, reason) => {
          for (const { column } of cells)
            refused[at].push({ key, field: column.id(), reason: reason || this.messages().cellVetoed });
        };
        const done = await this.writeRow(rows[at], origin, refuse);
        changed += done?.changed ?? 0;
        if (done) undos.push(done.undo);
        if (performance.now() < pauseAt) continue;
        await new Promise((resolve) => setTimeout(resolve));
        pauseAt = performance.now() + WORK_SLICE_MS;
      }
    };
    try {
      await Promise.all(Array.from({ length: ROWS_AT_ONCE }, work));
    } finally {
      this.applier.steps.next(undos.reverse().flat());
    }
    return { changed, refused: refused.flat() };
  }

  private async writeRow(
    { key, cells }: RowInput<T>,
    origin: TreeListChangeOrigin,
    refuse: Refuse<T>,
  ): Promise<{ changed: number; undo: readonly Operation<T>[] } | undefined> {
    const allowed = await this.allowedIn(key, cells, origin, refuse);
    const item = this.rows.itemOf(key);
    if (!item) refuse(allowed, this.messages().cellIsReadOnly);
    if (!item || !allowed.length) return undefined;

    const session = this.sessions.create(key, item, this.rows.parentKeyOf(key));
    try {
      const valid = await this.enterValid(session, allowed, refuse);
      const changes = session.changes();
      const changing = valid.filter(({ column }) => Object.hasOwn(changes, column.field()));
      if (!changing.length) return undefined;
      const [{ column }] = changing;
      const cell = changing.length === 1 && { field: column.field(), value: changes[column.field()] };
      const outcome = await this.changes.update(key, changes, { ...cell, origin });
      if (!outcome.refusal) return { changed: changing.length, undo: outcome.undo };
      const { message, fieldErrors = {} } = outcome.refusal;
      for (const each of changing)
        refuse([each], [fieldErrors[each.column.field()] ?? message ?? []].flat().join(' '));
      return undefined;
    } finally {
      session.end();
    }
  }

  /** The cells that would change, and that the user could open an editor on. */
  private async allowedIn(
    key: RowKey,
    cells: readonly CellInput<T>[],
    origin: TreeListChangeOrigin,
    refuse: Refuse<T>,
  ): Promise<CellInput<T>[]> {
    const item = this.rows.itemOf(key);
    const isOpen = this.inputs.editMode() !== 'none' && this.sessions.isRowEditable(key);
    const editable = isOpen ? this.sessions.editableColumns(item!) : [];
    const allowed: CellInput<T>[] = [];
    for (const cell of cells) {
      const { column } = cell;
      const value = item && column.read()(item);
      if ('text' in cell ? cell.text === copiedText(column, value) : cell.value === value) continue;
      if (!editable.includes(column)) {
        refuse([cell], this.messages().cellIsReadOnly);
        continue;
      }
      const { refusal } = await this.requests.ask('edit', {
        ...this.requests.about(key),
        field: column.field(),
        value,
        origin,
      });
      if (refusal) refuse([cell], refusal.message);
      else allowed.push(cell);
    }
    return allowed;
  }

  /** Puts the cells into the form, and takes out again those that are not valid. */
  private async enterValid(
    session: EditSession<T>,
    cells: readonly CellInput<T>[],
    refuse: Refuse<T>,
  ): Promise<CellInput<T>[]> {
    const enabled = session.enabledColumns();
    refuse(
      cells.filter(({ column }) => !enabled.includes(column)),
      this.messages().cellIsReadOnly,
    );
    let entered = cells.filter(({ column }) => enabled.includes(column));
    const old = new Map(entered.map(({ column }) => [column, session.controlOf(column).getRawValue()]));
    for (const cell of entered) {
      if ('text' in cell) session.type(cell.column, cell.text);
      else session.setValue(cell.column, cell.value);
    }
    while (entered.length && !(await session.validate())) {
      const invalid = entered.filter(({ column }) => session.controlOf(column).invalid);
      if (!invalid.length) {
        refuse(entered, rowErrorTexts(session, this.messages(), () => false).join(' '));
        return [];
      }
      for (const cell of invalid) {
        refuse(
          [cell],
          errorTexts(session.controlOf(cell.column).errors, this.messages(), cell.column).join(' '),
        );
        session.setValue(cell.column, old.get(cell.column));
      }
      entered = entered.filter((cell) => !invalid.includes(cell));
    }
    return entered;
  }
}

/** A value as it goes to the clipboard: without rounding, and in a form that a paste reads back. */
export function copiedText<T>(column: TreeListColumn<T>, value: unknown): string {
  if (value == null || value === '') return '';
  return column.valueType().toInput(value) + (column.type() === 'percent' ? '%' : '');
}
