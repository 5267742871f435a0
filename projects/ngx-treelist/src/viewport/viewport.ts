import { computed, inject, Injectable, linkedSignal, signal } from '@angular/core';
import type { ColumnBase } from '../model/column-base';
import { ColumnLayout } from '../model/column-layout';
import { ListedRows } from '../model/listed-rows';
import { RowView, sameFields } from '../model/row-view';
import { injectInputs } from '../model/tree-list-inputs';
import { isRtl } from '../shared/direction';
import { Registry } from '../shared/registry';
import { drawnRange, RowRange } from './drawn-range';
import { RowHeights } from './row-heights';
import { rescale, MAX_ELEMENT_HEIGHT } from './scroll-scale';

/** Which rows are in view. Positions are in the list's own pixels, which may be more than a browser allows. */
@Injectable()
export class Viewport<T> {
  private readonly inputs = injectInputs<T>();
  private readonly listedRows = inject<ListedRows<T>>(ListedRows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  /** The position is held as a row, so that measuring the rows above it moves nothing. */
  private readonly anchor = signal({ index: 0, offset: 0 }, { equal: sameFields });

  /** The element that scrolls, once there is one. */
  element: HTMLElement | null = null;
  /** The height left for rows. Until it is measured, as on a server, it is a guess. */
  readonly height = signal(600);
  readonly scrollbarWidth = signal(0);
  /** The element's own `scrollTop`. */
  readonly scrollTop = signal(0);
  /** For each overlay, such as sticky ancestors: how many pixels it would cover if this row were at the top. */
  readonly topOverlays = new Registry<(index: number) => number>();

  readonly heights = linkedSignal(() => new RowHeights(this.inputs.activeRowHeight()));
  private readonly contentHeight = computed(() => this.heights().offsetOf(this.listedRows.count()));
  readonly canvasHeight = computed(() => Math.min(this.contentHeight(), MAX_ELEMENT_HEIGHT));
  readonly isScaled = computed(() => this.contentHeight() > MAX_ELEMENT_HEIGHT);
  private readonly maxTop = computed(() => Math.max(0, this.contentHeight() - this.height()));
  private readonly maxScrollTop = computed(() => Math.max(0, this.canvasHeight() - this.height()));

  readonly top = computed(() =>
    Math.min(this.heights().offsetOf(this.anchor().index) + this.anchor().offset, this.maxTop()),
  );
  /** The `scrollTop` that puts the scrollbar where the view is. */
  readonly fittingScrollTop = computed(() => rescale(this.top(), this.maxTop(), this.maxScrollTop()));
  readonly firstIndex = computed(() => this.heights().indexAt(this.top()));
  readonly rowsPerPage = computed(() => Math.max(1, Math.floor(this.height() / this.heights().usual) - 1));
  private readonly range = linkedSignal<RowRange, RowRange>({
    source: () => ({ start: this.firstIndex(), end: this.heights().indexAt(this.top() + this.height()) + 1 }),
    computation: drawnRange,
  });
  readonly start = computed(() => this.range().start);
  readonly end = computed(() => this.range().end);

  /** Where on the canvas the first drawn row goes. */
  readonly bodyOffset = computed(
    () =>
      this.heights().offsetOf(this.start()) +
      (this.isScaled() ? Math.round(this.scrollTop() - this.top()) : 0),
  );

  private readonly heldRows = computed(() => {
    const indexes = [this.listedRows.focusedKey(), this.listedRows.editedKey()].map((key) =>
      this.listedRows.indexOf(key),
    );
    return [...new Set(indexes)].sort((a, b) => a - b).flatMap((index) => this.listedRows.at(index) ?? []);
  });

  readonly rows = computed<readonly RowView<T>[]>(() => {
    const parked = this.heldRows().map((row) => ({ ...row, parked: true }));
    return [
      ...parked.filter(({ index }) => index < this.start()),
      ...this.listedRows.slice(this.start(), this.end()),
      ...parked.filter(({ index }) => index >= this.end()),
    ];
  });

  scrollTo(position: number): void {
    const top = Math.max(0, Math.min(position, this.maxTop()));
    const index = this.heights().indexAt(top);
    this.anchor.set({ index, offset: top - this.heights().offsetOf(index) });
  }

  /** Handles a scroll by the user. Small steps move pixel for pixel, even if the scrollbar is scaled. */
  follow(scrollTop: number, isAtEnd: boolean): void {
    const step = scrollTop - this.scrollTop();
    if (!step) return;
    this.scrollTop.set(scrollTop);
    const isSmallStep = this.isScaled() && Math.abs(step) < 2 * this.height() && scrollTop > 0;
    if (isAtEnd && scrollTop > 0) this.anchor.set({ index: this.listedRows.count(), offset: 0 });
    else
      this.scrollTo(isSmallStep ? this.top() + step : rescale(scrollTop, this.maxScrollTop(), this.maxTop()));
  }

  /** Scrolls no further than it takes to show the row. */
  showRow(index: number): void {
    const start = this.heights().offsetOf(index) - (this.topOverlays.last()?.(index) ?? 0);
    const lowestTop = this.heights().offsetOf(index + 1) - this.height();
    if (start < this.top()) this.scrollTo(start);
    else if (lowestTop > this.top()) this.scrollTo(Math.min(start, lowestTop));
  }

  showColumn(column: ColumnBase<T> | null): void {
    const all = this.layout.placed();
    const placed = all.find((other) => other.column === column);
    if (!placed || placed.pinned || !this.element) return;
    const pinnedWidth = (edge: string): number =>
      all.reduce((sum, { pinned, width }) => sum + (pinned === edge ? width : 0), 0);
    const most = placed.offset - pinnedWidth('left');
    const least = placed.offset + placed.width + pinnedWidth('right') - this.layout.viewWidth();
    const left = Math.min(most, Math.max(least, this.layout.scrollLeft()));
    if (left !== this.layout.scrollLeft()) this.scrollSidewaysTo(left);
  }

  /** `offset` is from the edge at which reading starts. */
  scrollSidewaysTo(offset: number): void {
    this.layout.scrollLeft.set(offset);
    this.element!.scrollLeft = isRtl(this.element!) ? -offset : offset;
  }
}
