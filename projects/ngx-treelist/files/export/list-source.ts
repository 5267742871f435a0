import { inject, Injectable } from '@angular/core';
import {
  TreeListColumn,
  TreeListSelection,
  ɵColumnLayout,
  ɵExpander,
  ɵExtensions,
  ɵinjectMessages,
  ɵrefusalFrom,
  ɵRows,
  ɵserverMessages,
  ɵRowView,
} from 'ngx-treelist';
import { NodeId, NONE, ROOT } from 'ngx-treelist/core';
import { ExportColumn, ExportRow, ExportSource, TreeFileError, ɵTask } from 'ngx-treelist/io';
import { JobOptions, untilAborted } from '../job';
import { withGroupHeadings } from './group-headings';
import { readServerRows, ServerWalk } from './server-rows';
import { serverScope } from './server-scopes';

/**
 * Which rows are exported: `all` of them, those that the search and filters keep (`filtered`), the `selected`
 * ones, or the filtered rows that are not inside a collapsed branch (`visible`).
 */
export type Scope = 'all' | 'filtered' | 'selected' | 'visible';
const SCOPES: readonly Scope[] = ['all', 'filtered', 'selected', 'visible'];

export interface Entry<T> {
  readonly node: NodeId;
  readonly item: T;
  /** For the row that heads a group: its text, and the top-level rows that its totals cover. */
  readonly heading?: { readonly text: string; readonly members: readonly NodeId[] };
}

export interface ListSnapshot<T> extends ExportSource<Entry<T>> {
  /** Whether some of the rows have children that are yet to be loaded. */
  readonly lacksBranches: boolean;
  /** Whether a server's rows changed while they were read. */
  readonly mayLackChanges?: boolean;
}

/** A column that stretches to fill the list would be needlessly wide in a sheet. */
const MAX_COLUMN_WIDTH = 400;
const TYPED_EDITORS = ['number', 'date', 'datetime', 'time'];

/** Takes a list's rows and columns as they are at one moment, for the writers. */
@Injectable()
export class ListSource<T> {
  private readonly rows = inject<ɵRows<T>>(ɵRows);
  private readonly layout = inject<ɵColumnLayout<T>>(ɵColumnLayout);
  private readonly extensions = inject<ɵExtensions<T>>(ɵExtensions);
  private readonly messages = ɵinjectMessages(ɵserverMessages);
  private readonly expander = inject(ɵExpander);
  private readonly selection = inject<TreeListSelection<T>>(TreeListSelection, {
    optional: true,
    self: true,
  });

  isRemote(): boolean {
    return !!this.rows.remote();
  }

  /** The scopes that differ from `all` just now. */
  scopes(): Scope[] {
    const { filter, visible, index } = this.rows.model();
    const applies = {
      all: true,
      filtered: !!filter,
      selected: this.selection?.isEmpty() === false,
      visible: !this.isRemote() && (visible.count < index.rowCount || !!this.extensions.grouping.last()),
    };
    return SCOPES.filter((scope) => applies[scope]);
  }

  /** With `asShown`, texts that features put in cells, such as rolled-up totals, replace the rows' own values. */
  async take(
    scope: Scope,
    fields: readonly string[] | undefined,
    asShown: boolean,
    job: JobOptions,
    server: Pick<ServerWalk<T>, 'blockSize' | 'checkCount'>,
  ): Promise<ListSnapshot<T>> {
    if (!SCOPES.includes(scope)) {
      throw new TreeFileError('option', `"rows" cannot be "${scope}". Use one of: ${SCOPES.join(', ')}.`);
    }
    if (this.isRemote()) {
      const columns = this.columnsFor(fields).map((column) => this.toExportColumn(column, false));
      return {
        ...(await this.takeFromServer(
          { ...server, ...serverScope(scope, this.rows.model(), this.selection) },
          job,
        )),
        columns,
      };
    }
    await untilAborted(this.loadLabels(this.rows.model().index.items.filter(Boolean)), job.signal);
    await this.sortInSlices(scope, job);
    // A search may have begun since, and show only its first matches.
    this.rows.sync();
    const { nodes, levels } = this.collectRows(scope);
    const { index } = this.rows.model();
    const items = index.itemsOf(nodes);
    const unloaded = this.expander.unloaded();
    function* rows(): Iterable<ExportRow<Entry<T>>> {
      for (let at = 0; at < nodes.length; at++) {
        yield { item: { node: nodes[at], item: items[at] }, level: levels[at] };
      }
    }
    const grouped = this.withGroups(nodes, levels, scope);
    return {
      rows: grouped ?? rows(),
      rowCount: grouped?.length ?? nodes.length,
      columns: this.columnsFor(fields).map((column) => this.toExportColumn(column, asShown)),
      lacksBranches:
        !!unloaded &&
        (scope === 'all' || scope === 'filtered') &&
        nodes.some((node) => !index.hierarchy.childCount(node) && unloaded.mayHaveChildren(node)),
    };
  }

  private async takeFromServer(
    walk: ServerWalk<T>,
    job: JobOptions,
  ): Promise<Omit<ListSnapshot<T>, 'columns'>> {
    const remote = this.rows.remote()!;
    const revision = remote.revision();
    const lines = await readServerRows(remote, walk, job).catch((error: unknown) => {
      if (error instanceof TreeFileError || job.signal?.aborted) throw error;
      throw new TreeFileError('option', this.messages().rowsNotLoaded(ɵrefusalFrom(error, '').message ?? ''));
    });
    const mayLackChanges = remote.revision() !== revision;
    await untilAborted(this.loadLabels(lines.map(({ row }) => row.item)), job.signal);
    const rows = lines.map(({ row, level }) => ({ item: { node: NONE, item: row.item }, level }));
    return { rows, rowCount: rows.length, lacksBranches: false, mayLackChanges };
  }

