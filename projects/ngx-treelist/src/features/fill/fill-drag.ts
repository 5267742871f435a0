import { DestroyRef, inject, Injectable, signal } from '@angular/core';
import { ColumnLayout } from '../../model/column-layout';
import { isRtl } from '../../shared/direction';
import { pointIn } from '../../shared/screen';
import { EdgeScroll, rowAt } from '../../viewport/edge-scroll';
import { Focus } from '../../viewport/focus';
import { followDrag } from '../../viewport/pointer-drag';
import { Viewport } from '../../viewport/viewport';
import { Range } from '../ranges/range';
import { columnAt } from '../ranges/range-moves';
import { targetReaching } from './fill-target';
import { Fills } from './fills';

const THRESHOLD = 3;

/** A drag of the fill handle, by mouse, pen or finger. */
@Injectable()
export class FillDrag<T> {
  private readonly fills = inject<Fills<T>>(Fills);
  private readonly range = inject<Range<T>>(Range);
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly viewport = inject<Viewport<T>>(Viewport);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly edgeScroll = new EdgeScroll();

  readonly pointer = signal<{ x: number; y: number } | null>(null);
  /** Whether Ctrl or Command is held, which switches between continuing a series and repeating the values. */
  readonly isSwitched = signal(false);

  constructor() {
    inject(DestroyRef).onDestroy(() => this.edgeScroll.stop());
  }

  /** The handle is a pseudo-element, which scrolls with its cell for free but is no event's target. */
  isOnHandle({ target, clientX, clientY }: MouseEvent | Touch): boolean {
    const cell = target as HTMLElement;
    if (!cell.matches('.tl-fill-corner') || !this.focus.owns(cell)) return false;
    const size = parseFloat(getComputedStyle(cell, '::after').width) + 1;
    const { x, y } = pointIn(cell, clientX, clientY);
    return y >= cell.offsetHeight - size && (isRtl(cell) ? x : cell.offsetWidth - x) <= size;
  }

  start(down: PointerEvent): void {
    // The cell under a finger leaves the page when the list scrolls, and its events would go with it.
    if (down.isTrusted) this.focus.host.setPointerCapture(down.pointerId);
    const cell = down.target as HTMLElement;
    const listeners = new AbortController();
    const options = { capture: true, signal: listeners.signal };
    const view = cell.ownerDocument.defaultView!;
    for (const type of ['pointermove', 'pointerup', 'keydown', 'keyup'] as const)
      view.addEventListener(type, (event) => this.isSwitched.set(event.ctrlKey || event.metaKey), options);
    for (const type of ['pointerup', 'pointercancel'])
      view.addEventListener(type, () => listeners.abort(), options);
    const origin = this.positionOf(down.clientX, down.clientY);
    let column = this.range.bounds()!.end;
    const reach = (x: number, y: number): void => {
      const source = this.range.bounds();
      if (!source) return;
      const under = columnAt(this.viewport, this.focus, x, down.clientY - THRESHOLD);
      if (under) column = this.layout.dataColumns().indexOf(under);
      const vertical = this.fills.clampToList(targetReaching(source, true, rowAt(this.viewport, y).index));
      const sideways = targetReaching(source, false, column);
      const now = this.positionOf(x, y);
      const isSteep = Math.abs(now.y - origin.y) >= Math.abs(now.x - origin.x);
      this.fills.pendingTarget.set(isSteep ? (vertical ?? sideways) : (sideways ?? vertical));
      this.pointer.set({ x, y });
      this.edgeScroll.follow(this.viewport, x, y, () => reach(x, y));
    };
    followDrag(down, {
      threshold: THRESHOLD,
      anyDirection: true,
      move: reach,
      end: (isDropped) => this.end(isDropped),
    });
  }

  /** Returns a point in scrolled coordinates, so that scrolling counts as movement. */
  private positionOf(x: number, y: number): { x: number; y: number } {
    return { x: x + this.viewport.element!.scrollLeft, y: y + this.viewport.top() };
  }

  private end(isDropped: boolean): void {
    this.edgeScroll.stop();
    this.pointer.set(null);
    void this.fills.fill((isDropped && this.fills.pendingTarget()) || null, this.isSwitched());
  }
}
