import { Injectable, TemplateRef, Type } from '@angular/core';
import type { FieldValues, NodeId, RowGroup, RowKey } from 'ngx-treelist/core';
import { Registry } from '../shared/registry';
import type { CellView } from './cell-view';
import type { ColumnBase } from './column-base';
import type { RowView } from './row-view';

/** What other features need to know of grouping, while the rows are grouped. */
export interface Grouping<T> {
  /** The innermost group that a row is in. */
  groupOf(node: NodeId): RowGroup;
  isOpen(group: RowGroup): boolean;
  headingOf(group: RowGroup): string;
  /** What puts a new top-level row into the same groups as this row. */
  valuesAt(node: NodeId): FieldValues;
  /**
   * What puts top-level rows into the group of `target`. Null if they cannot go there, and undefined if they are in it.
   */
  regrouping(keys: readonly RowKey[], target: RowView<T>): (() => Promise<unknown>) | null | undefined;
}

/** Where optional features join a list, so that the list does not import them. Callbacks may read signals. */
@Injectable()
export class Extensions<T> {
  /** Asked before the list's own keys, and never inside an editor. True takes the key. */
  readonly keys = new Registry<(event: KeyboardEvent) => boolean>();
  readonly rowClasses = new Registry<(row: RowView<T>) => string | false | null | undefined>();
  readonly cellClasses = new Registry<
    (row: RowView<T>, column: ColumnBase<T>) => string | false | null | undefined
  >();
  /** A value to show, read-only, in place of the row's own. */
  readonly cellTexts = new Registry<(row: RowView<T>, column: ColumnBase<T>) => string | undefined>();
  /** Whether a row or one of its cells refuses editing. */
  readonly locks = new Registry<(item: T, column?: ColumnBase<T>) => boolean>();
  /** Whether a row refuses selection. */
  readonly disabled = new Registry<(item: T) => boolean>();
  /** Whether a row is being deleted, and so accepts no command and no new children. */
  readonly closed = new Registry<(key: RowKey) => boolean>();
  /** Whether a row takes no new children, as a file does. */
  readonly childless = new Registry<(key: RowKey) => boolean>();
  /** Whether there is work that leaving the page would lose. */
  readonly unsaved = new Registry<() => boolean>();
  /** Rows with unsaved changes, which a cache must not drop. */
  readonly heldKeys = new Registry<() => Iterable<RowKey>>();
  /** Features that use a mouse drag across the rows. With one of them, rows are moved only by their handle. */
  readonly takesRowDrags = new Registry<object>();
  /** A row's `aria-selected`. */
  readonly selectedStates = new Registry<(row: RowView<T>) => boolean | null>();
  readonly multiselectable = new Registry<() => boolean>();

  /** A component to draw as a data cell's content. It gets the inputs `row` and `column`. */
  readonly cellComponents = new Registry<(row: RowView<T>, column: ColumnBase<T>) => Type<unknown> | null>();
  /** Gives other cells for a row, such as fewer and wider ones. */
  readonly cellLayouts = new Registry<
    (row: RowView<T>, cells: readonly CellView<T>[]) => readonly CellView<T>[]
  >();
  /** A component to draw below a row, as a part of its height. It gets the input `row`, and has the class `tl-panel`. */
  readonly rowPanels = new Registry<(row: RowView<T>) => Type<unknown> | null>();
  /** A column's total over some top-level rows, if it has one. */
  readonly totals = new Registry<
    (column: ColumnBase<T>, nodes: () => readonly NodeId[]) => string | undefined
  >();
  readonly grouping = new Registry<Grouping<T>>();
  /** More items for a column's menu. `icon` is an SVG path. */
  readonly columnMenuItems = new Registry<
    (column: ColumnBase<T>) => readonly { label: string; icon?: string; disabled?: boolean; run(): void }[]
  >();
  /** Components after the expander. They get the input `row`. */
  readonly treeCellParts = new Registry<Type<unknown>>();
  /** Components after a header's title. They get the input `column`. */
  readonly headerCellParts = new Registry<Type<unknown>>();
  /** Components with `role="row"` that stick below the header or to the bottom. `band` names them for focus, or `bands` each of several rows. */
  readonly headRows = new Registry<{
    band: string;
    component: Type<unknown>;
    shown?: () => boolean;
    bands?: () => readonly string[];
  }>();
  readonly footRows = new Registry<{
    band: string;
    component: Type<unknown>;
    shown?: () => boolean;
    bands?: () => readonly string[];
  }>();
  /** Components laid over the top of the rows, which scroll sideways with them. */
  readonly overlays = new Registry<Type<unknown>>();
  readonly emptyTemplates = new Registry<TemplateRef<unknown>>();
  readonly loadingTemplates = new Registry<TemplateRef<unknown>>();
  /** A component to show in place of the text for an empty list. */
  readonly emptyStates = new Registry<Type<unknown>>();
  /** Components that declare columns. */
  readonly columnSources = new Registry<Type<unknown>>();
  /** Components below the grid. */
  readonly bars = new Registry<Type<unknown>>();
}
