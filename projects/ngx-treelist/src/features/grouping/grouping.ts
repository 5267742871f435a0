import { computed, Directive, effect, inject, model } from '@angular/core';
import { StepQueue } from '../../changes/step-queue';
import type { TreeListColumn } from '../../model/column';
import { ColumnLayout } from '../../model/column-layout';
import type { Untyped } from '../../model/column-templates';
import { EditGate } from '../../model/edit-gate';
import { Extensions } from '../../model/extensions';
import { Rows } from '../../model/rows';
import { SavedState } from '../../model/saved-state';
import { fieldsOf } from '../../model/state-checks';
import { usageError } from '../../shared/input-checks';
import { Notices } from '../../shared/notices';
import { groupingMessages } from '../../shared/texts/grouping-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { CellWrites } from '../ranges/cell-writes';
import { RowWrites } from '../ranges/row-writes';
import { GroupRows } from './group-rows';
import { groupSettingsOf } from './groupable';
import { Groups } from './groups';
import { Regrouping } from './regrouping';

const ICON = 'M2.5 3h11M5.5 6.3h8M2.5 9.7h11M5.5 13h8';

/**
 * Groups the top-level rows, each with its branch, by the values of some columns.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="orders" [(groupBy)]="fields" columnMenu />
 * ```
 */
@Directive({
  selector: 'tl-tree-list[groupBy]',
  providers: [Groups, GroupRows, Regrouping, CellWrites, RowWrites, StepQueue],
})
export class TreeListGrouping<T = Untyped> {
  /** The fields of the columns to group by, the outermost first. */
  readonly groupBy = model<string[]>([]);

  private readonly groups = inject<Groups<T>>(Groups);
  private readonly rows = inject(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly gate = inject(EditGate);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(groupingMessages);

  /** @internal The columns that the user could group by, or has. */
  readonly offered = computed(() =>
    this.layout
      .all()
      .flatMap(({ data }) => data ?? [])
      .filter(
        (column) =>
          column.field() &&
          !column.type().startsWith('image') &&
          !this.rows.remote() &&
          groupSettingsOf(column)?.groupable() !== false,
      ),
  );

  constructor() {
    const { groups } = this;
    const [extensions, regrouping] = [inject<Extensions<T>>(Extensions), inject<Regrouping<T>>(Regrouping)];
    inject(GroupRows);
    groups.fields.add(this.gate.held(this.groupBy));
    extensions.grouping.add(
      {
        groupOf: (node) => groups.at(node)!,
        isOpen: (group) => groups.isOpen(group),
        headingOf: (group) => groups.headingOf(group),
        valuesAt: (node) => groups.valuesAt(node),
        regrouping: (keys, target) => regrouping.plan(keys, target),
      },
      { when: () => !!groups.counted() },
    );
    extensions.columnMenuItems.add(({ data }) => {
      if (!data || !this.offered().includes(data)) return [];
      const label = this.messages()[groups.isGroupedBy(data) ? 'ungroup' : 'groupBy'](data.label());
      return [{ label, icon: ICON, run: () => this.toggle(data) }];
    });
    this.keepInSavedState();
    effect(() => {
      if (this.rows.remote() && this.groupBy()?.length)
        throw usageError('"groupBy" needs every row, so it cannot be used with "serverSource".');
    });
  }

  /** @internal */
  toggle(column: TreeListColumn<T>): void {
    this.gate.run(() => {
      const others = this.groups.groupedColumns().filter((other) => other !== column);
      const columns = this.groups.isGroupedBy(column) ? others : [...others, column];
      this.groupBy.set(columns.map((each) => each.id()));
      this.groups.closed.set({ allClosed: false, toggled: new Set() });
      const { groupedBy, ungrouped } = this.messages();
      this.notices.announce(
        columns.length ? groupedBy(columns.map((each) => each.label()).join(', ')) : ungrouped,
      );
    });
  }

  private keepInSavedState(): void {
    const { closed } = this.groups;
    const textsIn = (list: unknown): string[] =>
      Array.isArray(list) ? list.filter((each) => typeof each === 'string') : [];
    inject(SavedState).parts.add({
      name: 'grouping',
      read: () => ({
        groupBy: this.groupBy() ?? [],
        allClosed: closed().allClosed,
        toggled: [...closed().toggled],
      }),
      write: (stored) => {
        const { groupBy, allClosed, toggled } = fieldsOf(stored);
        if (!Array.isArray(groupBy) || this.rows.remote()) return;
        this.groupBy.set(textsIn(groupBy).filter((field) => this.layout.byField(field)));
        closed.set({ allClosed: allClosed === true, toggled: new Set(textsIn(toggled)) });
      },
    });
  }
}
