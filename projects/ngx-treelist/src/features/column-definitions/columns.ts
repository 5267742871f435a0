import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { TreeListEditor } from '../../editing/custom/editor-template';
import { TreeListColumn } from '../../model/column';
import { TreeListColumnGroup } from '../../model/column-base';
import { TreeListCell, TreeListHeader, Untyped } from '../../model/column-templates';
import { injectDefaults } from '../../model/defaults';
import { TreeListAlwaysOpen } from '../always-open/always-open';
import { TreeListColSpan } from '../cell-spans/col-span';
import { TreeListColumnLocks } from '../column-tools/column-locks';
import { TreeListColumnMenuItems } from '../column-tools/column-menu-items';
import { TreeListColumnPriority } from '../details/priority';
import { TreeListFilterCell } from '../filtering/filter-cell-template';
import { TreeListFilterOperators } from '../filtering/filter-operators';
import { TreeListGroupable } from '../grouping/groupable';
import { TreeListLookup } from '../lookup/lookup';
import { TreeListFooter } from '../totals/footer-template';
import { TreeListRollUp } from '../totals/roll-up';
import { TreeListTotals } from '../totals/totals';
import type {
  TreeListColumnDefinition,
  TreeListComputedColumn,
  TreeListFieldColumn,
} from './column-definition';
import { ContentOutlet } from './content-outlet';

/**
 * Declares columns from an array, at its own place among the other columns.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="budget">
 *   <tl-column field="name" />
 *   <tl-columns [columns]="months" />
 *   <tl-column field="note" />
 * </tl-tree-list>
 * ```
 */
@Component({
  selector: 'tl-columns',
  imports: [
    ContentOutlet,
    TreeListAlwaysOpen,
    TreeListCell,
    TreeListColumn,
    TreeListColumnGroup,
    TreeListEditor,
    TreeListColSpan,
    TreeListColumnLocks,
    TreeListColumnMenuItems,
    TreeListFilterCell,
    TreeListFilterOperators,
    TreeListFooter,
    TreeListHeader,
    TreeListLookup,
    TreeListTotals,
    TreeListRollUp,
    TreeListColumnPriority,
    TreeListGroupable,
  ],
  templateUrl: './columns.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TreeListColumns<T = Untyped> {
  /**
   * The column definitions. A column keeps its width, its place and its open editor for as long as its `field` is in
   * the array.
   */
  readonly columns = input.required<readonly TreeListColumnDefinition<T>[] | null | undefined>();

  protected readonly defaults = injectDefaults().column;
  protected readonly entries = computed(() =>
    ((this.columns() ?? []) as readonly TreeListColumnDefinition[]).map((entry, at) =>
      entry.columns
        ? { id: `group ${at}`, group: entry }
        : {
            id: `column ${entry.field ?? entry.id ?? entry.title}`,
            column: entry as TreeListFieldColumn<Untyped> | TreeListComputedColumn<Untyped>,
          },
    ),
  );
}
