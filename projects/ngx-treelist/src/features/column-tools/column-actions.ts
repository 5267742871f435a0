import { ElementRef, inject, Injectable } from '@angular/core';
import type { ColumnBase } from '../../model/column-base';
import { ColumnLayout, NARROWEST } from '../../model/column-layout';
import { EditGate } from '../../model/edit-gate';
import { Notices } from '../../shared/notices';
import { columnToolsMessages } from '../../shared/texts/column-tools-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Focus } from '../../viewport/focus';
import { HEADER_BAND } from '../../viewport/frame';
import { afterMove, planMove } from './column-moves';

/** What one key press or menu item adds to a width, in pixels. */
const WIDTH_STEP = 16;
/** The share of the view that one long text may claim for its column. */
const WIDEST_FIT = 0.8;

/** What a user can do to the columns, whichever tool they do it with. */
@Injectable()
export class ColumnActions<T> {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly gate = inject(EditGate);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(columnToolsMessages);

  isRtl(): boolean {
    return this.host.matches(':dir(rtl)');
  }

  /** The column whose header an event comes from. */
  headerOf({ target }: Event): ColumnBase<T> | null {
    const { band, column } = this.focus.locate(target);
    return band === HEADER_BAND ? column : null;
  }

  focusHeader(column: ColumnBase<T>): void {
    this.focus.moveTo({ band: HEADER_BAND, column });
  }

  widthOf(column: ColumnBase<T>): number {
    return this.layout.placed().find((placed) => placed.column === column)?.width ?? 0;
  }

  /** A column at the far edge grows towards the middle, so its start edge is the one that moves. */
  growthDirection(column: ColumnBase<T>): 1 | -1 {
    return this.layout.placed().find((placed) => placed.column === column)?.pinned === 'right' ? -1 : 1;
  }

  setWidth(column: ColumnBase<T>, width: number): void {
    // Flexible columns before it would give way, and its edge would not follow the pointer.
    if (this.growthDirection(column) > 0) {
      const before = this.layout.placed().slice(0, this.layout.visible().indexOf(column));
      const flexible = before.filter((placed) => this.layout.flexOf(placed.column));
      for (const placed of flexible) this.layout.override(placed.column, { width: placed.width });
    }
    this.layout.override(column, { width: Math.round(Math.max(width, column.minWidth() ?? NARROWEST)) });
  }

  announceWidth(column: ColumnBase<T>): void {
    this.notices.announce(this.messages().columnResized(column.label(), this.widthOf(column)));
  }

  widen(column: ColumnBase<T>, steps: number): void {
    this.setWidth(column, this.widthOf(column) + steps * WIDTH_STEP);
    this.announceWidth(column);
  }

  /** Fits the header and the rows that are drawn. */
  fit(column: ColumnBase<T>): void {
    const index = this.layout.visible().indexOf(column);
    const cells = [...this.host.querySelectorAll<HTMLElement>(`[data-column="${index}"]:not(.tl-editing)`)];
    for (const cell of cells) cell.classList.add('tl-measured');
    const widest = Math.max(...cells.map((cell) => cell.offsetWidth)) + 1;
    for (const cell of cells) cell.classList.remove('tl-measured');
    this.setWidth(column, Math.min(widest, this.layout.viewWidth() * WIDEST_FIT));
    this.announceWidth(column);
  }

  /** The next column in reading order, or against it, among those pinned alike. */
  neighbourOf(column: ColumnBase<T>, direction: number): ColumnBase<T> | undefined {
    const visible = this.layout.visible();
    const next = visible[visible.indexOf(column) + direction];
    return next && this.layout.pinnedOf(next) === this.layout.pinnedOf(column) ? next : undefined;
  }

  movePast(column: ColumnBase<T>, target: ColumnBase<T> | undefined): void {
    if (!target) return;
    this.gate.run(() => {
      const all = this.layout.all();
      this.layout.order.set(afterMove(all, planMove(all, column, target)).map((other) => other.id()));
      const visible = this.layout.visible();
      this.focusHeader(column);
      this.notices.announce(
        this.messages().columnMoved(column.label(), visible.indexOf(column) + 1, visible.length),
      );
    });
  }

  pin(column: ColumnBase<T>, pinned: 'left' | 'right' | null): void {
    this.gate.run(() => {
      this.layout.override(column, { pinned });
      this.focusHeader(column);
      const { columnPinned, columnUnpinned } = this.messages();
      this.notices.announce((pinned ? columnPinned : columnUnpinned)(column.label()));
    });
  }

  canHide(column: ColumnBase<T>): boolean {
    const shown = this.layout.dataColumns();
    return shown.length > 1 || shown[0] !== column;
  }

  /** Hides a column from its own header, whose focus goes to a neighbour. */
  hide(column: ColumnBase<T>): void {
    this.gate.run(() => {
      const index = this.layout.visible().indexOf(column);
      this.layout.override(column, { hidden: true });
      this.focusHeader(this.layout.visible()[index] ?? this.layout.visible().at(-1));
      this.notices.announce(this.messages().columnHidden(column.label()));
    });
  }

  /** If no data column would be left, the one with the hierarchy stays. */
  setHidden(columns: readonly ColumnBase<T>[], hidden: boolean): void {
    this.gate.run(() => {
      const leavesNone = hidden && this.layout.dataColumns().every((column) => columns.includes(column));
      const kept = leavesNone ? this.layout.treeColumn() : undefined;
      for (const column of columns) if (column !== kept) this.layout.override(column, { hidden });
      this.notices.announce(
        this.messages().columnsShown(this.layout.visible().length, this.layout.all().length),
      );
    });
  }

  reset(): void {
    this.gate.run(() => {
      this.layout.overrides.set(new Map());
      this.layout.order.set([]);
      this.notices.announce(this.messages().columnsReset);
    });
  }
}
