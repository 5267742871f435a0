import { DestroyRef, inject, Injectable, Injector, signal } from '@angular/core';
import type { RowRef } from 'ngx-treelist/core';
import { firstValueFrom } from 'rxjs';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import { openDialog } from '../../editing/dialogs/open-dialogs';
import { SessionFactory } from '../../editing/session-factory';
import type { TreeListColumn } from '../../model/column';
import { ColumnLayout } from '../../model/column-layout';
import { Extensions } from '../../model/extensions';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { Notices } from '../../shared/notices';
import { bulkMessages } from '../../shared/texts/bulk-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Focus } from '../../viewport/focus';
import { BulkDialog, BulkDialogData } from './bulk-dialog';
import { BulkForm } from './bulk-form';
import { BulkRows } from './bulk-rows';
import { BulkUpdates, TreeListBulkResult } from './bulk-updates';

/** Opens the dialog for the selected rows. */
@Injectable()
export class BulkEditor<T> {
  private readonly inputs = injectInputs<T>();
  private readonly selected = inject<BulkRows<T>>(BulkRows);
  private readonly updates = inject<BulkUpdates<T>>(BulkUpdates);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly sessions = inject<SessionFactory<T>>(SessionFactory);
  private readonly focus = inject(Focus);
  private readonly notices = inject(Notices);
  private readonly injector = inject(Injector);
  private readonly messages = injectMessages(bulkMessages);
  private readonly form = signal<BulkForm<T> | null>(null);
  private close: (() => void) | undefined;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.close?.());
    inject(Extensions).unsaved.add(() => !!this.form()?.values().size);
  }

  /** Resolves to what the last save did, or to null if there was none. `fields` narrows the form. */
  async edit(fields: readonly string[] | undefined): Promise<TreeListBulkResult | null> {
    const targets = await this.selected.collect();
    if (!targets.length || this.close) return null;
    const itemsByColumn = this.editableCells(targets, fields);
    if (!itemsByColumn.size) {
      this.notices.current.set({ text: this.messages().nothingToEdit });
      return null;
    }
    let saving: ReturnType<BulkUpdates<T>['update']> | undefined;
    const data: BulkDialogData<T> = {
      form: new BulkForm(targets[0], itemsByColumn, (field) => this.sessions.sample(field)),
      rowCount: targets.length,
      save: async (values) => {
        if (!values.size) return undefined;
        const { result, problems } = await (saving = this.updates.update(targets, values));
        if (result.changed || !problems || !this.close) return undefined;
        // The dialog stays open and shows the problems, so the notice is not needed.
        this.notices.current.set(null);
        return problems;
      },
    };
    this.form.set(data.form);
    await this.show(data).finally(() => this.form.set(null));
    return (await saving)?.result ?? null;
  }

  private async show(data: BulkDialogData<T>): Promise<void> {
    const wasInRows = this.focus.hasFocus() && !this.focus.isInToolbar();
    const { width, columns = 1 } = this.inputs.popup();
    const dialog = openDialog(this.injector, BulkDialog, {
      data,
      width: width ?? `${12 + 16 * columns}rem`,
      // A click beside the dialog would lose what was typed.
      disableClose: true,
      // The cell that had the focus may be showing another row by then.
      restoreFocus: !wasInRows,
      autoFocus: 'tl-cell-editor :is(input, select, textarea, button, [tabindex="0"]):not(:disabled)',
    });
    this.close = () => dialog.close(true);
    const hasListGone = await firstValueFrom(dialog.closed, { defaultValue: true });
    this.close = undefined;
    if (wasInRows && !hasListGone) this.focus.focusTabStop();
  }

  /** For each column, in the list's order, the rows in which it can be edited. No two rows can share an id or a path. */
  private editableCells(
    targets: readonly RowRef[],
    fields: readonly string[] | undefined,
  ): Map<TreeListColumn<T>, T[]> {
    const { idField, pathField } = this.rows.fields();
    const isOffered = (field: string): boolean =>
      field !== idField && field !== pathField && (!fields || fields.includes(field));
    const columns = this.layout.all().flatMap(({ data }) => (data && isOffered(data.field()) ? data : []));
    const cells = new Map(columns.map((column) => [column, [] as T[]]));
    for (const { key } of targets.filter((row) => this.sessions.isRowEditable(row.key))) {
      const item = this.unsaved.itemOf(key)!;
      for (const column of this.sessions.editableColumns(item, this.layout.chosen()))
        cells.get(column)?.push(item);
    }
    return new Map([...cells].filter(([, items]) => items.length));
  }
}
