import { ElementRef, inject, Injectable } from '@angular/core';
import type { ColumnBase } from '../../model/column-base';
import { ColumnLayout, MIN_WIDTH, sameItems } from '../../model/column-layout';
import { EditGate } from '../../model/edit-gate';
import { injectListService } from '../../model/list-service';
import { isRtl } from '../../shared/direction';
import { Notices } from '../../shared/notices';
import { columnToolsMessages } from '../../shared/texts/column-tools-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Focus } from '../../viewport/focus';
import { HEADER_BAND } from '../../viewport/frame';
import { ColumnChanges } from './column-events';
import { displacesLocked, isReorderable, isResizable } from './column-locks';
import { afterMove, planMove } from './column-moves';

/** What one key press or menu item adds to a width, in pixels. */
const WIDTH_STEP = 16;
/** Fitting a column to its content makes it at most this fraction of the view's width. */
const MAX_FIT_FRACTION = 0.8;

/** The column operations that dragging, the keys, the menu and the chooser share. */
@Injectable()
export class ColumnActions<T> {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly gate = inject(EditGate);
  private readonly notices = inject(Notices);
  private readonly changes = injectListService(ColumnChanges);
  private readonly messages = injectMessages(columnToolsMessages);

  isRtl(): boolean {
    return isRtl(this.host);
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
    // The flexible columns before it get fixed widths. Otherwise they would shrink, and the edge would not follow the
    // pointer.
    if (this.growthDirection(column) > 0) {
      const before = this.layout.placed().slice(0, this.layout.visible().indexOf(column));
      const flexible = before.filter((placed) => this.layout.flexOf(placed.column));
      for (const placed of flexible) this.layout.override(placed.column, { width: placed.width });
    }
    const capped = Math.min(width, column.maxWidth() ?? Infinity);
    this.layout.override(column, { width: Math.round(Math.max(capped, column.minWidth() ?? MIN_WIDTH)) });
  }

  /** Ends a resize that began at the width `before`. */
  announceWidth(column: ColumnBase<T>, before: number): void {
    this.reportWidth(column, before);
    this.notices.announce(this.messages().columnResized(column.label(), this.widthOf(column)));
  }

  widen(column: ColumnBase<T>, steps: number): void {
    if (!isResizable(column)) return;
    const before = this.widthOf(column);
    this.setWidth(column, before + steps * WIDTH_STEP);
    this.announceWidth(column, before);
  }

  /** Fits the header and the rows that are drawn. */
  fit(column: ColumnBase<T>): void {
    if (!isResizable(column)) return;
    const [index, before] = [this.layout.visible().indexOf(column), this.widthOf(column)];
    const cells = [
      ...this.host.querySelectorAll<HTMLElement>(`[data-column="${index}"]:not(.tl-editing, [aria-colspan])`),
    ];
    for (const cell of cells) cell.classList.add('tl-measured');
    const widest = Math.max(...cells.map((cell) => cell.offsetWidth)) + 1;
    for (const cell of cells) cell.classList.remove('tl-measured');
    this.setWidth(column, Math.min(widest, this.layout.viewWidth() * MAX_FIT_FRACTION));
    this.announceWidth(column, before);
  }

  /** The next column in reading order, or against it, if the column can go past it. */
  neighbourOf(column: ColumnBase<T>, direction: number): ColumnBase<T> | undefined {
    const visible = this.layout.visible();
    const next = visible[visible.indexOf(column) + direction];
    return next && this.canMovePast(column, next) ? next : undefined;
  }

  canMovePast(column: ColumnBase<T>, target: ColumnBase<T>): boolean {
    const alike = this.layout
      .chosen()
      .filter((other) => this.layout.pinnedOf(other) === this.layout.pinnedOf(column));
    return (
      alike.includes(target) && !displacesLocked(alike, afterMove(alike, planMove(alike, column, target)))
    );
  }

  canPin(column: ColumnBase<T>, pinned: 'left' | 'right' | null): boolean {
    const { layout } = this;
    const shown = layout.all().filter((other) => !layout.isHidden(other));
    const after = ['left', null, 'right'].flatMap((edge) =>
      shown.filter((other) => (other === column ? pinned : layout.pinnedOf(other)) === edge),
    );
    return isReorderable(column) && !displacesLocked(layout.chosen(), after);
  }

  movePast(column: ColumnBase<T>, target: ColumnBase<T> | undefined): void {
    if (!target) return;
    this.gate.run(() => {
      const [all, before] = [this.layout.all(), this.layout.chosen()];
      this.layout.order.set(afterMove(all, planMove(all, column, target)).map((other) => other.id()));
      this.reportOrder(column, before);
      const visible = this.layout.visible();
      this.focusHeader(column);
      this.notices.announce(
        this.messages().columnMoved(column.label(), visible.indexOf(column) + 1, visible.length),
      );
    });
  }

  pin(column: ColumnBase<T>, pinned: 'left' | 'right' | null): void {
    this.gate.run(() => {
      const before = this.layout.chosen();
      this.layout.override(column, { pinned });
      this.reportOrder(column, before);
      this.focusHeader(column);
      const { columnPinned, columnUnpinned } = this.messages();
      this.notices.announce((pinned ? columnPinned : columnUnpinned)(column.label()));
    });
  }

  canHide(column: ColumnBase<T>): boolean {
    const shown = this.layout.dataColumns();
    return shown.length > 1 || shown[0] !== column;
  }

  /** Hides a column, and moves the focus from its header to a neighbour's. */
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
      const before = this.layout.chosen();
      const sized = this.layout
        .placed()
        .filter(({ column }) => this.layout.overrides().get(column.id())?.width);
      this.layout.overrides.set(new Map());
      this.layout.order.set([]);
      for (const { column, width } of sized) this.reportWidth(column, width);
      this.reportOrder(null, before);
      this.notices.announce(this.messages().columnsReset);
    });
  }

  private reportWidth(column: ColumnBase<T>, previousWidth: number): void {
    const width = this.widthOf(column);
    if (width && width !== previousWidth)
      this.changes.resized.next({ id: column.id(), width, previousWidth });
  }

  private reportOrder(column: ColumnBase<T> | null, before: readonly ColumnBase<T>[]): void {
    const after = this.layout.chosen();
    // A reset also shows and hides columns, which moves none.
    const [was, is] = [
      before.filter((one) => after.includes(one)),
      after.filter((one) => before.includes(one)),
    ];
    if (!sameItems(was, is))
      this.changes.reordered.next({ id: column?.id() ?? null, order: after.map((one) => one.id()) });
  }
}
