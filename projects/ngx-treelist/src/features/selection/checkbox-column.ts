import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  signal,
  TemplateRef,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { ROOT, RowKey } from 'ngx-treelist/core';
import { ColumnBase } from '../../model/column-base';
import { ColumnLayout } from '../../model/column-layout';
import type { Untyped } from '../../model/column-templates';
import { injectFromList } from '../../model/owning-list';
import { Rows } from '../../model/rows';
import { usageError } from '../../shared/input-checks';
import { selectionMessages } from '../../shared/texts/selection-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { TreeListSelection } from './selection';

/**
 * A column of checkboxes that show and set the selection.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="parts" selectionMode="multiple">
 *   <tl-checkbox-column />
 *   <tl-column field="name" />
 * </tl-tree-list>
 * ```
 */
@Component({
  selector: 'tl-checkbox-column',
  providers: [{ provide: ColumnBase, useExisting: TreeListCheckboxColumn }],
  template: `
    <ng-template #header>
      @if (selection.isMultiple()) {
        <label class="tl-check">
          <input
            type="checkbox"
            class="tl-checkbox"
            tabindex="-1"
            [attr.aria-label]="messages().selectAll"
            [checked]="overall() === true"
            [indeterminate]="overall() === 'mixed'"
            (click)="afterClick($event, null)"
          />
        </label>
      }
      <span class="tl-unseen">{{ label() }}</span>
    </ng-template>
    <ng-template #cell let-item let-key="key">
      @let state = stateOf(key);
      @if (state !== null) {
        <label class="tl-check">
          <input
            type="checkbox"
            class="tl-checkbox"
            tabindex="-1"
            [attr.aria-label]="messages().selectRow(nameOf(item))"
            [checked]="state === true"
            [indeterminate]="state === 'mixed'"
            [disabled]="!isSelectable(key)"
            (click)="afterClick($event, key)"
          />
        </label>
      }
    </ng-template>
  `,
  styles: `
    .tl-cell.tl-checkboxes {
      padding: 0;
    }

    .tl-check {
      display: grid;
      flex: 1;
      place-items: center;
      align-self: stretch;
      cursor: pointer;
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TreeListCheckboxColumn<T = Untyped> extends ColumnBase<T> {
  private readonly joined = injectFromList(() => {
    const selection = inject(TreeListSelection, { optional: true });
    if (!selection)
      throw usageError('tl-checkbox-column needs a selection: set selectionMode="multiple" on the list.');
    selection.checkboxes.add(this);
    return { selection, rows: inject(Rows), layout: inject(ColumnLayout) };
  });
  protected readonly messages = injectMessages(selectionMessages);
  protected readonly overall = computed(() => {
    if (this.selection.isPartial()) return 'mixed';
    // The checkbox reflects only the rows that the filter leaves, so it depends on the model too.
    return !this.selection.isEmpty() && this.joined()!.rows.model()
      ? this.selection.marks().overallState()
      : false;
  });

  /** @internal */
  readonly cellTemplate = viewChild('cell', { read: TemplateRef });
  /** @internal */
  readonly headerTemplate = viewChild('header', { read: TemplateRef });
  /** @internal */
  readonly id = signal('checkboxes:');
  /** @internal */
  readonly label = computed(() => this.title() ?? this.messages().select);
  /** @internal */
  readonly classes = signal('tl-checkboxes');
  /** @internal */
  readonly naturalSize = signal({ width: 44, flex: 0 });

  // Only a list that has the column draws its templates.
  protected get selection(): TreeListSelection<T> {
    return this.joined()!.selection;
  }

  protected nameOf(item: T): string {
    return this.joined()!.layout.nameOf(item);
  }

  protected stateOf(key: RowKey): boolean | 'mixed' | null {
    const node = this.joined()!.rows.nodeOf(key);
    return node > ROOT ? this.selection.marks().stateOf(node) : null;
  }

  protected isSelectable(key: RowKey): boolean {
    return this.selection.marks().isSelectable(this.joined()!.rows.nodeOf(key));
  }

  protected afterClick({ target, shiftKey }: MouseEvent, key: RowKey | null): void {
    if (key === null) this.selection.toggleAll();
    else this.selection.choose(key, { range: shiftKey });
    // The browser has flipped the box, but the selection may have stayed as it was.
    const state = key === null ? this.overall() : this.stateOf(key);
    Object.assign(target!, { checked: state === true, indeterminate: state === 'mixed' });
  }
}
