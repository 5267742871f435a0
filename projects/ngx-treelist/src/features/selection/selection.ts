import { booleanAttribute, computed, Directive, inject, input, model, untracked } from '@angular/core';
import { NodeId, NONE, ROOT, RowKey, SelectionMarks } from 'ngx-treelist/core';
import { followRows } from '../../changes/follow-rows';
import type { Untyped } from '../../model/column-templates';
import { EditGate } from '../../model/edit-gate';
import { Extensions } from '../../model/extensions';
import { followRename } from '../../model/follow-renames';
import { ListedRows } from '../../model/listed-rows';
import { Rows } from '../../model/rows';
import { SavedState } from '../../model/saved-state';
import { isKeyList } from '../../model/state-checks';
import { injectInputs } from '../../model/tree-list-inputs';
import { usageError, oneOf } from '../../shared/input-checks';
import { Registry } from '../../shared/registry';
import { chordOf } from '../../shared/shortcut';
import { isOnControl, widgetsIn } from '../../shared/widgets';
import { Focus } from '../../viewport/focus';
import type { Marks, SelectionKeeper } from './selection-keeper';

/** How many rows can be selected. */
export type TreeListSelectionMode = 'none' | 'single' | 'multiple';

/**
 * Lets the user select rows. The selection is kept by key, so it survives new data.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="parts" selectionMode="multiple" [(selectedKeys)]="keys" />
 * ```
 */
@Directive({
  selector: 'tl-tree-list[selectionMode], tl-tree-view[selectionMode]',
  exportAs: 'tlSelection',
  host: { '(click)': 'clicked($event)', '(mousedown)': 'pressed($event)' },
})
export class TreeListSelection<T = Untyped> {
  /** How many rows can be selected. */
  readonly selectionMode = input<TreeListSelectionMode, TreeListSelectionMode>('none', {
    transform: oneOf('selectionMode', ['none', 'single', 'multiple']),
  });
  /** The keys of the selected rows. */
  readonly selectedKeys = model<RowKey[]>([]);
  /** Whether selecting a row selects its branch, and a parent follows its children. */
  readonly cascade = input(false, { transform: booleanAttribute });
  /** A function that says whether a row can be selected. */
  readonly isSelectable = input<(item: T) => boolean>();

  private readonly rows = inject<Rows<T>>(Rows);
  private readonly listedRows = inject(ListedRows);
  private readonly focus = inject(Focus);
  private readonly gate = inject(EditGate);
  private readonly extensions = inject<Extensions<T>>(Extensions);
  private readonly structure = computed(() => this.rows.model().structureVersion);
  private readonly rules = computed(() => {
    if (this.cascade() && this.rows.remote() && !this.keepers.last())
      throw usageError('"cascade" needs every row, so with "serverSource" it needs [(selectionRule)] too.');
    const [allows, refusals] = [this.isSelectable(), this.extensions.disabled.all()];
    return {
      cascade: this.cascade() && this.isMultiple(),
      isSelectable: refusals.length
        ? (item: T): boolean => !refusals.some((refuses) => refuses(item)) && (!allows || allows(item))
        : allows,
    };
  });
  private anchor: RowKey | null = null;
  /** The marks that the keys were last made from. Reusing them avoids a million look-ups after select-all. */
  private own: { keys: RowKey[]; marks: SelectionMarks<T>; structure: number; rules: object } | null = null;

  /** @internal Checkbox columns. With one, a click elsewhere in a row leaves the ticks alone. */
  readonly checkboxes = new Registry<unknown>();
  /** @internal */
  readonly keepers = new Registry<SelectionKeeper<T>>();
  /** @internal */
  readonly isEmpty = computed(() => this.keepers.last()?.isEmpty() ?? !this.selectedKeys()?.length);
  /** @internal */
  readonly isMultiple = computed(() => this.selectionMode() === 'multiple');
  /** @internal */
  readonly marks = computed(
    (): Marks => {
      const keeper = this.keepers.last();
      if (keeper) return keeper.marksFor(this.rules());
      const [keys, structure, rules, own] = [this.selectedKeys(), this.structure(), this.rules(), this.own];
      if (own?.keys === keys && own.structure === structure && own.rules === rules) return own.marks;
      return new SelectionMarks(untracked(this.rows.model), rules, keys ?? []);
    },
    { equal: () => false },
  );

