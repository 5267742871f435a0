import type { Bounds } from '../ranges/range';

/** The direction of a fill from the selected cells. `forward` and `back` follow the reading direction. */
export type TreeListFillDirection = 'down' | 'up' | 'forward' | 'back';

/** A number of rows or columns next to the range. */
export interface FillTarget {
  readonly direction: TreeListFillDirection;
  readonly count: number;
}

export function isVertical({ direction }: FillTarget): boolean {
  return direction === 'down' || direction === 'up';
}

/** The target that reaches a row, or else a column. Null if that lies within the range. */
export function targetReaching(
  { top, bottom, start, end }: Bounds,
  vertical: boolean,
  index: number,
): FillTarget | null {
  const [first, last] = vertical ? [top, bottom] : [start, end];
  if (index > last) return { direction: vertical ? 'down' : 'forward', count: index - last };
  return index < first ? { direction: vertical ? 'up' : 'back', count: first - index } : null;
}

/** The cells that a fill writes to. */
export function targetBounds(source: Bounds, { direction, count }: FillTarget): Bounds {
  const { top, bottom, start, end } = source;
  const sides = {
    down: { top: bottom + 1, bottom: bottom + count },
    up: { top: top - count, bottom: top - 1 },
    forward: { start: end + 1, end: end + count },
    back: { start: start - count, end: start - 1 },
  };
  return { ...source, ...sides[direction] };
}

export function union(a: Bounds, b: Bounds): Bounds {
  return {
    top: Math.min(a.top, b.top),
    bottom: Math.max(a.bottom, b.bottom),
    start: Math.min(a.start, b.start),
    end: Math.max(a.end, b.end),
  };
}
