import { ChangeDetectionStrategy, Component, computed, inject, ViewEncapsulation } from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import { cellView } from '../../grid/cell-view';
import type { CellView } from '../../model/cell-view';
import { ColumnLayout } from '../../model/column-layout';
import { Expander } from '../../model/expander';
import { Extensions } from '../../model/extensions';
import { Focus } from '../../viewport/focus';
import { StickyModel } from './sticky-model';

/** Text-only copies of the stuck rows, for sighted and pointer users. The keyboard reaches the rows themselves. */
@Component({
  selector: 'tl-sticky-rows',
  template: `
    <!-- eslint-disable @angular-eslint/template/click-events-have-key-events, @angular-eslint/template/interactive-supports-focus -->
    @for (stuck of rows(); track stuck.row.key) {
      <div class="tl-row" aria-expanded="true" (click)="goTo(stuck.row.key, $event)">
        @for (cell of stuck.cells; track cell.placed.column) {
          <div class="tl-cell" [class]="cell.classes" [style]="cell.placed.style">
            @if (cell.placed.column === layout.treeColumn()) {
              <span class="tl-toggle" [style.--_level]="stuck.row.level"></span>
            }
            <span class="tl-text">{{
              cell.rich?.image || cell.rich?.checked === false ? '' : cell.text
            }}</span>
          </div>
        }
      </div>
    }
  `,
  styles: `
    tl-sticky-rows {
      position: absolute;
      top: 100%;
      inset-inline: 0;
      cursor: pointer;
    }
    tl-sticky-rows .tl-row.tl-row {
      height: var(--_row-height);
      overflow-y: clip;
    }
    tl-sticky-rows .tl-row:last-child {
      border-color: var(--_border);
    }
    @supports (color: light-dark(red, red)) {
      tl-sticky-rows .tl-row:last-child {
        box-shadow: 0 4px 6px -4px light-dark(#10182840, #000000);
      }
    }
  `,
  host: { 'aria-hidden': 'true' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StickyRows {
  private readonly model = inject(StickyModel);
  private readonly extensions = inject(Extensions);
  private readonly focus = inject(Focus);
  private readonly expander = inject(Expander);
  protected readonly layout = inject(ColumnLayout);

  protected readonly rows = computed(() =>
    this.model.stuck().map((row) => ({
      row,
      cells: this.extensions.cellLayouts.all().reduce<readonly CellView<unknown>[]>(
        (cells, applyLayout) => applyLayout(row, cells),
        this.layout.drawn().map((placed) => cellView(row, placed, this.extensions, null)),
      ),
    })),
  );

  protected goTo(key: RowKey, { target }: MouseEvent): void {
    if ((target as Element).closest('.tl-toggle')) this.expander.set(key, false);
    this.focus.moveTo({ key });
  }
}
