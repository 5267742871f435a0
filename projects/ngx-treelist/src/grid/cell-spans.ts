import type { CellView } from '../model/cell-view';

/**
 * Lets cells take the room of those after them. `spanOf` gives how many columns a cell wants. A span ends where the
 * pinning changes, and where columns are not drawn.
 */
export function spanCells<T>(
  cells: readonly CellView<T>[],
  spanOf: (cell: CellView<T>) => number,
): CellView<T>[] {
  const result: CellView<T>[] = [];
  for (let at = 0; at < cells.length;) {
    const first = cells[at];
    const { index, pinned, offset, style } = first.placed;
    const joins = ({ placed }: CellView<T>, step: number): boolean =>
      placed.index === index + step && placed.pinned === pinned;
    const wanted = cells.slice(at, at + Math.max(1, spanOf(first) || 1));
    const group = wanted.filter(joins).map(({ placed }) => placed);
    const last = group.at(-1)!;
    at += group.length;
    if (group.length === 1) {
      result.push(first);
      continue;
    }
    const width = last.offset + last.width - offset;
    const placed = {
      ...first.placed,
      width,
      style: { ...(pinned === 'right' ? last.style : style), width: `${width}px` },
    };
    const edge = /tl-pinned-left-edge/.exec(last.classes)?.[0] ?? '';
    result.push({
      ...first,
      placed,
      classes: `${first.classes} ${edge}`,
      covers: group.map(({ column }) => column),
    });
  }
  return result;
}
