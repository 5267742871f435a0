import type { TreeKeyManagerItem, TreeKeyManagerStrategy } from '@angular/cdk/a11y';
import { inject, Injectable } from '@angular/core';
import { Subject } from 'rxjs';
import { EditKeys } from '../editing/edit-keys';
import { ColumnLayout } from '../model/column-layout';
import { Expander } from '../model/expander';
import { Extensions } from '../model/extensions';
import { ListedRows } from '../model/listed-rows';
import type { RowView } from '../model/row-view';
import { Rows } from '../model/rows';
import { chordOf } from '../shared/shortcut';
import { CLICKABLE, isComposing, widgetsIn } from '../shared/widgets';
import { Focus } from '../viewport/focus';
import { Frame } from '../viewport/frame';
import { Viewport } from '../viewport/viewport';

/** The keys of the ARIA treegrid and tree patterns. It works on the model; the CDK's own sees only drawn rows. */
@Injectable()
export class GridKeyManager<T> implements TreeKeyManagerStrategy<TreeKeyManagerItem> {
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly rows = inject(Rows);
  private readonly listedRows = inject<ListedRows<T>>(ListedRows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly viewport = inject(Viewport);
  private readonly frame = inject(Frame);
  private readonly expander = inject(Expander);
  private readonly extensions = inject(Extensions);
  private readonly editKeys = inject(EditKeys);
  private lastEvent: KeyboardEvent | null = null;
  private activeItem: TreeKeyManagerItem | null = null;

  readonly change = new Subject<TreeKeyManagerItem | null>();

  onKeydown(event: KeyboardEvent): void {
    // A key on a row arrives twice: from the CDK, and as it bubbles to the grid.
    if (event === this.lastEvent || isComposing(event)) return;
    this.lastEvent = event;
    if (!this.handle(event)) return;
    event.preventDefault();
    // A dialog around the list would close on the same key.
    if (event.key === 'Escape') event.stopPropagation();
  }

  /** The CDK reports a row that was clicked or focused, which `Focus` has seen already. */
  focusItem(item: TreeKeyManagerItem | number): void {
    if (typeof item === 'number') return this.goTo(item);
    this.change.next((this.activeItem = item));
  }

  getActiveItem(): TreeKeyManagerItem | null {
    return this.activeItem;
  }

  getActiveItemIndex(): number {
    return this.listedRows.indexOf(this.focus.stop().key);
  }

  destroy(): void {
    this.change.complete();
  }

  private handle(event: KeyboardEvent): boolean {
    const target = event.target as HTMLElement;
    if (!this.focus.owns(target)) return false;
    if (target.closest('tl-cell-editor')) return this.editKeys.inEditor(event);
    if (event.defaultPrevented || this.editKeys.whileOpening(event)) return !event.defaultPrevented;
    if (!target.matches('.tl-cell, .tl-row'))
      return (
        !hasOpenPopup(target) && (this.editKeys.onCell(event, true) || this.handleKeyInWidget(event, target))
      );
    return (
      this.extensions.keys.all().some((takes) => takes(event)) ||
      this.editKeys.onCell(event) ||
      this.navigate(chordOf(event), target)
    );
  }

  private navigate(chord: string, target: HTMLElement): boolean {
    const { key, column } = this.focus.stop();
    const row = this.listedRows.at(this.listedRows.indexOf(key));
    const columns = this.layout.visible();
    // In a cell that spans columns, the stop may be any of them.
    const span = Number(target.getAttribute('aria-colspan') ?? 1);
    const at = span > 1 ? Number(target.dataset['column']) : column ? columns.indexOf(column) : -1;
    const last = this.listedRows.count() - 1;
    const toColumn = (index: number): void =>
      this.focus.moveTo({ ...this.focus.stop(), column: columns[index] ?? null });
    const page = (direction: number): void =>
      this.goTo(Math.max(0, Math.min(last, (row?.index ?? 0) + direction * this.viewport.rowsPerPage())));

    const actions: Record<string, (() => void) | undefined> = {
      ArrowDown: () => this.step(1),
      ArrowUp: () => this.step(-1),
      PageDown: () => page(1),
      PageUp: () => page(-1),
      'Ctrl+Home': () => this.goTo(0),
      'Ctrl+End': () => this.goTo(last),
      Home: () => (column ? toColumn(0) : this.goTo(0)),
      End: () => (column ? toColumn(columns.length - 1) : this.goTo(last)),
      Forward: () =>
        column ? toColumn(at + span < columns.length ? at + span : at) : row && this.enter(row),
      Back: () => (column ? toColumn(Math.max(at - 1, row ? -1 : 0)) : row && this.leave(row)),
      'Alt+Forward': row && (() => this.expander.set(row.key, true)),
      'Alt+Back': row && (() => this.leave(row)),
      '*': row && (() => this.expander.openSiblings(row.node)),
      Enter: () => this.activate(target, row),
      F2: () => column && widgetsIn(target)[0]?.focus(),
      ' ': () => column && this.activate(target),
    };
    const action = Object.hasOwn(actions, chord) && actions[chord];
    if (action) action();
    return !!action;
  }

  private enter(row: RowView<T>): void {
    if (row.hasChildren && !row.expanded) this.expander.set(row.key, true);
    else if (this.frame.hasHeader) this.focus.moveTo({ key: row.key, column: this.layout.visible()[0] });
    else if (this.listedRows.at(row.index + 1)?.level === row.level + 1) this.goTo(row.index + 1);
  }

  private leave(row: RowView<T>): void {
    if (row.expanded) this.expander.set(row.key, false);
    else if (row.level) this.goTo(this.listedRows.indexOf(this.rows.parentKeyOf(row.key)));
  }

  /** Clicks a cell's only button or link, enters a cell that has several, or else toggles the row. */
  private activate(target: HTMLElement, row?: RowView<T>): void {
    const { column } = this.focus.stop();
    const widgets = column || !this.frame.hasHeader ? widgetsIn(target) : [];
    if (widgets.length === 1 && widgets[0].matches(CLICKABLE)) widgets[0].click();
    else if (widgets.length) widgets[0].focus();
    else if (row?.hasChildren && (!column || column === this.layout.treeColumn()))
      this.expander.toggle(row.key);
  }

  /** Inside a cell, Tab and the arrows go from one widget to the next, and Escape returns to the cell. */
  private handleKeyInWidget(event: KeyboardEvent, widget: HTMLElement): boolean {
    const cell = widget.closest<HTMLElement>('.tl-cell');
    if (!cell) return false;
    const chord = chordOf(event);
    if (chord === 'Enter' && widget.matches('[type="checkbox"]')) {
      widget.click();
      return true;
    }
    // Leaving the field raises its `change`, as Enter would have.
    if (chord === 'Escape' || (event.key === 'Enter' && wouldSubmitAround(cell, widget))) {
      (cell.hasAttribute('tabindex') ? cell : cell.parentElement!).focus({ preventScroll: true });
      return true;
    }
    const widgets = widgetsIn(cell);
    // A control with a shadow root of its own hides the field that has the key.
    const field = event.composedPath()[0] as Element;
    const usesArrows =
      field.matches('input, select, textarea, [contenteditable], [role]') && !field.matches(CLICKABLE);
    const isBack = chord === 'Tab' ? event.shiftKey : chord === 'Back';
    if (chord === 'Tab' ? !widget.closest('.tl-edited') : !usesArrows && (isBack || chord === 'Forward')) {
      const next = widgets[widgets.indexOf(widget) + (isBack ? -1 : 1)];
      next?.focus();
      if (next || chord === 'Tab') return !!next;
    }
    return !usesArrows && !['Enter', ' ', 'Tab'].includes(chord) && this.navigate(chord, cell);
  }

  /** Moves up or down through the head's bands, the rows and the foot's bands. */
  private step(direction: number): void {
    const { band, key, column } = this.focus.stop();
    const [head, foot, count] = [this.frame.headBands(), this.frame.footBands(), this.listedRows.count()];
    const inBands =
      band === null ? 0 : head.includes(band) ? head.indexOf(band) - head.length : count + foot.indexOf(band);
    const index = (band === null ? this.listedRows.indexOf(key) : inBands) + direction;
    const nextBand = index < 0 ? head[head.length + index] : foot[index - count];
    if (nextBand) this.focus.moveTo({ band: nextBand, column: column ?? this.layout.visible()[0] });
    else this.goTo(index);
  }

  private goTo(index: number): void {
    const row = this.listedRows.at(index);
    if (row) this.focus.moveTo({ key: row.key });
  }
}

/** A control whose own list or panel is open needs every key for that. */
function hasOpenPopup(widget: Element): boolean {
  return (
    widget.matches('[aria-expanded="true"]:is([aria-haspopup], [role="combobox"])') ||
    !!widget.closest('.tl-cell')?.contains(widget.closest('[popover]'))
  );
}

/** Whether Enter on a widget would submit a form that the list is in. */
function wouldSubmitAround(cell: Element, widget: Element): boolean {
  const { form, type } = widget as HTMLInputElement;
  return !!form?.contains(cell) && !/button|submit|reset|image|file|color|textarea/.test(type);
}