  constructor() {
    this.extensions.selectedStates.add(({ node }) =>
      this.selectionMode() !== 'none' && node > ROOT && this.marks().isSelectable(node)
        ? this.marks().stateOf(node) === true
        : null,
    );
    const inputs = injectInputs();
    // An empty tree is a mere group, which cannot have the attribute.
    this.extensions.multiselectable.add(
      () => this.isMultiple() && (inputs.pattern === 'treegrid' || this.listedRows.count() > 0),
    );
    this.extensions.keys.add((event) => this.selectionMode() !== 'none' && this.onKey(event));
    inject(SavedState).parts.add({
      name: 'selection',
      read: () => this.selectedKeys(),
      write: (keys) => isKeyList(keys) && this.selectedKeys.set(this.isMultiple() ? keys : keys.slice(0, 1)),
    });
    followRows(
      () => this.selectedKeys() ?? [],
      (keys) => this.selectedKeys.set(keys),
    );
    followRename(
      () => this.anchor,
      (key) => (this.anchor = key),
    );
  }

  /** Selects every selectable row that the search and the filters leave. It needs `selectionMode="multiple"`. */
  selectAll(): void {
    if (this.isMultiple()) this.whenLoaded(null, () => this.change((marks) => marks.setAll(true)));
  }

  /** Deselects every row. */
  clearSelection(): void {
    this.change((marks) => marks.clear());
  }

  /** Returns the selected rows that are loaded. */
  selectedItems(): T[] {
    this.rows.sync();
    return this.selectedKeys().flatMap((key) => this.rows.itemOf(key) ?? []);
  }

  /** @internal Whether some rows are selected, and a server holds others that are not loaded. */
  isPartial(): boolean {
    return !this.keepers.last() && !this.isEmpty() && this.rows.remote()?.isWhole() === false;
  }

  /** @internal */
  toggleAll(): void {
    if (this.isPartial()) this.clearSelection();
    else this.whenLoaded(null, () => this.change((marks) => marks.setAll(marks.overallState() !== true)));
  }

  /** @internal Returns the combined state of the selectable rows among these. */
  stateOfRows(nodes: readonly NodeId[]): boolean | 'mixed' {
    const marks = this.marks();
    if (!this.selectedKeys()?.length) return false;
    const states = new Set(
      nodes.filter((node) => marks.isSelectable(node)).map((node) => marks.stateOf(node)),
    );
    return states.size > 1 ? 'mixed' : ([...states][0] ?? false);
  }

  /** @internal */
  toggleRows(nodes: readonly NodeId[]): void {
    const selects = this.stateOfRows(nodes) !== true;
    if (this.isMultiple())
      this.changeShown((marks) =>
        marks.set(
          nodes.filter((node) => marks.isSelectable(node)),
          selects,
        ),
      );
  }

  /** @internal `only` drops the rest of the selection; `range` reaches from the row chosen before. */
  choose(key: RowKey, { only = false, range = false } = {}): void {
    if (this.rows.nodeOf(key) === NONE || !this.marks().isSelectable(this.rows.nodeOf(key))) return;
    const anchor = range && this.isMultiple() ? this.anchor : null;
    this.anchor = anchor ?? key;
    const apply = (): void =>
      this.changeShown((marks) => {
        const node = this.rows.nodeOf(key);
        if (node === NONE) return;
        const selects = only || anchor !== null || marks.canSelectMore(node);
        if (only || !this.isMultiple()) marks.clear();
        marks.set(anchor === null ? [node] : this.between(anchor, key), selects);
      });
    if (anchor === null) apply();
    else this.whenLoaded([anchor, key], apply);
  }

