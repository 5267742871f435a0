import { booleanAttribute, Directive, inject, input } from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import { StepQueue } from '../../changes/step-queue';
import { injectCommands } from '../../editing/commands/commands';
import { ColumnLayout } from '../../model/column-layout';
import type { Untyped } from '../../model/column-templates';
import type { TreeListChanges } from '../../model/field-types';
import { ListedRows } from '../../model/listed-rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { ICONS } from '../../shared/icon';
import { usageError } from '../../shared/input-checks';
import { chordOf } from '../../shared/shortcut';
import { bulkMessages } from '../../shared/texts/bulk-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Focus } from '../../viewport/focus';
import { CellWrites } from '../ranges/cell-writes';
import { RowWrites } from '../ranges/row-writes';
import { WriteReport } from '../ranges/write-report';
import { addSelectionKeys } from '../selection/checkbox-keys';
import { BulkDeletes } from './bulk-deletes';
import { BulkEditor } from './bulk-editor';
import { BulkRows } from './bulk-rows';
import { BulkUpdates, TreeListBulkResult } from './bulk-updates';
import { WaitingDeletes } from './waiting-deletes';

/**
 * Lets the user edit or delete all selected rows at once: by key, from the context menu, or with the commands
 * `editSelected` and `deleteSelected`.
 *
 * @example
 * ```html
 * <tl-tree-list [(data)]="tasks" editMode="incell" selectionMode="multiple" bulkEdit>
 *   <tl-toolbar><button tlCommand="editSelected">Edit selected</button></tl-toolbar>
 *   <tl-checkbox-column />
 *   <tl-column field="name" />
 * </tl-tree-list>
 * ```
 */
@Directive({
  selector: 'tl-tree-list[selectionMode][bulkEdit]',
  exportAs: 'tlBulkEdit',
  providers: [
    BulkDeletes,
    BulkEditor,
    BulkRows,
    BulkUpdates,
    CellWrites,
    RowWrites,
    StepQueue,
    WaitingDeletes,
    WriteReport,
  ],
})
export class TreeListBulkEdit<T = Untyped> {
  /** Whether the user can edit and delete the selected rows at once. */
  readonly bulkEdit = input(true, { transform: booleanAttribute });
  /** The fields that the dialog offers. By default it offers every field that can be edited in a selected row. */
  readonly bulkFields = input<readonly string[]>();

  private readonly inputs = injectInputs<T>();
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly listedRows = inject(ListedRows);
  private readonly focus = inject(Focus);
  private readonly selected = inject<BulkRows<T>>(BulkRows);
  private readonly editor = inject<BulkEditor<T>>(BulkEditor);
  private readonly updates = inject<BulkUpdates<T>>(BulkUpdates);
  private readonly deletes = inject<BulkDeletes<T>>(BulkDeletes);

  constructor() {
    const messages = injectMessages(bulkMessages);
    const { registry } = injectCommands();
    addSelectionKeys((event) => this.onKey(event), this.bulkEdit);
    for (const name of ['editSelected', 'deleteSelected'] as const) {
      const isOffered = (): boolean => this.bulkEdit() && (name === 'deleteSelected' || this.isEditable());
      registry.add({
        name,
        icon: name === 'editSelected' ? ICONS.edit : ICONS.delete,
        label: () => messages()[name],
        run: () => this[name](),
        isEnabled: () => isOffered() && this.selected.keys().length > 0,
        menuSection: (key) => isOffered() && this.isOneOfSeveral(key) && 'selection',
      });
    }
  }

  /** Opens the dialog for the selected rows. Resolves to the result of the save, or to null if nothing was saved. */
  async editSelected(): Promise<TreeListBulkResult | null> {
    return this.isEditable() ? this.editor.edit(this.bulkFields()) : null;
  }

  /** Gives the selected rows these values without a dialog. Resolves to null if there are no rows to change. */
  async updateSelected(values: TreeListChanges<T>): Promise<TreeListBulkResult | null> {
    const cells = Object.entries(values).map(([field, value]) => {
      const column = this.layout.byField(field);
      if (!column) throw usageError(`No column has the field "${field}".`);
      return [column, value] as const;
    });
    const targets = this.isEditable() ? await this.selected.collect() : [];
    return targets.length ? (await this.updates.update(targets, new Map(cells))).result : null;
  }

  /**
   * Deletes the selected rows after one confirmation, which `confirm: false` skips. Resolves to whether all of them
   * were deleted.
   */
  deleteSelected({ confirm = true }: { confirm?: boolean } = {}): Promise<boolean> {
    return this.deletes.delete(confirm);
  }

  private onKey(event: KeyboardEvent): boolean {
    const { key } = this.focus.stop();
    const chord = event.shiftKey ? '' : chordOf(event);
    if (key === null) return false;
    // A Mac's delete key is Backspace, and Command+Backspace deletes in the Finder.
    if ((chord === 'Delete' || chord === 'Ctrl+Backspace') && this.standsForSelection(key))
      void this.deleteSelected();
    else if (chord === 'F2' && this.isEditable() && this.isOneOfSeveral(key)) void this.editSelected();
    else return false;
    return true;
  }

  /** A group's heading is never selected itself, but Space on it selects its rows. */
  private standsForSelection(key: RowKey): boolean {
    const { listedRows, selected } = this;
    return (
      selected.isSelected(key) ||
      (!!listedRows.at(listedRows.indexOf(key))?.isGroup && selected.keys().length > 0)
    );
  }

  private isEditable(): boolean {
    return this.inputs.editMode() !== 'none';
  }

  private isOneOfSeveral(key: RowKey): boolean {
    return this.selected.keys().length > 1 && this.selected.isSelected(key);
  }
}
