import type { TreeListColumn } from '../../model/column';
import { closestAt, scaleOf, screenRect } from '../../shared/screen';
import type { Focus } from '../../viewport/focus';
import type { Viewport } from '../../viewport/viewport';

/** By how many rows and columns a key moves the corner of a range. `page` is the number of rows in view. */
export function stepOf(chord: string, page: number): [rows: number, columns: number] | undefined {
  const steps: Record<string, [number, number]> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    Back: [0, -1],
    Forward: [0, 1],
    PageUp: [-page, 0],
    PageDown: [page, 0],
    Home: [0, -Infinity],
    End: [0, Infinity],
    'Ctrl+ArrowUp': [-Infinity, 0],
    'Ctrl+ArrowDown': [Infinity, 0],
    'Ctrl+Back': [0, -Infinity],
    'Ctrl+Forward': [0, Infinity],
    'Ctrl+Home': [-Infinity, -Infinity],
    'Ctrl+End': [Infinity, Infinity],
  };
  return Object.hasOwn(steps, chord) ? steps[chord] : undefined;
}

/** The data column at a point of the screen, or at that edge of the view which the point is beyond. */
export function columnAt<T>(
  viewport: Viewport<T>,
  focus: Focus<T>,
  x: number,
  y: number,
): TreeListColumn<T> | undefined {
  const scroller = viewport.element!;
  const scale = scaleOf(scroller).x;
  const left = screenRect(scroller).left + scroller.clientLeft * scale;
  const right = left + scroller.clientWidth * scale;
  const cell = closestAt(scroller.ownerDocument, Math.max(left + 2, Math.min(x, right - 2)), y, '.tl-cell');
  return (cell && focus.locate(cell).column?.data) ?? undefined;
}
