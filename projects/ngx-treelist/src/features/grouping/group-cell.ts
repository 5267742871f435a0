import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { ROOT } from 'ngx-treelist/core';
import type { ColumnBase } from '../../model/column-base';
import { ColumnLayout } from '../../model/column-layout';
import { Extensions } from '../../model/extensions';
import type { RowView } from '../../model/row-view';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { groupingMessages } from '../../shared/texts/grouping-messages';
import { selectionMessages } from '../../shared/texts/selection-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { TreeListSelection } from '../selection/selection';
import { Groups } from './groups';

export const CHECKBOXES = 'checkboxes:';

/** A cell of a group's row: its heading, its checkbox or a total. */
@Component({
  selector: 'tl-group-cell',
  template: `
    @if (group(); as group) {
      @if (column() === layout.treeColumn()) {
        <span class="tl-text">{{ groups.headingOf(group) }}</span>
        <span class="tl-group-size">{{ size() }}</span>
      } @else if (isCheckbox()) {
        <label class="tl-check">
          <input
            type="checkbox"
            class="tl-checkbox"
            tabindex="-1"
            [attr.aria-label]="messages().selectRow(groups.headingOf(group))"
            [checked]="selected() === true"
            [indeterminate]="selected() === 'mixed'"
            (click)="select($event)"
          />
        </label>
      } @else {
        <span class="tl-text">{{ total() }}</span>
      }
    }
  `,
  styleUrl: './grouping.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GroupCell<T> {
  readonly row = input.required<RowView<T>>();
  readonly column = input.required<ColumnBase<T>>();

  private readonly rows = inject(Rows);
  private readonly extensions = inject<Extensions<T>>(Extensions);
  private readonly selection = inject(TreeListSelection, { optional: true });
  private readonly locale = injectInputs().activeLocale;
  protected readonly groups = inject<Groups<T>>(Groups);
  protected readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  protected readonly messages = injectMessages({ ...selectionMessages, ...groupingMessages });

  /** Opening a row changes the model, but no total. */
  private readonly version = computed(() => this.rows.model().versionOf(ROOT));
  protected readonly group = computed(() => this.groups.at(this.row().node));
  protected readonly isCheckbox = computed(() => this.column().id() === CHECKBOXES);
  protected readonly size = computed(
    () => (this.version(), this.messages().groupSize(this.group()!.size.toLocaleString(this.locale()))),
  );
  protected readonly selected = computed(
    () => (this.version(), this.selection!.stateOfRows(this.group()!.rows)),
  );
  protected readonly total = computed(() => {
    const [group, column] = [this.group()!, this.column()];
    this.version();
    const totals = this.extensions.totals.all().map((totalOf) => totalOf(column, () => group.rows));
    return totals.find((text) => text !== undefined);
  });

  protected select({ target }: Event): void {
    this.selection!.toggleRows(this.group()!.rows);
    // The browser has flipped the box, but the selection may have stayed as it was.
    Object.assign(target!, { checked: this.selected() === true, indeterminate: this.selected() === 'mixed' });
  }
}
