import { afterRenderEffect, ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import type { ColumnBase, TreeListColumnGroup } from '../model/column-base';
import { checkColumns } from '../model/column-checks';
import { ColumnLayout, PlacedColumn } from '../model/column-layout';
import { Extensions } from '../model/extensions';
import { Query } from '../model/query';
import { ComponentSlot } from '../shared/component-slot';
import { Icon, ICONS } from '../shared/icon';
import { TemplateSlot } from '../shared/template-slot';
import { WIDGETS } from '../shared/widgets';
import { Frame, HEADER_BAND } from '../viewport/frame';
import { Band, BandCell } from './band';
import { CutOffTooltip } from './cut-off-tooltip';

interface GroupCell<T> {
  readonly group: TreeListColumnGroup | undefined;
  readonly first: PlacedColumn<T>;
  last: PlacedColumn<T>;
  span: number;
  style: Record<string, string>;
}

@Component({
  selector: 'tl-header',
  imports: [Band, BandCell, CutOffTooltip, Icon, ComponentSlot, TemplateSlot],
  templateUrl: './header.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Header<T> {
  private readonly frame = inject(Frame);
  protected readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  protected readonly query = inject<Query<T>>(Query);
  protected readonly extensions = inject(Extensions);
  protected readonly band = HEADER_BAND;
  protected readonly icons = ICONS;

  protected readonly groupRows = computed(() =>
    Array.from({ length: this.frame.groupDepth() }, (_, depth) => groupCells(this.layout.placed(), depth)),
  );

  constructor() {
    // Not before a render, when columns may be waiting for their inputs.
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      afterRenderEffect(() => checkColumns(this.layout.all()));
  }

  protected sortOf(
    column: ColumnBase<T>,
  ): { direction: 'ascending' | 'descending'; rank: number | null } | null {
    const sort = this.query.sort() ?? [];
    const at = column.data ? sort.findIndex(({ field }) => field === column.id()) : -1;
    if (at < 0) return null;
    return {
      direction: sort[at].direction === 'desc' ? 'descending' : 'ascending',
      rank: sort.length > 1 ? at + 1 : null,
    };
  }

  protected sortFrom(event: MouseEvent | KeyboardEvent, { data }: ColumnBase<T>): void {
    const isKey = 'key' in event;
    if (isKey && (event.altKey || (event.key !== 'Enter' && event.key !== ' '))) return;
    if (event.defaultPrevented || (event.target as Element).closest(WIDGETS) || !this.query.isSortable(data))
      return;
    if (isKey) event.preventDefault();
    this.query.cycleSort(data, event.shiftKey);
  }
}

/** One cell for each run of neighbours that share a group and an edge. */
function groupCells<T>(columns: readonly PlacedColumn<T>[], depth: number): GroupCell<T>[] {
  const cells: GroupCell<T>[] = [];
  for (const placed of columns) {
    const group = placed.column.groups.at(depth);
    let cell = cells.at(-1);
    if (!cell || cell.group !== group || cell.first.pinned !== placed.pinned) {
      cells.push((cell = { group, first: placed, last: placed, span: 0, style: {} }));
    }
    cell.last = placed;
    cell.span++;
    const edgeColumn = placed.pinned === 'right' ? placed : cell.first;
    cell.style = { ...edgeColumn.style, width: `${placed.offset + placed.width - cell.first.offset}px` };
  }
  return cells;
}
