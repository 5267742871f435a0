import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  ElementRef,
  input,
  model,
  output,
  viewChild,
  viewChildren,
} from '@angular/core';
import { ColumnSort, readField, RowKey } from 'ngx-treelist/core';
import { TreeListAlwaysOpen } from '../../features/always-open/always-open';
import type { TreeListNodeOptions } from '../../features/node-types/node-options';
import { TreeListNodeTypes } from '../../features/node-types/node-types';
import { TreeListTotals } from '../../features/totals/totals';
import { TreeListEmpty } from '../../grid/status-templates';
import { TreeListColumn } from '../../model/column';
import { TreeListCell } from '../../model/column-templates';
import { ListedRows } from '../../model/listed-rows';
import type { TreeListInputs, TreeListRowEvent } from '../../model/tree-list-inputs';
import { focusedElement } from '../../shared/focused-element';
import { widgetsIn } from '../../shared/widgets';
import { Focus } from '../../viewport/focus';
import { TreeList } from '../tree-list/tree-list';
import type { TreeExplorerColumn } from './explorer-types';

export interface CellValue {
  readonly key: RowKey;
  readonly field: string;
  readonly value: unknown;
}

/** One folder's items in a `tl-tree-list`. */
@Component({
  selector: 'tl-item-list',
  imports: [
    NgTemplateOutlet,
    TreeList,
    TreeListAlwaysOpen,
    TreeListCell,
    TreeListColumn,
    TreeListEmpty,
    TreeListNodeTypes,
    TreeListTotals,
  ],
  templateUrl: './item-list.html',
  host: { '(keydown.enter)': 'openFocused($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ItemList<T> {
  readonly items = input.required<readonly T[]>();
  readonly idField = input.required<string>();
  readonly columns = input.required<readonly TreeExplorerColumn<T>[]>();
  readonly itemOptions = input<(item: T) => TreeListNodeOptions | null | undefined>();
  readonly isChanged = input.required<(key: RowKey, field: string) => boolean>();
  readonly label = input.required<string>();
  readonly emptyText = input.required<string>();
  readonly loading = input.required<boolean>();
  readonly like = input.required<Pick<TreeListInputs<unknown>, 'density' | 'locale'>>();
  readonly rowHeight = input<number>();
  readonly sort = model.required<ColumnSort[]>();
  readonly takesFocus = model.required<boolean>();
  readonly typed = output<CellValue>();
  readonly entered = output<CellValue>();
  readonly opened = output<TreeListRowEvent<T>>();

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly focus = viewChild.required(TreeList, { read: Focus });
  private readonly listedRows = viewChild.required(TreeList, { read: ListedRows });
  private readonly openColumns = viewChildren(TreeListAlwaysOpen);
  private readonly drafts = computed(() => this.openColumns().map((column) => column.drafts()!));

  protected readonly shown = computed(() =>
    this.columns().map((column) => ({
      ...column,
      validators: column.validators ?? [],
      errorMessages: column.errorMessages ?? {},
      // A row that is sorted by what is being typed would move away under the user's hands.
      sortable: column.sortable ?? !(column.editable || column.type?.startsWith('image')),
      cellClass: (item: T): string | null =>
        column.editable && this.isChanged()(readField(item, this.idField()) as RowKey, column.field)
          ? 'tl-pending-value'
          : null,
    })),
  );
  protected readonly ownSort = computed(() =>
    this.sort().filter(({ field }) =>
      this.shown().some((column) => column.field === field && column.sortable),
    ),
  );

  constructor() {
    afterRenderEffect(() => {
      if (!this.takesFocus() || this.loading()) return;
      queueMicrotask(() => {
        this.takesFocus.set(false);
        const isNowhere = focusedElement(this.host) === this.host.ownerDocument.body;
        // The user may have gone elsewhere while the folder was loading.
        if (this.host.isConnected && isNowhere) this.focus().focusTabStop();
      });
    });
  }

  isDirty(): boolean {
    return this.drafts().some((drafts) => drafts.isDirty());
  }

  hasFocus(): boolean {
    return this.focus().hasFocus();
  }

  async saveEditors(): Promise<boolean> {
    return (await Promise.all(this.drafts().map((drafts) => drafts.saveAll()))).every(Boolean);
  }

  discardEditors(): void {
    for (const drafts of this.drafts()) drafts.discardAll();
  }

  protected openFocused(event: Event): void {
    const target = event.target as Element;
    const row = this.listedRows().at(this.listedRows().indexOf(this.focus().stop().key));
    const isPlain =
      target.matches('.tl-row') || (target.matches('.tl-row > .tl-cell') && !widgetsIn(target).length);
    if (row && isPlain && focusedElement(target) === target && !target.closest('.tl-disabled'))
      this.opened.emit({ key: row.key, item: row.item as T });
  }
}
