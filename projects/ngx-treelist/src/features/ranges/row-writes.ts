import { DestroyRef, inject, Injectable } from '@angular/core';
import type { RowKey, RowRef } from 'ngx-treelist/core';
import { Submission, SubmitOptions } from '../../changes/pipeline';
import { Requests } from '../../changes/requests';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import type { EditSession } from '../../editing/edit-session';
import { errorTexts, rowErrorTexts } from '../../editing/error-texts';
import { FormSaver } from '../../editing/form-saver';
import { SessionFactory } from '../../editing/session-factory';
import type { TreeListColumn } from '../../model/column';
import type { TreeListChangeOrigin } from '../../model/command-event';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { editingMessages } from '../../shared/texts/editing-messages';
import { rangesMessages } from '../../shared/texts/ranges-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { isOffered } from './offered-value';

/** Text to be read as an editor would read it, or a value as it is. */
export type CellInput<T> = { readonly column: TreeListColumn<T> } & (
  { readonly text: string } | { readonly value: unknown }
);

export interface RowInput<T> {
  readonly row: RowRef;
  /**
   * The row as the user saw it. If it is gone by the time of the write, its new values are still listed as a failure.
   */
  readonly item: T;
  readonly cells: readonly CellInput<T>[];
}

export type Refuse<T> = (cells: readonly CellInput<T>[], reason: string | undefined) => void;

export interface RowWriteOptions<T> extends Pick<SubmitOptions, 'keepsRefused'> {
  readonly origin: TreeListChangeOrigin;
  readonly refuse: Refuse<T>;
  isWanted(cell: CellInput<T>): boolean;
}

export interface SubmittedRow<T> {
  /** The cells whose values change. */
  readonly cells: readonly CellInput<T>[];
  readonly submission: Submission<T>;
}

/** Writes to a row's cells as if each had been edited: through `onEdit`, the row's form and `onUpdate`. */
@Injectable()
export class RowWrites<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly sessions = inject<SessionFactory<T>>(SessionFactory);
  private readonly requests = inject<Requests<T>>(Requests);
  private readonly saver = inject<FormSaver<T>>(FormSaver);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly destroyRef = inject(DestroyRef);
  private readonly messages = injectMessages({ ...editingMessages, ...rangesMessages });

  async submit(
    { row, cells, item: seen }: RowInput<T>,
    { origin, refuse, isWanted, keepsRefused }: RowWriteOptions<T>,
  ): Promise<SubmittedRow<T> | undefined> {
    const wanted = cells.filter(isWanted);
    const allowed = this.rows.itemOf(row.key)
      ? await this.allowedIn(row.key, wanted, origin, refuse)
      : wanted;
    const item = this.unsaved.itemOf(row.key) ?? seen;
    if (!allowed.length) return undefined;

    const session = this.sessions.create(
      row.key,
      item,
      this.rows.parentKeyOf(row.key),
      false,
      columnsOf(cells),
    );
    try {
      const valid = await this.enterValid(session, allowed, refuse);
      for (const { column } of valid.filter((cell) => !isWanted(cell)))
        session.setValue(column, column.read()(item));
      const changes = session.changes();
      const changing = valid.filter(({ column }) => Object.hasOwn(changes, column.field()));
      if (!changing.length) return undefined;
      const [{ column }] = changing;
      const cell = changing.length === 1 && { field: column.field(), value: changes[column.field()] };
      const submission = await this.saver.submit(session, {
        cause: { ...cell, origin },
        isPartOfStep: true,
        isBulk: true,
        keepsRefused,
      });
      return typeof submission === 'string' ? undefined : { cells: changing, submission };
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
    const item = this.unsaved.itemOf(key);
    const isOpen = this.inputs.editMode() !== 'none' && this.sessions.isRowEditable(key);
    const editable = isOpen ? this.sessions.editableColumns(item!, columnsOf(cells)) : [];
    const allowed: CellInput<T>[] = [];
    for (const cell of cells) {
      const { column } = cell;
      const value = item && column.read()(item);
      if ('text' in cell ? cell.text === copiedText(column, value) : cell.value === value) continue;
      if (!editable.includes(column)) {
        refuse([cell], this.messages().cellIsReadOnly);
        continue;
      }
      // A destroyed list raises no events. The rest of a paste goes to its list of failures.
      const { refusal } = this.destroyRef.destroyed
        ? { refusal: null }
        : await this.requests.ask('edit', {
            ...this.requests.detailsOf(key),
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
  async enterValid(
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
    // A look-up's options may depend on the row's other new values.
    const isLookup = ({ column }: CellInput<T>): number => +!!column.lookups.last();
    for (const cell of [...entered].sort((a, b) => isLookup(a) - isLookup(b))) {
      const { column } = cell;
      const lookup = column.lookups.last();
      if (!('text' in cell)) {
        const unreadable = column.hasLabels() && !(await isOffered(column, cell.value, session.draft()));
        session.enter(column, { value: cell.value, unreadable });
      } else if (!lookup) session.type(column, cell.text);
      else {
        // If the server cannot be reached, the cell is refused, like text that matches no option.
        const value = await lookup.valueFromText(cell.text, session.draft()).catch(() => undefined);
        session.enter(column, { text: cell.text, value: value ?? null, unreadable: value === undefined });
      }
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

/** These columns may be hidden, as a grouped column often is. */
function columnsOf<T>(cells: readonly CellInput<T>[]): TreeListColumn<T>[] {
  return cells.map(({ column }) => column);
}

/** A value as it goes to the clipboard: without rounding, and in a form that a paste reads back. */
export function copiedText<T>(column: TreeListColumn<T>, value: unknown): string {
  if (value == null || value === '') return column.blankText();
  return column.valueType().toInput(value) + (column.type() === 'percent' ? '%' : '');
}