  private withGroups(
    nodes: readonly NodeId[],
    levels: readonly number[],
    scope: Scope,
  ): ExportRow<Entry<T>>[] | undefined {
    const grouping = this.extensions.grouping.last();
    if (!grouping) return undefined;
    const { items } = this.rows.model().index;
    const lines = nodes.map((node, at) => ({ node, level: levels[at] }));
    return withGroupHeadings(lines, grouping, scope === 'visible').map(({ node, level, heading }) => ({
      level,
      item: {
        node,
        item: items[node],
        heading: heading && { text: grouping.headingOf(heading.group), members: heading.members },
      },
    }));
  }

  /** Loads the labels of hidden columns too, because the sort or a filter may depend on them. */
  private async loadLabels(items: readonly T[]): Promise<void> {
    for (const { data } of this.layout.all()) {
      const lookup = data?.lookups.last();
      if (lookup) await lookup.loadLabels(new Set(items.map(data!.read())));
    }
    this.rows.sync();
  }

  /** The list sorts siblings only when they are shown. Sorting the rest in slices first keeps `collectRows` fast. */
  private async sortInSlices(scope: Scope, job: JobOptions): Promise<void> {
    if (!this.rows.model().isSorted) return;
    const placed = new Int32Array(this.rows.model().index.items.length);
    // A step for each row, since one group may hold them all.
    await new ɵTask(job).each(placed.length, (node) => {
      const model = this.rows.model();
      const parent = model.index.parentOf(node);
      if (parent >= ROOT && (scope !== 'visible' || parent === ROOT || model.expansion.isOpen(parent)))
        model.sortedChildrenOf(parent).at(placed[parent]++);
    });
  }

  /** Runs without a pause, so that the data cannot change halfway. A level counts only exported ancestors. */
  private collectRows(scope: Scope): { nodes: NodeId[]; levels: number[] } {
    const model = this.rows.model();
    const marks = scope === 'selected' ? this.selection?.marks() : undefined;
    const isFiltered = scope === 'filtered' || scope === 'visible';
    const closed = this.extensions.closed.all();
    const [nodes, levels]: number[][] = [[], []];
    const [waiting, waitingLevels] = [[ROOT], [0]];
    while (waiting.length) {
      const node = waiting.pop()!;
      let level = waitingLevels.pop()!;
      if (node !== ROOT) {
        if (isFiltered && !model.keeps(node)) continue;
        // A staged delete leaves its rows in the model.
        if (closed.some((isClosed) => isClosed(model.index.keyOf(node)))) continue;
        if (scope !== 'selected' || marks?.stateOf(node) === true) {
          nodes.push(node);
          levels.push(level++);
        }
        if (!model.index.hierarchy.childCount(node)) continue;
        if (scope === 'visible' && !model.expansion.isOpen(node)) continue;
      }
      const children = model.sortedChildrenOf(node).all();
      for (let at = children.length - 1; at >= 0; at--) {
        waiting.push(children[at]);
        waitingLevels.push(level);
      }
    }
    return { nodes, levels };
  }

  private columnsFor(fields: readonly string[] | undefined): readonly TreeListColumn<T>[] {
    if (!fields) return this.layout.chosen().flatMap(({ data }) => data ?? []);
    return fields.map((field) => {
      const column = this.layout.byField(field);
      if (column) return column;
      throw new TreeFileError('option', `"fields" names "${field}", but the list has no such column.`);
    });
  }

  private toExportColumn(column: TreeListColumn<T>, asShown: boolean): ExportColumn<Entry<T>> {
    const { index } = this.rows.model();
    const [read, format, editor] = [column.read(), column.activeFormat(), column.editorKind()];
    const type = column.type() === 'text' && TYPED_EDITORS.includes(editor) ? editor : column.type();
    const width = this.layout.placed().find((placed) => placed.column === column)?.width;
    const expandable = column === this.layout.treeColumn();
    // A path segment that has no row has no values either, but the list shows its name.
    const value = (entry: Entry<T>): unknown =>
      entry.heading
        ? expandable
          ? entry.heading.text
          : null
        : expandable && index.fillers.has(entry.node)
          ? this.shownText(entry, column)
          : read(entry.item);
    return {
      field: column.id(),
      title: column.label(),
      type: column.hasLabels() ? 'select' : type,
      format: typeof format === 'function' ? undefined : format,
      width: width && Math.min(width, MAX_COLUMN_WIDTH),
      expandable,
      value,
      text: (entry) =>
        (asShown ? this.shownText(entry, column) : undefined) ??
        (entry.heading ? String(value(entry) ?? '') : column.textOf(value(entry))),
    };
  }

  private shownText({ node, item, heading }: Entry<T>, column: TreeListColumn<T>): string | undefined {
    if (heading)
      return this.extensions.totals
        .all()
        .map((totalOf) => totalOf(column, () => heading.members))
        .find((text) => text);
    const { index } = this.rows.model();
    if (index.items[node] !== item) return undefined;
    const row = { node, item, key: index.keyOf(node) } as ɵRowView<T>;
    for (const textOf of this.extensions.cellTexts.all()) {
      const text = textOf(row, column);
      if (text !== undefined) return text;
    }
    return undefined;
  }
}
