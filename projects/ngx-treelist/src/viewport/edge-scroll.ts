import type { Viewport } from './viewport';

const EDGE = 36;
const PIXELS_A_FRAME = 18;
/** Holding the pointer at the edge speeds the scroll up, to this many times. */
const MOST_SPEED_UP = 6;

/** The part of the screen in which a list shows rows. */
function rowsArea(viewport: Viewport<unknown>): { top: number; bottom: number } {
  const element = viewport.element!;
  const head = element.querySelector<HTMLElement>(':scope > .tl-head');
  const top = element.getBoundingClientRect().top + (head?.offsetHeight ?? 0);
  return { top, bottom: top + viewport.height() };
}

/** The index of the row at a height on the screen, or of the nearest in view, and how far down that row it is. */
export function rowAt<T>(viewport: Viewport<T>, clientY: number): { index: number; fraction: number } {
  const { top, bottom } = rowsArea(viewport as Viewport<unknown>);
  const heights = viewport.heights();
  const offset = viewport.top() + Math.max(0, Math.min(clientY, bottom - 1) - top);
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
    const { top, bottom } = rowsArea(viewport as Viewport<unknown>);
    const { left, right } = viewport.element!.getBoundingClientRect();
    const down = pull(clientY, top, bottom);
    const sideways = pull(clientX, left - EDGE, right + EDGE);
    if (!down && !sideways) return this.stop();
    this.frame = requestAnimationFrame(() => {
      const speed = PIXELS_A_FRAME * Math.min(MOST_SPEED_UP, 1 + this.framesHeld++ / 60);
      viewport.scrollTo(viewport.top() + Math.round(down * speed));
      if (sideways) viewport.element!.scrollLeft += sideways * PIXELS_A_FRAME;
      onScroll();
    });
  }

  stop(): void {
    cancelAnimationFrame(this.frame);
    this.framesHeld = 0;
  }
}

/** From -1 at the start to 1 at the end, and 0 away from both. */
function pull(position: number, start: number, end: number): number {
  const depth = (distance: number): number => Math.max(0, Math.min(1, 1 - distance / EDGE));
  return depth(end - position) - depth(position - start);
}
