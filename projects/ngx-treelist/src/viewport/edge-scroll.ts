import { pointIn } from '../shared/screen';
import type { Viewport } from './viewport';

const EDGE = 36;
const PIXELS_PER_FRAME = 18;
/** Holding the pointer at the edge speeds the scroll up, to this many times. */
const MAX_SPEED_UP = 6;

/** A point of the screen in the list's own pixels, from the corner of the area in which it shows rows. */
function pointInRows<T>(viewport: Viewport<T>, clientX: number, clientY: number): { x: number; y: number } {
  const element = viewport.element!;
  const { x, y } = pointIn(element, clientX, clientY);
  return { x, y: y - (element.querySelector<HTMLElement>(':scope > .tl-head')?.offsetHeight ?? 0) };
}

/** The index of the row at a height on the screen, or of the nearest in view, and how far down that row it is. */
export function rowAt<T>(viewport: Viewport<T>, clientY: number): { index: number; fraction: number } {
  const { y } = pointInRows(viewport, 0, clientY);
  const heights = viewport.heights();
  const offset = viewport.top() + Math.max(0, Math.min(y, viewport.height() - 1));
  const index = heights.indexAt(offset);
  const start = heights.offsetOf(index);
  return { index, fraction: (offset - start) / (heights.offsetOf(index + 1) - start) };
}

/** Scrolls a list while a dragging pointer is near its edge. */
export class EdgeScroll {
  private frame = 0;
  private framesHeld = 0;

  /** `onScroll` is called after each step, since other rows are under the pointer then. */
  follow<T>(viewport: Viewport<T>, clientX: number, clientY: number, onScroll: () => void): void {
    cancelAnimationFrame(this.frame);
    const { x, y } = pointInRows(viewport, clientX, clientY);
    const down = edgeProximity(y, 0, viewport.height());
    const sideways = edgeProximity(x, -EDGE, viewport.element!.offsetWidth + EDGE);
    if (!down && !sideways) return this.stop();
    this.frame = requestAnimationFrame(() => {
      const speed = PIXELS_PER_FRAME * Math.min(MAX_SPEED_UP, 1 + this.framesHeld++ / 60);
      viewport.scrollTo(viewport.top() + Math.round(down * speed));
      if (sideways) viewport.element!.scrollLeft += sideways * PIXELS_PER_FRAME;
      onScroll();
    });
  }

  stop(): void {
    cancelAnimationFrame(this.frame);
    this.framesHeld = 0;
  }
}

/** From -1 at the start to 1 at the end, and 0 away from both. */
function edgeProximity(position: number, start: number, end: number): number {
  const depth = (distance: number): number => Math.max(0, Math.min(1, 1 - distance / EDGE));
  return depth(end - position) - depth(position - start);
}
