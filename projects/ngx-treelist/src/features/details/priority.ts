import { computed, Directive, inject, input } from '@angular/core';
import { Dialogs } from '../../editing/dialogs/dialogs';
import { dialogOpener } from '../../editing/dialogs/tree-list-dialogs';
import { SessionFactory } from '../../editing/session-factory';
import { TreeListColumn } from '../../model/column';
import type { ColumnBase } from '../../model/column-base';
import { ColumnLayout, sameItems } from '../../model/column-layout';
import { EditGate } from '../../model/edit-gate';
import { injectListService } from '../../model/list-service';
import { injectFromList } from '../../model/owning-list';
import { injectInputs } from '../../model/tree-list-inputs';
import { positiveNumber } from '../../shared/input-checks';
import { Registry } from '../../shared/registry';
import { DetailViews } from './detail-button';
import { injectDetails } from './details';

/**
 * Lets a column move into the rows' detail panels when there is no room for it.
 *
 * @example
 * ```html
 * <tl-column field="notes" priority="3" />
 * ```
 */
@Directive({ selector: 'tl-column[priority]' })
export class TreeListColumnPriority {
  /**
   * The order in which columns leave the row: the highest number goes first. A column with no priority always stays.
   */
  readonly priority = input(undefined, { transform: positiveNumber('priority') });

  constructor() {
    const column = inject(TreeListColumn);
    injectFromList(() => injectListService(Overflow).priorities.add({ column, priority: this.priority }));
  }
}

/** Works out which columns do not fit. */
class Overflow<T> {
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly gate = inject(EditGate);

  readonly priorities = new Registry<{ column: ColumnBase<T>; priority(): number | undefined }>();

  private readonly notFitting = computed(
    () => {
      const { layout } = this;
      const chosen = layout.chosen();
      const priorities = new Map(this.priorities.all().map(({ column, priority }) => [column, priority()]));
      const tree = chosen.find(({ data }) => data?.expandable()) ?? chosen.find(({ data }) => data);
      const widthOf = (column: ColumnBase<T>): number =>
        layout.baseWidthOf(
          column,
          (layout.flexOf(column) && column.minWidth()) || column.naturalSize().width,
        );
      // Of two with the same priority, the later goes first.
      const candidates = chosen
        .filter((column) => column !== tree && priorities.get(column))
        .sort((a, b) => priorities.get(a)! - priorities.get(b)!);
      const moved = new Set<ColumnBase<T>>();
      for (
        let lack = chosen.reduce((sum, column) => sum + widthOf(column), -layout.viewWidth());
        lack > 0 && candidates.length;
      ) {
        const column = candidates.pop()!;
        moved.add(column);
        lack -= widthOf(column);
      }
      return chosen.filter((column) => moved.has(column));
    },
    { equal: sameItems },
  );
  /** The columns are frozen during an edit, so that turning a phone does not remove the column that is being edited. */
  private readonly columns = this.gate.frozenWhileEditing(this.notFitting);

  constructor() {
    const when = computed(() => this.priorities.all().some(({ priority }) => priority()));
    injectListService(DetailViews);
    injectDetails<T>().overflows.add(this.columns, { when });
    const [inputs, sessions] = [injectInputs(), inject<SessionFactory<T>>(SessionFactory)];
    inject(Dialogs).openers.add(dialogOpener());
    sessions.popupRules.add(
      (item, wanted) => {
        const editable = sessions.editableColumns(item, this.columns());
        const moved = editable.filter((column) => this.columns().includes(column));
        if (wanted && !editable.includes(wanted)) return false;
        return wanted && inputs.editsInCells() ? moved.includes(wanted) : moved.length > 0;
      },
      { when },
    );
    this.layout.overflows.add((column) => this.columns().includes(column), { when });
  }
}
