import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import type { ColumnBase } from '../../model/column-base';
import { Icon } from '../../shared/icon';
import { filteringMessages } from '../../shared/texts/filtering-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { ColumnFilters, filterable } from './column-filters';
import { FUNNEL_ICON } from './filter-icons';
import { FilterMenus } from './filter-menus';

@Component({
  selector: 'tl-filter-button',
  imports: [Icon],
  template: `
    @if (target(); as column) {
      @let isActive = !!filters.of(column);
      <button
        #button
        type="button"
        class="tl-button tl-quiet"
        tabindex="-1"
        aria-haspopup="dialog"
        aria-keyshortcuts="Alt+Enter"
        [class.tl-filtered]="isActive"
        [attr.aria-expanded]="menus.openFor() === column"
        [attr.aria-label]="
          isActive ? messages().filterActive(column.label()) : messages().filterBy(column.label())
        "
        (click)="menus.open(column, button)"
      >
        <tl-icon [path]="icon" />
      </button>
    }
  `,
  styles: `
    tl-filter-button {
      display: contents;
    }
    tl-filter-button .tl-button.tl-quiet {
      height: 24px;
      padding: 0;
    }
    .tl-align-end tl-filter-button .tl-button {
      order: -2;
    }
    tl-filter-button svg {
      scale: 0.875;
    }
    tl-filter-button .tl-filtered svg {
      color: var(--_accent);
      fill: currentColor;
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FilterButton<T> {
  readonly column = input.required<ColumnBase<T>>();

  protected readonly menus = inject<FilterMenus<T>>(FilterMenus);
  protected readonly filters = inject<ColumnFilters<T>>(ColumnFilters);
  protected readonly messages = injectMessages(filteringMessages);
  protected readonly icon = FUNNEL_ICON;
  protected readonly target = computed(() =>
    this.menus.switches.last()?.() ? filterable(this.column()) : null,
  );
}
