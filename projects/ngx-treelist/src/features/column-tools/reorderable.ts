import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  Directive,
  ElementRef,
  inject,
  input,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import type { ColumnBase, TreeListColumnGroup } from '../../model/column-base';
import { ColumnLayout } from '../../model/column-layout';
import { Extensions } from '../../model/extensions';
import { closestAt, pointIn, screenRect } from '../../shared/screen';
import { chordOf } from '../../shared/shortcut';
import { WIDGETS } from '../../shared/widgets';
import { followDrag } from '../../viewport/pointer-drag';
import { ColumnActions } from './column-actions';
import { isReorderable } from './column-locks';
import { ColumnMove, planMove } from './column-moves';

/** A drag this close to the view's edge scrolls it, in pixels. */
const SCROLL_ZONE = 48;
/** Parts of a header in which dragging means something else. */
const ownDrags = (): string => `tl-resize-handle, :is(${WIDGETS}):not(button)`;

/**
 * Lets the user move columns, by dragging a header or a group's heading, or with Shift and an arrow key on a header.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="parts" reorderable />
 * ```
 */
@Directive({
  selector: 'tl-tree-list[reorderable]',
  providers: [ColumnActions],
  host: {
    '[class.tl-reorderable]': 'reorderable()',
    '[class.tl-reordering]': 'isDragging()',
    '(pointerdown)': 'pressed($event)',
  },
})
export class TreeListReorderable<T> {
  /** Whether the user can move columns. */
  readonly reorderable = input(true, { transform: booleanAttribute });

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly actions = inject<ColumnActions<T>>(ColumnActions);
  private readonly dragged = signal<ColumnBase<T> | undefined>(undefined);
  private readonly target = signal<ColumnBase<T> | undefined>(undefined);
  protected readonly isDragging = computed(() => !!this.dragged());

  /** @internal What a drop would do, among the columns that the user sees beside the dragged one. */
  readonly plan = computed<ColumnMove<ColumnBase<T>> | null>(() => {
    const [column, target] = [this.dragged(), this.target()];
    if (!column) return null;
    if (!target) return { moved: [column], passed: [], isForward: true };
    const alike = this.layout.visible().filter((other) => this.arePinnedAlike(column, other));
    return planMove(alike, column, target);
  });

  constructor() {
    const extensions = inject(Extensions);
    extensions.headerCellParts.add(DropMarker);
    extensions.keys.add((event) => this.reorderable() && this.onKey(event));
  }

  protected pressed(down: PointerEvent): void {
    const element = down.target as Element;
    const cell = element.closest('.tl-header-row > .tl-cell, .tl-group');
    if (!this.reorderable() || cell?.closest('.tl-root') !== this.host) return;
    if (element.closest(ownDrags())) return;
    const column = this.layout.visible()[Number(cell.getAttribute('aria-colindex')) - 1];
    if (!isReorderable(column)) return;
    const depth = Number(cell.parentElement!.getAttribute('aria-rowindex')) - 1;
    this.drag(down, column, cell.matches('.tl-group') ? column.groups[depth] : undefined);
  }

  private drag(down: PointerEvent, column: ColumnBase<T>, group: TreeListColumnGroup | undefined): void {
    let [pointerX, pointerY, frame] = [0, 0, 0];
    const updateTarget = (): void => {
      // A header that is dropped on the group bar groups the rows, and is not moved.
      const isOnBar = closestAt(this.host.ownerDocument, pointerX, pointerY, 'tl-group-bar');
      const target = isOnBar ? undefined : this.nearestTo(pointerX, column);
      this.target.set(target === column || (group && target?.groups.includes(group)) ? undefined : target);
    };
    const keepScrolling = (): void => {
      if (!this.layout.pinnedOf(column)) this.scrollTowards(pointerX);
      updateTarget();
      frame = requestAnimationFrame(keepScrolling);
    };
    followDrag(down, {
      threshold: 6,
      move: (x, y) => {
        [pointerX, pointerY] = [x, y];
        this.dragged.set(column);
        if (frame) updateTarget();
        else keepScrolling();
      },
      end: (isDropped) => {
        cancelAnimationFrame(frame);
        this.dragged.set(undefined);
        if (isDropped) this.actions.movePast(column, this.target());
      },
    });
  }

  private nearestTo(x: number, dragged: ColumnBase<T>): ColumnBase<T> | undefined {
    let [nearest, least]: [ColumnBase<T> | undefined, number] = [undefined, Infinity];
    for (const cell of this.host.querySelector('.tl-header-row')!.children) {
      const column = this.layout.visible()[Number(cell.getAttribute('aria-colindex')) - 1];
      const { left, right } = screenRect(cell);
      const distance = Math.max(left - x, x - right);
      if (distance < least && (column === dragged || this.actions.canMovePast(dragged, column)))
        [nearest, least] = [column, distance];
    }
    return nearest;
  }

  private scrollTowards(clientX: number): void {
    const scroller = this.host.querySelector<HTMLElement>('.tl-scroller')!;
    const { x } = pointIn(scroller, clientX, 0);
    const pinnedWidth = (edge: string): number =>
      this.layout.drawn().reduce((sum, { pinned, width }) => sum + (pinned === edge ? width : 0), 0);
    const [atLeft, atRight] = (this.actions.isRtl() ? ['right', 'left'] : ['left', 'right']).map(pinnedWidth);
    const overshoot =
      Math.max(0, x - (scroller.offsetWidth - atRight - SCROLL_ZONE)) - Math.max(0, atLeft + SCROLL_ZONE - x);
    scroller.scrollLeft += overshoot / 3;
  }

  private arePinnedAlike(a: ColumnBase<T>, b: ColumnBase<T>): boolean {
    return this.layout.pinnedOf(a) === this.layout.pinnedOf(b);
  }

  private onKey(event: KeyboardEvent): boolean {
    const column = event.shiftKey && this.actions.headerOf(event);
    const chord = chordOf(event);
    if (!column || (chord !== 'Forward' && chord !== 'Back')) return false;
    this.actions.movePast(column, this.actions.neighbourOf(column, chord === 'Back' ? -1 : 1));
    return true;
  }
}

/** Tints a header that is being dragged, or marks the edge where it would land. */
@Component({
  selector: 'tl-drop-marker',
  template: '',
  styleUrl: './header-tools.css',
  host: { '[attr.data-mark]': 'mark()' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DropMarker<T> {
  readonly column = input.required<ColumnBase<T>>();
  private readonly list = inject<TreeListReorderable<T>>(TreeListReorderable);

  protected readonly mark = computed(() => {
    const plan = this.list.plan();
    if (!plan) return null;
    if (plan.moved.includes(this.column())) return 'moved';
    if (plan.passed.at(plan.isForward ? -1 : 0) !== this.column()) return null;
    return plan.isForward ? 'after' : 'before';
  });
}
