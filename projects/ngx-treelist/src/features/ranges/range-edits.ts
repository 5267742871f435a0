import { computed, inject, Injectable, signal } from '@angular/core';
import { guardFormula, normalKey, RowKey } from 'ngx-treelist/core';
import { Subject } from 'rxjs';
import { Failures } from '../../changes/failures';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import type { TreeListColumn } from '../../model/column';
import { ColumnLayout } from '../../model/column-layout';
import { EditGate } from '../../model/edit-gate';
import { Extensions } from '../../model/extensions';
import { ListedRows } from '../../model/listed-rows';
import type { RowView } from '../../model/row-view';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { Notice, Notices } from '../../shared/notices';
import { rangesMessages } from '../../shared/texts/ranges-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { CellWrites, TreeListRefusedCell } from './cell-writes';
import { fromClipboardText, toClipboardText } from './clipboard-text';
import { Bounds, cellCount, Range } from './range';
import { CellInput, copiedText } from './row-writes';

/** What came of a paste, a fill or a clear. */
export interface TreeListRangeResult {
  readonly origin: 'paste' | 'fill' | 'clear';
  /** How many cells have a new value. */
  readonly changed: number;
  readonly refused: readonly TreeListRefusedCell[];
  /** How many pasted values lay past the last row or column. */
  readonly pastEdge: number;
}

type InputAt<T> = (row: number, columnAt: number, column: TreeListColumn<T>) => CellInput<T> | undefined;

const MOST_COPIED = 1_000_000;
const MOST_WRITTEN = 100_000;
const REFUSALS_LISTED = 50;

