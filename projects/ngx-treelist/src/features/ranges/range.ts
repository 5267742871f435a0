import { computed, inject, Injectable, linkedSignal } from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import type { TreeListColumn } from '../../model/column';
import { ColumnLayout } from '../../model/column-layout';
import { ListedRows } from '../../model/listed-rows';
import type { RowView } from '../../model/row-view';
import { Rows } from '../../model/rows';
import { Focus } from '../../viewport/focus';
import { Viewport } from '../../viewport/viewport';

/** Row indexes in the list and column indexes among the data columns, both ends included. */
export interface Bounds {
  readonly top: number;
  readonly bottom: number;
  readonly start: number;
  readonly end: number;
}

/** A taller range is checked by its height alone. */
const MAX_ROWS_CHECKED = 1000;

interface Corner<T> {
  readonly key: RowKey;
  /** Used while the row is a placeholder, whose key is temporary. */
  readonly index: number | null;
  readonly column: TreeListColumn<T>;
  /** Set once the range has been written to: whether these indexes still span its rows alone. */
  readonly isIntact?: (top: number, bottom: number) => boolean;
}

/** The selected cells. As in a spreadsheet, the focus stays on the cell that the range started from. */
@Injectable()
export class Range<T> {
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly listedRows = inject<ListedRows<T>>(ListedRows);
  private readonly identities = inject(Rows).identities;
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly viewport = inject<Viewport<T>>(Viewport);
  private readonly corner = linkedSignal({
    source: this.focus.stop,
    computation: (): Corner<T> | null => null,
  });

  /** Null unless the focus is on a data cell. */
  readonly ends = computed(() => {
    const { key, column } = this.focus.stop();
    const columns = this.layout.dataColumns();
    const near = {
      row: this.listedRows.indexOf(key),
      column: column?.data ? columns.indexOf(column.data) : -1,
    };
    if (near.row < 0 || near.column < 0) return null;
    const corner = this.corner();
    const far = corner && {
      row: corner.index ?? this.listedRows.indexOf(corner.key),
      column: columns.indexOf(corner.column),
    };
    const isThere = far && far.row >= 0 && far.row < this.listedRows.count() && far.column >= 0;
    return {
      near,
      far:
        isThere && corner.isIntact?.(Math.min(near.row, far.row), Math.max(near.row, far.row)) !== false
          ? far
          : near,
    };
  });
  readonly bounds = computed<Bounds | null>(() => {
    if (!this.ends()) return null;
    const { near, far } = this.ends()!;
    const [top, bottom] = [near.row, far.row].sort((a, b) => a - b);
    const [start, end] = [near.column, far.column].sort((a, b) => a - b);
    return { top, bottom, start, end };
  });
  readonly isExtended = computed(() => !!this.bounds() && cellCount(this.bounds()!) > 1);

  /** Indexes past an edge mean that edge. */
  extendTo(rowIndex: number, columnIndex: number, { scrolls = false } = {}): void {
    const columns = this.layout.dataColumns();
    const row = this.listedRows.at(Math.max(0, Math.min(rowIndex, this.listedRows.count() - 1)));
    const column = columns[Math.max(0, Math.min(columnIndex, columns.length - 1))];
    if (!row || !column) return;
    this.corner.set({ key: row.key, index: row.isPlaceholder ? row.index : null, column });
    if (!scrolls) return;
    this.viewport.showRow(row.index);
    this.viewport.showColumn(column);
  }

  /** The rows between two indexes, without the headings of groups. */
  dataRows({ top, bottom }: Pick<Bounds, 'top' | 'bottom'>): RowView<T>[] {
    return this.listedRows.slice(top, bottom + 1).filter(({ isGroup }) => !isGroup);
  }

  /** Returns `count` rows from an index on, skipping group headings. It returns fewer if the list ends first. */
  dataRowsFrom(top: number, count: number): RowView<T>[] {
    let rows: RowView<T>[] = [];
    while (rows.length < count && top < this.listedRows.count()) {
      const bottom = top + count - rows.length - 1;
      rows = rows.concat(this.dataRows({ top, bottom }));
      top = bottom + 1;
    }
    return rows;
  }

  collapse(): void {
    this.corner.set(null);
  }

  /**
   * New values may sort or group the rows apart. The range then shrinks to one cell, so that it does not cover other
   * rows.
   */
  keepToItsRows(): void {
    const bounds = this.bounds();
    if (!bounds) return;
    const height = bounds.bottom - bounds.top;
    const own =
      height < MAX_ROWS_CHECKED && new Set(this.dataRows(bounds).map(({ key }) => this.identities.of(key)));
    const isIntact = (top: number, bottom: number): boolean =>
      own && bottom - top < MAX_ROWS_CHECKED
        ? this.dataRows({ top, bottom }).every(
            ({ key, isPlaceholder }) =>
              isPlaceholder || this.identities.allOf(key).some((row) => own.has(row)),
          )
        : bottom - top === height;
    this.corner.update((corner) => corner && { ...corner, isIntact });
  }
}

export function cellCount({ top, bottom, start, end }: Bounds): number {
  return (bottom - top + 1) * (end - start + 1);
}