  protected clicked(event: MouseEvent): void {
    const target = event.target as Element;
    const { row } = this.focus.locate(target);
    if (
      !row ||
      this.selectionMode() === 'none' ||
      isOnControl(target) ||
      target.closest('.tl-edited, .tl-commands, .tl-checkboxes')
    )
      return;
    if (row.hasChildren && target.closest('.tl-toggle')) return;
    const adds = event.ctrlKey || event.metaKey;
    if (this.checkboxes.all().length && !adds && !event.shiftKey) this.anchor = row.key;
    else this.choose(row.key, { only: !adds, range: event.shiftKey });
  }

  /** Shift+click would select the text between the two rows as well. */
  protected pressed(event: MouseEvent): void {
    const target = event.target as HTMLElement;
    if (!event.shiftKey || !this.isMultiple() || !target.closest('.tl-row') || isOnControl(target)) return;
    event.preventDefault();
    target.closest<HTMLElement>('[tabindex]')!.focus({ preventScroll: true });
  }

  private onKey(event: KeyboardEvent): boolean {
    const { key, column } = this.focus.stop();
    const chord = chordOf(event);
    if (key === null) return false;
    if (chord === 'Ctrl+a' && this.isMultiple()) {
      this.toggleAll();
      return true;
    }
    if (chord === ' ' || chord === 'Ctrl+ ') {
      // A plain Space belongs to the cell's own button or box, if it has one.
      if (chord === ' ' && !event.shiftKey && column && widgetsIn(event.target as Element).length)
        return false;
      this.choose(key, { range: event.shiftKey });
      return true;
    }
    const last = this.listedRows.count() - 1;
    const index = this.listedRows.indexOf(key);
    const targets: Record<string, number> = {
      ArrowDown: index + 1,
      ArrowUp: index - 1,
      'Ctrl+Home': 0,
      'Ctrl+End': last,
    };
    if (!event.shiftKey || !this.isMultiple() || !Object.hasOwn(targets, chord)) return false;
    const next = this.listedRows.at(targets[chord]);
    if (!next) return true;
    if (this.listedRows.indexOf(this.anchor) < 0 || !this.marks().stateOf(this.rows.nodeOf(key)))
      this.anchor = key;
    this.choose(next.key, { only: !this.checkboxes.all().length, range: true });
    this.focus.moveTo({ key: next.key });
    return true;
  }

  /** The visible rows from one to the other, across pages. */
  private between(from: RowKey, to: RowKey): NodeId[] {
    const { visible } = this.rows.model();
    const ends = [from, to]
      .map((key) => visible.indexOf(this.rows.nodeOf(key)))
      .filter((index) => index >= 0);
    return visible.slice(Math.min(...ends), Math.max(...ends) + 1).map(({ node }) => node);
  }

  /** In server mode, nothing may apply to just those rows that happen to be loaded. */
  private whenLoaded(range: readonly [RowKey, RowKey] | null, action: () => void): void {
    const remote = this.rows.remote();
    if (remote && (range || !this.keepers.last())) remote.whenLoaded(range, action);
    else action();
  }

  private change(change: (marks: Marks) => void): void {
    this.gate.run(() => {
      this.rows.sync();
      this.changeShown(change);
    });
  }

  private changeShown(change: (marks: Marks) => void): void {
    this.gate.run(() => {
      this.rows.catchUp();
      const keeper = this.keepers.last();
      const marks = (keeper?.marksFor(this.rules()) ?? this.marks()) as SelectionMarks<T>;
      change(marks);
      if (keeper) return keeper.keep(marks);
      const [keys, old] = [marks.keys(), this.selectedKeys() ?? []];
      if (keys.length === old.length && keys.every((key, at) => key === old[at])) return;
      this.own = { keys, marks, structure: this.structure(), rules: this.rules() };
      this.selectedKeys.set(keys);
    });
  }
}