/** What can be done with the selected cells. */
@Injectable()
export class RangeEdits<T> {
  private readonly inputs = injectInputs<T>();
  private readonly range = inject<Range<T>>(Range);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly listedRows = inject<ListedRows<T>>(ListedRows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly writes = inject<CellWrites<T>>(CellWrites);
  private readonly extensions = inject<Extensions<T>>(Extensions);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly failures = inject(Failures);
  private readonly gate = inject(EditGate);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(rangesMessages);
  private readonly report = signal<{ notice: Notice; cells: ReadonlySet<string> } | null>(null);
  private readonly marked = computed(() =>
    this.report()?.notice === this.notices.current() ? this.report()?.cells : undefined,
  );

  readonly results = new Subject<TreeListRangeResult>();

  /** Refused cells are marked for as long as the notice about them shows. */
  isRefused(key: RowKey, field: string): boolean {
    return !!this.marked()?.has(cellId(key, field));
  }

  /** The range as text for a spreadsheet, or null if it cannot be copied. */
  text(): string | null {
    const bounds = this.range.bounds();
    if (!bounds || !this.fits(bounds, MOST_COPIED)) return null;
    const rows = this.listedRows.slice(bounds.top, bounds.bottom + 1);
    if (rows.some((row) => row.isPlaceholder)) {
      // The clipboard can be written only during the key press, which cannot wait for a server.
      this.notices.current.set({ text: this.messages().rangeNotLoaded });
      void this.loaded(bounds);
      return null;
    }
    const columns = this.columnsIn(bounds);
    this.notices.announce(this.messages().cellsCopied(cellCount(bounds)));
    return toClipboardText(rows.map((row) => columns.map((column) => this.cellText(row, column))));
  }

  /** A block that goes into the range a whole number of times fills it. Any other starts at its first cell. */
  async paste(text: string): Promise<TreeListRangeResult | null> {
    const selected = this.range.bounds();
    if (!selected) return null;
    const block = fromClipboardText(text);
    const width = block.reduce((most, cells) => Math.max(most, cells.length), 0);
    const spanOf = (first: number, last: number, size: number): number =>
      (last - first + 1) % size ? size : last - first + 1;
    const { top, start } = selected;
    const bottom = Math.min(top + spanOf(top, selected.bottom, block.length), this.listedRows.count()) - 1;
    const end = Math.min(start + spanOf(start, selected.end, width), this.layout.dataColumns().length) - 1;
    const pastEdge = block.reduce(
      (sum, cells, row) => sum + cells.slice(top + row > bottom ? 0 : end - start + 1).filter(Boolean).length,
      0,
    );
    const { near } = this.range.ends()!;
    if (near.row === top && near.column === start) this.range.extendTo(bottom, end);
    const inputAt: InputAt<T> = (row, at, column) => {
      const cell = block[row % block.length].at(at % width);
      return cell === undefined ? undefined : { column, text: cell };
    };
    return this.write('paste', { top, bottom, start, end }, inputAt, pastEdge);
  }

  /** Copies the range's first row into its others; into a range of one row, the row above. */
  async fillDown(): Promise<TreeListRangeResult | null> {
    const selected = this.range.bounds();
    if (!selected) return null;
    const bounds = { ...selected, top: selected.top - (selected.top === selected.bottom ? 1 : 0) };
    if (bounds.top < 0) return null;
    return this.write('fill', bounds, (row, _, column) =>
      row
        ? { column, value: column.read()(this.itemOf(this.listedRows.at(bounds.top)!)) ?? null }
        : undefined,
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

  private async write(
    origin: TreeListRangeResult['origin'],
    bounds: Bounds,
    inputAt: InputAt<T>,
    pastEdge = 0,
  ): Promise<TreeListRangeResult | null> {
    if (this.inputs.editMode() === 'none' || !this.fits(bounds, MOST_WRITTEN)) return null;
    if (!(await this.gate.release()) || !(await this.loaded(bounds))) return null;
    const columns = this.columnsIn(bounds);
    // Taken by identity before any is written, since a new value may sort its row elsewhere.
    const rows = this.listedRows.slice(bounds.top, bounds.bottom + 1).map(({ key, item }, row) => ({
      row: this.rows.identities.of(key),
      item,
      cells: columns.flatMap((column, at) => inputAt(row, at, column) ?? []),
    }));
    const written = await this.writes.write(rows, origin);
    const result = { origin, ...written, pastEdge };
    this.tell(result);
    this.results.next(result);
    return result;
  }

  private tell({ changed, refused: all, pastEdge }: TreeListRangeResult): void {
    // The list of failures has the others.
    const refused = all.filter(({ key, field }) => !this.failures.hasFailedValue(key, field));
    const messages = this.messages();
    if (!refused.length && !pastEdge) return this.notices.announce(messages.cellsChanged(changed));
    const lines = [
      messages.cellsRefused(refused.length + pastEdge, changed),
      pastEdge && messages.cellsPastEdge(pastEdge),
      ...refused.slice(0, REFUSALS_LISTED).map(({ key, field, reason }) => {
        const item = this.rows.itemOf(key);
        return `${item ? this.layout.nameOf(item) : key}, ${this.layout.byField(field)?.label() ?? field}: ${reason}`;
      }),
      refused.length > REFUSALS_LISTED && messages.moreRefused(refused.length - REFUSALS_LISTED),
    ];
    const notice = { text: lines.filter(Boolean).join('\n') };
    this.notices.current.set(notice);
    this.report.set({ notice, cells: new Set(refused.map(({ key, field }) => cellId(key, field))) });
  }

  private cellText(row: RowView<T>, column: TreeListColumn<T>): string {
    for (const standIn of this.extensions.cellTexts.all()) {
      const text = standIn(row, column);
      if (text != null) return column.valueType().magnitude ? text : guardFormula(text);
    }
    const value = column.read()(this.itemOf(row));
    const text = copiedText(column, value);
    const isNumber =
      !column.hasLabels() &&
      (typeof value === 'number' || Number.isFinite(column.valueType().magnitude?.(value)));
    return isNumber ? text : guardFormula(text);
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

  /** Stays open if the server mode refuses, which it tells the user itself. */
  private loaded({ top, bottom }: Bounds): Promise<boolean> {
    const remote = this.rows.remote();
    const [first, last] = [this.listedRows.at(top), this.listedRows.at(bottom)];
    if (!remote || !first || !last) return Promise.resolve(!!last);
    return new Promise((resolve) => remote.whenLoaded([first.key, last.key], () => resolve(true)));
  }
}

function cellId(key: RowKey, field: string): string {
  return JSON.stringify([normalKey(key), field]);
}
