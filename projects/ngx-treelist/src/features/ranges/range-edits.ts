import { inject, Injectable } from '@angular/core';
import { Subject } from 'rxjs';
import type { Submission } from '../../changes/pipeline';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import type { TreeListColumn } from '../../model/column';
import { ColumnLayout } from '../../model/column-layout';
import { EditGate } from '../../model/edit-gate';
import { ListedRows } from '../../model/listed-rows';
import type { RowView } from '../../model/row-view';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { Notices } from '../../shared/notices';
import { Registry } from '../../shared/registry';
import { rangesMessages } from '../../shared/texts/ranges-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { CellTexts } from './cell-texts';
import { CellWrites, TreeListRefusedCell } from './cell-writes';
import { fromClipboardText, toClipboardText } from './clipboard-text';
import { Bounds, cellCount, Range } from './range';
import type { CellInput } from './row-writes';
import { RefusedValue, WriteReport } from './write-report';

/** The result of a paste, a fill or a clear. */
export interface TreeListRangeResult {
  /** Which of the three it was. */
  readonly origin: 'paste' | 'fill' | 'clear';
  /** How many cells have a new value. */
  readonly changed: number;
  /** The cells that kept their values, and why. */
  readonly refused: readonly TreeListRefusedCell[];
  /** How many pasted values fell beyond the last row or column. */
  readonly pastEdge: number;
  /** How many rows a paste added, if the list has `pasteAddsRows`. */
  readonly added?: number;
}

/** What goes into a cell, by its place among the rows and columns that are written to. `items` are those rows. */
export type InputAt<T> = (
  row: number,
  columnAt: number,
  column: TreeListColumn<T>,
  items: readonly T[],
) => CellInput<T> | undefined;

/** The pasted lines that will become new rows. */
export interface AddedRows<T> {
  submit(): Promise<readonly Submission<T>[]>;
  /** Call it after `submit`. */
  outcome(): Promise<{ added: number; changed: number; refused: readonly RefusedValue[] }>;
}

/** Makes rows of the lines of a paste that lie past the last row. */
export interface RowAdder<T> {
  /** How many rows can be added now. */
  capacity(): number;
  plan(lines: readonly (readonly CellInput<T>[])[]): AddedRows<T>;
}

const MAX_COPIED_CELLS = 1_000_000;
const MAX_WRITTEN_CELLS = 100_000;

