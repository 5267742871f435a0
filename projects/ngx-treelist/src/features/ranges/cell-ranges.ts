import { booleanAttribute, DestroyRef, Directive, ElementRef, inject, input } from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import { StepQueue } from '../../changes/step-queue';
import { ColumnLayout } from '../../model/column-layout';
import type { Untyped } from '../../model/column-templates';
import { Extensions } from '../../model/extensions';
import { ListedRows } from '../../model/listed-rows';
import { Rows } from '../../model/rows';
import { Notices } from '../../shared/notices';
import { chordOf, shortcutOf } from '../../shared/shortcut';
import { rangesMessages } from '../../shared/texts/ranges-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { WIDGETS } from '../../shared/widgets';
import { EdgeScroll, rowAt } from '../../viewport/edge-scroll';
import { Focus } from '../../viewport/focus';
import { followDrag } from '../../viewport/pointer-drag';
import { Viewport } from '../../viewport/viewport';
import { CellTexts } from './cell-texts';
import { CellWrites } from './cell-writes';
import { Range } from './range';
import { RangeEdits, TreeListRangeResult } from './range-edits';
import { columnAt, stepOf } from './range-moves';
import { RowWrites } from './row-writes';
import { WriteReport } from './write-report';

const DRAG_THRESHOLD = 4;

/**
 * Lets the user select a range of cells, and copy, paste, fill and clear it as in a spreadsheet.
 *
 * @example
 * ```html
 * <tl-tree-list [(data)]="tasks" editMode="incell" cellRanges />
 * ```
 */
@Directive({
  selector: 'tl-tree-list[cellRanges]',
  exportAs: 'tlCellRanges',
  providers: [Range, RangeEdits, CellTexts, CellWrites, RowWrites, StepQueue, WriteReport],
  host: {
    '[class.tl-ranges]': 'cellRanges()',
    '(pointerdown)': 'pressed($event)',
    // With no text selected, browsers differ in the element that they send these to.
    '(document:copy)': 'copied($event)',
    '(document:cut)': 'copied($event)',
    '(document:paste)': 'pasted($event)',
    '(document:beforecopy)': 'enableCommand($event)',
    '(document:beforecut)': 'enableCommand($event)',
    '(document:beforepaste)': 'enableCommand($event)',
  },
})
export class TreeListCellRanges<T = Untyped> {
  private readonly edits = inject<RangeEdits<T>>(RangeEdits);

  /** Whether ranges of cells can be selected. */
  readonly cellRanges = input(true, { transform: booleanAttribute });
  /** Emits the result of a paste, a fill or a clear, including the cells that were refused. */
  readonly rangeEdit = outputFromObservable(this.edits.results);

