import { booleanAttribute, Directive, inject, input } from '@angular/core';
import { Extensions } from '../../model/extensions';
import { FILTER_BAND, FilterBand } from './filter-band';

/**
 * Adds a row of filter fields below the header.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="parts" filterRow [(filters)]="filters" />
 * ```
 */
@Directive({ selector: 'tl-tree-list[filterRow]' })
export class TreeListFilterRow {
  /** Whether the filter row is shown. */
  readonly filterRow = input(true, { transform: booleanAttribute });

  constructor() {
    // Next to the header, above any pinned rows.
    inject(Extensions).headRows.add(
      { band: FILTER_BAND, component: FilterBand, shown: this.filterRow },
      { first: true },
    );
  }
}
