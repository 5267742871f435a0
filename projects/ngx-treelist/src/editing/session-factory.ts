import { inject, Injectable } from '@angular/core';
import { FormGroup } from '@angular/forms';
import { isBlank, readField, RowKey } from 'ngx-treelist/core';
import { UnsavedChanges } from '../changes/unsaved-changes';
import type { TreeListColumn } from '../model/column';
import type { ColumnBase } from '../model/column-base';
import { ColumnLayout } from '../model/column-layout';
import { Extensions } from '../model/extensions';
import { Permissions } from '../model/permissions';
import { DRAFT_KEY } from '../model/row-view';
import { Rows } from '../model/rows';
import { injectInputs } from '../model/tree-list-inputs';
import { usageError } from '../shared/input-checks';
import { Registry } from '../shared/registry';
import { formFromColumns } from './edit-form';
import { EditSession } from './edit-session';

const ROWS_SAMPLED = 1000;

/** Decides which cells of a row can be edited, and builds the form for them. */
@Injectable()
export class SessionFactory<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly permissions = inject(Permissions);
  private readonly extensions = inject<Extensions<T>>(Extensions);

  /** Features that add validators to every edit's form. */
  readonly formSetups = new Registry<(session: EditSession<T>) => void>();

  /** Whether an edit needs the popup in any mode, since its columns are not all in the row. */
  readonly popupRules = new Registry<(item: T, column?: TreeListColumn<T>) => boolean>();

  needsPopup(item: T | undefined, column?: TreeListColumn<T>): boolean {
    return !!item && !!this.popupRules.last()?.(item, column);
  }

  isRowEditable(key: RowKey): boolean {
    return this.permissions.allows('edit', key);
  }

  /** Among the columns in the row, and `also` these. A popup has room for hidden columns too. */
  editableColumns(item: T, also: readonly ColumnBase<T>[] = []): TreeListColumn<T>[] {
    const { all, visible } = this.layout;
    const shown =
      this.inputs.editMode() === 'popup'
        ? all()
        : also.length
          ? all().filter((column) => visible().includes(column) || also.includes(column))
          : visible();
    const columns = shown.flatMap(({ data }) => data ?? []);
    const locks = this.extensions.locks.all();
    return columns.filter(
      (column) => column.isEditable(item) && !locks.some((isLocked) => isLocked(item, column)),
    );
  }

  create(
    key: RowKey,
    item: T,
    parentKey: RowKey | null,
    forcesPopup = false,
    also: readonly ColumnBase<T>[] = forcesPopup ? this.layout.chosen() : [],
  ): EditSession<T> {
    const isNew = key === DRAFT_KEY;
    const columns = this.editableColumns(item, also);
    const createForm = this.inputs.createForm();
    const form = createForm
      ? createForm(item, { isNew, parentItem: this.rows.itemOf(parentKey) ?? null })
      : formFromColumns(columns, item);
    if (!(form instanceof FormGroup)) throw usageError('"createForm" must return a FormGroup.');
    form.addValidators([...this.inputs.rowValidators()]);
    form.addAsyncValidators([...this.inputs.rowAsyncValidators()]);
    const mode = forcesPopup ? 'popup' : this.inputs.editMode();
    return new EditSession({
      row: isNew ? null : this.rows.identities.of(key),
      parent: this.rows.identities.of(parentKey),
      item,
      form,
      mode: mode === 'inline' || mode === 'popup' ? mode : 'incell',
      columns: columns.filter((column) => form.get(column.field())),
      itemOf: (now) => this.unsaved.itemOf(now),
      sample: (field) => this.sample(field),
      formSetups: this.formSetups.all(),
    });
  }

  sample(field: string): unknown {
    const items = this.rows.model().index.items.slice(1, ROWS_SAMPLED).filter(Boolean);
    return items.map((item) => readField(item, field)).find((value) => !isBlank(value));
  }
}
