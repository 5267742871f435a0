import { isBlank, readField, RowRef, sameValue, withFields } from 'ngx-treelist/core';
import { formFromColumns } from '../../editing/edit-form';
import { EditSession } from '../../editing/edit-session';
import type { TreeListColumn } from '../../model/column';
import type { BulkValues } from './bulk-updates';

/** One form for many rows. A field starts with the value that they share, or empty if they differ. */
export class BulkForm<T> {
  readonly session: EditSession<T>;
  private readonly mixed: ReadonlySet<TreeListColumn<T>>;

  /** `itemsByColumn` has, for each column, the rows in which it can be edited. */
  constructor(
    row: RowRef,
    itemsByColumn: ReadonlyMap<TreeListColumn<T>, readonly T[]>,
    sample: (field: string) => unknown,
  ) {
    const columns = [...itemsByColumn.keys()];
    this.mixed = new Set(
      columns.filter((column) => differ(itemsByColumn.get(column)!.map((item) => column.read()(item)))),
    );
    const shared = columns.map((column) => [
      column.field(),
      this.mixed.has(column) ? null : readField(itemsByColumn.get(column)![0], column.field()),
    ]);
    const item = withFields(itemsByColumn.get(columns[0])![0], Object.fromEntries(shared));
    const form = formFromColumns(columns, item);
    // Validators may look at a row's other values, so they run for each row and not here.
    for (const column of columns) {
      form.get(column.field())?.clearValidators();
      form.get(column.field())?.clearAsyncValidators();
    }
    this.session = new EditSession({
      row,
      parent: null,
      mode: 'popup',
      form,
      columns: columns.filter((column) => form.get(column.field())),
      item,
      itemOf: () => item,
      sample,
    });
  }

  isMixed(column: TreeListColumn<T>): boolean {
    return this.mixed.has(column) && !this.isTouched(column);
  }

  isTouched(column: TreeListColumn<T>): boolean {
    this.session.version();
    return this.session.controlOf(column).dirty;
  }

  /** A field with mixed values already looks empty, so the user cannot clear it by typing. */
  clear(column: TreeListColumn<T>): void {
    if (['checkbox', 'switch'].includes(column.editorKind())) this.session.check(column, false);
    else this.session.setValue(column, null);
  }

  reset(column: TreeListColumn<T>): void {
    const { session } = this;
    session.setValue(column, column.read()(session.start.item) ?? null);
    session.controlOf(column).markAsPristine();
    session.update();
  }

  values(): BulkValues<T> {
    const touched = this.session.start.columns.filter((column) => this.isTouched(column));
    return new Map(touched.map((column) => [column, this.session.valueFor(column)]));
  }
}

function differ([first, ...others]: readonly unknown[]): boolean {
  return others.some((value) => !sameValue(value, first) && !(isBlank(value) && isBlank(first)));
}
