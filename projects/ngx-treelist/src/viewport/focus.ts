import { afterEveryRender, computed, ElementRef, inject, Injectable, signal, untracked } from '@angular/core';
import { ROOT, RowKey } from 'ngx-treelist/core';
import type { ColumnBase } from '../model/column-base';
import { ColumnLayout } from '../model/column-layout';
import { followRename } from '../model/follow-renames';
import { ListedRows } from '../model/listed-rows';
import { RowView, sameFields } from '../model/row-view';
import { Rows } from '../model/rows';
import { focusedElement } from '../shared/focused-element';
import { Registry } from '../shared/registry';
import { widgetsIn } from '../shared/widgets';
import { Frame } from './frame';
import { Viewport } from './viewport';

/** A cell of a band or of a data row. A data row with no column is the row as a whole. */
export interface FocusPosition<T> {
  readonly band: string | null;
  readonly key: RowKey | null;
  readonly column: ColumnBase<T> | null;
}

/** The list's one tab stop. It is kept by row key, so it survives scrolling, sorting and new data. */
@Injectable()
export class Focus<T> {
  /** The list's element. */
  readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly listedRows = inject<ListedRows<T>>(ListedRows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly viewport = inject<Viewport<T>>(Viewport);
  private readonly frame = inject(Frame);
  private readonly chosen = signal<FocusPosition<T>>(
    { band: null, key: null, column: null },
    { equal: sameFields },
  );
  private lastIndex = 0;
  private wantsFocus = false;

  /** Draws the grid at once. */
  readonly renderers = new Registry<() => void>();

  /** The chosen position, or the nearest one if its row or column is gone. */
  readonly stop = computed<FocusPosition<T>>(
    () => {
      const { band, key, column: chosenColumn } = this.chosen();
      const columns = this.layout.visible();
      const column = !chosenColumn || columns.includes(chosenColumn) ? chosenColumn : (columns[0] ?? null);
      const bands = [...this.frame.headBands(), ...this.frame.footBands()];
      if (band !== null || !this.listedRows.count()) {
        return {
          band: bands.find((other) => other === band) ?? bands[0] ?? null,
          key: null,
          column: column ?? columns[0],
        };
      }
      const index = key === null ? this.viewport.firstIndex() : this.nearestIndex(key);
      return {
        band: null,
        key: this.listedRows.at(index)?.key ?? null,
        column: this.frame.hasHeader ? column : null,
      };
    },
    { equal: sameFields },
  );

  constructor() {
    afterEveryRender(() => this.afterRender());
    followRename(
      () => this.chosen().key,
      (key) => this.setTabStop({ ...this.chosen(), key }),
    );
  }

  /** The row that the user is on, if they have been in the list. */
  activeKey(): RowKey | null {
    return this.chosen().key === null ? null : this.stop().key;
  }

  /** The element that has the focus, in the list or outside it. */
  element(): Element | null {
    return focusedElement(this.host);
  }

  hasFocus(): boolean {
    return this.owns(this.element());
  }

  /** False for what is in a panel below a row, or in another list inside this one. */
  owns(element: Element | null): boolean {
    return element?.closest('.tl-root, .tl-panel') === this.host;
  }

  /** Whether focusing a cell would take the focus from nothing else that the user chose. */
  isInRowsOrNowhere(): boolean {
    const active = this.element();
    if (!active || active === this.host.ownerDocument.body) return true;
    return this.hasFocus() && !!active.closest('.tl-body, [hidden], [tlCommand]');
  }

  isInToolbar(): boolean {
    return !!this.element()?.closest('tl-toolbar');
  }

  /** What an element inside the grid belongs to. */
  locate(target: EventTarget | null): {
    band: string | null;
    row?: RowView<T>;
    column: ColumnBase<T> | null;
  } {
    const element = target as Element;
    const line = element.closest<HTMLElement>('[data-index].tl-row, [data-band]');
    if (!line || !this.owns(line)) return { band: null, column: null };
    const columnIndex = Number(element.closest<HTMLElement>('[data-column].tl-cell')?.dataset['column']);
    const { band = null, index } = line.dataset;
    const row = index === undefined ? undefined : this.listedRows.at(+index);
    return { band, row, column: this.layout.visible()[columnIndex] ?? null };
  }

  /** Takes note of where the browser put the focus. */
  follow(target: EventTarget | null): void {
    const { band, row, column } = this.locate(target);
    if (band === null && !row) return;
    untracked(() => {
      this.setTabStop({ band, key: row?.key ?? null, column });
      if (!(target as Element).matches(':focus-visible') || this.wantsFocus) return;
      if ((target as Element).closest('.tl-parked')) this.scrollToTabStop();
      else this.viewport.showColumn(column);
    });
  }

  /** Moves the tab stop, and the focus with it. Not to be called while Angular is drawing. */
  moveTo(place: Partial<FocusPosition<T>>): void {
    this.setTabStop({ band: null, key: null, column: this.stop().column, ...place });
    this.focusTabStop();
  }

  /** Puts the focus on the tab stop, or in its editor, before the next key can arrive. */
  focusTabStop(): void {
    this.rows.catchUp();
    this.scrollToTabStop();
    this.wantsFocus = true;
    this.renderers.last()?.();
    this.afterRender();
  }

  /** Moves the tab stop and leaves the focus alone. */
  setTabStop(place: FocusPosition<T>): void {
    this.chosen.set(place);
    this.listedRows.focusedKey.set(place.key);
    this.layout.heldColumn.set(place.column);
  }

  reveal(key: RowKey): boolean {
    this.rows.sync();
    const index = this.listedRows.revealRow(key);
    if (index < 0) return false;
    this.viewport.showRow(index);
    if (this.listedRows.editedKey() === null) this.setTabStop({ ...this.stop(), band: null, key });
    return true;
  }

  scrollToTabStop(): void {
    const { key, column } = this.stop();
    if (key !== null) this.viewport.showRow(this.listedRows.indexOf(key));
    this.viewport.showColumn(column);
  }

  /** Call this before rows are moved or reused, which would drop the focus or leave it on another row. */
  keepThroughRender(): void {
    if (this.hasFocus() && this.element()!.closest('.tl-body')) this.wantsFocus = true;
  }

  private nearestIndex(key: RowKey): number {
    const list = this.listedRows.list();
    const { index: tree } = this.rows.model();
    let index = this.listedRows.indexOf(key);
    const node = this.listedRows.nodeOf(key);
    if (index < 0 && node > ROOT) {
      const { expansion } = this.rows.model();
      const closed = tree.hierarchy.ancestorsOf(node).find((ancestor) => !expansion.isOpen(ancestor));
      index = closed ? list.indexOf(closed) : -1;
      // On another page or filtered out: the old index would say nothing about where the user is now.
      if (index < 0) index = this.viewport.firstIndex();
    }
    return (this.lastIndex = index < 0 ? Math.min(this.lastIndex, list.count - 1) : index);
  }

  private afterRender(): void {
    if (!this.wantsFocus) return;
    const stop = [...this.host.querySelectorAll<HTMLElement>('.tl-stop')].find((each) => this.owns(each));
    const editor = stop?.querySelector('tl-cell-editor');
    const active = this.element();
    const isOnWidget = (cell: Element): boolean =>
      active?.shadowRoot ? cell.contains(active) : widgetsIn(cell).includes(active as HTMLElement);
    const isThere = editor
      ? editor.contains(active)
      : stop === active || (stop?.matches('.tl-cell') && isOnWidget(stop));
    // After one click, WebKit would take every later move for the mouse's, and show no tooltip for the keyboard.
    const options = { preventScroll: true, focusVisible: active?.matches(':focus-visible') || undefined };
    if (!isThere) ((editor && widgetsIn(editor)[0]) ?? stop)?.focus(options);
    this.wantsFocus = false;
  }
}
