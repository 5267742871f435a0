import { booleanAttribute, Directive, inject, input } from '@angular/core';
import { Extensions } from '../../model/extensions';
import { ColumnFilters } from './column-filters';
import { FilterButton } from './filter-button';
import { FilterMenus } from './filter-menus';

/**
 * Adds a button to each header that opens the column's filter.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="parts" filterMenu [(filters)]="filters" />
 * ```
 */
@Directive({ selector: 'tl-tree-list[filterMenu]', providers: [ColumnFilters, FilterMenus] })
export class TreeListFilterMenu {
  /** Whether the headers have a filter button. */
  readonly filterMenu = input(true, { transform: booleanAttribute });

  constructor() {
    inject(FilterMenus).switches.add(this.filterMenu);
    const extensions = inject(Extensions);
    extensions.headerCellParts.add(FilterButton);
    extensions.keys.add((event) => {
      if (event.key !== 'Enter' || !event.altKey) return false;
      const button = (event.target as Element).querySelector<HTMLElement>('tl-filter-button button');
      button?.click();
      return !!button;
    });
  }
}