  private readonly range = inject<Range<T>>(Range);
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly rows = inject(Rows);
  private readonly listedRows = inject<ListedRows<T>>(ListedRows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly viewport = inject<Viewport<T>>(Viewport);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(rangesMessages);
  private edgeScroll: EdgeScroll | undefined;

  constructor() {
    const extensions = inject<Extensions<T>>(Extensions);
    const when = this.cellRanges;
    extensions.takesRowDrags.add(this, { when });
    // These come before the keys of row selection, which uses the same ones while the focus is on a row.
    extensions.keys.add((event) => this.onKey(event), { when, first: true });
    extensions.cellClasses.add(
      ({ index }, { data }) => {
        const { top, bottom, start, end } = this.range.bounds()!;
        const at = data && index >= top && index <= bottom ? this.layout.dataColumns().indexOf(data) : -1;
        return at >= start && at <= end && 'tl-in-range';
      },
      { when: () => when() && this.range.isExtended() },
    );
    const isExtended = { when: () => when() && this.range.isExtended() };
    extensions.multiselectable.add(() => true, isExtended);
    extensions.cellLayouts.add(
      (_, cells) =>
        cells.map((cell) => (cell.classes.includes('tl-in-range') ? { ...cell, isSelected: true } : cell)),
      isExtended,
    );
    // Captured, since row selection would move the focus on the same press.
    const { nativeElement } = inject<ElementRef<HTMLElement>>(ElementRef);
    nativeElement.addEventListener('mousedown', (event) => this.keepAnchor(event), { capture: true });
    inject(DestroyRef).onDestroy(() => this.edgeScroll?.stop());
  }

  /** Returns the selected cells as tab-separated text, or null if no cell has the focus or the range is too large. */
  getRangeText(): string | null {
    return this.edits.text();
  }

  /** Pastes tab-separated text at the selected cells. */
  pasteText(text: string): Promise<TreeListRangeResult | null> {
    return this.edits.paste(text);
  }

  /** Copies the range's first row into its other rows. */
  fillDown(): Promise<TreeListRangeResult | null> {
    return this.edits.fillDown();
  }

  /** Empties the selected cells. */
  clearRange(): Promise<TreeListRangeResult | null> {
    return this.edits.clear();
  }

  /** With no text selected, Safari turns the clipboard's commands off unless these events are cancelled. */
  protected enableCommand(event: Event): void {
    if (this.isOnCell()) event.preventDefault();
  }

  protected copied(event: ClipboardEvent): void {
    const text = this.isOnCell() ? this.edits.text() : null;
    if (text === null) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', text);
    if (event.type === 'cut') void this.edits.clear();
  }

  protected pasted(event: ClipboardEvent): void {
    const isAimedHere = this.isOnCell() || (this.hasCellFocus('.tl-cell') && this.edits.startsEmptyList());
    if (event.defaultPrevented || !isAimedHere || !event.clipboardData?.types.includes('text/plain')) return;
    event.preventDefault();
    void this.edits.paste(event.clipboardData.getData('text/plain'));
  }

  protected pressed(down: PointerEvent): void {
    const cell = down.pointerType === 'mouse' && down.button === 0 && this.plainCellAt(down.target);
    if (!cell) return;
    if (down.shiftKey && this.isOnCell()) this.range.extendTo(cell.row, cell.column);
    else this.range.collapse();
    const edgeScroll = (this.edgeScroll ??= new EdgeScroll());
    const reach = (x: number, y: number): void => {
      const column = columnAt(this.viewport, this.focus, x, down.clientY);
      const at = column ? this.layout.dataColumns().indexOf(column) : (this.range.ends()?.far.column ?? 0);
      this.range.extendTo(rowAt(this.viewport, y).index, at);
      edgeScroll.follow(this.viewport, x, y, () => reach(x, y));
    };
    followDrag(down, {
      threshold: DRAG_THRESHOLD,
      anyDirection: true,
      move: reach,
      end: () => edgeScroll.stop(),
    });
  }

  /** Shift+click extends the range, so the focus has to stay where it started. */
  private keepAnchor(event: MouseEvent): void {
    if (!event.shiftKey || !this.isOnCell() || !this.plainCellAt(event.target)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  private plainCellAt(target: EventTarget | null): { row: number; column: number } | null {
    const { row, column } = this.focus.locate(target);
    const isTaken = (target as Element).closest(`${WIDGETS}, .tl-edited, tl-drag-handle`);
    if (!this.cellRanges() || !row || !column?.data || isTaken) return null;
    return { row: row.index, column: this.layout.dataColumns().indexOf(column.data) };
  }

  private isOnCell(): boolean {
    return this.hasCellFocus('.tl-row > .tl-cell') && !!this.range.ends();
  }

  private hasCellFocus(selector: string): boolean {
    return this.cellRanges() && this.focus.hasFocus() && this.focus.element()!.matches(selector);
  }

  private onKey(event: KeyboardEvent): boolean {
    const far = this.range.ends()?.far;
    if (!far) return false;
    const chord = chordOf(event);
    const letter = event.shiftKey ? undefined : shortcutOf(event);
    if (letter === 'd') void this.edits.fillDown();
    else if (chord === 'Delete' || chord === 'Backspace') void this.edits.clear();
    else if (chord === 'Escape' && this.range.isExtended()) this.range.collapse();
    else if (letter === 'a') this.selectAll();
    else return event.shiftKey && this.extendBy(chord, far);
    return true;
  }

  private selectAll(): void {
    // Only a search's first matches may be showing.
    this.rows.sync();
    if (!this.listedRows.count()) return;
    this.focus.moveTo({ key: this.listedRows.at(0)!.key, column: this.layout.dataColumns()[0] });
    this.range.extendTo(Infinity, Infinity);
    this.announce();
  }

  private extendBy(chord: string, { row, column }: { row: number; column: number }): boolean {
    const step = stepOf(chord, this.viewport.rowsPerPage());
    if (!step) return false;
    this.range.extendTo(row + step[0], column + step[1], { scrolls: true });
    this.announce();
    return true;
  }

  private announce(): void {
    const { top, bottom, start, end } = this.range.bounds()!;
    this.notices.announce(this.messages().rangeSelected(bottom - top + 1, end - start + 1));
  }
}