/** What can be done with the selected cells. */
@Injectable()
export class RangeEdits<T> {
  private readonly inputs = injectInputs<T>();
  private readonly range = inject<Range<T>>(Range);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly listedRows = inject<ListedRows<T>>(ListedRows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly writes = inject<CellWrites<T>>(CellWrites);
  private readonly texts = inject<CellTexts<T>>(CellTexts);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly report = inject<WriteReport<T>>(WriteReport);
  private readonly gate = inject(EditGate);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(rangesMessages);

  readonly results = new Subject<TreeListRangeResult>();
  readonly adders = new Registry<RowAdder<T>>();

  /** An empty list has no cell to paste at, but can take new rows. */
  startsEmptyList(): boolean {
    return !this.listedRows.count() && !!this.adders.last();
  }

  /** The range as text for a spreadsheet, or null if it cannot be copied. */
  text(): string | null {
    const bounds = this.range.bounds();
    if (!bounds || !this.fits(bounds, MAX_COPIED_CELLS)) return null;
    const rows = this.range.dataRows(bounds);
    if (!rows.length) return null;
    if (rows.some((row) => row.isPlaceholder)) {
      // The clipboard can be written only during the key press, which cannot wait for a server.
      this.notices.current.set({ text: this.messages().rangeNotLoaded });
      void this.loaded(bounds);
      return null;
    }
    const columns = this.columnsIn(bounds);
    this.notices.announce(this.messages().cellsCopied(rows.length * columns.length));
    return toClipboardText(rows.map((row) => columns.map((column) => this.texts.of(row, column))));
  }

  /**
   * If the range is a whole multiple of the pasted block, the block repeats. Otherwise it starts at the range's first
   * cell.
   */
  async paste(text: string): Promise<TreeListRangeResult | null> {
    const selected = this.startsEmptyList() ? { top: 0, bottom: 0, start: 0, end: 0 } : this.range.bounds();
    if (!selected) return null;
    const block = fromClipboardText(text);
    const width = block.reduce((most, cells) => Math.max(most, cells.length), 0);
    const spanOf = (length: number, size: number): number => (length && length % size === 0 ? length : size);
    const { top, start } = selected;
    const lines = selected.bottom - top + 1;
    const height = spanOf(
      lines > MAX_WRITTEN_CELLS ? lines : this.range.dataRows(selected).length,
      block.length,
    );
    const rows = this.range.dataRowsFrom(top, Math.min(height, MAX_WRITTEN_CELLS + 1));
    const end =
      Math.min(start + spanOf(selected.end - start + 1, width), this.layout.dataColumns().length) - 1;
    const bounds = { top, bottom: rows.at(-1)?.index ?? this.listedRows.count() - 1, start, end };
    const inputAt = (row: number, at: number, column: TreeListColumn<T>): CellInput<T> | undefined => {
      const cell = block[row % block.length].at(at % width);
      return cell === undefined ? undefined : { column, text: cell };
    };
    const adder = this.adders.last();
    const columns = this.columnsIn(bounds);
    const newLines = block
      .slice(rows.length, rows.length + (adder?.capacity() ?? 0))
      .map((_, row) => columns.flatMap((column, at) => inputAt(rows.length + row, at, column) ?? []));
    const taken = rows.length + newLines.length;
    const pastEdge = block.reduce(
      (sum, cells, row) => sum + cells.slice(row < taken ? columns.length : 0).filter(Boolean).length,
      0,
    );
    const near = this.range.ends()?.near;
    if (near?.row === top && near.column === start) this.range.extendTo(bounds.bottom, end);
    return this.write('paste', bounds, inputAt, { pastEdge, newRows: adder?.plan(newLines) });
  }

  /** Copies the range's first row into its others; into a range of one row, the row above. */
  async fillDown(): Promise<TreeListRangeResult | null> {
    const selected = this.range.bounds();
    if (!selected) return null;
    let { top } = selected;
    if (top === selected.bottom)
      do top--;
      while (this.listedRows.at(top)?.isGroup);
    if (top < 0) return null;
    return this.write('fill', { ...selected, top }, (row, _, column, [first]) =>
      row ? { column, value: column.read()(first) ?? null } : undefined,
    );
  }

  async clear(): Promise<TreeListRangeResult | null> {
    const bounds = this.range.bounds();
    return (
      bounds &&
      this.write('clear', bounds, (_row, _at, column) =>
        column.type() === 'boolean' ? { column, text: 'false' } : { column, text: '' },
      )
    );
  }

  async write(
    origin: TreeListRangeResult['origin'],
    bounds: Bounds,
    inputAt: InputAt<T>,
    { pastEdge = 0, newRows }: { pastEdge?: number; newRows?: AddedRows<T> } = {},
  ): Promise<TreeListRangeResult | null> {
    if (this.inputs.editMode() === 'none' || !this.fits(bounds, MAX_WRITTEN_CELLS)) return null;
    if (!(await this.gate.release()) || !(this.startsEmptyList() || (await this.loaded(bounds)))) return null;
    const columns = this.columnsIn(bounds);
    const listed = this.range.dataRows(bounds);
    const items = listed.map((row) => this.itemOf(row));
    // The row references are taken before anything is written, since a new value may sort its row elsewhere.
    const rows = listed.map(({ key, item }, row) => ({
      row: this.rows.identities.of(key),
      item,
      cells: columns.flatMap((column, at) => inputAt(row, at, column, items) ?? []),
    }));
    this.range.keepToItsRows();
    const { changed, refused } = await this.writes.write(rows, origin, newRows?.submit);
    const more = await newRows?.outcome();
    const result = {
      origin,
      changed: changed + (more?.changed ?? 0),
      refused: [
        ...refused,
        ...(more?.refused ?? []).map(({ key, field, reason }) => ({ key, field, reason })),
      ],
      pastEdge,
      ...(more && { added: more.added }),
    };
    this.report.show({ ...result, refused: [...refused, ...(more?.refused ?? [])] });
    this.results.next(result);
    return result;
  }

  private itemOf({ key, item }: RowView<T>): T {
    return this.unsaved.itemOf(key, item)!;
  }

  private columnsIn({ start, end }: Bounds): TreeListColumn<T>[] {
    return this.layout.dataColumns().slice(start, end + 1);
  }

  private fits(bounds: Bounds, limit: number): boolean {
    if (cellCount(bounds) <= limit) return true;
    this.notices.current.set({
      text: this.messages().tooManyCells(limit.toLocaleString(this.inputs.activeLocale())),
    });
    return false;
  }

  /** Resolves to false if server mode cannot load the rows. It then shows its own notice. */
  private loaded({ top, bottom }: Bounds): Promise<boolean> {
    const remote = this.rows.remote();
    const [first, last] = [this.listedRows.at(top), this.listedRows.at(bottom)];
    if (!remote || !first || !last) return Promise.resolve(!!last);
    return new Promise((resolve) =>
      remote.whenLoaded(
        [first.key, last.key],
        () => resolve(true),
        () => resolve(false),
      ),
    );
  }
}
