import { ChangeDetectionStrategy, Component, computed, inject, input, TemplateRef } from '@angular/core';
import type { TreeListColumn } from '../../model/column';
import { TemplateSlot } from '../../shared/template-slot';
import { ColumnFilters } from './column-filters';
import type { TreeListFilterCellState } from './filter-cell-template';

/** Draws the app's template in the filter row. */
@Component({
  selector: 'tl-own-filter-cell',
  imports: [TemplateSlot],
  template: `<ng-container [tlSlot]="template()" [context]="{ $implicit: state() }" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OwnFilterCell<T> {
  readonly column = input.required<TreeListColumn<T>>();
  readonly template = input.required<TemplateRef<unknown>>();
  private readonly filters = inject<ColumnFilters<T>>(ColumnFilters);

  protected readonly state = computed((): TreeListFilterCellState => {
    const column = this.column();
    const current = this.filters.of(column)?.conditions ?? [];
    return {
      conditions: current,
      value: current.at(0)?.value,
      title: column.label(),
      set: (conditions, logic) => this.filters.set(column, logic ? { logic, conditions } : { conditions }),
    };
  });
}
