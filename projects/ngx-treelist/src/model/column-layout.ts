import { afterNextRender, computed, Injectable, signal } from '@angular/core';
import { Registry } from '../shared/registry';
import type { TreeListColumn } from './column';
import type { ColumnBase } from './column-base';
import { injectInputs } from './tree-list-inputs';

/** What the user has changed about a column. */
export interface ColumnOverride {
  /** The width that the user has set, in pixels. */
  readonly width?: number;
  /** The edge that the user has pinned the column to, or null if they have unpinned it. */
  readonly pinned?: 'left' | 'right' | null;
  /** Whether the user has hidden the column or shown it. */
  readonly hidden?: boolean;
}

export interface PlacedColumn<T> {
  readonly column: ColumnBase<T>;
  /** Among the visible columns. */
  readonly index: number;
  /** From the row's start edge, in pixels. */
  readonly offset: number;
  readonly width: number;
  readonly pinned: 'left' | 'right' | null;
  /** For every cell of this column, in any row. */
  readonly classes: string;
  readonly style: Readonly<Record<string, string>>;
}

export const MIN_WIDTH = 40;
/** Columns are drawn this far beyond the view, and the range moves in steps of it. */
const OVERSCAN = 300;
/** Lists no wider than this draw every column, which keeps them all within reach of find-in-page and Tab. */
const ALWAYS_DRAWN = 20;

