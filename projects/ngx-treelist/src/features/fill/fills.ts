import { computed, inject, Injectable, linkedSignal } from '@angular/core';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import type { TreeListColumn } from '../../model/column';
import { ColumnLayout } from '../../model/column-layout';
import { ListedRows } from '../../model/listed-rows';
import { Focus } from '../../viewport/focus';
import { Bounds, Range } from '../ranges/range';
import { RangeEdits, TreeListRangeResult } from '../ranges/range-edits';
import { CellInput, copiedText } from '../ranges/row-writes';
import { FillTarget, isVertical, targetBounds, union } from './fill-target';
import { repeated, seriesOf } from './series';

interface SourceCell<T> {
  readonly column: TreeListColumn<T>;
  readonly value: unknown;
}

/** What goes into a cell of one row or column, by its distance from the first source cell. */
type FillLine<T> = (at: number, column: TreeListColumn<T>) => CellInput<T> | undefined;

/** Holds the target of the pending fill, previews it and writes it. */
@Injectable()
export class Fills<T> {
  private readonly range = inject<Range<T>>(Range);
  private readonly edits = inject<RangeEdits<T>>(RangeEdits);
  private readonly listedRows = inject<ListedRows<T>>(ListedRows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly focus = inject<Focus<T>>(Focus);

  /** Undefined if no fill is pending, and null while the fill covers no cell. Moving the focus cancels it. */
  readonly pendingTarget = linkedSignal({
    source: this.focus.stop,
    computation: (): FillTarget | null | undefined => undefined,
  });
  readonly pendingBounds = computed(() => {
    const [source, pending] = [this.range.bounds(), this.pendingTarget()];
    return source && pending ? targetBounds(source, pending) : null;
  });

  /** The target cut off at the list's edges, or null if nothing is left of it. */
  clampToList(target: FillTarget | null): FillTarget | null {
    const source = this.range.bounds();
    if (!source || !target) return null;
    const room = {
      down: this.listedRows.count() - 1 - source.bottom,
      up: source.top,
      forward: this.layout.dataColumns().length - 1 - source.end,
      back: source.start,
    };
    const count = Math.min(Math.floor(target.count), room[target.direction]);
    return count > 0 ? { ...target, count } : null;
  }

  /** With `isSwitched`, a series is repeated and not continued, and a single number counts up. */
  async fill(wanted: FillTarget | null, isSwitched: boolean): Promise<TreeListRangeResult | null> {
    const [source, target] = [this.range.bounds(), this.clampToList(wanted)];
    this.pendingTarget.set(undefined);
    if (!source || !target) return null;
    const whole = union(source, targetBounds(source, target));
    const vertical = isVertical(target);
    const sourceColumns = this.layout.dataColumns().slice(source.start, source.end + 1);
    let size: number | undefined;
    const lines: FillLine<T>[] = [];
    const writing = this.edits.write('fill', whole, (row, at, column, items) => {
      size ??= vertical ? this.range.dataRows(source).length : sourceColumns.length;
      const first = vertical
        ? target.direction === 'up'
          ? items.length - size
          : 0
        : source.start - whole.start;
      const place = (vertical ? row : at) - first;
      if (!size || (place >= 0 && place < size)) return undefined;
      const line = (lines[vertical ? at : row] ??= lineFrom(
        vertical
          ? items.slice(first, first + size).map((item) => cellOf(column, item))
          : sourceColumns.map((each) => cellOf(each, items[row])),
        isSwitched,
      ));
      return line(place, column);
    });
    this.select(whole, target);
    return writing;
  }

  /** Returns the text that the farthest cell of the pending fill would get, in the range's last column or row. */
  preview(isSwitched: boolean): string {
    const [source, pending, target] = [this.range.bounds(), this.pendingTarget(), this.pendingBounds()];
    if (!source || !pending || !target) return '';
    const columns = this.layout.dataColumns();
    const vertical = isVertical(pending);
    if (vertical && Math.max(pending.count, source.bottom - source.top) > MAX_PREVIEWED_ROWS) return '';
    const items = this.range
      .dataRows(vertical ? source : { top: source.bottom, bottom: source.bottom })
      .map(({ key, item }) => this.unsaved.itemOf(key, item)!);
    const from = columns.slice(vertical ? source.end : source.start, source.end + 1);
    const cells = items.flatMap((item) => from.map((each) => cellOf(each, item)));
    const count = vertical ? this.range.dataRows(target).length : pending.count;
    if (!cells.length || !count) return '';
    const isForward = pending.direction === 'down' || pending.direction === 'forward';
    const column = columns[vertical || isForward ? target.end : target.start];
    const input = lineFrom(cells, isSwitched)(isForward ? cells.length - 1 + count : -count, column);
    return !input ? '' : 'text' in input ? input.text : column.textOf(input.value);
  }

  /** Extends the range over the filled cells. The focus must be on one of its corners, and stays in view if it can. */
  private select({ top, bottom, start, end }: Bounds, { direction }: FillTarget): void {
    const { near } = this.range.ends()!;
    const atBottom = direction === 'up' || (direction !== 'down' && near.row !== top);
    const atEnd = direction === 'back' || (direction !== 'forward' && near.column !== start);
    const [row, column] = [atBottom ? bottom : top, atEnd ? end : start];
    if (row !== near.row || column !== near.column) {
      const place = {
        band: null,
        key: this.listedRows.at(row)!.key,
        column: this.layout.dataColumns()[column],
      };
      this.focus.setTabStop(place);
      this.focus.keepThroughRender();
    }
    this.range.extendTo(atBottom ? top : bottom, atEnd ? start : end);
  }
}

/** A preview is worked out at every move of the pointer, so it is left out for more rows than this. */
const MAX_PREVIEWED_ROWS = 5000;

function cellOf<T>(column: TreeListColumn<T>, item: T): SourceCell<T> {
  return { column, value: column.read()(item) ?? null };
}

function lineFrom<T>(cells: readonly SourceCell<T>[], isSwitched: boolean): FillLine<T> {
  const [{ column: first }] = cells;
  const values = cells.map(({ value }) => value);
  const isOneKind = cells.every(
    ({ column }) => !column.hasLabels() && column.editorKind() === first.editorKind(),
  );
  const seriesIf = (countsLoneNumber: boolean): ReturnType<typeof seriesOf> =>
    isOneKind ? seriesOf(values, first.valueType(), first.editorKind(), countsLoneNumber) : undefined;
  const usual = seriesIf(false);
  const series = !isSwitched ? usual : usual ? undefined : seriesIf(true);
  const cellAt = repeated(cells);
  return (at, column) => {
    const { column: from, value } = series ? { column: first, value: series(at) } : cellAt(at);
    if (value === undefined) return undefined;
    // Another column may hold another kind of value, so it reads the text as it would read a paste.
    return from === column ? { column, value } : { column, text: copiedText(from, value) };
  };
}
