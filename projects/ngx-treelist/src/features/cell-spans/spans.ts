import { computed, inject, Signal } from '@angular/core';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import { spanCells } from '../../grid/cell-spans';
import { cellView } from '../../grid/cell-view';
import type { CellView } from '../../model/cell-view';
import { ColumnAddition } from '../../model/column-base';
import { ColumnLayout, PlacedColumn } from '../../model/column-layout';
import type { Untyped } from '../../model/column-templates';
import { Extensions } from '../../model/extensions';
import { Query } from '../../model/query';
import type { RowView } from '../../model/row-view';

export const columnSpans = /* @__PURE__ */ new ColumnAddition<
  Signal<((item: Untyped) => number) | null | undefined>
>();

/** Joins a list's cells as its columns' `colSpan` asks, and keeps the covered ones from being written to. */
export class Spans<T> {
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly extensions = inject<Extensions<T>>(Extensions);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly query = inject(Query);
  private readonly spanning = computed(() =>
    this.layout.placed().filter(({ column }) => columnSpans.of(column)?.()),
  );

  constructor() {
    const when = computed(() => this.spanning().length > 0);
    this.extensions.cellLayouts.add(
      (row, cells) => (row.isPlaceholder ? cells : this.applySpans(row, cells)),
      {
        when,
      },
    );
    this.extensions.locks.add(
      (item, column) =>
        !!column &&
        this.spansOf(item).some((span) => span.some((placed, at) => at && placed.column === column)),
      { when },
    );
  }

  /** Returns the columns of each cell that spans more than one. */
  private spansOf(item: T): PlacedColumn<T>[][] {
    const all = this.layout.placed();
    const spans: PlacedColumn<T>[][] = [];
    let end = 0;
    for (const { column, index, pinned } of this.spanning()) {
      if (index < end) continue;
      const wanted = Math.floor(columnSpans.of(column)!()!(item));
      // A span never covers the expander, the checkbox or the commands.
      const joins = (next?: PlacedColumn<T>): boolean =>
        !!next?.column.data && next.pinned === pinned && next.column !== this.layout.treeColumn();
      for (end = index + 1; end - index < wanted && joins(all[end]);) end++;
      if (end - index > 1) spans.push(all.slice(index, end));
    }
    return spans;
  }

  private applySpans(row: RowView<T>, cells: readonly CellView<T>[]): readonly CellView<T>[] {
    const byIndex = new Map(cells.map((cell) => [cell.placed.index, cell]));
    // Values that are still being typed are ignored, since a span could then cover the open editor.
    const spans = this.spansOf(this.unsaved.itemOf(row.key) ?? row.item).filter((span) =>
      span.some(({ index }) => byIndex.has(index)),
    );
    if (!spans.length) return cells;
    // In a wide list, a cell may reach into the view from a column that is not drawn.
    for (const placed of spans.flat()) {
      if (!byIndex.has(placed.index))
        byIndex.set(placed.index, cellView(row, placed, this.extensions, this.query.highlight()));
    }
    const lengths = new Map(spans.map((span) => [span[0].index, span.length]));
    const whole = [...byIndex.values()].sort((a, b) => a.placed.index - b.placed.index);
    return withGaps(spanCells(whole, ({ placed }) => lengths.get(placed.index) ?? 1));
  }
}

/** Adds margins in place of the columns that are not drawn. */
function withGaps<T>(cells: readonly CellView<T>[]): CellView<T>[] {
  let end = 0;
  return cells.map((cell) => {
    const { offset, width, style } = cell.placed;
    const gap = offset - end;
    end = offset + width;
    return { ...cell, placed: { ...cell.placed, style: { ...style, 'margin-inline-start': `${gap}px` } } };
  });
}