export function sameItems<V>(a: readonly V[], b: readonly V[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}

/** The order, width and pinning of the columns, and which of them are near enough to be drawn. */
@Injectable()
export class ColumnLayout<T> {
  private readonly inputs = injectInputs<T>();

  /** By column id. */
  readonly overrides = signal<ReadonlyMap<string, ColumnOverride>>(new Map());
  /** Column ids as the user arranged them; empty for the declared order. */
  readonly order = signal<readonly string[]>([]);
  readonly viewWidth = signal(1000);
  readonly scrollLeft = signal(0);
  /** A column that stays drawn wherever the view is, because it has the focus. */
  readonly heldColumn = signal<ColumnBase<T> | null>(null);
  /** The width that a column's content needs. It counts where neither the app nor the user has set one. */
  readonly contentWidths = new Registry<(column: ColumnBase<T>) => number>();

  /** Whether a column is shown elsewhere, for lack of room. */
  readonly overflows = new Registry<(column: ColumnBase<T>) => boolean>();

  /** Every column in the user's order, hidden ones too. */
  readonly all = computed(() => {
    const declared = this.inputs.declaredColumns();
    const ranks = new Map(this.order().map((id, rank) => [id, rank]));
    const rankOf = (column: ColumnBase<T>): number => ranks.get(column.id())!;
    const arranged = declared
      .filter((column) => ranks.has(column.id()))
      .sort((a, b) => rankOf(a) - rankOf(b));
    // A column that the order does not name keeps its declared place.
    return declared.map((column) => (ranks.has(column.id()) ? arranged.shift()! : column));
  });

  /** The columns that are not hidden, also those for which there is no room. */
  readonly chosen = computed(
    () => {
      const shown = this.all().filter((column) => !this.isHidden(column));
      return ['left', null, 'right'].flatMap((edge) =>
        shown.filter((column) => this.pinnedOf(column) === edge),
      );
    },
    { equal: sameItems },
  );
  readonly visible = computed(() => this.chosen().filter((column) => !this.overflows.last()?.(column)), {
    equal: sameItems,
  });
  readonly dataColumns = computed(() => this.visible().flatMap((column) => column.data ?? []), {
    equal: sameItems,
  });
  readonly treeColumn = computed<TreeListColumn<T> | undefined>(
    () => this.dataColumns().find((column) => column.expandable()) ?? this.dataColumns()[0],
  );
  readonly wraps = computed(() => this.dataColumns().some((column) => column.wrap()));

  readonly placed = computed<readonly PlacedColumn<T>[]>(() => {
    const columns = this.visible();
    const widths = this.shareWidth(columns);
    const sum = (values: number[]): number => values.reduce((total, width) => total + width, 0);
    const total = sum(widths);
    // On a narrow screen, pinned columns would leave no room for the others.
    const canPin = sum(widths.filter((_, at) => this.pinnedOf(columns[at]))) <= this.viewWidth() * 0.7;
    const edgeOf = (at: number): 'left' | 'right' | null =>
      canPin && columns[at] ? this.pinnedOf(columns[at]) : null;
    let end = 0;
    return columns.map((column, index) => {
      const [offset, width, pinned] = [end, widths[index], edgeOf(index)];
      end += width;
      const style: Record<string, string> = { width: `${width}px` };
      if (pinned === 'left') style['inset-inline-start'] = `${offset}px`;
      if (pinned === 'right') style['inset-inline-end'] = `${total - end}px`;
      const isInnermost = pinned && edgeOf(pinned === 'left' ? index + 1 : index - 1) !== pinned;
      const pinning = pinned ? ` tl-pinned${isInnermost ? ` tl-pinned-${pinned}-edge` : ''}` : '';
      return { column, index, offset, width, pinned, style, classes: column.classes() + pinning };
    });
  });
  readonly totalWidth = computed(() => this.placed().reduce((total, { width }) => total + width, 0));
  /** What the columns take where nothing else gives the list a width. It does not depend on the view's. */
  readonly preferredWidth = computed(() =>
    this.visible().reduce(
      (total, column) => total + this.baseWidthOf(column, column.naturalSize().width, 0),
      0,
    ),
  );

  private readonly inRange = computed(
    () => {
      if (this.placed().length <= ALWAYS_DRAWN) return this.placed();
      const from = (Math.floor(this.scrollLeft() / OVERSCAN) - 1) * OVERSCAN;
      const to = from + this.viewWidth() + 3 * OVERSCAN;
      const held = this.heldColumn();
      return this.placed().filter(
        ({ column, pinned, offset, width }) =>
          pinned || column === held || (offset + width > from && offset < to),
      );
    },
    { equal: sameItems },
  );

  /** The columns to draw. A margin stands in for those left out. */
  readonly drawn = computed(() =>
    this.inRange().map((placed, at, all): PlacedColumn<T> => {
      const gap = placed.offset - (at ? all[at - 1].offset + all[at - 1].width : 0);
      return gap ? { ...placed, style: { ...placed.style, 'margin-inline-start': `${gap}px` } } : placed;
    }),
  );

  constructor() {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      afterNextRender(() => {
        if (this.inputs.data()?.length && !this.all().length)
          console.warn(
            'ngx-treelist: The list has rows but no columns. Put a <tl-column field="…" /> inside it.',
          );
      });
    }
  }

  byField(field: string): TreeListColumn<T> | undefined {
    return this.all().find((column) => column.data && column.id() === field)?.data ?? undefined;
  }

  /** What a row is called in messages. */
  nameOf(item: T): string {
    const column = this.treeColumn();
    return column?.textOf(column.read()(item)) ?? '';
  }

  isHidden(column: ColumnBase<T>): boolean {
    return this.overrides().get(column.id())?.hidden ?? column.hidden();
  }

  pinnedOf(column: ColumnBase<T>): 'left' | 'right' | null {
    const pinned = this.overrides().get(column.id())?.pinned;
    return pinned === undefined ? column.pinned() : pinned;
  }

  /** A column's share of the free space. One that the user has sized takes none. */
  flexOf(column: ColumnBase<T>): number {
    if (this.overrides().get(column.id())?.width) return 0;
    return column.flex() ?? (column.width() ? 0 : column.naturalSize().flex);
  }

  override(column: ColumnBase<T>, change: ColumnOverride): void {
    this.overrides.update((all) => new Map(all).set(column.id(), { ...all.get(column.id()), ...change }));
  }

  /** A column's width before it gets its share of the free space. A percentage is taken of `room`, if there is any. */
  baseWidthOf(column: ColumnBase<T>, byDefault: number, room = this.viewWidth()): number {
    const declared = column.width() ?? 0;
    const width =
      this.overrides().get(column.id())?.width ??
      ((declared >= 1 ? declared : Math.floor(declared * room)) ||
        Math.max(byDefault, ...this.contentWidths.all().map((widthOf) => widthOf(column))));
    return Math.round(
      Math.max(
        Math.min(width, column.maxWidth() ?? Infinity),
        column.minWidth() ?? Math.min(width, MIN_WIDTH),
      ),
    );
  }

  private shareWidth(columns: readonly ColumnBase<T>[]): number[] {
    const sizes = columns.map((column) => {
      const flex = this.flexOf(column);
      const byDefault = (flex ? column.minWidth() : undefined) ?? column.naturalSize().width;
      const width = this.baseWidthOf(column, byDefault);
      return { flex, width, room: Math.max(0, (column.maxWidth() ?? Infinity) - width) };
    });
    let free = Math.max(
      0,
      sizes.reduce((rest, { width }) => rest - width, this.viewWidth()),
    );
    let shares = sizes.reduce((total, { flex }) => total + flex, 0);
    // Columns that reach their `maxWidth` soonest are sized first, so the others share what is left.
    for (const size of sizes.filter(({ flex }) => flex).sort((a, b) => a.room / a.flex - b.room / b.flex)) {
      const extra = Math.floor(Math.min(size.room, (free * size.flex) / shares));
      free -= extra;
      shares -= size.flex;
      size.width += extra;
    }
    return sizes.map(({ width }) => width);
  }
}
