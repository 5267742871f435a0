import { computed, effect, inject, Injectable, linkedSignal, signal, untracked } from '@angular/core';
import { isBlank, loosePattern, ROOT, RowKey, RowSearch, sameKey, ValueAccess } from 'ngx-treelist/core';
import type { CellView } from '../../model/cell-view';
import type { TreeListColumn } from '../../model/column';
import { ColumnLayout } from '../../model/column-layout';
import { EditGate } from '../../model/edit-gate';
import { Extensions } from '../../model/extensions';
import { followRename } from '../../model/follow-renames';
import { Rows } from '../../model/rows';
import { usageError } from '../../shared/input-checks';
import { Focus } from '../../viewport/focus';
import { Viewport } from '../../viewport/viewport';
import { Matches } from './matches';

/** Marks the rows that have a text, and goes from one to the next. It hides no row. */
@Injectable()
export class Finder<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly viewport = inject<Viewport<T>>(Viewport);
  private readonly gate = inject(EditGate);
  private readonly text = signal('');
  private readonly key = signal<RowKey | null>(null);

  private readonly columns = computed(() =>
    this.layout
      .chosen()
      .flatMap(({ data }) => data ?? [])
      .filter((column) => column.searchable() && !column.type().startsWith('image')),
  );
  private readonly search = computed(() =>
    this.text() ? new RowSearch(this.text(), this.columns().map(accessTo)) : null,
  );
  private readonly pattern = computed(() => new RegExp(`(${loosePattern(this.text())})`, 'i'));
  /** This does not change when rows are expanded, collapsed or sorted. */
  private readonly version = computed(() => this.rows.model().versionOf(ROOT));
  private readonly matches = linkedSignal<
    { search: RowSearch<T> | null; version: number },
    Matches<T> | null
  >({
    source: () => ({ search: this.search(), version: this.search() ? this.version() : 0 }),
    computation: ({ search }, previous) =>
      search && untracked(() => new Matches(this.rows.tree, search, previous?.value)),
  });

  readonly isActive = computed(() => !!this.text());
  readonly count = computed(() => this.matches()?.count ?? 0);
  /** Null once that row has lost the text, or is gone. */
  readonly currentKey = computed(() =>
    this.matches()?.has(this.rows.nodeOf(this.key())) ? this.key() : null,
  );
  /** From 1, and 0 without a current match. */
  readonly position = computed(() =>
    this.currentKey() === null ? 0 : this.matches()!.countBefore(this.rows.nodeOf(this.currentKey())) + 1,
  );

  constructor() {
    const extensions = inject<Extensions<T>>(Extensions);
    const when = this.isActive;
    extensions.rowClasses.add(({ key }) => sameKey(key, this.currentKey()) && 'tl-current-match', { when });
    extensions.cellLayouts.add(
      ({ node }, cells) => (this.matches()?.has(node) ? cells.map((cell) => this.marked(cell)) : cells),
      { when },
    );
    followRename(this.key, (key) => this.key.set(key));
    effect(() => {
      if (this.rows.remote())
        throw usageError(
          '<tl-find-box> needs every row, so it cannot be used with "serverSource". Use <tl-search-box>.',
        );
    });
  }

  /** Goes to the first match of a text. Returns false if the text has not changed. */
  find(text: string): boolean {
    if (text.trim() === this.text()) return false;
    this.text.set(text.trim());
    this.key.set(null);
    this.goTo(() => 0);
    return true;
  }

  /** Goes to the next or previous match from the active row, and wraps around at either end. */
  step(direction: 1 | -1): void {
    this.goTo((matches) => {
      const node = [this.focus.activeKey(), this.key()]
        .map((key) => this.rows.nodeOf(key))
        .find((one) => one > ROOT);
      if (!node) return direction > 0 ? 0 : -1;
      return matches.countBefore(node) + (direction > 0 ? +matches.has(node) : -1);
    });
  }

  private goTo(numberIn: (matches: Matches<T>) => number): void {
    this.rows.sync();
    if (!this.count()) return;
    const hadFocus = this.focus.hasFocus() && !!this.focus.element()?.closest('.tl-scroller');
    this.gate.run(() => {
      const matches = this.matches();
      if (!matches?.count) return;
      const { index } = this.rows.tree;
      const node = matches.at((numberIn(matches) + matches.count) % matches.count);
      const key = index.keyOf(node);
      const hasText = (one: TreeListColumn<T>): boolean =>
        this.pattern().test(one.textOf(one.read()(index.items[node])));
      // A column that has moved into the panel has no cell to go to.
      const column =
        this.columns().find((one) => this.layout.visible().includes(one) && hasText(one)) ?? null;
      this.key.set(key);
      if (!this.focus.reveal(key)) return;
      this.focus.setTabStop({ band: null, key, column });
      this.viewport.showColumn(column);
      // The text may come from a binding, while Angular is drawing.
      if (hadFocus) queueMicrotask(() => this.focus.focusTabStop());
    });
  }

  private marked(cell: CellView<T>): CellView<T> {
    const { data } = cell.placed.column;
    const parts = data && this.columns().includes(data) ? cell.text.split(this.pattern()) : [];
    if (parts.length < 2) return cell;
    // The text in a template or a checkbox cannot be highlighted, so the whole cell is.
    return cell.rich && !cell.rich.href
      ? { ...cell, classes: `${cell.classes} tl-match` }
      : { ...cell, parts };
  }
}

/** A blank value reads as the label of its option, if it has one. */
function accessTo<T>(column: TreeListColumn<T>): ValueAccess<T> {
  const [read, type, blankText] = [column.trackedRead(), column.valueType(), column.blankText()];
  return { type, read: blankText ? (item) => (isBlank(read(item)) ? blankText : read(item)) : read };
}
