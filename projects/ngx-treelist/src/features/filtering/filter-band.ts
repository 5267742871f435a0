import { ChangeDetectionStrategy, Component, inject, ViewEncapsulation } from '@angular/core';
import { Band, BandCell } from '../../grid/band';
import { ColumnLayout } from '../../model/column-layout';
import { ColumnFilters, filterable } from './column-filters';
import { FilterCell } from './filter-cell';
import { filterCellTemplates } from './filter-cell-template';
import { OwnFilterCell } from './own-filter-cell';

export const FILTER_BAND = 'filter';

@Component({
  selector: 'tl-filter-band',
  imports: [Band, BandCell, FilterCell, OwnFilterCell],
  providers: [ColumnFilters],
  template: `
    <div class="tl-filter-row" [tlBand]="band">
      @for (placed of layout.drawn(); track placed.column) {
        <div role="gridcell" [tlBandCell]="placed">
          @if (filterable(placed.column); as column) {
            @if (templates.of(column); as template) {
              <tl-own-filter-cell [column]="column" [template]="template" />
            } @else {
              <tl-filter-cell [column]="column" />
            }
          }
        </div>
      }
    </div>
  `,
  styleUrl: './filter-band.css',
  host: { '(keydown)': 'onKeydown($event)' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FilterBand {
  protected readonly layout = inject(ColumnLayout);
  protected readonly band = FILTER_BAND;
  protected readonly filterable = filterable;
  protected readonly templates = filterCellTemplates;
  private readonly filters = inject(ColumnFilters);

  /** On a cell, a character starts a new filter and Delete removes the old one. */
  protected onKeydown(event: KeyboardEvent): void {
    const cell = event.target as HTMLElement;
    if (!cell.matches('.tl-cell') || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Delete' || event.key === 'Backspace') {
      const column = this.layout.visible()[Number(cell.dataset['column'])].data;
      // The app's template may have any buttons, so its filter is cleared directly and none is clicked.
      if (column && this.templates.of(column)) void this.filters.set(column, { conditions: [] });
      else cell.querySelector('button')?.click();
    } else if (/^\S$/u.test(event.key)) {
      const field = cell.querySelector('input');
      field?.focus();
      field?.select();
    } else return;
    event.stopPropagation();
  }
}
