/** Row indexes, from `start` up to but not including `end`. */
export interface RowRange {
  readonly start: number;
  readonly end: number;
}

/** The fewest rows drawn beyond each edge of the view. */
const OVERSCAN = 2;
/** A scroll draws this many rows ahead, so most of its frames have nothing to lay out or paint. */
const AHEAD = 12;

/** The rows to draw for a view, given those that were drawn for the last one. A jump draws none ahead. */
export function drawnRange(view: RowRange, last?: { source: RowRange; value: RowRange }): RowRange {
  const start = Math.max(0, view.start - OVERSCAN);
  const end = view.end + OVERSCAN;
  const size = view.end - view.start + 2 * OVERSCAN + 1;
  if (last) {
    const { value: drawn, source } = last;
    const step = view.start - source.start;
    if (drawn.start <= start && drawn.end >= end && drawn.end - drawn.start <= size + 2 * AHEAD) return drawn;
    if (step > 0 && step < size) return { start, end: end + AHEAD };
    if (step < 0 && -step < size) return { start: Math.max(0, start - AHEAD), end };
  }
  return { start, end: start + size };
}
